// What can be read from where a scene's shapes lie: its streams, their steps, and the rings and spirals among them.
import type { Shape } from "../../../../src/api.ts";

interface Place {
  x: number;
  y: number;
}

/** A stream whose shapes all face away from one point. */
export interface Figure {
  shapes: Shape[];
  centre: Place;
  /** How far it goes round, in turns. */
  sweep: number;
  /** Its last shape's distance from the centre, over its first one's. */
  growth: number;
}

/** Far above rounding, and far below anything that a flow gives by chance. */
export const EXACT = 1e-4;
const TAU = Math.PI * 2;
const FEWEST_IN_FIGURE = 6;

export function streamsOf(shapes: Shape[]): Shape[][] {
  const streams = new Map<number, Shape[]>();
  for (const shape of shapes) {
    if (!streams.get(shape.stream)?.push(shape)) streams.set(shape.stream, [shape]);
  }
  return [...streams.values()];
}

/** The direction from one place to another, in turns. */
export const bearing = (from: Place, to: Place): number => Math.atan2(to.y - from.y, to.x - from.x) / TAU;

export const facing = ({ dx, dy }: Shape): number => Math.atan2(dy, dx) / TAU;

/** How far an angle lies from the nearest of `count` even directions, in turns. */
export const offLattice = (turns: number, count: number): number => Math.abs(turns - Math.round(turns * count) / count);

/** The direction of each step along a stream. */
export const stepsOf = (stream: Shape[]): number[] =>
  stream.slice(1).map((shape, index) => bearing(stream[index], shape));

const distance = (one: Place, other: Place): number => Math.hypot(one.x - other.x, one.y - other.y);

export function figureOf(stream: Shape[]): Figure | undefined {
  const [first] = stream;
  const across = stream.find(({ dx, dy }) => Math.abs(first.dx * dy - first.dy * dx) > 0.5);
  if (!across || stream.length < FEWEST_IN_FIGURE) return undefined;
  const reach =
    ((across.x - first.x) * across.dy - (across.y - first.y) * across.dx) /
    (first.dx * across.dy - first.dy * across.dx);
  const centre = { x: first.x + first.dx * reach, y: first.y + first.dy * reach };
  if (stream.some((shape) => offLattice(bearing(centre, shape) - facing(shape), 1) > EXACT)) return undefined;
  let sweep = 0;
  for (let index = 1; index < stream.length; index++) {
    const [before, shape] = [stream[index - 1], stream[index]];
    // The two legs of a quantized stream meet in one point too, but they are straight.
    if (facing(shape) === facing(before)) return undefined;
    // A gap, where shapes found no room, adds nothing.
    if (distance(before, shape) < (before.r + shape.r) * 3) sweep += offLattice(facing(shape) - facing(before), 1);
  }
  return {
    shapes: stream,
    centre,
    sweep,
    growth: distance(centre, stream[stream.length - 1]) / distance(centre, first),
  };
}
