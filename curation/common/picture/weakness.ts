// The two figures that catch the worst mints. Pure, so a page can use it too.
import { unitInWidths } from "./size.ts";

/** RGBA bytes, row by row: an ImageData, or a decoded PNG. */
export interface Pixels {
  width: number;
  height: number;
  data: ArrayLike<number>;
}

export interface Weakness {
  /** The spread of the pixels at 200 px wide. Low is a nearly blank picture. */
  detail: number;
  /** The spread of the pixels at 12 px wide. Low is confetti. */
  structure: number;
  /** The lower of the two, each as a multiple of its limit. Under 1 is a weak picture; sort by it for weakest first. */
  strength: number;
}

export const DETAIL_WIDTH = 200;
const STRUCTURE_WIDTH = 12;
export const LEAST_DETAIL = 25;
export const LEAST_STRUCTURE = 18;
/** The share left out at each edge, so that a margin does not pass for contrast. */
const BORDER = 0.08;

/** The width at which a picture of this format has as many pixels as one of 4:5 has at `width`. */
export const widthOfLikeArea = (width: number, aspect: number): number => Math.round(width / unitInWidths(aspect));

/** Measures a whole picture, which should have at least as many pixels as one of 4:5 has at DETAIL_WIDTH. */
export function measureWeakness(picture: Pixels): Weakness {
  const spreadAt = (width: number): number =>
    spread(shrink(picture, Math.min(picture.width, widthOfLikeArea(width, picture.width / picture.height))));
  const [detail, structure] = [spreadAt(DETAIL_WIDTH), spreadAt(STRUCTURE_WIDTH)];
  return { detail, structure, strength: Math.min(detail / LEAST_DETAIL, structure / LEAST_STRUCTURE) };
}

/** Each new pixel is the mean of the area that it covers. */
export function shrink(
  picture: Pixels,
  width: number,
  height: number = Math.round((width * picture.height) / picture.width),
): Pixels {
  const [across, down] = [picture.width / width, picture.height / height];
  const source = picture.data;
  const data = new Float64Array(width * height * 4);
  for (let row = 0; row < height; row++) {
    const top = row * down;
    const bottom = Math.min((row + 1) * down, picture.height);
    for (let column = 0; column < width; column++) {
      const left = column * across;
      const right = Math.min((column + 1) * across, picture.width);
      const to = (row * width + column) * 4;
      for (let y = Math.floor(top); y < bottom; y++) {
        const tall = (Math.min(y + 1, bottom) - Math.max(y, top)) / down;
        for (let x = Math.floor(left); x < right; x++) {
          const weight = (tall * (Math.min(x + 1, right) - Math.max(x, left))) / across;
          const from = (y * picture.width + x) * 4;
          // A loop over the channels takes half as long again, and every token that is judged comes through here.
          data[to] += weight * source[from];
          data[to + 1] += weight * source[from + 1];
          data[to + 2] += weight * source[from + 2];
          data[to + 3] += weight * source[from + 3];
        }
      }
    }
  }
  return { width, height, data };
}

/** The standard deviation of the pixels inside the border: the root mean square of that of R, G and B. */
function spread({ width, height, data }: Pixels): number {
  const [left, top] = [Math.round(width * BORDER), Math.round(height * BORDER)];
  const count = (width - 2 * left) * (height - 2 * top);
  let variance = 0;
  for (let channel = 0; channel < 3; channel++) {
    let sum = 0;
    let squares = 0;
    for (let y = top; y < height - top; y++) {
      for (let x = left; x < width - left; x++) {
        const value = data[(y * width + x) * 4 + channel];
        sum += value;
        squares += value * value;
      }
    }
    variance += (squares / count - (sum / count) ** 2) / 3;
  }
  return Math.sqrt(Math.max(variance, 0));
}
