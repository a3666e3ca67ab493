// Which part of the picture the window shows. Lengths in the window are in CSS pixels.
import { clamp, max, min, type Point, round } from "../maths/exact.ts";
import { WIDTH } from "../maths/space.ts";
import { TALLNESS } from "../painters/surface.ts";

/** The whole picture's width, and where its top left corner lies in the window. */
export interface View extends Point {
  width: number;
}

/** The part of the picture that a canvas holds, in its own pixels. */
export interface Crop {
  scale: number;
  left: number;
  top: number;
  width: number;
  height: number;
}

const DEEPEST: number = 14000 * WIDTH;

const fittingWidth = (): number => min(innerWidth, innerHeight / TALLNESS);

export const isZoomed = ({ width }: View): boolean => width > fittingWidth() * 1.01;

/** A side that is shorter than the window is centred, and a longer one leaves no gap. */
const keepInWindow = (start: number, length: number, room: number): number =>
  length < room ? (room - length) / 2 : clamp(start, room - length, 0);

/** The view after a zoom about a place in the window, and then a shift. */
export const moveView = (view: View, factor: number, about: Point, shift: Point): View => {
  const width = clamp(view.width * factor, fittingWidth(), DEEPEST);
  const growth = width / (view.width || 1);
  return {
    width,
    x: keepInWindow(about.x + (view.x - about.x) * growth + shift.x, width, innerWidth),
    y: keepInWindow(about.y + (view.y - about.y) * growth + shift.y, width * TALLNESS, innerHeight),
  };
};

export const wholeView = (): View => {
  const width = fittingWidth();
  return { width, x: (innerWidth - width) / 2, y: (innerHeight - width * TALLNESS) / 2 };
};

/** What is in sight, with `density` pixels to a CSS pixel. */
export const cropOf = ({ x, y, width }: View, density: number): Crop => ({
  scale: round(width * density),
  left: round(max(0, -x) * density),
  top: round(max(0, -y) * density),
  width: round(min(width, innerWidth) * density),
  height: round(min(width * TALLNESS, innerHeight) * density),
});
