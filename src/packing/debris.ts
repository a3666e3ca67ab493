// Where a loose piece goes: down the sheet, on along its current, or away from a blast.

import { wander } from "../forms/form.ts";
import { ahead, angleOf, floor, min, type Point, sqrt, unit } from "../maths/exact.ts";
import type { Random } from "../maths/random.ts";
import type { Character } from "../traits/values.ts";
import type { Outline } from "./fit.ts";
import type { Passage } from "./passage.ts";
import type { Stream } from "./streams.ts";

export interface Piece {
  shape: Outline;
  /** The shape that it broke from, and that one's stream. */
  slab: Outline;
  stream: Stream;
  /** 0 where it stands, and about 1 where it flies far. */
  looseness: number;
}

/** A current is followed in steps of this length. */
const STEP: number = 0.02;

export const makeCarrier = (
  random: Random,
  { Collapse }: Pick<Character, "Collapse" | "Frame">,
  { wind, weakest }: Passage,
): ((piece: Piece) => Point) => {
  const streaks = wander(random, 1);
  /** Most pieces stay near. They fly in streaks, which lie side by side along `across`. */
  const flightOf = ({ looseness }: Piece, across: number): number => {
    const streak = (streaks(across) + streaks(across * 3.7 + 50) * 0.6 + 1.6) / 2;
    return min(looseness * looseness * 2.5, 1) * random() * random() * (0.05 + streak * streak * streak);
  };
  const normals = new Map<number, Point>();
  const blast = ahead(weakest, wind, -0.2);
  return (piece: Piece): Point => {
    const { shape, stream } = piece;
    if (Collapse === "Fall") {
      const drop = flightOf(piece, shape.x * 14) * 1.3;
      return { x: shape.x + drop * random(-0.03, 0.03) + sqrt(drop) * wind.x * 0.04, y: shape.y + drop };
    }
    if (Collapse === "Blast") {
      const way = unit(shape.x - blast.x, shape.y - blast.y);
      return ahead(shape, way, flightOf(piece, angleOf(way.x, way.y) * 40));
    }
    if (Collapse !== "Wake") return shape;
    let [place, way]: Point[] = [shape, wind];
    for (let left = flightOf(piece, (stream.lane.stripe ?? stream.lane.roll) * 99); left > 0; left -= STEP) {
      const key = (floor(place.x / STEP) * 999 + floor(place.y / STEP)) * 9 + stream.school.body.rank;
      const normal = normals.get(key) ?? stream.school.weaves[0].flow.read(place).normal;
      normals.set(key, normal);
      const sign = normal.y * way.x > normal.x * way.y ? 1 : -1;
      way = { x: normal.y * sign, y: -normal.x * sign };
      place = ahead(place, way, min(left, STEP));
    }
    return place;
  };
};
