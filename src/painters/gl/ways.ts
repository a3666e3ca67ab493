// Which beads may swim. One that glided over its neighbours would hide them, and leave a bald hole where it had lain.
import type { Shape } from "../../api.ts";
import { max, round } from "../../maths/exact.ts";
import { fromEdge } from "../../maths/space.ts";
import { makeOutline, type Outline } from "../../packing/fit.ts";
import { type Grid, makeGrid } from "../../packing/grid.ts";
import { MARGINS } from "../../packing/sizes.ts";

/** The pace of a band. */
export const STILL: number = 0;
/** The pace of a bead that keeps its place. Down to -2, it has more and more room to circle there. */
export const HELD: number = -1;

/** How far a small bead swims in one loop, in units. A large one swims to the next one's place. */
const SWIM: number = 0.075;
/** A gliding bead may graze its neighbours by this share of its radius, and by this much more. */
const GRAZE_SHARE: number = 0.1;
const GRAZE: number = 0.002;
/**
 * At a glide's ends its beads melt away. One that is in sight would be missed if it were larger than this, or than
 * twice this where a stream of at least so many beads ends of itself.
 */
const MELTS: number = 0.016;
const LONG_STREAM: number = 7;
/** Dust circles less and less from this near to a stream. It fades slowly, so that grains keep in step. */
const SHELTER: number = 0.03;
const GRID_DENSITY: number = 56;

const outlineOf = ({ square, x, y, r, dx, dy }: Shape): Outline => makeOutline(square, x, y, r, dx, dy);

/** Sets each bead's pace: how many places it glides on in a loop, or else `HELD` or less. */
export const findPaces = (runs: Shape[][], paces: Map<Shape, number>): void => {
  const streams = runs.filter((run: Shape[]): boolean => run.length > 1);
  const held = new Set<Shape>();

  // A run must not be in its own way, so it meets those before it in one pass, and those after it in the other.
  const [grid] = [streams, [...streams].reverse()].map((order: Shape[][]): Grid => {
    const grid = makeGrid(MARGINS.Bleed, 0, GRID_DENSITY);
    for (const run of order) {
      run.forEach((to: Shape, index: number): void => {
        const from = run[index - 1];
        if (!from) return;
        const halfway = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
        const r = ((from.r + to.r) / 2) * (1 - GRAZE_SHARE) - GRAZE;
        if (r > 0 && !grid.isFree(halfway, r)) held.add(from).add(to);
      });
      run.map(outlineOf).forEach(grid.add);
    }
    return grid;
  });

  for (const run of runs) {
    const [first] = run;
    if (run.length < 2) {
      // Dust circles as far as the streams leave it room.
      const room = makeOutline(false, first.x, first.y, first.r + SHELTER, 1, 0);
      paces.set(first, HELD - (grid.fit(room, first.r) ? (room.r - first.r) / SHELTER : 0));
      continue;
    }
    for (const order of [run, [...run].reverse()]) {
      order.forEach((bead: Shape, index: number): void => {
        const isEnd = !index || held.has(order[index - 1]);
        const largest = index || run.length < LONG_STREAM ? MELTS : MELTS * 2;
        if (isEnd && bead.r > largest && fromEdge(bead) > 0) held.add(bead);
      });
    }
    const pace = max(1, round(SWIM / 2 / run[run.length >> 1].r));
    for (const bead of run) if (!held.has(bead)) paces.set(bead, pace);
  }
};
