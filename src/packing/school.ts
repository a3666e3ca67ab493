// A school is a body made ready for packing: its flow, its lanes, and how large it wants its shapes at each place.
import type { Composition } from "../composition/arrange.ts";
import { type Body, presence, readBody } from "../composition/body.ts";
import { insidePlate } from "../composition/seams.ts";
import {
  abs,
  ahead,
  bell,
  best,
  clamp,
  distance,
  heading,
  lerp,
  max,
  min,
  type Point,
  sqrt,
  times,
} from "../maths/exact.ts";
import { eitherSign, pick, type Random } from "../maths/random.ts";
import { anywhere, fromEdge } from "../maths/space.ts";
import { readTable, type Table } from "../maths/table.ts";
import type { Chart } from "../relief/chart.ts";
import { HAS_SEAMS, HAS_THREADS } from "../settings.ts";
import { type Flow, type FlowSpec, makeFlow } from "./flow.ts";
import { type Lanes, makeLanes } from "./lanes.ts";
import { CROSSING_PRIME, reroll } from "./rolls.ts";

export interface SchoolSpec extends FlowSpec {
  /** The radius of the shapes at its heart, and of most others. */
  largest: number;
  usual: number;
  isDual: boolean;
  /** No shape comes nearer to the picture's edge. */
  margin: number;
  /** Whether its shapes keep their size to the body's edge, and send out no threads. */
  isBlunt: boolean;
}

/** One flow with its lanes. A dual field weaves two. */
export interface Weave {
  flow: Flow;
  lanes: Lanes;
}

export interface School {
  body: Body;
  isSea: boolean;
  /** Where its largest shape lies. */
  heart: Point;
  largest: number;
  usual: number;
  isBlunt: boolean;
  weaves: Weave[];
  /** Which of its flows is uppermost at a place. */
  weaveAt(place: Point): Weave;
  /** About how far inside the body a place lies. */
  depthAt(place: Point): number;
  /** How far inside the nearest other body a place lies: of those in front, and of those behind. */
  inFront(place: Point): number;
  behind(place: Point): number;
  /** The radius that it wants at a place, before a lane's grade. */
  wanted(place: Point, depth: number): number;
}

/** This near to a seam, a table mixes the two plates. */
const TABLE_BLUR: number = 0.025;
const HEART_TRIES: number = 90;
/** The share of the second flow's stripes that are woven in, and of the crossings at which they lie on top. */
const WEFT_SHARE: number = 0.36;
const OVER_SHARE: number = 0.8;

export const makeSchool = (
  random: Random,
  composition: Composition,
  chart: Chart,
  body: Body,
  spec: SchoolSpec,
): School => {
  const { largest, usual, isBlunt } = spec;
  const index = composition.bodies.indexOf(body);
  const { field, bodies } = composition;
  const seams = HAS_SEAMS && field.seams;
  const presenceAt = (table: Table, place: Point): number =>
    seams && insidePlate(seams.plateAt(place), place) < TABLE_BLUR
      ? presence(readBody(bodies[chart.presences.indexOf(table)], place, field.trace(place)))
      : readTable(table, place);
  const deepestOf =
    (tables: Table[]): ((place: Point) => number) =>
    (place: Point): number => {
      let deepest = -1;
      for (let index = 0; index < tables.length; index++) deepest = max(deepest, presenceAt(tables[index], place));
      return deepest;
    };
  const inFront = deepestOf(chart.presences.slice(0, index));
  const behind = deepestOf(chart.presences.slice(index + 1));
  const flow = makeFlow(composition, body, {
    ...spec,
    banks: index && !body.anatomy.core && !seams ? chart.presences.slice(0, index) : undefined,
  });

  /** Deep in the body, clear of the others and of the edge, where the lanes are broad and run evenly. */
  const scoreAsHeart = (place: Point): number => {
    let edge = fromEdge(place) - max(0, spec.margin);
    if (seams) edge = min(edge, insidePlate(seams.plateAt(place), place) + largest * 0.7);
    const room = min(readTable(chart.presences[index], place), -inFront(place), edge * 0.9) / largest;
    if (room < 0.3) return room - 10;
    const site = flow.read(place);
    const unevenness = (direction: Point): number => {
      const other = flow.read(ahead(place, direction, largest));
      const turn = 1 - other.normal.x * site.normal.x - other.normal.y * site.normal.y;
      return abs(other.crowding - site.crowding) / (other.crowding + site.crowding) + turn * 2;
    };
    const worst = max(...times(4, (side: number): number => unevenness(heading(side / 4))));
    return min(room, 1.3) * 3 + min(edge, 0.25) * 2 + min(room * largest, 0.15) * 4 - worst * 2;
  };
  const heart = best(
    times(HEART_TRIES, (): Point => anywhere(random, 0.05)),
    scoreAsHeart,
  );

  const layLanes = (each: Flow, mainRadius: number): Weave => {
    const { across, crowding } = each.read(heart);
    const mainWidth = min(mainRadius * 2 * crowding, each.period / 3);
    const stripeWidth = usual * random(4, 8) * crowding * (spec.isDual ? 2 : 1);
    return { flow: each, lanes: makeLanes(random, { period: each.period, middle: across, mainWidth, stripeWidth }) };
  };
  const warp = layLanes(flow, largest);
  const crossing = heading(eitherSign(random) * random(0, 0.1));
  const weft = spec.isDual && layLanes(makeFlow(composition, body, { ...spec, crossing }), usual);
  const stripeAt = ({ flow: each, lanes }: Weave, place: Point): number =>
    lanes.find(each.laneAt(place), 0, lanes.stripeWidth).roll;

  /** How far inside its edge the shapes reach their full size. */
  const feather = pick(random, [0.02, 0.06, 0.12, 0.2]) * body.scale;
  const reach = largest * random(2, 4) + random(0.1, 0.25) * body.scale;
  return {
    body,
    isSea: body === composition.sea,
    heart,
    largest,
    usual,
    isBlunt,
    depthAt: (place: Point): number => presenceAt(chart.presences[index], place),
    weaves: weft ? [warp, weft] : [warp],
    weaveAt: (place: Point): Weave => {
      if (!weft || distance(place, heart) < largest * 1.5) return warp;
      const roll = stripeAt(weft, place);
      return roll < WEFT_SHARE && reroll(roll + stripeAt(warp, place), CROSSING_PRIME) < OVER_SHARE ? weft : warp;
    },
    inFront,
    behind,
    wanted: (place: Point, depth: number): number => {
      const away = distance(place, heart);
      const plain =
        usual * lerp(0.45, 1.15, readTable(chart.height, place)) * lerp(0.5, 1, bell(away / body.scale / 1.5));
      const inside = min(HAS_THREADS && isBlunt ? 1 : depth, -inFront(place) * 1.5 + 0.01);
      return lerp(plain * sqrt(clamp(inside / feather)), largest, bell(away / reach) * clamp(inside / largest + 0.3));
    },
  };
};
