// Where a loose piece goes: down the sheet, on along its current, or away from a blast.

import { wander } from "../forms/form.ts";
import { ahead, angleOf, distance, floor, heading, min, type Point, sqrt } from "../maths/exact.ts";
import type { Random } from "../maths/random.ts";
import type { Disc } from "../maths/space.ts";
import type { Character } from "../traits/values.ts";
import type { Loose } from "./dust.ts";
import type { Outline } from "./fit.ts";
import type { Passage } from "./passage.ts";

export interface Piece extends Loose {
  /** The shape that it broke from. */
  slab: Outline;
  /** 0 where it stands, and about 1 where it flies far. */
  looseness: number;
  /** From 0 to 1. A slab's pieces share it, and so fly as a clot with a tail. */
  thrust: number;
  /** The order of breaking. It settles ties, so that no engine's way of sorting counts. */
  index: number;
}

/** A current is followed in steps of this length. */
const STEP: number = 0.02;
/** A piece wears down as it flies. After a unit it is up to this many times smaller, and once more. */
const WEAR: number = 5;

export const makeCarrier = (
  random: Random,
  kind: Character["Collapse"],
  { wind, weakest }: Passage,
): ((piece: Piece) => Disc) => {
  const streaks = wander(random, 1);
  /** Most pieces stay near. They fly in streaks, which lie side by side along `across`. */
  const flightOf = ({ looseness, thrust }: Piece, across: number): number => {
    const streak = streaks(across) * 0.5 + 0.6;
    return min(looseness * looseness * 5, 1) * thrust * random(0.1, 1) * (0.15 + streak * streak * 1.3);
  };
  /** How far a piece veers. Neighbours veer alike, and so gather into veils with clear air between them. */
  const veer = (across: number, flight: number): number => streaks(across + 90 + flight * 1.5) * sqrt(flight);
  const normals = new Map<number, Point>();
  const followCurrent = ({ shape, thrust, stream: { school } }: Piece, length: number): Point => {
    let [place, way]: Point[] = [shape, wind];
    for (let left = length; left > 0; left -= STEP) {
      // The flow is slow to read, so it is read once for each cell and body.
      const key = (floor(place.x / STEP) * 999 + floor(place.y / STEP)) * 9 + school.body.rank;
      const normal = normals.get(key) ?? school.weaves[0].flow.read(place).normal;
      normals.set(key, normal);
      const sign = normal.y * way.x > normal.x * way.y ? 1 : -1;
      way = { x: normal.y * sign, y: -normal.x * sign };
      // The wind takes more and more hold, and peels it off a current that goes round.
      const step = min(left, STEP);
      place = ahead(ahead(place, way, step), wind, step * (length - left) * (1.1 - thrust) * 3);
    }
    return place;
  };

  const blast = ahead(weakest, wind, -0.06);
  return (piece: Piece): Disc => {
    const { shape, stream } = piece;
    const worn = ({ x, y }: Point, flight: number): Disc => ({ x, y, r: shape.r / (1 + flight * WEAR * random()) });
    if (kind === "Fall") {
      const drop = flightOf(piece, shape.x * 8) * 1.6;
      return worn({ x: shape.x + veer(shape.x * 11, drop) * 0.1, y: shape.y + drop }, drop);
    }
    if (kind === "Blast") {
      const turns = angleOf(shape.x - blast.x, shape.y - blast.y);
      const flight = flightOf(piece, turns * 25);
      const way = heading(turns + veer(turns * 50, flight) * 0.025);
      return worn(ahead(blast, way, distance(shape, blast) + flight), flight * 0.5);
    }
    const flight = kind === "Wake" ? flightOf(piece, (stream.lane.stripe ?? stream.lane.roll) * 99) : 0;
    return worn(followCurrent(piece, flight), flight);
  };
};
