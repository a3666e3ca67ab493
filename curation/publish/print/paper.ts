// Sizes and lengths as people write them, read into millimetres or pixels.

import { InputError } from "../../common/core/errors.ts";

export interface Size {
  width: number;
  height: number;
}

/** In millimetres, unless it says otherwise. One that was given with no unit has `"none"`. */
export interface PageSize extends Size {
  unit?: "px" | "none";
  /** Set on a paper that was named without saying which way it lies. */
  turns?: true;
}

/** In millimetres, or in pixels. */
export type Length = number | { pixels: number };

export const MM_PER_INCH = 25.4;

const MM_PER_UNIT: Record<string, number> = { mm: 1, cm: 10, in: MM_PER_INCH };

const NAMED_PAPERS = new Map<string, Size>([
  ["a0", { width: 841, height: 1189 }],
  ["a1", { width: 594, height: 841 }],
  ["a2", { width: 420, height: 594 }],
  ["a3", { width: 297, height: 420 }],
  ["a4", { width: 210, height: 297 }],
  ["a5", { width: 148, height: 210 }],
  ["letter", { width: 215.9, height: 279.4 }],
  ["tabloid", { width: 279.4, height: 431.8 }],
]);

const LONGEST_USUAL_SHEET_MM = 1000;
/** A0, B0 and C0, in millimetres. */
const LARGER_SHEETS = ["841x1189", "1000x1414", "917x1297"];

const NUMBER = String.raw`(\d+\.?\d*|\.\d+)`;
const UNIT = "(mm|cm|in)";
const PAPER = new RegExp(`^${NUMBER}${UNIT}?[x×]${NUMBER}${UNIT}$`);
const LENGTH = new RegExp(`^${NUMBER}${UNIT}$`);
const NAMED = /^(.+?)(?:-?(portrait|landscape))?$/;
const PIXELS = /^(\d+)(?:px)?[x×](\d+)(px)?$/;

/** Reads a paper size, or `1920x1080px`. */
export function parseSize(text: string): PageSize {
  const [, width, height, unit] = PIXELS.exec(tidy(text)) ?? [];
  if (!width) return parsePaper(text);
  return { ...checkSides(text, Number(width), Number(height)), unit: unit ? "px" : "none" };
}

/** Whether two bare numbers could be a sheet's, in some unit. */
export function mayBePaper({ width, height }: Size): boolean {
  const sides = [width, height].sort((one, other) => one - other);
  return sides[1] <= LONGEST_USUAL_SHEET_MM || LARGER_SHEETS.includes(sides.join("x"));
}

const onItsSide = ({ width, height }: Size): Size => ({ width: height, height: width });

/** A named paper lies on its side for a wide picture. Sides that were given stay as they are. */
export function turnedFor({ turns, ...size }: PageSize, aspect: number): PageSize {
  return turns && aspect > 1 ? onItsSide(size) : size;
}

/** Reads `40x50cm`, `16x20in` or a name such as `A3` or `A3-landscape`. */
export function parsePaper(text: string): PageSize {
  const [, name = "", way] = NAMED.exec(tidy(text)) ?? [];
  const named = NAMED_PAPERS.get(name);
  if (named) return way === "landscape" ? onItsSide(named) : way ? named : { ...named, turns: true };
  const match = PAPER.exec(tidy(text));
  if (!match) {
    throw new InputError(
      `--size "${text}" is not a size. Give width x height and a unit (40x50cm, 16x20in, 297x420mm, 1920x1080px), ` +
        "or one of A0 to A5, letter and tabloid, which may end in -portrait or -landscape.",
    );
  }
  const [, width, widthUnit, height, unit] = match;
  return checkSides(text, Number(width) * MM_PER_UNIT[widthUnit ?? unit], Number(height) * MM_PER_UNIT[unit]);
}

function checkSides(text: string, width: number, height: number): Size {
  if (!width || !height) throw new InputError(`--size "${text}" has a side of zero.`);
  return { width, height };
}

/** Reads a length, or `40px`. */
export function parseMargin(text: string): Length {
  const [, pixels] = /^(\d+)px$/.exec(tidy(text)) ?? [];
  return pixels ? { pixels: Number(pixels) } : parseLength("--margin", text, "2cm, 1in or 40px");
}

/** Reads `2cm`, `0.5mm` or `1in`. */
export function parseLength(flag: string, text: string, examples: string = "0.5mm, 2cm or 1in"): number {
  if (tidy(text) === "0") return 0;
  const match = LENGTH.exec(tidy(text));
  if (!match) throw new InputError(`${flag} "${text}" is not a length. Give a number and a unit: ${examples}.`);
  return Number(match[1]) * MM_PER_UNIT[match[2]];
}

function tidy(text: string): string {
  return text.toLowerCase().replace(/\s/g, "");
}
