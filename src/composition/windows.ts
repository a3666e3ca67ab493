// The trait Start may let the leading body show only through windows: discs that do not touch, or slabs side by side.
import { distance, lerp, min, type Point } from "../maths/exact.ts";
import { pick, type Random, type Range } from "../maths/random.ts";
import { anywhere, fromBox, WIDTH } from "../maths/space.ts";
import type { Character } from "../traits/values.ts";

/** A rectangle grown by `r` on every side: a block when `r` is 0, a disc when its sides are. */
export interface Window extends Point {
  halfWidth: number;
  halfHeight: number;
  r: number;
}

interface Discs {
  most: number;
  /** The first one's radius, and how far from the frame's edge its centre stays. */
  first: Range;
  inset: number;
  /** The least and the largest radius of the others. */
  others: Range;
}

const DISCS: Discs[] = [
  // Three of nearly one size.
  { most: 3, first: [0.38, 0.48], inset: 0.1, others: [0.2, 0.45] },
  // One leads a few.
  { most: 5, first: [0.4, 0.55], inset: 0.15, others: [0.05, 0.3] },
  // A foam.
  { most: 8, first: [0.3, 0.38], inset: 0.2, others: [0.04, 0.24] },
];
const TRIES: number = 120;
/** The paper that is left between two windows. */
const MULLION: number = 0.013;

const cutDiscs = (random: Random): Window[] => {
  const { most, first, inset, others } = pick(random, DISCS);
  const windows: Window[] = [{ ...anywhere(random, inset), r: random(...first), halfWidth: 0, halfHeight: 0 }];
  for (let turn = 0; turn < TRIES && windows.length < most; turn++) {
    const centre = anywhere(random, 0.02);
    const room = min(...windows.map((other: Window): number => distance(centre, other) - other.r - MULLION));
    // The large ones are asked for first, and each all but touches a neighbour.
    const isWanted = room < others[1] && room > lerp(others[1], others[0], turn / TRIES + 0.25);
    if (isWanted && room > others[0]) windows.push({ ...centre, r: room, halfWidth: 0, halfHeight: 0 });
  }
  return windows;
};

const cutBlocks = (random: Random): Window[] => {
  const windows: Window[] = [];
  for (let left = random(-0.1, 0.08); left < 0.85 * WIDTH; ) {
    const halfWidth = random(0.07, 0.2);
    const y = random(0.35, 0.9) / WIDTH;
    windows.push({ x: left + halfWidth, y, r: 0, halfWidth, halfHeight: random(0.3, 0.55) / WIDTH });
    left += halfWidth * 2 + MULLION;
  }
  return windows;
};

export const cutWindows = (random: Random, start: Character["Start"]): Window[] => {
  if (start === "Discs") return cutDiscs(random);
  return start === "Blocks" ? cutBlocks(random) : [];
};

export const insideWindow = ({ x, y, r, halfWidth, halfHeight }: Window, place: Point): number =>
  r - fromBox({ x: place.x - x, y: place.y - y }, halfWidth, halfHeight);
