// `--crop x,y,w,h`: reading it, and holding it against a picture of some format.

import { InputError } from "../../common/core/errors.ts";
import { type Rect, wholePicture } from "./layout.ts";

/** So that 0.1 + 0.9 and the like still count as inside the picture. */
const ROUNDING = 1e-9;
/** A height such as 1 / 1.4 cannot be typed, so it may be rounded up to thousandths. */
const STEPS_IN_A_WIDTH = 1000;

const typed = (length: number): number => Number(length.toFixed(4));

/** Reads `x,y,w,h` in picture units. */
export function parseCrop(text: string): Rect {
  const advice = "They count from the top left, in the picture's width: at 4:5 it is 1 wide and 1.25 high.";
  const parts = text.split(",").map((part) => (part.trim() ? Number(part) : Number.NaN));
  if (parts.length !== 4 || !parts.every(Number.isFinite)) {
    throw new InputError(
      `--crop takes four numbers, x,y,w,h, not ${JSON.stringify(text)}. ${advice} For --crop alone, name the tokens before it.`,
    );
  }
  const [x, y, width, height] = parts;
  if (width <= 0 || height <= 0) throw new InputError(`--crop ${text} is empty: w and h must be above 0. ${advice}`);
  return { x, y, width, height };
}

/** The crop, ending at the picture's foot if it only rounds past that. One that reaches outside is refused. */
export function cropWithin(crop: Rect, aspect: number): Rect {
  const { x, y, width, height } = crop;
  const whole = wholePicture(aspect);
  const lowest = Math.ceil((whole.height - ROUNDING) * STEPS_IN_A_WIDTH) / STEPS_IN_A_WIDTH;
  if (x < 0 || y < 0 || y >= whole.height || x + width > whole.width + ROUNDING || y + height > lowest + ROUNDING) {
    throw new InputError(
      `--crop ${[x, y, width, height]} reaches outside the picture. The picture is 1 wide and ${typed(whole.height)} high, ` +
        `so its top left quarter is 0,0,0.5,${typed(whole.height / 2)}.`,
    );
  }
  return y + height > whole.height + ROUNDING ? { ...crop, height: whole.height - y } : crop;
}
