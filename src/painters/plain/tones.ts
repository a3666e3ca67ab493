// Twins of `paintMark` in the materials' shaders, with all that is finer than a mottle averaged away.
import { abs, clamp, floor, fract, max, min, norm, type Point, smoothstep, sqrt, unit } from "../../maths/exact.ts";
import { type Colour, mix } from "../../palette/colour.ts";
import type { Character } from "../../traits/values.ts";
import type { TwoNoises } from "./noise.ts";

export interface PlainMark {
  ink: Colour;
  paper: Colour;
  r: number;
  roll: number;
  carving: number;
  isBead: boolean;
  twoNoises: TwoNoises;
}

export interface Tone {
  /** How far the material's edge lies inside the shape's, for the fine mottle there, or else on average. */
  inset(r: number, fine?: number): number;
  /** Red, green, blue and opacity. `own` runs along the mark and across it. Without a `depth`, the mark's mean. */
  at(mark: PlainMark, mottle: number[], own: Point, depth?: number): number[];
}

const dilute = (ink: Colour, paper: Colour, extra: number): Colour => {
  const brightest = max(...paper) + 8;
  const thin = ink.map((level: number, channel: number): number => {
    const tinted = (level * (paper[channel] + 8)) / brightest;
    return max(paper[channel], (tinted * tinted * 0.55) / 255);
  });
  const dense = ink.map((level: number): number => level - level * (1 - level / 255) * extra);
  // Granulation thins some of every place, even where the mean is dense.
  return mix(dense, thin, min((norm(extra, 0.2) - extra) * 0.18, 0.8));
};

export const TONES: Record<Character["Material"], Tone> = {
  Watercolour: {
    inset: (r: number, fine: number = 0): number => min(r * 0.07, 0.0028) * (0.45 + fine) + min(r * 0.1, 0.0007) * 0.3,
    at: (
      { ink, paper, r, roll, carving, isBead }: PlainMark,
      [broad, fine]: number[],
      own: Point,
      depth?: number,
    ): number[] => {
      const size = smoothstep(0.002, 0.03, r);
      const slope = unit((roll - 0.5) * 0.8 - 0.18, (roll - 0.5) * 0.6 + 0.24);
      const run = (own.y * slope.x + (isBead ? own.x * slope.y : 0)) / r / 2;
      const rimWidth = min(r * 0.13, 0.002);
      const rim = depth ? 1 / (1 + max(depth - 0.001, 0.001) / rimWidth) : sqrt((rimWidth / r) * (isBead ? 1.5 : 0.9));
      const flood = broad * 0.15 - run * 0.7 + ((depth ?? 0) / r) * 0.22 + carving * 0.5;
      const stage = fract(flood * (1 + r * 24) + roll);
      const line = stage * stage * stage * stage * (1 - smoothstep(0.9, 1, stage));
      const bloom = depth ? (line - 0.15) * (0.55 + fine * 0.6) * smoothstep(0.02, 0.07, r) : 0;
      const extra =
        (roll - 0.5) * 0.55 * (1 - size * 0.6) + (rim * rim - 0.12) * 1.15 + run * 0.75 * size + bloom + fine * 0.16;
      return [...dilute(mix(ink, [ink[2], ink[0], ink[1]], (broad * 0.12 + run * 0.1) * size), paper, extra), 1];
    },
  },
  Woodcut: {
    inset: (r: number, fine: number = 0.19): number => min(r * 0.16, 0.003) * abs(fine) + min(r * 0.06, 0.00035) * 0.3,
    at: ({ ink, r, roll, carving, twoNoises }: PlainMark, [broad]: number[], own: Point, depth?: number): number[] => {
      const spacing = 0.0013 + sqrt(r) * 0.022;
      const line = floor(own.y / spacing + broad * 0.5 + roll + 0.5);
      const stroke = depth ? twoNoises(own.x / spacing / 7 + roll * 40 + line * 0.37, line, 31)[0] : 0;
      const width = clamp(((own.y / r) * 0.42 + carving + stroke * 0.6) * 0.8, 0, 0.55);
      const inland = max(0, 1 - (spacing * 0.8) / r);
      const cut = depth
        ? width * smoothstep(0, spacing * 1.3, depth - spacing * 0.2)
        : (width + 0.05) * inland * inland;
      return [...ink.map((level: number): number => level * (1 + broad * 0.07)), 0.99 - cut];
    },
  },
  "Flat ink": {
    inset: (r: number): number => min(r * 0.08, 0.0004) * 0.35,
    at: ({ ink, r, carving }: PlainMark, _: number[], own: Point): number[] => {
      const dry = smoothstep(-0.5, 1.1, (own.y / r) * 0.55 + carving * 1.2) * smoothstep(0.003, 0.03, r);
      return [...ink, 1 - smoothstep(-0.4, 0.4, dry * 0.33 - 0.47) * 0.85];
    },
  },
};
