// A PNG written as its rows come. The PNG libraries for Node want the whole picture in memory first.

import { pngChunk, pngStampChunks } from "../../../common/stamps/stamp.ts";
import { pngCredits, type SignedStamp } from "../credits.ts";
import type { PictureOrder } from "../order.ts";
import { MM_PER_INCH } from "../paper.ts";
import { deflateStrips } from "./deflate.ts";
import type { Encoding } from "./format.ts";
import { inStrips, stripHeight } from "./strips.ts";

const SIGNATURE = Buffer.from("\x89PNG\r\n\x1a\n", "latin1");
/** 8 bits a channel, RGB, and the standard's one way each to compress and to filter, not interlaced. */
const PIXEL_FORMAT = [8, 2, 0, 0, 0];
const PERCEPTUAL_INTENT = 0;
/** What the standard asks to have beside sRGB for older readers: gamma, white and primaries, times 100,000. */
const SRGB_GAMMA = 45_455;
const SRGB_CHROMATICITIES = [31_270, 32_900, 64_000, 33_000, 30_000, 60_000, 15_000, 6_000];
const PER_METRE = 1;
/** Each byte less the one above it. On these pictures it packs as well as the costlier filters. */
const UP_FILTER = 2;
const TOP_BITS = 0x80808080 | 0;

export function pngEncoding({ layout, dpi }: PictureOrder): Encoding {
  const pixelsPerMetre = Math.round((dpi / MM_PER_INCH) * 1000);
  return {
    suffix: ".png",
    head: (stamp: SignedStamp): Buffer =>
      Buffer.concat([
        SIGNATURE,
        pngChunk("IHDR", Buffer.of(...words(layout.page.width, layout.page.height), ...PIXEL_FORMAT)),
        pngChunk("sRGB", Buffer.of(PERCEPTUAL_INTENT)),
        pngChunk("gAMA", words(SRGB_GAMMA)),
        pngChunk("cHRM", words(...SRGB_CHROMATICITIES)),
        pngChunk("pHYs", Buffer.of(...words(pixelsPerMetre, pixelsPerMetre), PER_METRE)),
        pngStampChunks(stamp),
        pngCredits(stamp),
      ]),
    tail: (): Buffer => pngChunk("IEND", Buffer.of()),
    encode: (rows) => imageData(inStrips(filtered(rows), stripHeight(layout.page.width))),
  };
}

async function* imageData(strips: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  for await (const packed of deflateStrips(strips)) yield pngChunk("IDAT", packed);
}

async function* filtered(rows: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let above: Buffer | undefined;
  let line: Buffer | undefined;
  for await (const row of rows) {
    above ??= Buffer.alloc(row.length);
    line ??= Buffer.alloc(row.length + 1, UP_FILTER);
    subtract(row, above, line.subarray(1));
    above.set(row);
    yield line;
  }
}

/** Byte by byte, modulo 256, but four at a time: each top bit is held out, so that no byte borrows from the next. */
function subtract(row: Buffer, above: Buffer, result: Buffer): void {
  const [from, less, into] = [row, above, result].map((bytes) => new DataView(bytes.buffer, bytes.byteOffset));
  const { length } = row;
  let at = 0;
  for (; at + 4 <= length; at += 4) {
    const a = from.getInt32(at, true);
    const b = less.getInt32(at, true);
    into.setInt32(at, ((a | TOP_BITS) - (b & ~TOP_BITS)) ^ (~(a ^ b) & TOP_BITS), true);
  }
  for (; at < length; at++) result[at] = row[at] - above[at];
}

function words(...values: number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  for (const [index, value] of values.entries()) bytes.writeUInt32BE(value, 4 * index);
  return bytes;
}
