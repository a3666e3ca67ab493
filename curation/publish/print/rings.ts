// A nested shape taken apart into its plain circles or squares, which is what vector files hold.

import type { Shape } from "../../../src/api.ts";
import type { Point } from "./layout.ts";

export interface Ring extends Omit<Shape, "colors" | "stream"> {
  color: string;
}

/** From the outside in. */
export function ringsOf({ square, x, y, r, dx, dy, colors, cuts }: Shape): Ring[] {
  return colors.map((color, level) => ({
    square,
    x,
    y,
    r: (r * (colors.length - level)) / colors.length,
    dx,
    dy,
    color,
    cuts,
  }));
}

/** The rings whose edge can be seen: one in the colour around it has none. */
export function edgesOf(shape: Shape): Ring[] {
  return ringsOf(shape).filter(({ color }, level) => color !== shape.colors[level - 1]);
}

/** A square's corners, in order around it. */
export function cornersOf({ x, y, r, dx, dy }: Omit<Ring, "color">): Point[] {
  return [
    [1, 1],
    [-1, 1],
    [-1, -1],
    [1, -1],
  ].map(([along, across]) => ({ x: x + r * (along * dx - across * dy), y: y + r * (along * dy + across * dx) }));
}
