// How unlike two palettes look. Distances are in Oklab, where black to white is 1 and 0.02 can just be seen.
import { convertRgbToOklab, parseHex, type Rgb } from "culori/fn";

export type Lab = [lightness: number, greenRed: number, blueYellow: number];

/** A palette's colours by their role. */
export interface Tones {
  paper: Lab;
  water: Lab;
  /** The ramp, and last the accent. */
  inks: Lab[];
}

/** Roughly the share of a token that each ground colour covers. The inks have the rest. */
const PAPER_WEIGHT = 0.25;
const WATER_WEIGHT = 0.15;
/** At equal distance, a change of hue makes another palette sooner than a change of lightness. */
const HUE_STRESS = 2;

export function toLab(hex: string): Lab {
  const { l, a, b } = convertRgbToOklab(parseHex(hex) as Rgb);
  return [l, a, b];
}

export function toTones(colors: string[]): Tones {
  const [paper, water, ...inks] = colors.map(toLab);
  return { paper, water, inks };
}

export function gap(one: Lab, other: Lab, hueStress: number = HUE_STRESS): number {
  const l = one[0] - other[0];
  const a = (one[1] - other[1]) * hueStress;
  const b = (one[2] - other[2]) * hueStress;
  return Math.sqrt(l * l + a * a + b * b);
}

/** The mean distance from each of `colors` to the nearest of `others`. */
function reach(colors: Lab[], others: Lab[]): number {
  let sum = 0;
  for (const color of colors) {
    let nearest = Infinity;
    for (const other of others) nearest = Math.min(nearest, gap(color, other));
    sum += nearest;
  }
  return sum / colors.length;
}

/** Ground against ground, and inks against inks in any order. */
export function paletteDistance(one: Tones, other: Tones): number {
  const inks = (reach(one.inks, other.inks) + reach(other.inks, one.inks)) / 2;
  return (
    PAPER_WEIGHT * gap(one.paper, other.paper) +
    WATER_WEIGHT * gap(one.water, other.water) +
    (1 - PAPER_WEIGHT - WATER_WEIGHT) * inks
  );
}

/** How far a palette is from colours that have no roles. Lacking a wanted colour costs more than having another. */
export function distanceFromWanted(wanted: Lab[], { paper, water, inks }: Tones): number {
  return 0.7 * reach(wanted, [paper, water, ...inks]) + 0.3 * reach(inks, wanted);
}

/** The distance from the ground, paper or water, to the ink that shows least on it. */
export function faintestInk({ paper, water, inks }: Tones): number {
  return Math.min(...inks.flatMap((ink) => [gap(ink, paper, 1), gap(ink, water, 1)]));
}

/** Whether a palette's ramp is on the whole lighter than its paper. */
export function isDark(colors: string[]): boolean {
  const { paper, inks } = toTones(colors);
  const ramp = inks.slice(0, -1);
  return ramp.reduce((sum, [lightness]) => sum + lightness, 0) / ramp.length > paper[0];
}
