// The sea floor, measured once into tables. The packer and the ground both read them.

import type { Composition } from "../composition/arrange.ts";
import { bearingAt, presence, readBody } from "../composition/body.ts";
import { sourceAt } from "../composition/void.ts";
import { clamp, floor, max, min, type Point, times } from "../maths/exact.ts";
import { makeLattice } from "../maths/noise.ts";
import { Chance, makeRandom } from "../maths/random.ts";
import { makeTable, readTable, TABLE_PLACES, type Table } from "../maths/table.ts";
import { HAS_SEAMS } from "../settings.ts";
import type { Character } from "../traits/values.ts";
import { RELIEFS } from "./reliefs.ts";

export interface Chart {
  noiseSeed: number;
  /** Where the relief is read for each place. It is laid along the leading body's flow. */
  grainX: Table;
  grainY: Table;
  /** The relief there, from 0 to 1. */
  height: Table;
  /** For each body, from front to back: how far inside it each place lies. */
  presences: Table[];
  /** The same for all bodies together. */
  shoal: Table;
  /** The distance to the nearest void or crack. */
  clearance: Table;
}

export const makeChart = (hash: string, { field, bodies, lead }: Composition, ground: Character["Ground"]): Chart => {
  const random = makeRandom(hash, Chance.Relief);
  // Below 2^24, so that a shader's float holds it exactly.
  const noiseSeed = floor(random(0, 16e6));
  const lattice = makeLattice(noiseSeed);
  const frequency = random(3.2, 5) * max(lead.scale, 0.5);
  const [grainX, grainY, height, shoal, clearance] = times(5, makeTable);
  const presences = bodies.map(makeTable);
  TABLE_PLACES.forEach((place: Point, entry: number): void => {
    const source = field.trace(place);
    let deepest = -1;
    for (let index = 0; index < bodies.length; index++) {
      const reading = readBody(bodies[index], place, source);
      const depth = max(presence(reading), -1);
      presences[index][entry] = min(depth, 1);
      deepest = max(deepest, depth);
      if (bodies[index] !== lead) continue;
      // A table would blur a seam, so the floor lies whole under the plates.
      const { x, y } = lead.anatomy.course.grain(
        HAS_SEAMS && field.seams ? bearingAt(lead, sourceAt(place, 1)) : reading.bearing,
      );
      grainX[entry] = x * frequency;
      grainY[entry] = y * frequency;
    }
    height[entry] = clamp(RELIEFS[ground](lattice, grainX[entry], grainY[entry]));
    shoal[entry] = deepest;
    clearance[entry] = source.clearance;
  });
  return { noiseSeed, grainX, grainY, height, presences, shoal, clearance };
};

/** How hard the material is worked at a place, from about -0.35 to 0.35: hardest over the deeps. */
export const carvingAt = ({ height }: Chart, place: Point): number => (0.5 - readTable(height, place)) * 0.7;
