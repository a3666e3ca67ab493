// One stream: shapes laid side by side along a lane, both ways from a start.
import { abs, ahead, clamp, max, min, type Point, unit } from "../maths/exact.ts";
import { fromEdge } from "../maths/space.ts";
import { makeOutline, type Outline, stride } from "./fit.ts";
import type { Site } from "./flow.ts";
import type { Grid } from "./grid.ts";
import type { Lane } from "./lanes.ts";
import type { School, Weave } from "./school.ts";
import { SMALLEST } from "./sizes.ts";

export interface StreamSpec {
  school: School;
  weave: Weave;
  lane: Lane;
  /** Whether the shape that is this many steps from the start is a square. */
  isSquare(steps: number): boolean;
  /** The radius of the finest grain that the token wants. */
  finest: number;
  /** How far past the body's edge the lane runs on; negative where it stops short. */
  overrun: number;
  /** The most shapes on either side of the start. */
  limit: number;
}

/** A shape is at most this much larger than the one before, and at least this much of it. */
const SWELL: number = 1.25;
const PINCH: number = 0.6;
/** A start needs this much of its lane's width. */
const FOOTHOLD: number = 0.7;
/** The cosine of the sharpest bend. */
const SHARPEST_BEND: number = 0.6;
/** A stream keeps its lane's full width until that is this many times the size that is wanted, and then tapers. */
const TOLERANCE: number = 2.1;
/** A square's corners need room on a bend. */
const SQUARE_SHARE: number = 0.95;
/** A capped stream tapers over this share of its length. */
const TAPER: number = 0.75;

/** The radius that a stream wants at a place; 0 where it must end. */
const radiusAt = (grid: Grid, spec: StreamSpec, place: Point, { reading, crowding }: Site): number => {
  const { school, lane, finest } = spec;
  const { depth, clearance } = reading;
  const room = depth + spec.overrun;
  // A thread that ran on over the body behind would cut that one's lanes to scraps.
  const isTrespassing = depth < 0 && school.behind(place) > 0;
  if (room < 0 || isTrespassing || school.inFront(place) > 0 || school.weaveAt(place) !== spec.weave) return 0;
  const full = (lane.to - lane.from) / 2 / crowding - grid.gap / 2;
  if (full < finest * 0.4) return 0;
  // Outside its body a stream is a thread, which dwindles to its end.
  const thread = finest * clamp(0.45 + room * 6);
  const wanted = max(school.wanted(place, depth) * lane.grade * TOLERANCE, depth > 0 ? finest * TOLERANCE : thread);
  return min(full, wanted, school.largest, clearance);
};

const downstream = ({ normal }: Site, sign: number): Point => ({ x: normal.y * sign, y: -normal.x * sign });

const extend = (grid: Grid, spec: StreamSpec, first: Outline, firstSite: Site, sign: number): Outline[] => {
  const { weave, lane, limit } = spec;
  const run: Outline[] = [];
  let last = first;
  let lastSite = firstSite;
  for (let steps = 1; steps <= limit && fromEdge(last) > -last.r * 0.3; steps++) {
    // A step straight ahead, and then back onto the middle of the lane.
    const heading = downstream(lastSite, sign);
    const guess = ahead(last, heading, last.r * 2 + grid.gap);
    const site = weave.flow.read(guess);
    const astray = weave.lanes.offset(lane, site.across) / site.crowding;
    const bend = site.normal.x * lastSite.normal.x + site.normal.y * lastSite.normal.y;
    if (site.facet !== lastSite.facet || bend < SHARPEST_BEND || abs(astray) > last.r * 1.5) break;
    const onLane = ahead(guess, site.normal, -astray);
    const step = unit(onLane.x - last.x, onLane.y - last.y);

    const square = spec.isSquare(steps);
    const taper = first.r * clamp((limit + 1 - steps) / (limit * TAPER), 0.2, limit);
    const wanted = radiusAt(grid, spec, onLane, site) * (square ? SQUARE_SHARE : 1);
    if (wanted < last.r * PINCH * 0.7) break;
    const r = max(min(wanted, taper, last.r * SWELL), min(last.r * 0.8, site.reading.clearance));
    const facing = downstream(site, 1);
    const next = makeOutline(square, 0, 0, r, facing.x, facing.y);
    const settle = (): boolean => {
      const length = stride(last, next, step.x, step.y, grid.gap);
      next.x = last.x + step.x * length;
      next.y = last.y + step.y * length;
      return grid.fit(next, max(SMALLEST, last.r * PINCH));
    };
    // A shape that had to shrink moves up to the one before, so that the gaps stay even.
    if (!settle() || (next.r < r * 0.96 && !settle())) break;
    grid.add(next);
    run.push(next);
    last = next;
    lastSite = site;
  }
  return run;
};

/** The stream through a place, in order along the flow. Its shapes are added to the grid. */
export const growStream = (grid: Grid, spec: StreamSpec, near: Point, nearSite: Site): Outline[] => {
  const { weave, lane } = spec;
  const start = ahead(near, nearSite.normal, -weave.lanes.offset(lane, nearSite.across) / nearSite.crowding);
  if (!grid.isFree(start, SMALLEST)) return [];
  const site = weave.flow.read(start);
  const square = spec.isSquare(0);
  const r = radiusAt(grid, spec, start, site) * (square ? SQUARE_SHARE : 1);
  const isOnLane =
    site.facet === nearSite.facet && abs(weave.lanes.offset(lane, site.across)) < r * site.crowding * 0.3;
  const facing = downstream(site, 1);
  const first = makeOutline(square, start.x, start.y, r, facing.x, facing.y);
  if (!isOnLane || !grid.fit(first, max(SMALLEST, r * FOOTHOLD))) return [];
  grid.add(first);
  return extend(grid, spec, first, site, -1)
    .reverse()
    .concat(first, extend(grid, spec, first, site, 1));
};
