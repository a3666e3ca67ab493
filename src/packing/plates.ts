// The grid of a picture with seams. Shapes on two plates never meet, since each is cut off at its own plate's edge.
import { insidePlate, type Plate, type Seams } from "../composition/seams.ts";
import type { Point } from "../maths/exact.ts";
import { enclosing, type Outline } from "./fit.ts";
import type { Grid } from "./grid.ts";

/** A shape takes its plate's cuts when it is first added. One of which nothing would be left does not fit. */
export const makePlateGrid = ({ plates, plateAt }: Seams, makeOne: () => Grid): Grid => {
  const grids = new Map(plates.map(({ cuts }: Plate): [unknown, Grid] => [cuts, makeOne()]));
  const cutsOf = (shape: Point & Partial<Outline>): Plate["cuts"] => shape.cuts ?? plateAt(shape).cuts;
  const gridOf = (shape: Point): Grid => grids.get(cutsOf(shape)) as Grid;
  return {
    gap: gridOf({ x: 0, y: 0 }).gap,
    fit: (shape: Outline, least: number): boolean =>
      gridOf(shape).fit(shape, least) && insidePlate(plateAt(shape), shape) > -enclosing(shape),
    isFree: (place: Point, r: number): boolean => gridOf(place).isFree(place, r),
    add: (shape: Outline): void => {
      shape.cuts = cutsOf(shape);
      gridOf(shape).add(shape);
    },
    remove: (shape: Outline): void => gridOf(shape).remove(shape),
  };
};
