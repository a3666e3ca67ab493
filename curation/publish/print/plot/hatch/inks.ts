// Which pen draws each colour, and how much of the paper it must cover to give that colour's tone.

import { converter, formatHex } from "culori";
import { groupByArea } from "../pens.ts";

export interface Ink {
  /** The pen's colour. */
  color: string;
  /** From 0, for the paper's own tone, to 1, where the lines touch. */
  cover: number;
}

type Levels = number[];

/** How much red, green and blue count in a tone. */
const LUMA = [0.3, 0.59, 0.11];
/** Lines can only lighten their pen, so a pen is as strong as this share of the area that it draws. */
const STRONG_SHARE = 0.85;
/** A colour that is this few levels from the paper's is a hole in its shape. */
const HOLE_LEVELS = 12;
const toRgb = converter("rgb");

function levelsOf(color: string): Levels {
  const { r, g, b } = toRgb(color) ?? { r: 0, g: 0, b: 0 };
  return [r, g, b].map((level) => level * 255);
}

const dot = (one: Levels, other: Levels): number => LUMA.reduce((sum, luma, at) => sum + luma * one[at] * other[at], 0);

/** `areas` says how much of the picture each colour fills. Holes get no ink. */
export function chooseInks(areas: Map<string, number>, paper: string, pens: number): Map<string, Ink> {
  const ground = levelsOf(paper);
  const stainOf = (color: string): Levels => levelsOf(color).map((level, at) => level - ground[at]);
  const inked = [...areas].filter(([color]) => dot(stainOf(color), stainOf(color)) > HOLE_LEVELS ** 2);
  const inks = new Map<string, Ink>();
  for (const { color: mean, members } of groupByArea(new Map(inked), pens)) {
    const shareOf = (color: string, pen: Levels): number => dot(stainOf(color), pen) / (dot(pen, pen) || 1);
    const usual = stainOf(mean);
    const weakestFirst = members.toSorted((one, other) => shareOf(one, usual) - shareOf(other, usual));
    let left = STRONG_SHARE * members.reduce((sum, color) => sum + (areas.get(color) ?? 0), 0);
    const strong = weakestFirst.find((color) => {
      left -= areas.get(color) ?? 0;
      return left <= 0;
    });
    const strength = Math.max(1, shareOf(strong ?? mean, usual));
    const [r, g, b] = usual.map((stain, at) => (ground[at] + stain * strength) / 255);
    const color = formatHex({ mode: "rgb", r, g, b });
    for (const member of members) {
      inks.set(member, { color, cover: Math.min(1, Math.abs(shareOf(member, stainOf(color)))) });
    }
  }
  return inks;
}
