// Where a loose piece goes: down the sheet, on along its current, or away from a blast.

import { wander } from "../forms/form.ts";
import { ahead, angleOf, distance, floor, heading, max, min, type Point, sqrt } from "../maths/exact.ts";
import { eitherSign, type Random } from "../maths/random.ts";
import { type Disc, HEIGHT } from "../maths/space.ts";
import type { Character } from "../traits/values.ts";
import type { Outline } from "./fit.ts";
import type { Passage } from "./passage.ts";
import { MARGINS } from "./sizes.ts";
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
/** A piece wears down as it flies. After a unit it is this many times smaller, and once more. */
const WEAR: number = 1.8;
/** A heap is kept in columns of this width, and is no steeper than this. */
const HEAP_COLUMN: number = 0.01;
const REPOSE: number = 0.45;

export const makeCarrier = (
  random: Random,
  { Collapse: kind, Frame }: Pick<Character, "Collapse" | "Frame">,
  { wind, weakest }: Passage,
): ((piece: Piece) => Disc) => {
  const streaks = wander(random, 1);
  /** Most pieces stay near. They fly in streaks, which lie side by side along `across`. */
  const flightOf = ({ looseness }: Piece, across: number): number => {
    const streak = (streaks(across) + streaks(across * 3.7 + 50) * 0.5 + 1.5) / 2;
    return min(looseness * looseness * 4, 1) * random() * random(0.2, 1) * (0.1 + streak * streak * 1.2);
  };
  /** How far a piece veers. Neighbours veer alike, and so gather into veils with clear air between them. */
  const veer = (across: number, flight: number): number => streaks(across + 90 + flight) * sqrt(flight);
  const plunge = random(1, 4);
  const floorLevel = HEIGHT - max(0, MARGINS[Frame]);
  const heights: Record<number, number> = {};
  /** What reaches the floor rolls down the heap that lies there, and adds to it. */
  const land = (x: number, r: number): Disc => {
    const heightAt = (column: number): number => heights[column] ?? 0;
    let column = floor(x / HEAP_COLUMN);
    for (const way of [eitherSign(random), eitherSign(random)])
      while (heightAt(column) - heightAt(column + way) > HEAP_COLUMN * REPOSE) column += way;
    heights[column] = heightAt(column) + (r * r * 3) / HEAP_COLUMN;
    return { x: (column + random()) * HEAP_COLUMN, y: floorLevel - heights[column], r };
  };

  const normals = new Map<number, Point>();
  const followCurrent = ({ shape, stream: { school } }: Piece, length: number): Point => {
    let [place, way]: Point[] = [shape, wind];
    for (let left = length; left > 0; left -= STEP) {
      // The flow is slow to read, so it is read once for each cell and body.
      const key = (floor(place.x / STEP) * 999 + floor(place.y / STEP)) * 9 + school.body.rank;
      const normal = normals.get(key) ?? school.weaves[0].flow.read(place).normal;
      normals.set(key, normal);
      const sign = normal.y * way.x > normal.x * way.y ? 1 : -1;
      way = { x: normal.y * sign, y: -normal.x * sign };
      place = ahead(place, way, min(left, STEP));
    }
    return place;
  };

  const blast = ahead(weakest, wind, -0.06);
  return (piece: Piece): Disc => {
    const { shape, stream } = piece;
    const worn = ({ x, y }: Point, flight: number): Disc => ({ x, y, r: shape.r / (1 + flight * WEAR) });
    if (kind === "Fall") {
      const drop = flightOf(piece, shape.x * 8) * plunge;
      const x = shape.x + veer(shape.x * 16, min(drop, 0.6)) * 0.07;
      return shape.y + drop > floorLevel ? land(x, shape.r) : worn({ x, y: shape.y + drop }, drop);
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
