import { PNG } from "pngjs";
import { shrinkAlike } from "../../common/devices/compare.ts";
import { fromDataUrl } from "../../common/picture/thumbnail.ts";
import type { Pixels } from "../../common/picture/weakness.ts";

/** Decodes a PNG file, or a PNG `data:` address. */
export const decodePicture = (png: string | Buffer): Pixels =>
  PNG.sync.read(typeof png === "string" ? fromDataUrl(png) : png);

interface Difference {
  /** The mean difference of a colour channel, in levels of 255. */
  mean: number;
  /** The largest difference of any channel of any pixel. */
  most: number;
}

/** Compares two pictures of one size, or of any sizes after shrinking both to `width`. */
export function comparePictures(one: Pixels, other: Pixels, width?: number): Difference {
  if (width) return comparePictures(...shrinkAlike(one, other, width));
  if (one.width !== other.width || one.height !== other.height) {
    throw new Error(`one picture is ${one.width} x ${one.height} px, and the other ${other.width} x ${other.height}`);
  }
  let sum = 0;
  let most = 0;
  for (let index = 0; index < one.data.length; index++) {
    const difference = Math.abs(one.data[index] - other.data[index]);
    sum += difference;
    most = Math.max(most, difference);
  }
  return { mean: sum / (one.width * one.height * 3), most };
}

/** One browser gives one picture, but for rounding in the last level. */
const SAME: Difference = { mean: 0.1, most: 4 };

/** How two pictures that should be the same differ, in words; nothing if they are the same. */
export function pictureFault(one: string | Buffer, other: string | Buffer): string | undefined {
  const { mean, most } = comparePictures(decodePicture(one), decodePicture(other));
  if (mean <= SAME.mean && most <= SAME.most) return undefined;
  return `by ${mean.toFixed(2)} levels on average and ${most} at most`;
}
