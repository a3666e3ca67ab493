// An uncompressed TIFF, which every lab's software opens. The place of each byte is known beforehand, so it is
// written as its rows come, which the TIFF libraries for Node cannot do.

import type { SignedStamp } from "../credits.ts";
import type { PictureOrder } from "../order.ts";
import { xmpStamp } from "../xmp.ts";
import type { Encoding } from "./format.ts";
import { srgbProfile } from "./srgb.ts";
import { inStrips, stripHeight } from "./strips.ts";

/** A type's number in the standard, and the bytes in each of its numbers. A fraction is two numbers. */
const TYPES = {
  byte: { code: 1, bytes: 1, numbers: 1 },
  short: { code: 3, bytes: 2, numbers: 1 },
  long: { code: 4, bytes: 4, numbers: 1 },
  fraction: { code: 5, bytes: 4, numbers: 2 },
  opaque: { code: 7, bytes: 1, numbers: 1 },
};

/** Little-endian, the number 42, and the directory at byte 8. */
const SIGNATURE = Buffer.from("II*\0\x08\0\0\0", "latin1");
/** A value of up to this many bytes stands in the directory itself. */
const INLINE_BYTES = 4;
const ENTRY_BYTES = 12;
const UNCOMPRESSED = 1;
const RGB = 2;
const INTERLEAVED = 1;
const PER_INCH = 2;

interface Field {
  tag: number;
  type: keyof typeof TYPES;
  values: number[];
  /** Where the values lie, if not in the head. */
  offset?: number;
}

export async function tiffEncoding({ layout: { page }, dpi }: PictureOrder): Promise<Encoding> {
  const profile = await srgbProfile();
  const rowsInStrip = Math.min(stripHeight(page.width), page.height);
  const stripBytes = 3 * page.width * rowsInStrip;
  const pixelBytes = 3 * page.width * page.height;
  const strips = Array.from({ length: Math.ceil(page.height / rowsInStrip) }, (_, index) => index * stripBytes);

  const fieldsOf = (stamp: SignedStamp, pixelsAt: number): Record<string, Field> => ({
    width: { tag: 256, type: "long", values: [page.width] },
    height: { tag: 257, type: "long", values: [page.height] },
    bitsPerSample: { tag: 258, type: "short", values: [8, 8, 8] },
    compression: { tag: 259, type: "short", values: [UNCOMPRESSED] },
    colourModel: { tag: 262, type: "short", values: [RGB] },
    stripOffsets: { tag: 273, type: "long", values: strips.map((start) => pixelsAt + start) },
    samplesPerPixel: { tag: 277, type: "short", values: [3] },
    rowsPerStrip: { tag: 278, type: "long", values: [rowsInStrip] },
    stripLengths: { tag: 279, type: "long", values: strips.map((start) => Math.min(stripBytes, pixelBytes - start)) },
    xResolution: { tag: 282, type: "fraction", values: [dpi, 1] },
    yResolution: { tag: 283, type: "fraction", values: [dpi, 1] },
    planes: { tag: 284, type: "short", values: [INTERLEAVED] },
    resolutionUnit: { tag: 296, type: "short", values: [PER_INCH] },
    xmp: { tag: 700, type: "byte", values: [...xmpStamp(stamp)] },
    profile: { tag: 34675, type: "opaque", values: [...profile], offset: pixelsAt + even(pixelBytes) },
  });
  const headOf = (stamp: SignedStamp, pixelsAt: number): Buffer => directory(Object.values(fieldsOf(stamp, pixelsAt)));

  return {
    suffix: ".tif",
    // The pixels follow the head, whose length does not depend on where they are.
    head: (stamp: SignedStamp): Buffer => headOf(stamp, headOf(stamp, 0).length),
    // The profile comes last, so that a file which was cut short can be told by its end.
    tail: (): Buffer => Buffer.concat([Buffer.alloc(even(pixelBytes) - pixelBytes), profile]),
    encode: (rows) => inStrips(rows, rowsInStrip),
  };
}

/** The signature, the count of fields, an entry for each, no next directory, and then the longer values. */
function directory(fields: Field[]): Buffer {
  const parts = [SIGNATURE, pack("short", [fields.length])];
  const longValues: Buffer[] = [];
  const noNext = pack("long", [0]);
  let free = Buffer.concat(parts).length + fields.length * ENTRY_BYTES + noNext.length;
  for (const { tag, type, values, offset } of fields) {
    const bytes = pack(type, values);
    parts.push(pack("short", [tag, TYPES[type].code]), pack("long", [values.length / TYPES[type].numbers]));
    if (bytes.length <= INLINE_BYTES) {
      parts.push(Buffer.concat([bytes], INLINE_BYTES));
    } else if (offset !== undefined) {
      parts.push(pack("long", [offset]));
    } else {
      parts.push(pack("long", [free]));
      longValues.push(bytes);
      free += bytes.length;
    }
  }
  return Buffer.concat([...parts, noNext, ...longValues]);
}

function pack(type: keyof typeof TYPES, values: number[]): Buffer {
  const { bytes } = TYPES[type];
  const packed = Buffer.alloc(even(values.length * bytes));
  for (const [index, value] of values.entries()) packed.writeUIntLE(value, index * bytes, bytes);
  return packed;
}

/** Every value begins at an even byte. */
function even(length: number): number {
  return length + (length % 2);
}
