// Cuts for scenes that tests make up, and their depth by none of the tools' code.
import fc from "fast-check";
import type { Cut, Shape } from "../../src/api.ts";

export const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 997 }).map((step) => min + ((max - min) * step) / 997);

/** A cut of radius `r` that keeps what lies beyond (0.5, 0.5), towards an angle and `off` farther. */
export const cutTowards = (angle: number, off = 0, r = 1000): Cut => ({
  x: 0.5 + (r + off) * Math.cos(angle),
  y: 0.5 + (r + off) * Math.sin(angle),
  r,
});

/** One to three cuts near (0.5, 0.5): straight or round, and keeping either side. */
export const plates = fc.uniqueArray(
  fc
    .tuple(between(0, 6), between(-0.2, 0.1), fc.constantFrom(0.08, -0.08, 0.3, -0.3, 1000))
    .map((parts) => cutTowards(...parts)),
  { minLength: 1, maxLength: 3, selector: (cut) => JSON.stringify(cut) },
);

export const depthAt = (x: number, y: number, cuts: Cut[]) =>
  Math.min(...cuts.map((cut) => cut.r - Math.sign(cut.r) * Math.hypot(x - cut.x, y - cut.y)));

/** The cuts of each plate of a scene, once. */
export const platesOf = (shapes: Shape[]) =>
  [...new Map(shapes.map(({ cuts }) => [JSON.stringify(cuts), cuts])).values()].filter(Boolean);
