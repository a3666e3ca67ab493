// Paper sizes and lengths as people write them, read into millimetres.

import { InputError } from "../../common/core/errors.ts";

export interface Size {
  width: number;
  height: number;
}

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

const NUMBER = String.raw`(\d+\.?\d*|\.\d+)`;
const UNIT = "(mm|cm|in)";
const PAPER = new RegExp(`^${NUMBER}${UNIT}?[x×]${NUMBER}${UNIT}$`);
const LENGTH = new RegExp(`^${NUMBER}${UNIT}$`);

/** Reads `40x50cm`, `16x20in` or a name such as `A3`. */
export function parsePaper(text: string): Size {
  const named = NAMED_PAPERS.get(tidy(text));
  if (named) return named;
  const match = PAPER.exec(tidy(text));
  if (!match) {
    throw new InputError(
      `--size "${text}" is not a paper size. Give width x height and a unit (40x50cm, 16x20in, 297x420mm), ` +
        "or one of A0 to A5, letter and tabloid. For pixels, use --width.",
    );
  }
  const [, width, widthUnit, height, unit] = match;
  const paper = { width: Number(width) * MM_PER_UNIT[widthUnit ?? unit], height: Number(height) * MM_PER_UNIT[unit] };
  if (!paper.width || !paper.height) throw new InputError(`--size "${text}" has a side of zero.`);
  return paper;
}

/** Reads `2cm`, `0.5mm` or `1in`. */
export function parseLength(flag: string, text: string): number {
  if (tidy(text) === "0") return 0;
  const match = LENGTH.exec(tidy(text));
  if (!match) throw new InputError(`${flag} "${text}" is not a length. Give a number and a unit: 0.5mm, 2cm or 1in.`);
  return Number(match[1]) * MM_PER_UNIT[match[2]];
}

function tidy(text: string): string {
  return text.toLowerCase().replace(/\s/g, "");
}
