import { abs, max, min, norm, type Point, times } from "./exact.ts";
import type { Random } from "./random.ts";

/** The picture is 1 wide and this high, whatever the window. */
export const HEIGHT: number = 1.25;

export const MIDDLE: Point = { x: 0.5, y: HEIGHT / 2 };

export interface Disc extends Point {
  r: number;
}

/** The distance to the picture's nearest edge: negative outside. */
export const fromEdge = ({ x, y }: Point): number => min(x, 1 - x, y, HEIGHT - y);

/** The distance from a box that lies about the origin: negative inside. */
export const fromBox = ({ x, y }: Point, halfWidth: number, halfHeight: number): number => {
  const across = abs(x) - halfWidth;
  const down = abs(y) - halfHeight;
  return norm(max(across, 0), max(down, 0)) + min(max(across, down), 0);
};

/** Any place that is at least `inset` from the edge. A negative inset reaches outside. */
export const anywhere = (random: Random, inset: number): Point => ({
  x: random(inset, 1 - inset),
  y: random(inset, HEIGHT - inset),
});

/** The centres of square cells that cover the picture, row by row. `columns` is a multiple of 4. */
export const cellCentres = (columns: number): Point[] =>
  times(
    columns * columns * HEIGHT,
    (index: number): Point => ({
      x: ((index % columns) + 0.5) / columns,
      y: ((index - (index % columns)) / columns + 0.5) / columns,
    }),
  );
