// What a plot costs in ink and time.

import type { Point } from "../layout.ts";
import { apart, HOME } from "./route.ts";
import type { Stroke } from "./strokes.ts";

/** Lengths are in millimetres. */
export interface Effort {
  line: number;
  /** Of the raised pen. */
  travel: number;
  lifts: number;
}

/** A hobby plotter's: millimetres a second, and the seconds that it takes to stop, lift the pen and set it down. */
export const PACE = { line: 40, travel: 120, lift: 0.3 };

function lengthOf({ kind, points, r }: Stroke): number {
  if (kind === "circle") return 2 * Math.PI * r;
  const along = (chord: number): number =>
    kind === "arc" ? 2 * Math.abs(r) * Math.asin(Math.min(1, chord / (2 * Math.abs(r)))) : chord;
  return points.slice(1).reduce((sum, point, at) => sum + along(apart(points[at], point)), 0);
}

/** Of one pen's strokes, in the order of drawing. */
export function effortOf(strokes: Stroke[]): Effort {
  const effort = { line: 0, travel: 0, lifts: strokes.length };
  let pen: Point = HOME;
  for (const stroke of strokes) {
    effort.travel += apart(pen, stroke.points[0]);
    effort.line += lengthOf(stroke);
    pen = stroke.points[stroke.points.length - 1];
  }
  return effort;
}

export function sumOf(efforts: Effort[]): Effort {
  const total = (key: keyof Effort): number => efforts.reduce((sum, effort) => sum + effort[key], 0);
  return { line: total("line"), travel: total("travel"), lifts: total("lifts") };
}

export function secondsFor({ line, travel, lifts }: Effort): number {
  return line / PACE.line + travel / PACE.travel + lifts * PACE.lift;
}
