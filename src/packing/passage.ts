// Where the rule breaks. A passage is a slope across the leading body: up it the streams fray, and down it they fuse.
import { best, clamp, distance, max, min, type Point, seenAlong, unit } from "../maths/exact.ts";
import type { Random } from "../maths/random.ts";
import { cellCentres, fromEdge } from "../maths/space.ts";
import { readTable } from "../maths/table.ts";
import type { Chart } from "../relief/chart.ts";
import { HAS_COLLAPSE, HAS_LINES } from "../settings.ts";
import type { Character } from "../traits/values.ts";
import { makeDamage, roomForDebris } from "./damage.ts";
import type { Lane } from "./lanes.ts";
import { FUSING_PRIME, reroll, STUBBORN_PRIME } from "./rolls.ts";
import type { School } from "./school.ts";

export interface Passage {
  /** How far a stream has crumbled at a place, from 0: at 1 it is dust. */
  fray(place: Point, lane: Lane, of: School): number;
  /** Whether its shapes have run together there. */
  fuses(place: Point, lane: Lane, of: School): boolean;
  /** The way that the dust is carried. */
  wind: Point;
  /** Where it gives way first. */
  weakest: Point;
}

const COLUMNS: number = 20;
/** The share of the lanes that hold together longer than their neighbours, and reach into the dust. */
const STUBBORN: number = 0.12;
/** In some tokens the strokes lead, and the beads are the exception: even the main lane may fuse. */
const BRUSHED_CHANCE: number = 0.4;

/** A slab cracks for a while before it moves, so a collapse takes this many times as far as plain dust does. */
const COLLAPSE_LENGTH: number = 1.4;

export const makePassage = (
  random: Random,
  chart: Chart,
  school: School,
  { Break: kind, Collapse }: Pick<Character, "Break" | "Collapse">,
  struck?: Point,
): Passage => {
  const { heart } = school;
  const own = cellCentres(COLUMNS).filter((place: Point): boolean => readTable(chart.shoal, place) > 0);
  const cells = own.length ? own : [heart];
  const collapses = HAS_COLLAPSE && Collapse !== "None";
  // The shoal frays far from its heart, where the floor falls away, where it runs into another body, and in open view.
  const weakest =
    (HAS_COLLAPSE && Collapse === "Blast" && struck) ||
    best(
      cells,
      (place: Point): number =>
        min(distance(place, heart), 0.55) * 2 -
        readTable(chart.height, place) * 0.3 +
        (collapses ? roomForDebris(chart, Collapse, heart, place) : 0) +
        min(fromEdge(place), 0.25) * 3 -
        readTable(chart.shoal, place) * 2 +
        clamp(max(school.inFront(place), school.behind(place)) + 0.1, 0, 0.1) * 2,
    );
  const damage = collapses && makeDamage(random, Collapse, heart, weakest);
  const wind = unit(weakest.x - heart.x, weakest.y - heart.y);
  const upSlope = damage || ((place: Point): number => seenAlong(wind, place.x - heart.x, place.y - heart.y).x);
  const heights = Float64Array.from(cells, upSlope).sort();
  /** The height on the slope below which this share of the shoal lies. */
  const quantile = (share: number): number => heights[(heights.length * share) | 0];
  const span = quantile(0.95) - quantile(0.05) + 0.1;
  const frayFrom = damage ? quantile(random(0.38, 0.58)) : max(quantile(random(0.5, 0.7)), school.largest * 1.3);
  const frayLength = span * random(0.25, 0.4) * (damage ? COLLAPSE_LENGTH : 1);
  const isBrushed = random() < BRUSHED_CHANCE;
  // Large shapes fuse seldom, so among them the bands reach farther.
  const reach = kind === "Band" || isBrushed ? random(0.45, 0.65) : random(0.28, 0.45);
  const fuseFrom = quantile(reach + school.largest * 1.5);
  const fusedShare = random(isBrushed ? 0.85 : 0.65, 1);

  /** The front is ragged: it follows the relief, and each lane gives way at its own place. */
  const raggedHeight = (place: Point, lane: Lane): number =>
    upSlope(place) +
    span * ((0.5 - readTable(chart.height, place)) * 0.2 + (lane.roll + (lane.stripe ?? 0.5) - 1) * 0.1);
  const frays = /dust/i.test(kind);
  const fuses = /Band/.test(kind);
  const isLined = HAS_LINES && /Lines/.test(kind);
  const fray = (place: Point, lane: Lane, of: School): number => {
    if (!frays) return 0;
    // A lesser body gives way only near the leading one. A sea gives way farther, or nothing would open it.
    const spared = of === school ? 0 : max(0, -school.depthAt(place)) * (of.isSea ? 0.75 : 1.5);
    // In a collapse a lane that stood alone would look like a stray hair.
    const held = damage ? 0 : max(0, 1 - reroll(lane.roll, STUBBORN_PRIME) / STUBBORN) * frayLength;
    return max(0, raggedHeight(place, lane) - frayFrom - spared - held) / frayLength;
  };
  return {
    wind,
    weakest,
    fray,
    fuses: (place: Point, lane: Lane, of: School): boolean =>
      isLined
        ? !fray(place, lane, of)
        : fuses &&
          of === school &&
          reroll(lane.stripe ?? lane.roll, FUSING_PRIME) < fusedShare &&
          raggedHeight(place, lane) < min(fuseFrom, frayFrom) &&
          (isBrushed || lane !== school.weaves[0].lanes.main || school.largest < 0.04),
  };
};
