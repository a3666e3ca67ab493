// Sows the streams: school by school from the front, and in each from broad lanes to narrow ones.
import type { Seams } from "../composition/seams.ts";
import { floor, max, min, type Point } from "../maths/exact.ts";
import type { Random } from "../maths/random.ts";
import { HEIGHT, WIDTH } from "../maths/space.ts";
import { HAS_GAPS, HAS_LINES, HAS_SEAMS, HAS_THREADS } from "../settings.ts";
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
  /** Whether a gap beside large shapes is left open, where a much finer stream could fill it. */
  leavesGaps: boolean;
  /** Whether the bands of squares end square. */
  hasBeams: boolean;
  /** Whether a shape that has not fused is left out. */
  isAllLines: boolean;
  seams?: Seams;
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

/** Where gaps are left open, a stream that fills one is at least this share of the width that is wanted there. */
const LEAST_FILLER: number = 0.4;
/** And among much larger shapes, a shorter stream than this would be lint. */
const FEWEST_AMONG_GIANTS: number = 16;

/** How far past a body's edge a lane runs. Most stop near it, and a few run far out. */
const overrunOf = (
  lane: Lane,
  { body: { fringe }, isBlunt }: School,
  { threadShare, threadLength }: SowingSpec,
): number => {
  // Whole stripes end together, as courses of bricks do.
  if (HAS_THREADS && isBlunt) return fringe * ((lane.stripe ?? lane.roll) - 0.6);
  const roll = reroll(lane.roll, OVERRUN_PRIME);
  if (roll < threadShare) return fringe + threadLength * reroll(lane.roll, THREAD_PRIME);
  return fringe * (roll + (lane.stripe ?? 0.5) - 0.9) * 0.7;
};

export const sow = (random: Random, grid: Grid, spec: SowingSpec): Stream[] => {
  const { schools, leading, passage, finest } = spec;
  const streams: Stream[] = [];
  const seams = HAS_SEAMS && spec.seams;
  const holdPlateAt = (place?: Point): void => {
    if (!seams) return;
    seams.held = undefined;
    seams.held = place && seams.plateAt(place);
  };

  const plant = ({ school, weave, lane, place, site }: Seed, fewest: number): void => {
    const isWeft = weave !== school.weaves[0];
    const usualOverrun = isWeft ? school.body.fringe * lane.roll * 0.5 : overrunOf(lane, school, spec);
    const overrun = lane === weave.lanes.main ? max(usualOverrun, school.largest) : usualOverrun;
    const { depth } = site.reading;
    if (depth + overrun < 0 || (HAS_THREADS && school.isBlunt && depth < 0)) return;
    const isSquare = (steps: number): boolean => spec.isSquare(lane, steps);
    const limit = spec.isCapped ? floor(random(6, 16)) : LONGEST;
    let shapes = growStream(grid, { school, weave, lane, isSquare, finest, overrun, limit }, place, site);
    if (shapes.length < (depth < 0 ? FEWEST_AT_SEA : fewest)) {
      shapes.forEach(grid.remove);
      return;
    }
    const band = fuse(
      grid,
      shapes,
      shapes.map((shape: Outline): boolean => passage.fuses(shape, lane, school)),
      spec.hasBeams && shapes[0].square,
    );
    if (HAS_LINES && spec.isAllLines && (band.length || lane !== weave.lanes.main)) {
      for (const shape of shapes) if (!band.includes(shape)) grid.remove(shape);
      shapes = band;
      if (!band.length) return;
    }
    streams.push({ shapes, band, school, lane, isWeft, origin: undefined, fray: undefined });
  };

  /** Tries one place for a stream whose shapes are of about this radius. */
  const tryPlace = (school: School, place: Point, size: number, isLast: boolean): void => {
    holdPlateAt(place);
    const slack = isLast && random() < SEA_TRIES ? spec.threadLength : school.body.fringe / 3;
    const depth = school.depthAt(place);
    if (depth < (HAS_THREADS && school.isBlunt ? 0 : -slack)) return;
    if (school.inFront(place) > 0 || !grid.isFree(place, max(SMALLEST, size * 0.2))) return;
    if (!isLast && school.wanted(place, depth) * 1.3 < size * PASS_RATIO) return;
    const weave = school.weaveAt(place);
    const site = weave.flow.read(place);
    const width = (r: number): number => (r * 2 + grid.gap) * site.crowding;
    let lane = weave.lanes.find(site.across, width(school.wanted(place, site.reading.depth)), width(finest * 1.5));
    if (HAS_GAPS && spec.leavesGaps && (lane.to - lane.from) * LEAST_FILLER > width(size)) return;
    // Where that lane has had its turn and left a gap, a narrower one is tried.
    if (lane.to - lane.from > width(size)) lane = weave.lanes.find(site.across, 0, width(size));
    const fewest = HAS_GAPS && spec.leavesGaps && size * 4 < school.wanted(place, depth) ? FEWEST_AMONG_GIANTS : 4;
    if (isLast || lane.to - lane.from > width(size * PASS_RATIO))
      plant({ school, weave, lane, place, site }, size > school.usual ? 2 : fewest);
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
    holdPlateAt(heart);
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
  holdPlateAt();
  return streams;
};
