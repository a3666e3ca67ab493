// How large a shape may be beside one other. Each answer is solved for, so nothing is shrunk and tried again.
import type { Shape } from "../api.ts";
import { abs, max, min, norm, sqrt } from "../maths/exact.ts";

/** All that says where a shape lies. */
export type Outline = Pick<Shape, "square" | "x" | "y" | "r" | "dx" | "dy" | "cuts">;

/** A square's enclosing circle against its inscribed one, rounded up. */
export const CORNER: number = 1.4143;

export const enclosing = (shape: Outline): number => (shape.square ? shape.r * CORNER : shape.r);

/** The larger and the smaller part of an offset, along a square's two sides. */
const major = (square: Outline, x: number, y: number): number =>
  max(abs(x * square.dx + y * square.dy), abs(y * square.dx - x * square.dy));
const minor = (square: Outline, x: number, y: number): number =>
  min(abs(x * square.dx + y * square.dy), abs(y * square.dx - x * square.dy));

/** How much wider a square is along another's side than along its own: 1 when they are parallel. */
const skew = (a: Outline, b: Outline): number => major(a, b.dx, b.dy) + minor(a, b.dx, b.dy);

/** The largest `r` at which `shape` stays `gap` away from `other`; zero or less where there is none. */
export const exactRoom = (shape: Outline, other: Outline, gap: number): number => {
  const x = other.x - shape.x;
  const y = other.y - shape.y;
  if (!shape.square) {
    return (
      (other.square
        ? norm(max(major(other, x, y) - other.r, 0), max(minor(other, x, y) - other.r, 0))
        : norm(x, y) - other.r) - gap
    );
  }
  const far = major(shape, x, y);
  if (other.square) {
    // Two squares are apart when the side of either separates them.
    const widening = skew(shape, other);
    return max(far - other.r * widening - gap, (major(other, x, y) - other.r - gap) / widening);
  }
  // A growing square meets a circle with its side, or else with its corner.
  const near = minor(shape, x, y);
  const reach = other.r + gap;
  const lead = far - near;
  return lead > reach ? far - reach : (far + near - sqrt(2 * reach * reach - lead * lead)) / 2;
};

/** `shape.r` or less: the room beside a near `other`. Where the inscribed circles touch at `least`, it is 0 at once. */
export const roomBeside = (shape: Outline, other: Outline, gap: number, least: number): number =>
  norm(other.x - shape.x, other.y - shape.y) < least + other.r + gap ? 0 : min(shape.r, exactRoom(shape, other, gap));

/** How far from `last`, in the direction (x, y), `next` sits right beside it. */
export const stride = (last: Outline, next: Outline, x: number, y: number, gap: number): number => {
  const span = last.r + next.r + gap * 1.001;
  if (!last.square) return next.square ? span / major(next, x, y) : span;
  return (span + (next.square ? next.r * (skew(last, next) - 1) : 0)) / major(last, x, y);
};

/** Every outline is made here, so that all have one layout, and the engine keeps the search fast. */
export const makeOutline = (square: boolean, x: number, y: number, r: number, dx: number, dy: number): Outline => ({
  square,
  x,
  y,
  r,
  dx,
  dy,
});
