// A body: a form's anatomy, set down in the field at a place, a size and an angle.
import type { Bearing } from "../field/courses.ts";
import type { Warp } from "../field/warps.ts";
import type { Anatomy } from "../forms/form.ts";
import { max, min, type Point, seenAlong } from "../maths/exact.ts";
import type { Source } from "./void.ts";
import { insideWindow, type Window } from "./windows.ts";

export interface Body {
  anatomy: Anatomy;
  /** 0 for the body that leads, and upwards by size. A motif has the rank of the body that it is set in. */
  rank: number;
  /** Where it lies in the picture, and in the unstirred field. */
  seat: Point;
  centre: Point;
  axis: Point;
  /** Its own unit, in units. */
  scale: number;
  /** How unevenly its lanes end, in units. */
  fringe: number;
  /** The part of the field's stirring that it feels. */
  stirring: Warp;
  /** From a source to the unstirred field: round the bodies in front, and back through the stirring. */
  toStill(source: Source): Point;
  /** If there are any, it is seen only through these. */
  windows: Window[];
  /** How far a place lies from each hollow that it keeps out of: its own, and those of the bodies in front. */
  hollows: ((source: Source) => number)[];
}

/** What a body is like at one place. Lengths are in units. */
export interface Reading {
  bearing: Bearing;
  /** About how far inside the body the place lies. This edge is soft: a lane may stop short of it or run past. */
  depth: number;
  /** The distance to the nearest clean edge, which nothing crosses. */
  clearance: number;
}

export const bearingAt = ({ anatomy, axis, centre, scale, toStill }: Body, source: Source): Bearing => {
  const still = toStill(source);
  const own = seenAlong(axis, (still.x - centre.x) / scale, (still.y - centre.y) / scale);
  return anatomy.course.read(anatomy.bend?.(own) ?? own);
};

export const readBody = (body: Body, place: Point, source: Source): Reading => {
  const { anatomy, scale, windows } = body;
  const bearing = bearingAt(body, source);
  let { clearance } = source;
  for (const hollow of body.hollows) clearance = min(clearance, hollow(source));
  if (windows.length) {
    let within = -1;
    for (const window of windows) within = max(within, insideWindow(window, place));
    clearance = min(clearance, within);
  }
  return { bearing, depth: anatomy.depth(bearing) * scale, clearance };
};

/** Positive where the body is. */
export const presence = ({ depth, clearance }: Reading): number => min(depth, clearance);

/** Of bodies listed from front to back, the one that is seen at a place. */
export const bodyAt = (bodies: Body[], place: Point, source: Source): Body | undefined =>
  bodies.find((body: Body): boolean => presence(readBody(body, place, source)) > 0);
