// What lies under the shapes: a wash of the relief, and sometimes a disc of light.
import type { Cut } from "../api.ts";
import type { Composition } from "../composition/arrange.ts";
import type { Plate } from "../composition/seams.ts";
import { best, distance, heading, min, type Point, seenAlong, smoothstep, times } from "../maths/exact.ts";
import { deal, type Random } from "../maths/random.ts";
import { anywhere, type Disc, fromEdge, MIDDLE } from "../maths/space.ts";
import { readTable, TABLE_PLACES, type Table } from "../maths/table.ts";
import { MARGINS } from "../packing/sizes.ts";
import { type Colour, mix } from "../palette/colour.ts";
import type { Chart } from "../relief/chart.ts";
import { HAS_SEAMS } from "../settings.ts";
import type { Character } from "../traits/values.ts";
import { contrast, type Paints } from "./paints.ts";

export type GroundSpec = Pick<Character, "Ground" | "Finish" | "Light" | "Frame" | "Material" | "View">;

/** The side of the swatch of noise behind the finishes Marbled and Tiled, and how it goes on past its edge. */
export const SWATCH: number = 16;
export type Wrap = "Repeat" | "Mirror" | "Clamp";

export interface Ground {
  spec: GroundSpec;
  chart: Chart;
  paper: Colour;
  washInk: Colour;
  /** A table of how freely the wash lies at each place, from 0 to 1. */
  wash: Table;
  lampInk: Colour;
  lamp: Disc;
  margin: number;
  wrap: Wrap;
  /** Whether the leading body's lanes run out of a point. */
  isRadial: boolean;
  /** In a token with seams, the cuts of each plate. First comes the debris, which has none. */
  plates?: (Cut[] | undefined)[];
}

/** Those that run with the flow. Any other, printed loud, is a stain or a wall behind the shoal. */
const LOUD_FINISHES: Character["Finish"][] = ["Engraved", "Marbled"];
const LOUD_CHANCE: number = 0.25;
/** The wash's difference in lightness from the paper, in levels, for a quiet ground and for a loud one. */
const QUIET: number = 20;
const LOUD: number = 52;

export const prepareGround = (
  random: Random,
  { lead, sea, field }: Composition,
  chart: Chart,
  { paper, water, ramp, accent }: Paints,
  spec: GroundSpec,
): Ground => {
  const isLoud = (random() < LOUD_CHANCE || spec.View === "Far") && LOUD_FINISHES.includes(spec.Finish) && !sea;
  const strength = isLoud ? LOUD : QUIET * random(0.8, 1.4);
  const pigment = mix(water, ramp[0], contrast(water, paper) < strength ? 0.35 : 0);
  const washInk = mix(paper, pigment, min(1, strength / (contrast(pigment, paper) + 1)));
  // The wash gathers on one side, and in the shoal's wake, and leaves the rest of the paper bare.
  const side = heading(random());
  const reach = random(0.35, 0.6);
  const wash = chart.shoal.map((depth: number, entry: number): number => {
    const place = TABLE_PLACES[entry];
    const slope = seenAlong(side, place.x - MIDDLE.x, place.y - MIDDLE.y).x;
    const wake = smoothstep(-reach, 0.02, depth);
    return smoothstep(-0.15, 1, slope * 0.9 + wake * 0.5 + 0.25) * smoothstep(-0.01, 0.04, chart.clearance[entry]);
  });

  // The light stands half behind the shoal's edge, and the frame crops it.
  const r = random(0.2, 0.36);
  const centre = best(
    times(12, (): Point => anywhere(random, 0.05)),
    (place: Point): number =>
      -distance({ x: readTable(chart.shoal, place), y: fromEdge(place) }, { x: -r / 5, y: r / 2 }),
  );
  return {
    spec,
    chart,
    paper,
    washInk,
    wash,
    lampInk: mix(paper, accent, 0.92),
    lamp: { ...centre, r: spec.Light === "Disc" ? r : 0 },
    margin: MARGINS[spec.Frame],
    wrap: deal(random(0, 1e9), { Repeat: 1, Mirror: 1, Clamp: 1 }),
    isRadial: lead.anatomy.course.period === 1,
    ...(HAS_SEAMS &&
      field.seams && { plates: [undefined, ...field.seams.plates.map(({ cuts }: Plate): Cut[] => cuts)] }),
  };
};
