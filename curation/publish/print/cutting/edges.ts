// Outlines made of straight and round edges, in the page's unit.

import type { Cut } from "../../../../src/api.ts";
import { circleCrossings, lineCrossings } from "../../../common/picture/sides.ts";
import type { Point } from "../layout.ts";

export const TURN = 2 * Math.PI;

/** A part of a circle, from the angle `start`. A positive `sweep` runs clockwise on the page. */
export interface Arc extends Point {
  r: number;
  start: number;
  sweep: number;
}

export interface Edge {
  from: Point;
  to: Point;
  /** An edge without one is straight. */
  arc?: Arc;
  /** The knife made it. */
  isCut?: true;
}

/** Edges that go on from each other. */
export type Path = Edge[];

/** From 0 up to a whole turn. */
export const withinTurn = (angle: number): number => angle - TURN * Math.floor(angle / TURN);

export function onArc({ x, y, r, start, sweep }: Arc, share: number): Point {
  return { x: x + r * Math.cos(start + sweep * share), y: y + r * Math.sin(start + sweep * share) };
}

export function pointOn({ from, to, arc }: Edge, share: number): Point {
  return arc ? onArc(arc, share) : { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

export const edgeAlong = (arc: Arc): Edge => ({ from: onArc(arc, 0), to: onArc(arc, 1), arc });

export const pathThrough = (points: Point[]): Path => points.slice(1).map((to, at) => ({ from: points[at], to }));

/** Where an edge crosses a cut, as shares of its length, in order. */
function sharesAtCut({ from, to, arc }: Edge, cut: Cut): number[] {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = Math.hypot(dx, dy);
  const shares = arc
    ? circleCrossings(arc, cut).map(({ x, y }) => {
        const turned = (Math.atan2(y - arc.y, x - arc.x) - arc.start) * Math.sign(arc.sweep);
        return withinTurn(turned) / Math.abs(arc.sweep);
      })
    : lineCrossings({ x: from.x, y: from.y, dx: -dy / length, dy: dx / length }, cut).map(
        ({ x, y }) => ((x - from.x) * dx + (y - from.y) * dy) / length ** 2,
      );
  return shares.filter((share) => share > 0 && share < 1).sort((one, other) => one - other);
}

/** An edge in parts, each of which lies on one side of a cut. */
export function splitAtCut(edge: Edge, cut: Cut): Edge[] {
  const { from, to, arc } = edge;
  const inner = sharesAtCut(edge, cut);
  if (inner.length === 0) return [edge];
  const shares = [0, ...inner, 1];
  return pathThrough([from, ...inner.map((share) => pointOn(edge, share)), to]).map((ends, at) => ({
    ...edge,
    ...ends,
    arc: arc && { ...arc, start: arc.start + arc.sweep * shares[at], sweep: arc.sweep * (shares[at + 1] - shares[at]) },
  }));
}

/** The points after an edge's start that part it evenly into `steps`. */
export function stepsAlong(edge: Edge, steps: number): Point[] {
  return [...Array.from({ length: Math.max(0, steps - 1) }, (_, step) => pointOn(edge, (step + 1) / steps)), edge.to];
}

/** How many straight steps keep within `sag` of an edge. */
export function stepsWithin({ arc }: Edge, sag: number): number {
  return arc ? Math.ceil(Math.abs(arc.sweep) * Math.sqrt(arc.r / (8 * sag))) : 1;
}

/** A line of straight steps that keeps within `sag` of a path. */
export function flatten(path: Path, sag: number): Point[] {
  return [path[0].from, ...path.flatMap((edge) => stepsAlong(edge, stepsWithin(edge, sag)))];
}

/** What closed paths hold. One that runs anticlockwise is a hole. */
export function areaWithin(loops: Path[]): number {
  const areaTo = ({ from, to, arc }: Edge): number =>
    (from.x * to.y - from.y * to.x + (arc ? arc.r ** 2 * (arc.sweep - Math.sin(arc.sweep)) : 0)) / 2;
  return loops.flat().reduce((sum, edge) => sum + areaTo(edge), 0);
}

/** The runs of neighbouring edges that pass a test. In a closed path, a run goes on through its start. */
export function runsOf(path: Path, passes: (edge: Edge) => boolean, isClosed: boolean): Path[] {
  const runs: Path[] = [[]];
  for (const edge of path) {
    if (passes(edge)) runs[runs.length - 1].push(edge);
    else runs.push([]);
  }
  if (isClosed && runs.length > 1) runs[0] = [...(runs.pop() ?? []), ...runs[0]];
  return runs.filter((run) => run.length > 0);
}
