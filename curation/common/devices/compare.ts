// How near a device's picture must be to software WebGL's. Pure, so a page can use it too.
import type { PaintOptions } from "../../../src/api.ts";
import { type Pixels, shrink } from "../picture/weakness.ts";

export interface View {
  name: string;
  width: number;
  height: number;
  options: PaintOptions;
  /** The share of its pixels that may be off. */
  mostOff: number;
}

/** The device test presses + this often in the viewer. */
export const ZOOM_PRESSES = 3;
/** A pixel is off when a channel differs by more than this many levels of 255. */
export const OFF_LEVELS = 8;
/** A sound driver may round every level the other way. */
const MOST_LEVELS = 1.5;
/** A difference is shown this many times as strong. */
const GAIN = 8;

/** Two pictures of one format, averaged down to one size. Their heights are rounded, and so might come out a row apart. */
export function shrinkAlike(one: Pixels, other: Pixels, width: number): [Pixels, Pixels] {
  const [first, second] = [one, other].map((picture) => (width * picture.height) / picture.width);
  const height = Math.round(Math.abs(first - second) < 0.5 ? first : second);
  return [shrink(one, width), shrink(other, width, height)];
}

/** `picture` is white where the two agree. A transparent pixel counts as off. */
export function differenceOf(one: Pixels, other: Pixels): { mean: number; shareOff: number; picture: Pixels } {
  const { width, height } = one;
  const data = new Uint8ClampedArray(width * height * 4).fill(255);
  let [sum, off] = [0, 0];
  for (let at = 0; at < data.length; at += 4) {
    let most = 0;
    for (let channel = at; channel < at + 4; channel++) {
      const levels = Math.abs(one.data[channel] - other.data[channel]);
      sum += levels;
      most = Math.max(most, levels);
    }
    if (most > OFF_LEVELS) off++;
    data.fill(255 - most * GAIN, at, at + 3);
  }
  return { mean: sum / (width * height * 3), shareOff: off / (width * height), picture: { width, height, data } };
}

/** For two pictures that should be the same, pixel for pixel. */
export function compareView(
  { mostOff }: View,
  wanted: Pixels,
  got: Pixels,
): { isAlike: boolean; figures: string; picture: Pixels } {
  const { mean, shareOff, picture } = differenceOf(wanted, got);
  const figures = `${mean.toFixed(2)} levels apart, ${(shareOff * 100).toFixed(2)}% off`;
  return { isAlike: mean <= MOST_LEVELS && shareOff <= mostOff, figures, picture };
}
