// The shapes placed so far, filed by the cells that they cover. The cells suit the small shapes, which are most.
import { abs, ceil, clamp, min, type Point } from "../maths/exact.ts";
import { fromEdge, HEIGHT, WIDTH } from "../maths/space.ts";
import { CORNER, enclosing, makeOutline, type Outline, roomBeside } from "./fit.ts";

export interface Grid {
  /** The least room between two shapes. */
  gap: number;
  /** Shrinks `shape` to the largest size that is free at its place, and tells whether that is `least` or more. */
  fit(shape: Outline, least: number): boolean;
  /** Whether a circle of this radius has room at a place. */
  isFree(place: Point, r: number): boolean;
  add(shape: Outline): void;
  /** Takes back a shape that was added, and has not changed since. */
  remove(shape: Outline): void;
}

const addToCell = (cell: Outline[], shape: Outline): unknown => cell.push(shape);

/** The last takes its place: no answer depends on the order within a cell. */
const removeFromCell = (cell: Outline[], shape: Outline): void => {
  cell[cell.lastIndexOf(shape)] = cell[cell.length - 1];
  cell.pop();
};

/** `density` is the number of cells to a unit. What lies past an edge is filed in the cells along it. */
export const makeGrid = (margin: number, gap: number, density: number): Grid => {
  const columns = ceil(density * WIDTH);
  const rows = ceil(density * HEIGHT);
  const cells = Array.from({ length: columns * rows }, (): Outline[] => []);
  const columnAt = (x: number): number => clamp(x * density, 0, columns - 1) | 0;
  const rowAt = (y: number): number => clamp(y * density, 0, rows - 1) | 0;

  const eachCell = (shape: Outline, visit: (cell: Outline[], shape: Outline) => void): void => {
    const reach = enclosing(shape);
    const first = columnAt(shape.x - reach);
    const last = columnAt(shape.x + reach);
    const lastRow = rowAt(shape.y + reach);
    for (let row = rowAt(shape.y - reach); row <= lastRow; row++) {
      for (let column = first; column <= last; column++) visit(cells[row * columns + column], shape);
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
        const cell = cells[row * columns + column];
        for (let index = 0; index < cell.length; index++) {
          const other = cell[index];
          // The first stage: enclosing circles that are apart leave the shape its size.
          const x = other.x - shape.x;
          const y = other.y - shape.y;
          const apart = enclosing(other) + reach;
          if (x * x + y * y > apart * apart) continue;
          shape.r = roomBeside(shape, other, gap, least);
          if (shape.r < least) return false;
        }
      }
    }
    return true;
  };

  const probe = makeOutline(false, 0, 0, 0, 1, 0);
  return {
    gap,
    fit: shrinkToFit,
    isFree: (place: Point, r: number): boolean => {
      probe.x = place.x;
      probe.y = place.y;
      probe.r = r;
      return shrinkToFit(probe, r);
    },
    add: (shape: Outline): void => eachCell(shape, addToCell),
    remove: (shape: Outline): void => eachCell(shape, removeFromCell),
  };
};
