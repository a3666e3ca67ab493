// Light from the marks' size alone. Each fold begins in full light, and darkens towards the crease of the next.
import { chain, eddies, swell } from "../field/warps.ts";
import { ahead, clamp, distance, fract, heading, max, type Point } from "../maths/exact.ts";
import { pick, type Random } from "../maths/random.ts";
import type { Outline } from "./fit.ts";
import type { School } from "./school.ts";
import type { Stream } from "./streams.ts";

/** In the deepest shade a shape keeps this share of its radius. */
const DEEPEST: number = 0.24;
/** This share of each fold lies in full light. */
const LIT: number = 0.25;
/** In a band, a shape loses at least these shares of what the two before it, itself and the two after it lose. */
const EASING: number[] = [0.03, 0.17, 1, 0.17, 0.03];

/** Shrinks the shapes where they lie. The heart stays in the light, so that the token keeps its size. */
export const shade = (random: Random, streams: Stream[], { heart, body }: School): void => {
  const rate = random(1.3, 2.4) / max(body.scale, 0.5);
  const bend = chain([swell(random, rate * 0.3, 0.9), eddies(random, rate, 0.7)]);
  // The folds ring a point, which may lie so far off that they are straight.
  const source = ahead(heart, heading(random()), pick(random, [0.5, 1, 9]) * body.scale);
  const phaseAt = (place: Point): number => distance(bend(place), source) * rate;
  const start = phaseAt(heart) - LIT / 2;
  const lossOf = (shape: Outline): number =>
    shape.r * (1 - DEEPEST) * clamp((fract(phaseAt(shape) - start) - LIT) / (1 - LIT));
  for (const { shapes, band } of streams) {
    const losses = shapes.map(lossOf);
    shapes.forEach((shape: Outline, index: number): void => {
      // A band's curve swings out beside a sudden narrowing, and would reach its neighbours.
      const eased = band.length
        ? max(...EASING.map((share: number, at: number): number => share * losses[index + at - 2] || 0))
        : losses[index];
      shape.r = max(shape.r * DEEPEST, shape.r - eased);
    });
  }
};
