// Value noise with no stored grid. Twin of `lattice` and `valueNoise` in reliefs.glsl.
import { floor, imul, lerp, smooth, times } from "./exact.ts";
import { toShare } from "./random.ts";

/** A number from 0 to 1 at each whole-numbered corner. Each layer is an independent field. */
export type Lattice = (column: number, row: number, layer: number) => number;

const COLUMN_STRIDE: number = 374761393;
const ROW_STRIDE: number = 668265263;
const LAYER_STRIDE: number = 144269507;
const TIME_STRIDE: number = 96543209;

/** Time is the third axis. Blending along it at the corners makes everything built on the lattice 3D. */
export const makeLattice = (seed: number, time: number = 0): Lattice => {
  const moment = floor(time);
  const blend = smooth(time - moment);
  const origin = seed + imul(moment, TIME_STRIDE);
  return (column: number, row: number, layer: number): number => {
    const key = (origin + imul(column, COLUMN_STRIDE) + imul(row, ROW_STRIDE) + imul(layer, LAYER_STRIDE)) | 0;
    return blend ? lerp(toShare(key), toShare(key + TIME_STRIDE), blend) : toShare(key);
  };
};

/** Blends the four corners around a place. */
export const noise = (lattice: Lattice, x: number, y: number, layer: number): number => {
  const column = floor(x);
  const row = floor(y);
  const across = smooth(x - column);
  return lerp(
    lerp(lattice(column, row, layer), lattice(column + 1, row, layer), across),
    lerp(lattice(column, row + 1, layer), lattice(column + 1, row + 1, layer), across),
    smooth(y - row),
  );
};

/** Layer 0 of a slow noise, which is read many times in one cell before the next. It keeps that cell's corners. */
export const slowNoise = (
  lattice: Lattice,
  ease: (share: number) => number = smooth,
): ((x: number, y: number) => number) => {
  const cell = { column: Infinity, row: Infinity, corners: [0.5] };
  return (x: number, y: number): number => {
    const column = floor(x);
    const row = floor(y);
    if (column !== cell.column || row !== cell.row) {
      cell.column = column;
      cell.row = row;
      cell.corners = times(4, (corner: number): number => lattice(column + (corner & 1), row + (corner >> 1), 0));
    }
    const { corners } = cell;
    const across = ease(x - column);
    return lerp(lerp(corners[0], corners[1], across), lerp(corners[2], corners[3], across), ease(y - row));
  };
};
