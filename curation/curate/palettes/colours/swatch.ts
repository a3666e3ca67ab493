// What every reader gives, and the one way from there to a palette's `#rrggbb`. Pure, so a page can use it too.
import { type Color, converter, formatHex, toGamut } from "culori";
import { InputError } from "../../../common/core/errors.ts";

export interface Swatch {
  /** As it was given: in any space, and with its opacity. */
  color: Color;
  /** Names it in a message, as in `mine.txt, line 3: "#fc08"`. */
  label: string;
  /** What its reader had to assume, as the rest of a sentence about it. */
  doubt?: string;
}

export interface Found {
  swatches: Swatch[];
  notes?: string[];
}

export interface Reading {
  /** Distinct, as `#rrggbb`. */
  colors: string[];
  /** A sentence for whatever was changed, assumed or left out. */
  notes: string[];
}

/** Each is compared with every colour of every seed. */
export const MOST_COLORS = 256;
/** A colour of sRGB that was written in another space, to a few digits, may come back this far outside. */
const ROUNDING = 2 / 255;

export const toRgb = converter("rgb");
const intoGamut = toGamut("rgb", "oklch");

/** From red, green and blue that run from 0 to `full`. */
export function fromLevels([r, g, b]: number[], full: number, alpha?: number): Color {
  return { mode: "rgb", r: r / full, g: g / full, b: b / full, alpha };
}

export function pressFault(what: string, model: string = "CMYK"): InputError {
  return new InputError(`${what} is made of ${model} inks, whose look depends on a press. Convert them to RGB first.`);
}

export function settle(found: Found[]): Reading {
  const colors = new Set<string>();
  const told = new Map<string, { sentence: string; more: number }>();
  const tell = (kind: string, sentence: string): void => {
    const earlier = told.get(kind);
    told.set(kind, earlier ? { ...earlier, more: earlier.more + 1 } : { sentence, more: 0 });
  };
  for (const { color, label, doubt } of found.flatMap(({ swatches }) => swatches)) {
    const { r, g, b, alpha = 1 } = toRgb(color);
    if (alpha === 0) {
      tell("clear", `${label} is wholly transparent, and is left out`);
      continue;
    }
    const isOutside = [r, g, b].some((level) => level < -ROUNDING || level > 1 + ROUNDING);
    // Levels of sRGB itself are clipped, as in CSS.
    const hex = formatHex(isOutside && color.mode !== "rgb" ? intoGamut(color) : color);
    if (isOutside) tell("outside", `${label} lies outside sRGB, and is taken as ${hex}`);
    if (alpha < 1) tell("thin", `${label} is partly transparent, and is taken as the solid ${hex}`);
    if (doubt) tell(doubt, `${label} ${doubt}`);
    if (colors.add(hex).size > MOST_COLORS) throw new InputError(`Give at most ${MOST_COLORS} colours.`);
  }
  const sentences = [...told.values()].map(
    ({ sentence, more }) => `${sentence}${more ? ` (${more} more like it)` : ""}.`,
  );
  return { colors: [...colors], notes: [...found.flatMap(({ notes = [] }) => notes), ...sentences] };
}
