// A circle or a square as pen lines that put down as much ink as its tone asks.

import type { Point } from "../../layout.ts";
import type { Ring } from "../../rings.ts";

const TURN = 2 * Math.PI;
/** In pen widths: how far a circle's straight pieces may lie inside it. */
const SAG = 0.05;
const FEWEST_SIDES = 8;
/** In pen widths. Plotter software drops a line of no length. */
const LEAST_DASH = 0.05;

export const areaOf = ({ square, r }: Pick<Ring, "square" | "r">): number => (square ? 4 : Math.PI) * r * r;
const girthOf = (square: boolean): number => (square ? 8 : TURN);

/** The radius of the one loop that puts down this area of ink. At 0 or less, that is no more than a dot's. */
export function loopFor(ink: number, square: boolean, pen: number): number {
  const solid = Math.sqrt(ink / areaOf({ square, r: 1 })) - pen / 2;
  return solid <= pen / 2 ? solid : ink / pen / girthOf(square);
}

/** From the shape's own axes, the first of which runs with the flow, to the page. */
const placer =
  ({ x, y, dx, dy }: Ring) =>
  ({ x: along, y: across }: Point): Point => ({ x: x + along * dx - across * dy, y: y + along * dy + across * dx });

/** The points of an outline after the angle `from`, up to `to`. A square's are its corners. */
function edge(square: boolean, r: number, from: number, to: number, pen: number): Point[] {
  if (square) {
    const turns = Array.from({ length: 4 }, (_, corner) => from + TURN / 8 + (corner * TURN) / 4);
    return turns.map((angle) => ({ x: r * Math.sign(Math.cos(angle)), y: r * Math.sign(Math.sin(angle)) }));
  }
  const longest = Math.min(TURN / FEWEST_SIDES, Math.sqrt((8 * SAG * pen) / r));
  const steps = Math.ceil(Math.abs(to - from) / longest);
  return Array.from({ length: steps }, (_, step) => {
    const angle = from + ((to - from) * (step + 1)) / steps;
    return { x: r * Math.cos(angle), y: r * Math.sin(angle) };
  });
}

/** Once around, from the point that lies straight ahead of the centre. */
function loop(square: boolean, r: number, pen: number): Point[] {
  const start = { x: r, y: 0 };
  return [start, ...edge(square, r, 0, TURN, pen), ...(square ? [start] : [])];
}

/** A short line with the flow, for a little more ink than a dot's. */
export function dash(ring: Ring, ink: number, pen: number): Point[] {
  const length = Math.max(LEAST_DASH * pen, (ink - areaOf({ square: false, r: pen / 2 })) / pen);
  return [-1, 1].map((side) => placer(ring)({ x: (side * length) / 2, y: 0 }));
}

/** One line: the outline, and then rows along the flow, which turn on the outline and so add no ink there. */
export function hatchSolid(ring: Ring, ink: number, pen: number): Point[] {
  const { square } = ring;
  const r = ring.r - pen / 2;
  const inside = r - pen / 2;
  const inkLeft = ink - girthOf(square) * r * pen;
  const cover = Math.min(1, inkLeft / areaOf({ square, r: inside }));
  const rows = inside > 0 ? Math.max(0, Math.round((2 * inside * cover) / pen)) : 0;
  // The outline counts as a row on either side, so that the gaps beside it are as wide as the rest.
  const across = (row: number): number => r * ((2 * (row + 1)) / (rows + 1) - 1);
  const angleAt = (row: number, side: number): number =>
    side > 0 ? Math.asin(across(row) / r) : TURN / 2 - Math.asin(across(row) / r);
  const endOf = (row: number, side: number): Point => ({
    x: side * (square ? r : Math.sqrt(r * r - across(row) ** 2)),
    y: across(row),
  });
  if (rows === 0) return loop(square, r, pen).map(placer(ring));

  const start = angleAt(0, 1);
  const line = [
    endOf(0, 1),
    ...edge(square, r, square ? 0 : start, start + TURN, pen),
    ...(square ? [endOf(0, 1)] : []),
  ];
  for (let row = 0, side = -1; row < rows; row++, side = -side) {
    line.push(endOf(row, side));
    if (row + 1 === rows) break;
    line.push(...(square ? [endOf(row + 1, side)] : edge(false, r, angleAt(row, side), angleAt(row + 1, side), pen)));
  }
  return line.map(placer(ring));
}

/** One line of `count` loops, evenly spread between a ring's edge and the hole of radius `inner`. */
export function hatchRing(ring: Ring, inner: number, count: number, pen: number): Point[] {
  const [first, last] = [ring.r - pen / 2, inner + pen / 2];
  const radii = Array.from({ length: count }, (_, at) =>
    count === 1 ? (first + last) / 2 : first + ((last - first) * at) / (count - 1),
  );
  return radii.flatMap((r) => loop(ring.square, Math.min(r, first), pen)).map(placer(ring));
}
