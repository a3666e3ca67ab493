// Twin of `paintMark` in watercolour.glsl, with all that is finer than a mottle averaged away.
import { fract, max, min, norm, type Point, smoothstep, sqrt, unit } from "../../maths/exact.ts";
import { type Colour, mix } from "../../palette/colour.ts";
import type { PlainMark, Tone } from "./tone.ts";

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

export default {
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
} satisfies Tone;
