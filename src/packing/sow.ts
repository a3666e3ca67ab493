// Sows the streams: school by school from the front, and in each from broad lanes to narrow ones.
import { floor, max, min, type Point } from "../maths/exact.ts";
import type { Random } from "../maths/random.ts";
import { HEIGHT, WIDTH } from "../maths/space.ts";
import { fuse } from "./band.ts";
import type { Outline } from "./fit.ts";
import type { Site } from "./flow.ts";
import type { Grid } from "./grid.ts";
import { growStream } from "./grow.ts";
import type { Lane } from "./lanes.ts";
import type { Passage } from "./passage.ts";
import { OVERRUN_PRIME, reroll, THREAD_PRIME } from "./rolls.ts";
import type { School, Weave } from "./school.ts";
import { SMALLEST } from "./sizes.ts";
import type { Stream } from "./streams.ts";

export interface SowingSpec {
  /** From front to back. */
  schools: School[];
  leading: School;
  passage: Passage;
  isSquare(lane: Lane, steps: number): boolean;
  /** The radius of the finest grain. */
  finest: number;
  isCapped: boolean;
  /** The share of the lanes that run far out of their body as threads, and how far at most. */
  threadShare: number;
  threadLength: number;
}

/** Where a stream is to start. */
interface Seed {
  school: School;
  weave: Weave;
  lane: Lane;
  place: Point;
  site: Site;
}

/** Each pass takes lanes this much narrower than the one before. */
const PASS_RATIO: number = 0.55;
/** Only a stream that circles for ever would reach this many shapes. */
const LONGEST: number = 2000;
/** Outside its body, a shorter stream would be a scrap. */
const FEWEST_AT_SEA: number = 45;
/** Far outside a body, this share of the tries is enough to find the threads. */
const SEA_TRIES: number = 0.06;

/** How far past a body's edge a lane runs. Most stop near it, and a few run far out. */
const overrunOf = (lane: Lane, fringe: number, { threadShare, threadLength }: SowingSpec): number => {
  const roll = reroll(lane.roll, OVERRUN_PRIME);
  if (roll < threadShare) return fringe + threadLength * reroll(lane.roll, THREAD_PRIME);
  return fringe * (roll + (lane.stripe ?? 0.5) - 0.9) * 0.7;
};

export const sow = (random: Random, grid: Grid, spec: SowingSpec): Stream[] => {
  const { schools, leading, passage, finest } = spec;
  const streams: Stream[] = [];

  const plant = ({ school, weave, lane, place, site }: Seed, fewest: number): void => {
    const isWeft = weave !== school.weaves[0];
    const usualOverrun = isWeft ? school.body.fringe * lane.roll * 0.5 : overrunOf(lane, school.body.fringe, spec);
    const overrun = lane === weave.lanes.main ? max(usualOverrun, school.largest) : usualOverrun;
    const { depth } = site.reading;
    if (depth + overrun < 0) return;
    const isSquare = (steps: number): boolean => spec.isSquare(lane, steps);
    const limit = spec.isCapped ? floor(random(6, 16)) : LONGEST;
    const shapes = growStream(grid, { school, weave, lane, isSquare, finest, overrun, limit }, place, site);
    if (shapes.length < (depth < 0 ? FEWEST_AT_SEA : fewest)) {
      shapes.forEach(grid.remove);
      return;
    }
    const band = fuse(
      grid,
      shapes,
      shapes.map((shape: Outline): boolean => passage.fuses(shape, lane, school)),
    );
    streams.push({ shapes, band, school, lane, isWeft, origin: undefined });
  };

  /** Tries one place for a stream whose shapes are of about this radius. */
  const tryPlace = (school: School, place: Point, size: number, isLast: boolean): void => {
    const slack = isLast && random() < SEA_TRIES ? spec.threadLength : school.body.fringe / 3;
    const depth = school.depthAt(place);
    if (depth < -slack || school.inFront(place) > 0 || !grid.isFree(place, max(SMALLEST, size * 0.2))) return;
    if (!isLast && school.wanted(place, depth) * 1.3 < size * PASS_RATIO) return;
    const weave = school.weaveAt(place);
    const site = weave.flow.read(place);
    const width = (r: number): number => (r * 2 + grid.gap) * site.crowding;
    let lane = weave.lanes.find(site.across, width(school.wanted(place, site.reading.depth)), width(finest * 1.5));
    // Where that lane has had its turn and left a gap, a narrower one is tried.
    if (lane.to - lane.from > width(size)) lane = weave.lanes.find(site.across, 0, width(size));
    if (isLast || lane.to - lane.from > width(size * PASS_RATIO))
      plant({ school, weave, lane, place, site }, size > school.usual ? 2 : 4);
  };

  const tryRow = (school: School, top: number, spacing: number, size: number, isLast: boolean): void => {
    for (let left = 0; left < WIDTH; left += spacing)
      tryPlace(school, { x: left + random(0, spacing), y: top + random(0, spacing) }, size, isLast);
  };

  // The largest shapes come before all else, so that they are sure of their room.
  for (const school of new Set([leading, ...schools])) {
    const {
      weaves: [weave],
      heart,
    } = school;
    plant({ school, weave, lane: weave.lanes.main, place: heart, site: weave.flow.read(heart) }, 1);
  }
  for (const school of schools) {
    for (let size = school.largest, isLast = false; !isLast; size *= PASS_RATIO) {
      isLast = size * PASS_RATIO < finest;
      size = max(size, finest * 1.2);
      const spacing = min(size * 3, 0.04);
      for (let top = 0; top < HEIGHT; top += spacing) tryRow(school, top, spacing, size, isLast);
    }
  }
  return streams;
};
