// A JPEG written as its rows come. sharp wants all of a picture in memory, so it is given one strip at a time.
// A restart marker makes a decoder begin afresh, which lets strips with the same tables be joined without loss.

import sharp, { type JpegOptions } from "sharp";
import type { SignedStamp } from "../credits.ts";
import type { PictureOrder } from "../order.ts";
import type { Size } from "../paper.ts";
import { xmpStamp } from "../xmp.ts";
import type { Encoding } from "./format.ts";
import { srgbProfile } from "./srgb.ts";
import { inStrips } from "./strips.ts";

/** Colour at full resolution, for the finest marks; and the standard's own Huffman tables, the same in each strip. */
const SETTINGS: JpegOptions = { quality: 95, chromaSubsampling: "4:4:4", optimiseCoding: false };
const BLOCK = 8;
/** At most 65,535 blocks may lie between two restarts. A strip of the widest page has 60,000. */
const STRIP_HEIGHT = 8 * BLOCK;

const MARKER = {
  baselineFrame: 0xc0,
  firstRestart: 0xd0,
  startOfImage: 0xd8,
  endOfImage: 0xd9,
  startOfScan: 0xda,
  restartInterval: 0xdd,
  jfif: 0xe0,
  xmp: 0xe1,
  profile: 0xe2,
};
const RESTART_MARKERS = 8;
const MARKER_BYTES = 2;
/** In a frame's segment, after its marker, its length and its precision. */
const HEIGHT_OFFSET = 5;
const JFIF_VERSION = [1, 2];
const PER_INCH = 1;
const NO_THUMBNAIL = [0, 0];
const PART_ONE_OF_ONE = [1, 1];

export async function jpegEncoding({ layout: { page }, dpi }: PictureOrder): Promise<Encoding> {
  const profile = await srgbProfile();
  const density = Buffer.of(...JFIF_VERSION, PER_INCH, ...twoBytes(dpi), ...twoBytes(dpi), ...NO_THUMBNAIL);
  return {
    suffix: ".jpg",
    head: (stamp: SignedStamp): Buffer =>
      Buffer.concat([
        marker(MARKER.startOfImage),
        segment(MARKER.jfif, Buffer.from("JFIF\0"), density),
        segment(MARKER.xmp, Buffer.from("http://ns.adobe.com/xap/1.0/\0"), xmpStamp(stamp)),
        segment(MARKER.profile, Buffer.from("ICC_PROFILE\0"), Buffer.from(PART_ONE_OF_ONE), profile),
      ]),
    tail: (): Buffer => marker(MARKER.endOfImage),
    encode: (rows) => joinedStrips(rows, page),
  };
}

async function* joinedStrips(rows: AsyncIterable<Buffer>, { width, height }: Size): AsyncGenerator<Buffer> {
  let count = 0;
  for await (const strip of inStrips(rows, STRIP_HEIGHT)) {
    const raw = { width, height: strip.length / width / 3, channels: 3 } as const;
    const jpeg = await sharp(strip, { raw }).jpeg(SETTINGS).toBuffer();
    const scan = findSegment(jpeg, MARKER.startOfScan);
    if (count === 0) {
      jpeg.writeUInt16BE(height, findSegment(jpeg, MARKER.baselineFrame) + HEIGHT_OFFSET);
      yield jpeg.subarray(MARKER_BYTES, scan);
      yield segment(MARKER.restartInterval, twoBytes(Math.ceil(width / BLOCK) * (STRIP_HEIGHT / BLOCK)));
      yield jpeg.subarray(scan, -MARKER_BYTES);
    } else {
      yield marker(MARKER.firstRestart + ((count - 1) % RESTART_MARKERS));
      yield jpeg.subarray(endOfSegment(jpeg, scan), -MARKER_BYTES);
    }
    count++;
  }
}

function findSegment(jpeg: Buffer, kind: number): number {
  let at = MARKER_BYTES;
  while (jpeg[at + 1] !== kind) at = endOfSegment(jpeg, at);
  return at;
}

function endOfSegment(jpeg: Buffer, start: number): number {
  return start + MARKER_BYTES + jpeg.readUInt16BE(start + MARKER_BYTES);
}

function marker(kind: number): Buffer {
  return Buffer.of(0xff, kind);
}

/** A segment's length counts its own two bytes. */
function segment(kind: number, ...parts: Buffer[]): Buffer {
  const contents = Buffer.concat(parts);
  return Buffer.concat([marker(kind), twoBytes(contents.length + 2), contents]);
}

function twoBytes(value: number): Buffer {
  const bytes = Buffer.alloc(2);
  bytes.writeUInt16BE(value);
  return bytes;
}
