// The grid of a picture with seams. Shapes on two plates never meet, since each is cut off at its own plate's edge.
import { insidePlate, type Plate, type Seams } from "../composition/seams.ts";
import type { Point } from "../maths/exact.ts";
import { enclosing, type Outline } from "./fit.ts";
import type { Grid } from "./grid.ts";

type Cuts = Outline["cuts"];

/**
 * A shape takes the cuts of the plate that is held when it is added. With none held it is debris, which is not cut,
 * and which keeps clear of every plate's shapes.
 */
export const makePlateGrid = (seams: Seams, makeOne: () => Grid): Grid => {
  const open = makeOne();
  const grids = new Map<Cuts, Grid>();
  for (const { cuts } of seams.plates) grids.set(cuts, makeOne());
  const gridOf = (cuts: Cuts): Grid => grids.get(cuts) ?? open;
  const reaches = (shape: Outline, plate: { cuts?: Cuts }): boolean =>
    insidePlate(plate, shape) > -enclosing(shape) - open.gap;
  return {
    gap: open.gap,
    fit: (shape: Outline, least: number): boolean => {
      const own = shape.cuts ? shape : seams.held;
      if (own) return gridOf(own.cuts).fit(shape, least) && reaches(shape, own);
      return (
        open.fit(shape, least) &&
        seams.plates.every((plate: Plate): boolean => !reaches(shape, plate) || gridOf(plate.cuts).fit(shape, least))
      );
    },
    isFree: (place: Point, r: number): boolean => gridOf(seams.held?.cuts).isFree(place, r),
    add: (shape: Outline): void => {
      shape.cuts ??= seams.held?.cuts;
      gridOf(shape.cuts).add(shape);
    },
    remove: (shape: Outline): void => gridOf(shape.cuts).remove(shape),
  };
};
