// Shapes as pen strokes. A plotter ignores clip paths, so outlines are cut to the page and to their plates here.

import type { Cut } from "../../../../src/api.ts";
import type { Stretch } from "../../../common/picture/bands.ts";
import { depthInPlate } from "../../../common/picture/cuts.ts";
import { TURN } from "../cutting/edges.ts";
import { trimLine } from "../cutting/knife.ts";
import { cutsNearRing, cutsNearStretch } from "../cutting/reach.ts";
import { contains, type Point, type Rect } from "../layout.ts";
import { pair } from "../markup.ts";
import { cornersOf, type Ring } from "../rings.ts";
import { type Drawn, leftOfRing, leftOfStretch, linesOf } from "./seams.ts";

/** All that the pen draws between going down and coming up. */
export interface Stroke {
  /** A dot has one point, a circle its rightmost point, a line its corners, and an arc points along it. */
  kind: "dot" | "circle" | "line" | "arc";
  points: Point[];
  /** A circle's or an arc's radius. On an arc it is negative when the pen turns anticlockwise. */
  r: number;
  color: string;
  /** One object for all the lines that fill a mark. The pen may stay down between two, within `reach` and `cuts`. */
  link?: { reach: number; cuts?: Cut[] };
}

/** The strokes of one shape's rings that lie within `bounds`. */
export function strokesOf(rings: Ring[], bounds: Rect, penWidth: number): Stroke[] {
  return drawableRings(rings, penWidth).flatMap((ring, level): Stroke[] => {
    const { x, y, r, color } = ring;
    if (2 * r < penWidth) return hasRoomForDot(ring, bounds) ? [{ kind: "dot", points: [{ x, y }], r: 0, color }] : [];
    // The outermost ring draws the cut edge, and the others end on it.
    return outlineOf(ring, bounds, level === 0 ? "all" : "own");
  });
}

export const hasRoomForDot = (ring: Ring, bounds: Rect): boolean =>
  contains(bounds, ring) && depthInPlate(ring, ring) >= 0;

export function outlineOf(ring: Ring, bounds: Rect, drawn: Drawn): Stroke[] {
  if (cutsNearRing(ring).length > 0) {
    return linesOf(leftOfRing(ring), drawn).flatMap((line) => cutLine(line, ring.color, bounds));
  }
  return ring.square ? cutSquare(ring, bounds) : cutCircle(ring, bounds);
}

/** The edges of one stretch of a band, or its middle where the band is narrower than the pen. */
export function strokesOfStretch(stretch: Stretch, bounds: Rect, penWidth: number): Stroke[] {
  const { middle, left, right, r, color } = stretch;
  const cuts = cutsNearStretch(stretch);
  const isHairline = 2 * r < penWidth;
  const lines = (isHairline ? [middle] : [left, right.toReversed()]).flatMap((line) => trimLine(line, cuts));
  if (cuts.length > 0 && !isHairline) lines.push(...linesOf(leftOfStretch(stretch), "cut"));
  return lines.flatMap((line) => cutLine(line, color, bounds));
}

/** Makes one stroke of lines that go on from each other, so that the pen stays down along a band. */
export function joinLines(strokes: Stroke[]): Stroke[] {
  const isOpenLine = ({ kind, points }: Stroke): boolean =>
    kind === "line" && pair(points[0]) !== pair(points[points.length - 1]);
  const endOf = ({ points }: Stroke): string => pair(points[points.length - 1]);
  const lines = strokes.filter(isOpenLine);
  const startingAt = new Map(lines.map((line) => [pair(line.points[0]), line]));
  const ends = new Set(lines.map(endOf));
  // A chain is taken up at its start. What is left after the chains are closed outlines, which start anywhere.
  const waiting = new Set([...lines.filter(({ points }) => !ends.has(pair(points[0]))), ...lines]);
  const joined = strokes.filter((stroke) => !waiting.has(stroke));
  for (const first of waiting) {
    const points = [first.points[0]];
    for (let line: Stroke | undefined = first; line && waiting.delete(line); line = startingAt.get(endOf(line))) {
      points.push(...line.points.slice(1));
    }
    joined.push({ ...first, points });
  }
  return joined;
}

