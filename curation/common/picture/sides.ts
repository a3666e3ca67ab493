// Regions that circles and straight lines bound, such as what is left of a shape after cutting. Pure.
import type { Cut } from "../../../src/api.ts";
import type { Point } from "./bands.ts";
import { depthInCut } from "./cuts.ts";

/** Keeps what lies beyond a place, in the direction of a unit vector. */
export interface HalfPlane extends Point {
  dx: number;
  dy: number;
}

/** One side of a circle or of a line. */
export type Side = Cut | HalfPlane;

const isRound = (side: Side): side is Cut => "r" in side;

function depthIn(side: Side, place: Point): number {
  return isRound(side) ? depthInCut(side, place) : (place.x - side.x) * side.dx + (place.y - side.y) * side.dy;
}

/** Where a line meets a circle. */
function lineCrossings(line: HalfPlane, circle: Cut): Point[] {
  const depth = depthIn(line, circle);
  const half = Math.sqrt((circle.r - depth) * (circle.r + depth));
  if (Number.isNaN(half)) return [];
  const [x, y] = [circle.x - line.dx * depth, circle.y - line.dy * depth];
  return [-half, half].map((along) => ({ x: x - line.dy * along, y: y + line.dx * along }));
}

/** Where two circles meet. It works from the smaller, since a straight cut's radius would swallow the last digits. */
export function circleCrossings(one: Cut, other: Cut): Point[] {
  const [small, large] = Math.abs(one.r) < Math.abs(other.r) ? [one, other] : [other, one];
  const apart = Math.hypot(large.x - small.x, large.y - small.y);
  if (apart === 0) return [];
  const [dx, dy] = [(large.x - small.x) / apart, (large.y - small.y) / apart];
  const along = ((apart - large.r) * (apart + large.r) + small.r ** 2) / (2 * apart);
  return lineCrossings({ x: small.x + dx * along, y: small.y + dy * along, dx, dy }, small);
}

function crossingsOf(one: Side, other: Side): Point[] {
  if (isRound(one)) return isRound(other) ? circleCrossings(one, other) : lineCrossings(other, one);
  if (isRound(other)) return lineCrossings(one, other);
  const along = depthIn(other, one) / (one.dy * other.dx - one.dx * other.dy);
  return Number.isFinite(along) ? [{ x: one.x - one.dy * along, y: one.y + one.dx * along }] : [];
}

const narrowed = (side: Side, by: number): Side =>
  isRound(side) ? { ...side, r: side.r - by } : { ...side, x: side.x + side.dx * by, y: side.y + side.dy * by };

/**
 * Whether some place lies `depth` inside every side. They must bound a finite region. Its outline then has a corner,
 * where two sides cross, or else is a whole circle, so only those places are tried.
 */
export function haveCommonPlace(sides: Side[], depth: number): boolean {
  const narrow = sides.map((side) => narrowed(side, depth));
  // Half the depth is left for the rounding of a place that lies on a side.
  const isCommon = (place: Point): boolean => sides.every((side) => depthIn(side, place) > depth / 2);
  return narrow.some(
    (side, index) =>
      (isRound(side) && isCommon({ x: side.x + side.r, y: side.y })) ||
      narrow.slice(0, index).some((other) => crossingsOf(side, other).some(isCommon)),
  );
}
