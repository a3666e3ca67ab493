// A band is a run of shapes that have fused: one stroke, which tapers where it ends in sight.
import { insidePlate } from "../composition/seams.ts";
import { bandAt } from "../maths/bands.ts";
import { ceil, clamp, distance, max, min, sqrt } from "../maths/exact.ts";
import { fromEdge } from "../maths/space.ts";
import { HAS_COLLAPSE, HAS_SEAMS } from "../settings.ts";
import { makeOutline, type Outline } from "./fit.ts";
import type { Grid } from "./grid.ts";
import { SMALLEST } from "./sizes.ts";

/** A shorter run would be a lozenge, not a stroke. */
const FEWEST: number = 7;
/** Where its stream goes on in beads, a stroke ends round, unless it is broader than this and would be a sausage. */
const BLUNT: number = 0.016;
/** A free end tapers over at most this many shapes. */
const TAPER: number = 9;

/** Circles that fill the neck before a shape, so closely that nothing could settle between them. */
const neckOf = (run: Outline[], index: number, gap: number): Outline[] => {
  const steps = ceil(distance(run[index - 1], run[index]) / sqrt(min(run[index - 1].r, run[index].r) * gap * 2));
  const circles: Outline[] = [];
  for (let step = 1; step < steps; step++) {
    const { x, y, r } = bandAt(run, index, step / steps);
    circles.push(makeOutline(false, x, y, r, 1, 0));
  }
  return circles;
};

const necksOf = (run: Outline[], gap: number): Outline[] =>
  ([] as Outline[]).concat(...run.slice(1).map((_: Outline, index: number): Outline[] => neckOf(run, index + 1, gap)));

/** Narrows a run towards one end, unless that end lies out of sight or is cut off. */
const taper = (fromEnd: Outline[]): void => {
  const [end] = fromEnd;
  if (fromEdge(end) < 0 || (HAS_SEAMS && insidePlate(end, end) < end.r)) return;
  const length = min(TAPER, fromEnd.length / 2);
  fromEnd.forEach((shape: Outline, index: number): void => {
    const share = clamp((index + 0.3) / length);
    shape.r = max(SMALLEST, shape.r * share * (2 - share));
  });
};

/** The longest run of shapes that wish to fuse, and whose necks have room. */
const longestRun = (shapes: Outline[], wishes: boolean[], isOpen: (index: number) => boolean): Outline[] => {
  let longest: Outline[] = [];
  let run: Outline[] = [];
  shapes.forEach((shape: Outline, index: number): void => {
    if (!wishes[index]) run = [];
    else if (run.length && isOpen(index)) run.push(shape);
    else run = [shape];
    if (run.length > longest.length) longest = run;
  });
  return longest;
};

/**
 * Fuses the longest run of a stream that `wishes` asks for and whose necks have room, and gives it: empty where it is
 * too short. The stream is in the grid, and the necks join it there. A band that `isSawn` does not taper.
 */
export const fuse = (grid: Grid, shapes: Outline[], wishes: boolean[], isSawn?: boolean): Outline[] => {
  if (wishes.filter(Boolean).length < FEWEST) return [];
  const hasRoom = (circle: Outline): boolean => grid.isFree(circle, circle.r - grid.gap * 0.45);
  // Or the stream would be in its own necks' way.
  shapes.forEach(grid.remove);
  const run = longestRun(shapes, wishes, (index: number): boolean => neckOf(shapes, index, grid.gap).every(hasRoom));
  const radii = run.map(({ r }: Outline): number => r);
  let necks: Outline[] | undefined;
  if (run.length >= FEWEST) {
    for (const fromEnd of [run, [...run].reverse()]) {
      const [end] = fromEnd;
      if (HAS_COLLAPSE && isSawn) break;
      if (end === shapes[0] || end === shapes[shapes.length - 1] || end.r > BLUNT) taper(fromEnd);
    }
    necks = necksOf(run, grid.gap);
  }
  // The curve differs at the run's ends and where it tapers, so the necks are checked again.
  const isFused = necks?.every(hasRoom);
  if (isFused) necks?.forEach(grid.add);
  else for (const [index, r] of radii.entries()) run[index].r = r;
  shapes.forEach(grid.add);
  return isFused ? run : [];
};
