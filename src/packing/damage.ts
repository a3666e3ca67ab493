// The slope of a collapse. It has bays and fissures, so that no front is ruled.
import { abs, ahead, distance, heading, max, min, type Point, seenAlong, unit } from "../maths/exact.ts";
import { makeLattice, noise } from "../maths/noise.ts";
import type { Random } from "../maths/random.ts";
import { fromEdge } from "../maths/space.ts";
import { readTable } from "../maths/table.ts";
import type { Chart } from "../relief/chart.ts";
import type { Character } from "../traits/values.ts";

/** How well debris from a place would be seen: against bare paper, and inside the frame. */
export const roomForDebris = ({ shoal }: Chart, kind: Character["Collapse"], heart: Point, place: Point): number => {
  const landing = ahead(place, kind === "Fall" ? heading(0.25) : unit(place.x - heart.x, place.y - heart.y), 0.25);
  return min(fromEdge(landing), 0.2) * 4 - max(readTable(shoal, landing), -0.1) * 4;
};

/** How hard each place is hit, as a length. */
export const makeDamage = (
  random: Random,
  kind: Character["Collapse"],
  heart: Point,
  weakest: Point,
): ((place: Point) => number) => {
  const lattice = makeLattice(random(0, 1e9));
  const reach = distance(heart, weakest);
  // What falls gives way from below.
  const way = unit(weakest.x - heart.x, weakest.y - heart.y + (kind === "Fall" ? reach * 0.8 : 0));
  return (place: Point): number => {
    const { x, y } = seenAlong(way, place.x - heart.x, place.y - heart.y);
    // A blast opens out on the side away from the heart.
    const slope = kind === "Blast" ? x * 0.6 - distance(place, weakest) * 0.6 : x;
    const fissure = abs(noise(lattice, x * 3, y * 7, 0) - 0.5);
    return slope + (noise(lattice, x * 3, y * 4, 1) * 0.5 - fissure * 0.5) * reach;
  };
};
