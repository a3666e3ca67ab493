import { ASPECT } from "../settings.ts";
import { abs, floor, max, min, norm, type Point, round, sqrt, times } from "./exact.ts";
import type { Random } from "./random.ts";

/** The picture has this area in every format, so that a mark keeps its size against it. At 4:5 a unit is its width. */
export const AREA: number = 1.25;
export const WIDTH: number = sqrt(AREA * ASPECT);
export const HEIGHT: number = AREA / WIDTH;

export const MIDDLE: Point = { x: WIDTH / 2, y: HEIGHT / 2 };

/** A place or a step in a picture of 4:5, as it lies in this one. Only places are stretched, and never shapes. */
export const stretch = (x: number, y: number): Point => ({ x: x * WIDTH, y: y / WIDTH });

export interface Disc extends Point {
  r: number;
}

/** The distance to the picture's nearest edge: negative outside. */
export const fromEdge = ({ x, y }: Point): number => min(x, WIDTH - x, y, HEIGHT - y);

/** The distance from a box that lies about the origin: negative inside. */
export const fromBox = ({ x, y }: Point, halfWidth: number, halfHeight: number): number => {
  const across = abs(x) - halfWidth;
  const down = abs(y) - halfHeight;
  return norm(max(across, 0), max(down, 0)) + min(max(across, down), 0);
};

/** Any place that is about `inset` from the edge, or more. A negative inset reaches outside. */
export const anywhere = (random: Random, inset: number): Point =>
  stretch(random(inset, 1 - inset), random(inset, AREA - inset));

/** The centres of nearly square cells that cover the picture, row by row. `density` of them go to a unit. */
export const cellCentres = (density: number): Point[] => {
  const [columns, rows] = [round(density * WIDTH), round(density * HEIGHT)];
  return times(
    columns * rows,
    (index: number): Point => ({
      x: ((index % columns) + 0.5) / (columns / WIDTH),
      y: (floor(index / columns) + 0.5) / (rows / HEIGHT),
    }),
  );
};
