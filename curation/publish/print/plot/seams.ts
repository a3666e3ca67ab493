// Pen strokes where the knife has gone through a mark.

import type { Cut } from "../../../../src/api.ts";
import type { Stretch } from "../../../common/picture/bands.ts";
import { type Edge, flatten, type Path, runsOf } from "../cutting/edges.ts";
import { cutRegion, narrowCuts, trimLine } from "../cutting/knife.ts";
import { cutsNearRing, cutsNearStretch } from "../cutting/reach.ts";
import { polygonRegion, ringRegion } from "../cutting/regions.ts";
import type { Point } from "../layout.ts";
import type { Marks } from "../marks.ts";
import type { Ring } from "../rings.ts";

/** In millimetres: how far the straight steps of a cut outline may stray. */
const SAG = 0.002;

/** The line's centre stays half a pen inside its plate, so that no ink lies in a seam. */
export function clearOfSeams({ shapes, bands }: Marks, penWidth: number): Marks {
  const narrowed = <Mark extends { cuts?: Cut[] }>(mark: Mark): Mark =>
    mark.cuts ? { ...mark, cuts: narrowCuts(mark.cuts, penWidth / 2) } : mark;
  return { shapes: shapes.map(narrowed), bands: bands.map((band) => band.map(narrowed)) };
}

/** Two lines may both end on a round cut, and the straight step between them take a short way through the seam. */
export function staysOnPlate(from: Point, to: Point, cuts: Cut[] = []): boolean {
  const [line] = trimLine([from, to], narrowCuts(cuts, -SAG));
  return line?.[0] === from && line.at(-1) === to;
}

export const leftOfRing = (ring: Omit<Ring, "color">): Path[] => cutRegion(ringRegion(ring), cutsNearRing(ring));

export function leftOfStretch(stretch: Stretch): Path[] {
  return cutRegion(polygonRegion([...stretch.left, ...stretch.right.toReversed()]), cutsNearStretch(stretch));
}

/** Which edges of what is left are drawn: the mark's own, those that the knife made, or both. */
export type Drawn = "own" | "cut" | "all";

export function linesOf(loops: Path[], drawn: Drawn): Point[][] {
  const isDrawn = ({ isCut }: Edge): boolean => drawn === "all" || drawn === (isCut ? "cut" : "own");
  return loops.flatMap((loop) => runsOf(loop, isDrawn, true)).map((run) => flatten(run, SAG));
}
