// A thread is a run of fine shapes with nothing on either side of it.
import { ahead, distance } from "../maths/exact.ts";
import type { Outline } from "./fit.ts";
import { makeGrid } from "./grid.ts";
import { MARGINS } from "./sizes.ts";
import type { Stream } from "./streams.ts";

const THICKEST: number = 0.004;
const SHORTEST: number = 0.08;
/** A circle of this radius has room on both sides of it. */
const ROOM: number = 0.009;
const GRID_DENSITY: number = 56;

/** `seen` are the shapes of all streams that are in sight. */
export const hasThread = (streams: Stream[], seen: Outline[]): boolean => {
  const grid = makeGrid(MARGINS.Bleed, 0, GRID_DENSITY);
  seen.forEach(grid.add);
  const hasRoom = (shape: Outline, side: number): boolean =>
    grid.isFree(ahead(shape, { x: -shape.dy, y: shape.dx }, side * (shape.r + ROOM * 1.1)), ROOM);
  return streams.some(({ shapes }: Stream): boolean => {
    let [start] = shapes;
    return shapes.some((shape: Outline): boolean => {
      if (shape.r > THICKEST || !hasRoom(shape, 1) || !hasRoom(shape, -1)) start = shape;
      return distance(start, shape) > SHORTEST;
    });
  });
};
