// Near duplicates: two tokens that a collector would take for one at the size of a thumbnail.
import { type Pixels, shrink } from "./weakness.ts";

/** A picture of any format is squeezed to this, so that any two can be compared. */
export const THUMBNAIL_WIDTH = 24;
export const THUMBNAIL_HEIGHT = 30;
/** Pixels left out at each edge: a shared margin does not make two tokens alike. */
const BORDER = 2;

/** Two tokens nearer than either of these are near twins. */
export const TWIN_DISTANCE = {
  /** In levels of 0 to 255. */
  colour: 12,
  /** In standard deviations. Unrelated pictures are about 1.4 apart, and this is a correlation of 0.92. */
  grey: 0.4,
};

/** A person confuses two only if they are nearer than both of these: in their colours, and in where the masses lie. */
const CONFUSED_DISTANCE = { colour: 30, grey: 0.6 };
/** Two browsers' pictures of one token differ a little, so a pair that is to pass stays this far from a limit. */
const MARGIN = 1.05;

export type Measure = keyof typeof TWIN_DISTANCE;

/** `grey` has a mean of 0 and a standard deviation of 1, so that it finds one layout under two palettes. */
export type Likeness = Record<Measure, Float32Array>;

interface Pair {
  first: number;
  second: number;
  /** The root mean square of the thumbnails' difference. */
  distance: number;
}

export function likenessOf(picture: Pixels): Likeness {
  const { width, height, data } = shrink(picture, THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT);
  const colour: number[] = [];
  const grey: number[] = [];
  for (let y = BORDER; y < height - BORDER; y++) {
    for (let x = BORDER; x < width - BORDER; x++) {
      const at = (y * width + x) * 4;
      colour.push(data[at], data[at + 1], data[at + 2]);
      grey.push(0.299 * data[at] + 0.587 * data[at + 1] + 0.114 * data[at + 2]);
    }
  }
  const mean = grey.reduce((sum, value) => sum + value) / grey.length;
  const deviation = Math.sqrt(grey.reduce((sum, value) => sum + (value - mean) ** 2, 0) / grey.length);
  // Less than one level of contrast is rounding, and must not be blown up into a pattern.
  const normalised = grey.map((value) => (value - mean) / Math.max(deviation, 1));
  return { colour: Float32Array.from(colour), grey: Float32Array.from(normalised) };
}

/** Under 1 where a person might take one for the other. Infinity where they are far from that. */
export function apartness(one: Likeness, other: Likeness): number {
  const by = (measure: Measure): number =>
    distanceWithin(one[measure], other[measure], CONFUSED_DISTANCE[measure] * MARGIN) / CONFUSED_DISTANCE[measure];
  const colour = by("colour");
  return colour < MARGIN ? Math.max(colour, by("grey")) : Number.POSITIVE_INFINITY;
}

/** Whether they might be confused, or the survey would object to them. */
export function areTwins(one: Likeness, other: Likeness): boolean {
  const isNear = (measure: Measure): boolean =>
    Number.isFinite(distanceWithin(one[measure], other[measure], TWIN_DISTANCE[measure] * MARGIN));
  return isNear("colour") || isNear("grey") || apartness(one, other) < MARGIN;
}

/** The `count` nearest pairs, the nearest first, and how many of all the pairs are nearer than `limit`. */
export function nearestPairs(
  thumbnails: Float32Array[],
  count: number,
  limit: number,
  tick: (pairs: number) => void = () => {},
): { nearest: Pair[]; twins: number } {
  const nearest: Pair[] = [];
  let twins = 0;
  for (let second = 1; second < thumbnails.length; second++) {
    for (let first = 0; first < second; first++) {
      const farthest = nearest[count - 1]?.distance ?? Number.POSITIVE_INFINITY;
      const distance = distanceWithin(thumbnails[first], thumbnails[second], Math.max(farthest, limit));
      if (distance < limit) twins++;
      if (distance >= farthest) continue;
      nearest.push({ first, second, distance });
      nearest.sort((a, b) => a.distance - b.distance).splice(count);
    }
    tick(second);
  }
  return { nearest, twins };
}

/** Gives up with Infinity as soon as the distance is sure to pass `reach`, as nearly every pair's does. */
export function distanceWithin(a: Float32Array, b: Float32Array, reach: number): number {
  const most = reach * reach * a.length;
  let sum = 0;
  for (let index = 0; index < a.length; index++) {
    const difference = a[index] - b[index];
    sum += difference * difference;
    if (sum > most) return Number.POSITIVE_INFINITY;
  }
  return Math.sqrt(sum / a.length);
}
