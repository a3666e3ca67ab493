// Fused shapes as vectors. The script paints a run of them as one band: a smooth curve through their centres, as wide
// as each of them where it passes, with the first and the last as its ends.

import type { Shape } from "../../../src/api.ts";

export interface Point {
  x: number;
  y: number;
}

/** The part of a band that belongs to one shape, from halfway to the shape before to halfway to the next. */
export interface Stretch {
  color: string;
  r: number;
  /** All three run with the band. At its ends the two edges meet. */
  middle: Point[];
  left: Point[];
  right: Point[];
}

/** A cut across a band: its middle, its half width, and a unit vector along the band. */
export type Section = Pick<Shape, "x" | "y" | "r" | "dx" | "dy">;

type Disc = Pick<Shape, "x" | "y" | "r">;
type Cubic = Record<"constant" | "linear" | "square" | "cube", number>;

/** The longest straight piece of an edge, in picture units; and the most pieces in half a stretch. */
const STEP = 0.003;
const MOST_STEPS = 6;
const STEPS_IN_A_QUARTER_TURN = 12;

/** Parts a scene's shapes into those that stand alone and the runs that are fused. */
export function separateRuns(shapes: Shape[]): { single: Shape[]; runs: Shape[][] } {
  const groups: Shape[][] = [];
  for (const shape of shapes) {
    const group = groups.at(-1);
    if (shape.fused && group) group.push(shape);
    else groups.push([shape]);
  }
  return {
    single: groups.filter((group) => group.length === 1).flat(),
    runs: groups.filter((group) => group.length > 1),
  };
}

/** A run's band. `scale` is the picture's width in the unit of the shapes. */
export function stretchesOf(run: Shape[], scale: number): Stretch[] {
  const links = run.slice(1).map((_, index) => sectionsAfter(run, index, scale));
  return run.map(({ r, square, colors }, index) => {
    const before = links[index - 1]?.slice(links[index - 1].length >> 1) ?? [];
    const after = links[index]?.slice(before.length ? 1 : 0, (links[index].length >> 1) + 1) ?? [];
    const sections = [...before, ...after];
    const edge = (side: number): Point[] => [
      ...(index === 0 ? halfOfEnd(sections[0], square, -1, side).reverse() : []),
      ...sections.map((section) => beside(section, 0, side)),
      ...(index === run.length - 1 ? halfOfEnd(sections[sections.length - 1], square, 1, side) : []),
    ];
    return { color: colors[0], r, middle: sections.map(({ x, y }) => ({ x, y })), left: edge(-1), right: edge(1) };
  });
}

/** Discs that between them fill a run's necks, closely enough to measure what it covers and what it touches. */
export function neckDiscs(run: Shape[]): (Section & { after: number })[] {
  return run.slice(1).flatMap((_, after) =>
    sectionsAfter(run, after, Math.min(1, run[after].r / STEP / 3))
      .slice(1, -1)
      .map(({ x, y, r, dx, dy }) => ({
        x,
        y,
        r: Math.min(r, Math.max(run[after].r, run[after + 1].r)),
        dx,
        dy,
        after,
      })),
  );
}

const mirrored = (end: Disc, inner: Disc): Disc => ({ x: 2 * end.x - inner.x, y: 2 * end.y - inner.y, r: end.r });

const curveOf = (before: number, from: number, to: number, after: number): Cubic => ({
  constant: from,
  linear: (to - before) / 2,
  square: before - 2.5 * from + 2 * to - after / 2,
  cube: (after - before) / 2 + 1.5 * (from - to),
});

const valueAt = ({ constant, linear, square, cube }: Cubic, t: number): number =>
  constant + t * (linear + t * (square + t * cube));

const slopeAt = ({ linear, square, cube }: Cubic, t: number): number => linear + t * (2 * square + t * 3 * cube);

/** From one shape to the next on Catmull and Rom's curve. Their count is odd, so one lies halfway. */
function sectionsAfter(run: Shape[], index: number, scale: number): Section[] {
  const [from, to] = [run[index], run[index + 1]];
  const [before, after] = [run[index - 1] ?? mirrored(from, to), run[index + 2] ?? mirrored(to, from)];
  const [x, y, r] = (["x", "y", "r"] as const).map((key) => curveOf(before[key], from[key], to[key], after[key]));
  const halfLength = Math.hypot(to.x - from.x, to.y - from.y) / scale / 2;
  const steps = 2 * Math.min(MOST_STEPS, Math.max(1, Math.round(halfLength / STEP)));
  return Array.from({ length: steps + 1 }, (_, step) => {
    const t = step / steps;
    const angle = Math.atan2(slopeAt(y, t), slopeAt(x, t));
    return { x: valueAt(x, t), y: valueAt(y, t), r: valueAt(r, t), dx: Math.cos(angle), dy: Math.sin(angle) };
  });
}

/** From one edge of the band to its tip. `way` is 1 at the head and -1 at the tail. */
function halfOfEnd(section: Section, square: boolean, way: number, side: number): Point[] {
  const tip = beside(section, way, 0);
  if (square) return [beside(section, way, side), tip];
  const bend = Array.from({ length: STEPS_IN_A_QUARTER_TURN - 1 }, (_, step) => {
    const angle = ((step + 1) * Math.PI) / 2 / STEPS_IN_A_QUARTER_TURN;
    return beside(section, way * Math.sin(angle), side * Math.cos(angle));
  });
  return [...bend, tip];
}

/** `along` and `across` are in half widths. */
function beside({ x, y, r, dx, dy }: Section, along: number, across: number): Point {
  return { x: x + r * (along * dx - across * dy), y: y + r * (along * dy + across * dx) };
}