export function reversed(stroke: Stroke): Stroke {
  return { ...stroke, points: stroke.points.toReversed(), r: stroke.kind === "arc" ? -stroke.r : stroke.r };
}

/** Leaves out an inner ring that would run into the line around it and only soak the paper. */
function drawableRings(rings: Ring[], penWidth: number): Ring[] {
  const kept: Ring[] = [];
  for (const ring of rings) {
    const outer = kept.at(-1);
    if (!outer || outer.r - ring.r >= penWidth) kept.push(ring);
  }
  return kept;
}

function cutCircle({ x, y, r, color }: Ring, bounds: Rect): Stroke[] {
  const at = (angle: number): Point => ({ x: x + r * Math.cos(angle), y: y + r * Math.sin(angle) });
  // How far the centre is from the right, bottom, left and top edge, which face a quarter turn apart.
  const room = [bounds.x + bounds.width - x, bounds.y + bounds.height - y, x - bounds.x, y - bounds.y];
  if (room.every((distance) => distance >= r)) return [{ kind: "circle", points: [at(0)], r, color }];

  const crossings = room
    .flatMap((distance, edge) => {
      if (Math.abs(distance) >= r) return [];
      return [-1, 1].map((side) => ((edge * TURN) / 4 + side * Math.acos(distance / r) + TURN) % TURN);
    })
    .sort((a, b) => a - b);
  return crossings.flatMap((from, index): Stroke[] => {
    const sweep = (crossings[index + 1] ?? crossings[0] + TURN) - from;
    if (!contains(bounds, at(from + sweep / 2))) return [];
    // Near a half turn, rounding an arc's ends moves its centre a long way. Quarter turns are safe.
    const steps = Math.max(1, Math.ceil(sweep / (TURN / 4)));
    const points = Array.from({ length: steps + 1 }, (_, step) => at(from + (sweep * step) / steps));
    return [{ kind: "arc", points, r, color }];
  });
}

function cutSquare(ring: Ring, bounds: Rect): Stroke[] {
  const corners = cornersOf(ring);
  // Starting outside keeps a run in one piece when it passes the first corner.
  const first = Math.max(
    0,
    corners.findIndex((corner) => !contains(bounds, corner)),
  );
  return cutLine([...corners.slice(first), ...corners.slice(0, first + 1)], ring.color, bounds);
}

export function cutLine(corners: Point[], color: string, bounds: Rect): Stroke[] {
  const runs: Point[][] = [];
  for (const [side, from] of corners.slice(0, -1).entries()) {
    const part = cutSide(from, corners[side + 1], bounds);
    if (!part) continue;
    const run = runs.at(-1);
    if (run && contains(bounds, from)) run.push(part[1]);
    else runs.push(part);
  }
  return runs.map((points) => ({ kind: "line", points, r: 0, color }));
}

/** The part of a straight side that lies within `bounds`, if any. */
function cutSide(from: Point, to: Point, bounds: Rect): Point[] | undefined {
  let enter = 0;
  let leave = 1;
  for (const [start, step, length] of [
    [from.x - bounds.x, to.x - from.x, bounds.width],
    [from.y - bounds.y, to.y - from.y, bounds.height],
  ]) {
    if (step === 0) {
      if (start < 0 || start > length) return undefined;
      continue;
    }
    enter = Math.max(enter, Math.min(-start / step, (length - start) / step));
    leave = Math.min(leave, Math.max(-start / step, (length - start) / step));
  }
  if (enter > leave) return undefined;
  return [enter, leave].map((t) => ({ x: from.x * (1 - t) + to.x * t, y: from.y * (1 - t) + to.y * t }));
}
