// The order of one pen's strokes: always on to the nearest, then the detours taken out by 2-opt.

import Flatbush from "flatbush";
import type { Point } from "../layout.ts";
import { staysOnPlate } from "./seams.ts";
import { reversed, type Stroke } from "./strokes.ts";

/** Where a plotter's pen rests. */
export const HOME: Point = { x: 0, y: 0 };
const NEIGHBOURS = 8;
const MAX_PASSES = 8;
/** In millimetres. Smaller savings are rounding. */
const LEAST_SAVING = 1e-6;

/** The same strokes, some of them reversed, in an order that keeps the raised pen's travel short. */
export function route(strokes: Stroke[]): Stroke[] {
  return strokes.length ? untangle(nearestFirst(strokes)) : [];
}

/** Keeps the pen down from one stroke to the next, where both fill one mark and the step is short. */
export function linkUp(tour: Stroke[]): Stroke[] {
  const linked: Stroke[] = [];
  for (const stroke of tour) {
    const last = linked.at(-1);
    if (last && mayLink(last, stroke)) {
      for (const point of stroke.points) last.points.push(point);
    } else {
      linked.push({ ...stroke, points: [...stroke.points] });
    }
  }
  return linked;
}

function mayLink(last: Stroke, next: Stroke): boolean {
  const { link } = last;
  const [from, to] = [end(last), start(next)];
  return !!link && link === next.link && apart(from, to) <= link.reach && staysOnPlate(from, to, link.cuts);
}

function nearestFirst(strokes: Stroke[]): Stroke[] {
  const tour: Stroke[] = [];
  let pen = HOME;
  let waiting = strokes;
  // The index cannot forget a stroke, so it is built anew each time that half of them are drawn.
  while (waiting.length) {
    const index = indexOf(waiting.flatMap((stroke) => [start(stroke), end(stroke)]));
    const drawn = new Uint8Array(waiting.length);
    for (let count = 0; count < waiting.length / 2; count++) {
      const [tip] = index.neighbors(pen.x, pen.y, 1, Infinity, (other) => !drawn[other >> 1]);
      const stroke = tip & 1 ? reversed(waiting[tip >> 1]) : waiting[tip >> 1];
      drawn[tip >> 1] = 1;
      tour.push(stroke);
      pen = end(stroke);
    }
    waiting = waiting.filter((_, at) => !drawn[at]);
  }
  return tour;
}

/** Draws a stretch of the tour backwards wherever that shortens the two moves at its ends. */
function untangle(strokes: Stroke[]): Stroke[] {
  // Stroke s has tips 2s and 2s + 1. The tour lists the tips at which the pen goes down; it comes up at tip ^ 1.
  const tips = strokes.flatMap((stroke) => [start(stroke), end(stroke)]);
  const tour = Int32Array.from(strokes, (_, at) => 2 * at);
  const place = Int32Array.from(strokes, (_, at) => at);
  const index = indexOf(strokes.map(start));
  const near = strokes.map((stroke) => index.neighbors(start(stroke).x, start(stroke).y, NEIGHBOURS));

  const turnIfShorter = (from: number, to: number): boolean => {
    if (from > to) return false;
    const before = from ? tips[tour[from - 1] ^ 1] : HOME;
    const first = tips[tour[from]];
    const last = tips[tour[to] ^ 1];
    let saving = apart(before, first) - apart(before, last);
    if (to + 1 < tour.length) saving += apart(last, tips[tour[to + 1]]) - apart(first, tips[tour[to + 1]]);
    if (saving < LEAST_SAVING) return false;
    tour.subarray(from, to + 1).reverse();
    for (let at = from; at <= to; at++) {
      tour[at] ^= 1;
      place[tour[at] >> 1] = at;
    }
    return true;
  };

  for (let pass = 0, improved = true; improved && pass < MAX_PASSES; pass++) {
    improved = false;
    for (const [stroke, others] of near.entries()) {
      for (const other of others) {
        const from = Math.min(place[stroke], place[other]);
        const to = Math.max(place[stroke], place[other]);
        // Either turn brings the two neighbours together.
        if (turnIfShorter(from + 1, to) || turnIfShorter(from, to - 1)) improved = true;
      }
    }
  }
  return Array.from(tour, (tip) => (tip & 1 ? reversed(strokes[tip >> 1]) : strokes[tip >> 1]));
}

function indexOf(points: Point[]): Flatbush {
  const index = new Flatbush(points.length);
  for (const { x, y } of points) index.add(x, y, x, y);
  index.finish();
  return index;
}

function start({ points }: Stroke): Point {
  return points[0];
}

function end({ points }: Stroke): Point {
  return points[points.length - 1];
}

export function apart(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}
