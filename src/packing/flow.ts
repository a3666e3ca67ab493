// A body's flow as the packer reads it: at each place, which lane runs there, in which direction, and how crowded.
import type { Composition } from "../composition/arrange.ts";
import { type Body, bearingAt, type Reading, readBody } from "../composition/body.ts";
import { type Bearing, ENDLESS } from "../field/courses.ts";
import { abs, angleOf, heading, lerp, norm, type Point, round, seenAlong, sum, unit, wrap } from "../maths/exact.ts";
import { cellCentres } from "../maths/space.ts";
import { readTable, type Table } from "../maths/table.ts";
import { HAS_SEAMS } from "../settings.ts";

export interface FlowSpec {
  /** The relief, if the lanes follow its level lines. */
  contours?: Table;
  /** How far inside each body in front a place lies. The lanes bend to run along them. */
  banks?: Table[];
  /** The number of directions that a stream may take; 0 for any. */
  directions: number;
  /** For the second flow of a dual field: the direction, in the body's own terms, across which its lanes lie. */
  crossing?: Point;
}

export interface Site {
  reading: Reading;
  across: number;
  /** A unit vector across the lanes, and how fast `across` grows that way. */
  normal: Point;
  crowding: number;
  /** A quantized flow falls into facets, each with one direction. A stream stays in its own. */
  facet: number;
}

export interface Flow {
  period: number;
  read(place: Point): Site;
  /** A site's `across` alone, for a third of the work. */
  laneAt(place: Point): number;
}

/** The slope is taken over this distance. */
const NUDGE: number = 0.0004;
/** How far the relief moves a lane, in units. */
const CONTOUR_SHIFT: number = 0.07;
/** How far from a bank the lanes feel it, in the body's own units. */
const BANK_REACH: number = 0.3;

/**
 * Makes each bank a lane (after Bridson's curl noise): near it, `across` is drawn to the value that it has in the
 * middle of that bank, so that the lanes part there and crowd along its sides.
 */
const steerAlong = (
  banks: Table[],
  acrossAt: (place: Point) => number,
  { scale }: Body,
): ((place: Point, across: number) => number) => {
  const reach = BANK_REACH * scale;
  const partings = banks.map((bank: Table): number => {
    const shore = cellCentres(16).filter((place: Point): boolean => abs(readTable(bank, place)) < 0.04);
    return sum(shore, acrossAt) / (shore.length || 1);
  });
  return (place: Point, across: number): number => {
    banks.forEach((bank: Table, index: number): void => {
      const away = (0.02 - readTable(bank, place)) / reach;
      across = lerp(partings[index], across, away / norm(1, away));
    });
    return across;
  };
};

export const makeFlow = (
  { field }: Composition,
  body: Body,
  { contours, banks, directions, crossing }: FlowSpec,
): Flow => {
  const period = crossing ? ENDLESS : body.anatomy.course.period;
  // Lanes that are told apart by an angle span a whole turn in one unit.
  const shift = CONTOUR_SHIFT / (period === 1 ? 5 : body.scale);
  const bearingOf = (place: Point): Bearing => bearingAt(body, field.trace(place));
  const openAcross = (place: Point, bearing: Bearing): number =>
    (crossing ? seenAlong(crossing, bearing.x, bearing.y).x : bearing.across) +
    (contours ? readTable(contours, place) * shift : 0);
  const steer =
    banks &&
    period === ENDLESS &&
    steerAlong(banks, (place: Point): number => openAcross(place, bearingOf(place)), body);
  const acrossAt = (place: Point, bearing: Bearing): number =>
    steer ? steer(place, openAcross(place, bearing)) : openAcross(place, bearing);
  const laneAt = (place: Point): number => acrossAt(place, bearingOf(place));
  const slopeTo = (place: Point, from: number): number => wrap(laneAt(place) - from, period) / NUDGE;

  const read = (place: Point): Site => {
    const reading = readBody(body, place, field.trace(place));
    const across = acrossAt(place, reading.bearing);
    const slopeX = slopeTo({ x: place.x + NUDGE, y: place.y }, across);
    const slopeY = slopeTo({ x: place.x, y: place.y + NUDGE }, across);
    if (directions) {
      // Every set of directions holds the vertical. All facets count their lanes from the body's centre, so that
      // stripes carry on round a corner.
      const facet = (round(angleOf(slopeX, slopeY) * directions) + directions) % directions;
      const normal = heading(facet / directions);
      const origin = HAS_SEAMS && field.seams ? field.seams.plateAt(place).slip(body.seat) : body.seat;
      const straight = seenAlong(normal, place.x - origin.x, place.y - origin.y).x;
      return { reading, across: straight, normal, crowding: 1, facet };
    }
    // In the wake behind a round body there is no slope at all.
    return { reading, across, normal: unit(slopeX, slopeY), crowding: norm(slopeX, slopeY) + 1e-9, facet: 0 };
  };
  return directions
    ? { period: ENDLESS, read, laneAt: (place: Point): number => read(place).across }
    : { period, read, laneAt };
};
