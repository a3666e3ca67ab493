// The sea floor, sounded once into tables. The packer and the ground both read them.

import type { Composition } from "../composition/arrange.ts";
import { type Body, presence, readBody } from "../composition/body.ts";
import { clamp, floor, max, type Point } from "../maths/exact.ts";
import { makeLattice } from "../maths/noise.ts";
import { Chance, makeRandom } from "../maths/random.ts";
import { readTable, tablePlaces } from "../maths/table.ts";
import type { Character } from "../traits/values.ts";
import { RELIEFS } from "./reliefs.ts";

export interface Chart {
  noiseSeed: number;
  /** Where the relief is read for each place. It is laid along the leading body's flow. */
  grainX: number[];
  grainY: number[];
  /** The relief there, from 0 to 1. */
  height: number[];
  /** For each body, from front to back: how far inside it each place lies. */
  presences: number[][];
  /** The same for all bodies together. */
  shoal: number[];
  /** The distance to the nearest void or crack. */
  clearance: number[];
}

export const makeChart = (hash: string, { field, bodies, lead }: Composition, ground: Character["Ground"]): Chart => {
  const random = makeRandom(hash, Chance.Relief);
  // Below 2^24, so that a shader's float holds it exactly.
  const noiseSeed = floor(random(0, 16e6));
  const lattice = makeLattice(noiseSeed);
  const frequency = random(3.2, 5) * max(lead.scale, 0.5);
  const presences = bodies.map((): number[] => []);
  const chart: Chart = { noiseSeed, grainX: [], grainY: [], height: [], presences, shoal: [], clearance: [] };
  for (const place of tablePlaces()) {
    const source = field.trace(place);
    let shoal = -1;
    let grain: Point = place;
    bodies.forEach((body: Body, index: number): void => {
      const reading = readBody(body, place, source);
      if (body === lead) grain = lead.anatomy.course.grain(reading.bearing);
      presences[index].push(clamp(presence(reading), -1));
      shoal = max(shoal, presence(reading));
    });
    chart.grainX.push(grain.x * frequency);
    chart.grainY.push(grain.y * frequency);
    chart.height.push(clamp(RELIEFS[ground](lattice, grain.x * frequency, grain.y * frequency)));
    chart.shoal.push(shoal);
    chart.clearance.push(source.clearance);
  }
  return chart;
};

/** How hard the material is worked at a place, from about -0.35 to 0.35: hardest over the deeps. */
export const carvingAt = ({ height }: Chart, place: Point): number => (0.5 - readTable(height, place)) * 0.7;
