// A second opinion on the packer, by other means than its own: an R-tree where it has a grid, and plain polygon
// geometry (corners, edges, clipping) where it has staged tests and separating axes. Only a band's curve is the
// same, since that is what gets painted. Where the packer trusts that plates lie apart, this looks for a place that
// two shapes still share after cutting.
import Flatbush from "flatbush";
import type { Shape } from "../../../src/api.ts";
import { groupFused, neckDiscs } from "./bands.ts";
import { haveCommonPlace, type Side } from "./sides.ts";

type Outline = Pick<Shape, "square" | "x" | "y" | "r" | "dx" | "dy" | "fused" | "cuts">;
type Point = [x: number, y: number];
type Box = [left: number, top: number, right: number, bottom: number];

/** Shapes may touch. Each is shrunk by this much first, for rounding: a nanometre on a print a metre wide. */
const TOLERANCE = 1e-9;

function cornersOf({ x, y, r, dx, dy }: Outline): Point[] {
  const reach = (r - TOLERANCE) * Math.SQRT2;
  const first = Math.atan2(dy, dx) + Math.PI / 4;
  return [0, 1, 2, 3].map((turn) => {
    const angle = first + (turn * Math.PI) / 2;
    return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
  });
}

const edgesOf = (polygon: Point[]): [Point, Point][] =>
  polygon.map((point, index) => [point, polygon[(index + 1) % polygon.length]]);

/** Positive on the inner side of a square's edge. */
const sideOf = ([x, y]: Point, [ax, ay]: Point, [bx, by]: Point): number => (bx - ax) * (y - ay) - (by - ay) * (x - ax);

const between = ([ax, ay]: Point, [bx, by]: Point, t: number): Point => [ax + (bx - ax) * t, ay + (by - ay) * t];

function distanceToEdge([x, y]: Point, a: Point, b: Point): number {
  const [ex, ey] = [b[0] - a[0], b[1] - a[1]];
  const along = ((x - a[0]) * ex + (y - a[1]) * ey) / (ex * ex + ey * ey);
  const [nearX, nearY] = between(a, b, Math.min(1, Math.max(0, along)));
  return Math.hypot(x - nearX, y - nearY);
}

function circleMeetsSquare({ x, y, r }: Outline, square: Outline): boolean {
  const edges = edgesOf(cornersOf(square));
  return (
    edges.every(([a, b]) => sideOf([x, y], a, b) > 0) ||
    edges.some(([a, b]) => distanceToEdge([x, y], a, b) < r - TOLERANCE)
  );
}

/** Cuts one square along each edge of the other, and sees whether anything is left. */
function squareMeetsSquare(one: Outline, other: Outline): boolean {
  let left = cornersOf(one);
  for (const [a, b] of edgesOf(cornersOf(other))) {
    const inside: Point[] = [];
    for (const [from, to] of edgesOf(left)) {
      const [start, end] = [sideOf(from, a, b), sideOf(to, a, b)];
      if (start > 0) inside.push(from);
      if (start > 0 !== end > 0) inside.push(between(from, to, start / (start - end)));
    }
    left = inside;
  }
  return left.length > 0;
}

function meetUncut(one: Outline, other: Outline): boolean {
  if (one.square) return other.square ? squareMeetsSquare(one, other) : circleMeetsSquare(other, one);
  if (other.square) return circleMeetsSquare(one, other);
  return Math.hypot(one.x - other.x, one.y - other.y) < one.r + other.r - 2 * TOLERANCE;
}

/** What is left of a shape lies inside all of these. */
function sidesOf({ square, x, y, r, dx, dy, cuts = [] }: Outline): Side[] {
  if (!square) return [{ x, y, r }, ...cuts];
  const inwards: Point[] = [
    [dx, dy],
    [-dy, dx],
    [-dx, -dy],
    [dy, -dx],
  ];
  return [...inwards.map(([dx, dy]) => ({ x: x - dx * r, y: y - dy * r, dx, dy })), ...cuts];
}

function meet(one: Outline, other: Outline): boolean {
  if (!meetUncut(one, other)) return false;
  return !(one.cuts || other.cuts) || haveCommonPlace([...sidesOf(one), ...sidesOf(other)], TOLERANCE);
}

function boxOf({ square, x, y, r, dx, dy, cuts }: Outline, index: number): Box {
  // A comparison with NaN is false, so a broken shape would overlap nothing and pass.
  if (!Number.isFinite(x + y + r) || r <= 0 || (square && !(Math.abs(Math.hypot(dx, dy) - 1) < 1e-6))) {
    throw new Error(`Shape ${index} has no valid outline: x ${x}, y ${y}, r ${r}, direction ${dx}, ${dy}.`);
  }
  const broken = cuts?.find((cut) => !Number.isFinite(cut.x + cut.y + cut.r) || cut.r === 0);
  if (broken) throw new Error(`Shape ${index} has no valid cut: x ${broken.x}, y ${broken.y}, r ${broken.r}.`);
  const reach = square ? r * (Math.abs(dx) + Math.abs(dy)) : r;
  return [x - reach, y - reach, x + reach, y + reach];
}

/** A shape, or a disc in the neck of a band. The parts of one band share a `band`, and may overlap each other. */
interface Part {
  outline: Outline;
  owner: number;
  band: number;
}

/** The shapes first, so that each keeps its index. One that stands alone is a band of its own. */
function partsOf(outlines: readonly Outline[]): Part[] {
  const shapes: Part[] = [];
  const necks: Part[] = [];
  for (const run of groupFused(outlines)) {
    const band = shapes.length;
    for (const outline of run) shapes.push({ outline, owner: shapes.length, band });
    for (const { x, y, r, cuts, after } of neckDiscs(run)) {
      necks.push({ outline: { square: false, x, y, r, dx: 1, dy: 0, cuts }, owner: band + after, band });
    }
  }
  return [...shapes, ...necks];
}

/**
 * The pairs of shapes that overlap once they are cut, as indices, the lower first; at most `limit` of them. A band's
 * neck counts as part of the shape before it. Throws on a shape or a cut that has no place or no size, and on a square
 * with no unit direction.
 */
export function findOverlaps(outlines: readonly Outline[], limit: number = 1000): [number, number][] {
  if (outlines.length === 0) return [];
  const shapes = partsOf(outlines);
  const boxes = shapes.map(({ outline }, index) => boxOf(outline, index));
  const collide = (one: Part, other: Part): boolean => one.band !== other.band && meet(one.outline, other.outline);
  const tree = new Flatbush(boxes.length);
  for (const box of boxes) tree.add(...box);
  tree.finish();
  const pairs: [number, number][] = [];
  for (let index = 0; index < shapes.length && pairs.length < limit; index++) {
    const others = tree.search(...boxes[index], (other) => other > index && collide(shapes[index], shapes[other]));
    for (const other of others.sort((a, b) => a - b)) {
      const owners = [shapes[index].owner, shapes[other].owner];
      pairs.push([Math.min(...owners), Math.max(...owners)]);
    }
  }
  return pairs.slice(0, limit);
}
