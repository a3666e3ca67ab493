// The geometry of a zoomed picture. Lengths are CSS pixels within the viewport, unless they say otherwise.
import { heightInPixels, heightInWidths } from "../../../picture/size.ts";
import type { Crop } from "../../paint/job.ts";

/** The deepest zoom: the whole picture's width, in the screen's own pixels. */
export const WIDEST = 12_000;

export interface Point {
  x: number;
  y: number;
}

/** Where the whole picture lies. */
export interface Placing extends Point {
  width: number;
}

export interface Viewport {
  width: number;
  height: number;
  /** The picture before any zoom. */
  fitted: Placing;
  /** Screen pixels to a CSS pixel. */
  ratio: number;
  /** The picture's width over its height. */
  aspect: number;
}

/** A picture that is larger than the viewport covers it, and a smaller one stays inside. Both leave its margin. */
function within(start: number, length: number, room: number, fitted: number): number {
  const ends = [fitted, room - fitted - length];
  return Math.min(Math.max(start, Math.min(...ends)), Math.max(...ends));
}

/** Scales the picture about a point and then moves it, as far as the limits let it go. */
export function moved(from: Placing, viewport: Viewport, about: Point, factor: number, by: Point): Placing {
  const { fitted, ratio, aspect } = viewport;
  const width = Math.max(fitted.width, Math.min(from.width * factor, WIDEST / ratio));
  const scale = width / from.width;
  return {
    x: within(about.x + (from.x - about.x) * scale + by.x, width, viewport.width, fitted.x),
    y: within(about.y + (from.y - about.y) * scale + by.y, width * heightInWidths(aspect), viewport.height, fitted.y),
    width,
  };
}

/** The picture's width in screen pixels, and the part of it that is in the viewport. */
export function visiblePart(placing: Placing, viewport: Viewport): { width: number; crop: Crop } {
  const { ratio, aspect } = viewport;
  const width = Math.round(placing.width * ratio);
  const [x, y] = [Math.round(placing.x * ratio), Math.round(placing.y * ratio)];
  const [left, top] = [Math.max(0, -x), Math.max(0, -y)];
  const right = Math.min(width, Math.ceil(viewport.width * ratio) - x);
  const bottom = Math.min(heightInPixels(width, aspect), Math.ceil(viewport.height * ratio) - y);
  return { width, crop: { left, top, width: right - left, height: bottom - top } };
}
