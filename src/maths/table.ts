// A smooth field over the picture, kept as a coarse table. Twin of `readChart` in ground.vert.glsl.
import { ceil, clamp, floor, type Point, times } from "./exact.ts";
import { HEIGHT, WIDTH } from "./space.ts";

/** Entries to a unit, and how many more lie past each edge. */
export const TABLE_DENSITY: number = 64;
export const TABLE_BORDER: number = 3;
export const TABLE_COLUMNS: number = ceil(TABLE_DENSITY * WIDTH) + 1 + TABLE_BORDER * 2;
export const TABLE_ROWS: number = ceil(TABLE_DENSITY * HEIGHT) + 1 + TABLE_BORDER * 2;

/** One number for each entry, row by row. */
export type Table = Float64Array;

/** The place of each entry, row by row. */
export const TABLE_PLACES: Point[] = times(
  TABLE_COLUMNS * TABLE_ROWS,
  (index: number): Point => ({
    x: ((index % TABLE_COLUMNS) - TABLE_BORDER) / TABLE_DENSITY,
    y: (floor(index / TABLE_COLUMNS) - TABLE_BORDER) / TABLE_DENSITY,
  }),
);

export const makeTable = (): Table => new Float64Array(TABLE_PLACES.length);

/** A quadratic B-spline through three entries, at `offset` from the middle one. Its slope has no jumps. */
const spline = (before: number, middle: number, after: number, offset: number): number =>
  middle + ((after - before) * offset) / 2 + ((before + after - 2 * middle) * (offset * offset + 0.25)) / 2;

const alongRow = (table: Table, middle: number, offset: number): number =>
  spline(table[middle - 1], table[middle], table[middle + 1], offset);

export const readTable = (table: Table, { x, y }: Point): number => {
  const across = clamp(x * TABLE_DENSITY + TABLE_BORDER, 0.5, TABLE_COLUMNS - 1.501);
  const down = clamp(y * TABLE_DENSITY + TABLE_BORDER, 0.5, TABLE_ROWS - 1.501);
  const column = floor(across + 0.5);
  const row = floor(down + 0.5);
  const middle = row * TABLE_COLUMNS + column;
  return spline(
    alongRow(table, middle - TABLE_COLUMNS, across - column),
    alongRow(table, middle, across - column),
    alongRow(table, middle + TABLE_COLUMNS, across - column),
    down - row,
  );
};
