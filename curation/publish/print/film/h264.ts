// What H.264 allows, and what the browser's encoder is asked for.

import type { Size } from "../paper.ts";

const BLOCK = 16;
/** The standard's levels, each with the most blocks that it allows a frame at 30 frames a second. */
const LEVELS = [
  { level: 41, blocks: 8192 },
  { level: 50, blocks: 19_660 },
  { level: 51, blocks: 32_768 },
];
export const FILM_SIDES = { least: BLOCK, most: 4096 };
export const FILM_LIMIT = "2,560 x 3,200 or 3,840 x 2,160 px or as many pixels, and 4,096 px on either side";
/** Constrained baseline, which every player takes. */
const PROFILE = "avc1.42e0";

/** The lowest level that holds such frames. Undefined where none does. */
export function levelFor({ width, height }: Size): number | undefined {
  return LEVELS.find(({ blocks }) => Math.ceil(width / BLOCK) * Math.ceil(height / BLOCK) <= blocks)?.level;
}

export function encoderConfig(size: Size, frameRate: number, bitrate: number): VideoEncoderConfig {
  return {
    ...size,
    codec: PROFILE + levelFor(size)?.toString(16),
    framerate: frameRate,
    bitrate,
    // Never drops a frame to keep up, and does not depend on the graphics card.
    latencyMode: "quality",
    hardwareAcceleration: "prefer-software",
  };
}
