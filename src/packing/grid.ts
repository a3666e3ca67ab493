// The shapes placed so far, filed by the cells that they cover. The cells suit the small shapes, which are most.
import { abs, ceil, clamp, min, type Point } from "../maths/exact.ts";
import { fromEdge, HEIGHT } from "../maths/space.ts";
import { CORNER, enclosing, makeOutline, type Outline, stagedRoom } from "./fit.ts";

export interface Grid {
  /** The least room between two shapes. */
  gap: number;
  /** Shrinks `shape` to the largest size that is free at its place, and tells whether that is `least` or more. */
  fit(shape: Outline, least: number): boolean;
  /** Whether a circle of this radius has room at a place. */
  isFree(place: Point, r: number): boolean;
  add(shape: Outline): void;
  /** Takes back shapes. They must be the latest that were added, in any order. */
  remove(shapes: Outline[]): void;
}

/** `density` is the number of cells to a picture width. What lies past an edge is filed in the cells along it. */
export const makeGrid = (margin: number, gap: number, density: number): Grid => {
  const columns = ceil(density);
  const rows = ceil(density * HEIGHT);
  const cells = Array.from({ length: columns * rows }, (): Outline[] => []);
  const columnAt = (x: number): number => clamp(x * density, 0, columns - 1) | 0;
  const rowAt = (y: number): number => clamp(y * density, 0, rows - 1) | 0;

  const eachCell = (shape: Outline, visit: (cell: Outline[]) => void): void => {
    const reach = enclosing(shape);
    const first = columnAt(shape.x - reach);
    const last = columnAt(shape.x + reach);
    const lastRow = rowAt(shape.y + reach);
    for (let row = rowAt(shape.y - reach); row <= lastRow; row++) {
      for (let column = first; column <= last; column++) visit(cells[row * columns + column]);
    }
  };

  const shrinkToFit = (shape: Outline, least: number): boolean => {
    const bulge = shape.square ? abs(shape.dx) + abs(shape.dy) : 1;
    shape.r = min(shape.r, (fromEdge(shape) - margin) / bulge);
    if (shape.r < least) return false;
    const reach = enclosing(shape) + gap * CORNER;
    const first = columnAt(shape.x - reach);
    const last = columnAt(shape.x + reach);
    const lastRow = rowAt(shape.y + reach);
    for (let row = rowAt(shape.y - reach); row <= lastRow; row++) {
      for (let column = first; column <= last; column++) {
        for (const other of cells[row * columns + column]) {
          // The first stage: enclosing circles that are apart leave the shape its size.
          const x = other.x - shape.x;
          const y = other.y - shape.y;
          const apart = enclosing(other) + reach;
          if (x * x + y * y > apart * apart) continue;
          shape.r = stagedRoom(shape, other, gap, least);
          if (shape.r < least) return false;
        }
      }
    }
    return true;
  };

  return {
    gap,
    fit: shrinkToFit,
    isFree: ({ x, y }: Point, r: number): boolean => shrinkToFit(makeOutline(false, x, y, r, 1, 0), r),
    add: (shape: Outline): void => eachCell(shape, (cell: Outline[]): unknown => cell.push(shape)),
    remove: (shapes: Outline[]): void => {
      for (const shape of shapes) eachCell(shape, (cell: Outline[]): unknown => cell.pop());
    },
  };
};
