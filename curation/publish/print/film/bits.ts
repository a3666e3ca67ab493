// How many bits a film gets, and where in it they go.

import type { Size } from "../paper.ts";

/** For each pixel in each frame. Thousands of small moving marks need several times what camera footage does. */
const BITS_PER_PIXEL = { full: 0.35, fair: 0.08, least: 0.004 };
/** In a replay, a mark that is down stays as it is and costs no more, but the still must be paid for whole. */
const REPLAY_BITS_PER_PIXEL = { fair: 0.03, least: 0.008 };
/**
 * With fewer bits for a pixel, the laying leaves blots that the encoder hardly mends, so the still is coded afresh.
 * With more, what was laid is finer than a fresh frame would be.
 */
const COARSE_REPLAY = 0.06;
/** A replay ends on the still, for so long. */
const HOLD_SECONDS = 3;
const LEAST_FULL_BITRATE = 1_000_000;
/** The most that the highest H.264 level in h264.ts allows. The encoder fails a little above it. */
const MOST_BITRATE = 240_000_000;
/**
 * The first frame stands alone and is sharp, and the rest are predicted from it and are softer, so a loop blinks
 * where they meet. Over the last frames the bitrate rises to this many times itself, and they come to meet it.
 */
const FINISH = { frames: 12, gain: 8 };
/** The finish adds up to this share, and the encoder's aim is off by a little. */
const HEADROOM = 0.12;
/** The index and the stamp. */
const BOX_BYTES = 8000;

export interface Reel {
  /** Without the border, which costs next to nothing. */
  picture: Size;
  frames: number;
  frameRate: number;
  motion?: "replay";
}

export interface Coding {
  bitrate: number;
  /** It stands alone, and is not predicted from the frame before. */
  isKey: boolean;
}

/** How many frames of a replay come before the still. */
export const framesOfLaying = ({ frames, frameRate }: Omit<Reel, "picture">): number =>
  frames - HOLD_SECONDS * frameRate;

const needsOf = ({ motion }: Reel): typeof REPLAY_BITS_PER_PIXEL => (motion ? REPLAY_BITS_PER_PIXEL : BITS_PER_PIXEL);
const pixelsOf = ({ picture, frames }: Reel): number => picture.width * picture.height * frames;
const bitsIn = (bytes: number): number => ((bytes - BOX_BYTES) * 8) / (1 + HEADROOM);

/** In bits a second. */
export function bitrateFor(reel: Reel, maxBytes: number = Infinity): number {
  const seconds = reel.frames / reel.frameRate;
  const full = Math.max(LEAST_FULL_BITRATE, (pixelsOf(reel) * BITS_PER_PIXEL.full) / seconds);
  return Math.round(Math.min(full, bitsIn(maxBytes) / seconds));
}

/** For each frame. A swim spends the most where its loop closes, and a replay on its still. */
export function planBits(bitrate: number, reel: Reel): Coding[] {
  const { frames, frameRate, picture, motion } = reel;
  const isCoarse = bitrate < picture.width * picture.height * frameRate * COARSE_REPLAY;
  return Array.from({ length: frames }, (_, frame) => {
    const isStill = motion === "replay" && frame === framesOfLaying(reel);
    const along = motion ? Number(isStill) : Math.max(0, frame + 1 - (frames - FINISH.frames)) / FINISH.frames;
    return {
      bitrate: Math.round(Math.min(MOST_BITRATE, bitrate * FINISH.gain ** along)),
      isKey: frame === 0 || (isStill && isCoarse),
    };
  });
}

/** The size under which small marks blur (`fair`), or under which no token's film can be made at all (`least`). */
export function bytesFor(reel: Reel, quality: "fair" | "least"): number {
  return Math.ceil((pixelsOf(reel) * needsOf(reel)[quality] * (1 + HEADROOM)) / 8 + BOX_BYTES);
}

/** By how much to scale both sides, for a fair film in so many bytes. */
export function fairScale(reel: Reel, maxBytes: number): number {
  return Math.sqrt(Math.max(0, bitsIn(maxBytes)) / (pixelsOf(reel) * needsOf(reel).fair));
}
