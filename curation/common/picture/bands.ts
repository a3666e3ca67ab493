// Fused shapes as vectors. A band's outline is its own script's, so that no change to the source alters an edition's.

import type { Shape, Shoal } from "../../../src/api.ts";

export type Point = Pick<Shape, "x" | "y">;
type Disc = Pick<Shape, "x" | "y" | "r">;
type CutDisc = Disc & Pick<Shape, "cuts">;
export type Outliner = NonNullable<Shoal["band"]>;

/** The part of a band that belongs to one shape, from halfway to the shape before to halfway to the next. */
export interface Stretch extends Pick<Shape, "cuts"> {
  color: string;
  r: number;
  /** All three run with the band. At its ends the two edges meet. */
  middle: Point[];
  left: Point[];
  right: Point[];
}

/** A neck is filled with discs about this far apart, in picture units, or a third of its half width if that is less. */
const DISC_STEP = 0.003;
const MOST_IN_HALF_A_NECK = 6;
/** A neck that is long for its width, as in shade, may take this many, or the discs would be a string of beads. */
const MOST_IN_HALF_A_THIN_NECK = 16;

/** A scene's shapes in their order, with those that are fused in one group. */
export function groupFused<One extends Pick<Shape, "fused">>(shapes: readonly One[]): One[][] {
  const groups: One[][] = [];
  for (const shape of shapes) {
    const group = groups[groups.length - 1];
    if (shape.fused && group) group.push(shape);
    else groups.push([shape]);
  }
  return groups;
}

/** Parts a scene's shapes into those that stand alone and the runs that are fused. */
export function separateRuns(shapes: Shape[]): { single: Shape[]; runs: Shape[][] } {
  const groups = groupFused(shapes);
  return {
    single: groups.filter((group) => group.length === 1).flat(),
    runs: groups.filter((group) => group.length > 1),
  };
}

/** A run's band. `scale` is the picture's width in the unit of the shapes. */
export function stretchesOf(run: Shape[], scale: number, band: Outliner): Stretch[] {
  const discs = run.map(({ x, y, r }) => ({ x: x / scale, y: y / scale, r: r / scale }));
  const scaled = (line: Point[]): Point[] => line.map(({ x, y }) => ({ x: x * scale, y: y * scale }));
  return band(discs, run[0].square).map(({ middle, left, right }, index) => ({
    color: run[index].colors[0],
    r: run[index].r,
    cuts: run[index].cuts,
    middle: scaled(middle),
    left: scaled(left),
    right: scaled(right),
  }));
}

/** At a share of the way from the shape `after` to the next. Twin of `bandAt` in src/maths/bands.ts. */
function discOfNeck(run: Disc[], after: number, share: number): Disc {
  const [from, to] = [run[after], run[after + 1]];
  const along = (key: keyof Disc): number => {
    const step = to[key] - from[key];
    // At its ends a band runs straight on, and keeps its width.
    const stepAtEnd = key === "r" ? 0 : step;
    const stepIn = run[after - 1] ? from[key] - run[after - 1][key] : stepAtEnd;
    const stepOut = run[after + 2] ? run[after + 2][key] - to[key] : stepAtEnd;
    const bend = (step - stepIn) * (1 - share) + (stepOut - step) * share;
    return from[key] + step * share + (bend * share * (share - 1)) / 2;
  };
  return { x: along("x"), y: along("y"), r: Math.min(along("r"), Math.max(from.r, to.r)) };
}

/** Discs that between them fill a run's necks, closely enough to measure what it covers and what it touches. */
export function neckDiscs(run: CutDisc[]): (CutDisc & { after: number })[] {
  return run.slice(1).flatMap((to, after) => {
    const from = run[after];
    const half = Math.hypot(to.x - from.x, to.y - from.y) / 2;
    const forLength = Math.min(MOST_IN_HALF_A_NECK, half / DISC_STEP);
    const forWidth = Math.min(MOST_IN_HALF_A_THIN_NECK, half / (from.r / 3));
    const steps = 2 * Math.round(Math.max(1, forLength, forWidth));
    const { cuts } = from;
    return Array.from({ length: steps - 1 }, (_, step) => ({
      ...discOfNeck(run, after, (step + 1) / steps),
      cuts,
      after,
    }));
  });
}
