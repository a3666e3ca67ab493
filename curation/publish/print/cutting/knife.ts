// What a plate's cuts leave of a region or a line, as true outlines: a cutter and a plotter ignore clip paths.

import type { Cut } from "../../../../src/api.ts";
import { depthInCut } from "../../../common/picture/cuts.ts";
import type { Point } from "../layout.ts";
import {
  type Edge,
  edgeAlong,
  onArc,
  type Path,
  pathThrough,
  pointOn,
  runsOf,
  splitAtCut,
  TURN,
  withinTurn,
} from "./edges.ts";
import type { Region } from "./regions.ts";

/** In the page's unit, and far under what a file writes. Cuts move in by it, so that none lies right on an edge. */
const NUDGE = 1e-5;

/** Where a run of kept edges begins or ends on the cut. */
interface Crossing {
  run: Path;
  isEnd: boolean;
  place: Point;
  angle: number;
}

/** Cuts that keep `by` less on their side. One that is left nothing gets no radius, and so keeps nothing. */
export function narrowCuts(cuts: Cut[], by: number): Cut[] {
  return cuts.map((cut) => ({ ...cut, r: cut.r < 0 ? cut.r - by : Math.max(0, cut.r - by) }));
}

const isKept = (edge: Edge, cut: Cut): boolean => depthInCut(cut, pointOn(edge, 0.5)) > 0;

/** The closed outlines of what is left. */
export function cutRegion(region: Region, cuts: Cut[]): Path[] {
  const cutDown = (left: Region, cut: Cut): Region => ({
    loops: cutOnce(left, cut),
    covers: (place) => depthInCut(cut, place) > 0 && left.covers(place),
  });
  return narrowCuts(cuts, NUDGE).reduce(cutDown, region).loops;
}

function cutOnce({ loops, covers }: Region, cut: Cut): Path[] {
  if (cut.r === 0) return [];
  const whole: Path[] = [];
  const runs: Path[] = [];
  for (const loop of loops) {
    const parts = loop.flatMap((edge) => splitAtCut(edge, cut));
    const kept = runsOf(parts, (edge) => isKept(edge, cut), true);
    (kept[0]?.length === parts.length ? whole : runs).push(...kept);
  }
  const circle = { x: cut.x, y: cut.y, r: Math.abs(cut.r) };
  const crossings = runs
    .flatMap((run) => [
      { run, isEnd: false, place: run[0].from },
      { run, isEnd: true, place: run[run.length - 1].to },
    ])
    .map((end): Crossing => ({ ...end, angle: Math.atan2(end.place.y - cut.y, end.place.x - cut.x) }))
    .sort((one, other) => one.angle - other.angle);

  // The crossings are paired from a part of the cut that lies outside the region. The widest is the surest.
  const angles = crossings.length > 0 ? crossings.map(({ angle }) => angle) : [0];
  const outside = angles
    .map((start, at) => ({ ...circle, start, sweep: (angles[at + 1] ?? angles[0] + TURN) - start, next: at + 1 }))
    .sort((one, other) => other.sweep - one.sweep)
    .find((arc) => !covers(onArc(arc, 0.5)));
  const first = outside?.next ?? 0;
  const inOrder = [...crossings.slice(first), ...crossings.slice(0, first)];
  // With no such part, all of the cut lies within the region.
  if (!outside) whole.push([{ ...edgeAlong({ ...circle, start: 0, sweep: Math.sign(cut.r) * TURN }), isCut: true }]);
  return [...whole, ...closeRuns(inOrder, circle)];
}

/** Joins the runs' ends to their starts along the cut. They pair as brackets do, even if an outline crosses itself. */
function closeRuns(crossings: Crossing[], circle: Cut): Path[] {
  const onward = new Map<Path, { edge: Edge; next: Path }>();
  const open: Crossing[] = [];
  for (const crossing of crossings) {
    const last = open.at(-1);
    if (!last || last.isEnd === crossing.isEnd) {
      open.push(crossing);
      continue;
    }
    open.pop();
    const [end, start, way] = last.isEnd ? [last, crossing, 1] : [crossing, last, -1];
    const arc = { ...circle, start: end.angle, sweep: way * withinTurn(crossing.angle - last.angle) };
    onward.set(end.run, { edge: { from: end.place, to: start.place, arc, isCut: true }, next: start.run });
  }
  const loops: Path[] = [];
  for (let run of onward.keys()) {
    const loop: Path = [];
    for (let step = onward.get(run); step; step = onward.get(run)) {
      onward.delete(run);
      loop.push(...run, step.edge);
      run = step.next;
    }
    loops.push(loop);
  }
  return loops;
}

/** The parts of a line that lie inside all the cuts. */
export function trimLine(line: Point[], cuts: Cut[] = []): Point[][] {
  if (cuts.length === 0) return [line];
  let paths = [pathThrough(line)];
  for (const cut of narrowCuts(cuts, NUDGE)) {
    paths = paths.flatMap((path) =>
      runsOf(
        path.flatMap((edge) => splitAtCut(edge, cut)),
        (edge) => isKept(edge, cut),
        false,
      ),
    );
  }
  return paths.map((path) => [path[0].from, ...path.map(({ to }) => to)]);
}
