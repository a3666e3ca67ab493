// A course says how a body's lanes run in the unstirred field, in the body's own units.
// Streams follow lines of equal `across`.
import { angleOf, cosine, log, max, norm, type Point, sine, sqrt, TAU } from "../maths/exact.ts";

export interface Bearing extends Point {
  /** How far downstream a place lies. */
  along: number;
  /** Which lane it lies on. */
  across: number;
}

export interface Course {
  /** After this much `across` the lanes repeat. */
  period: number;
  read(place: Point): Bearing;
  /** Coordinates with no seam, in which plain noise comes out drawn along the lanes. */
  grain(bearing: Bearing): Point;
}

/** The period of lanes that never repeat within a picture. */
export const ENDLESS: number = 64;
/** How much slower the grain changes along a lane than across it. */
const DRAWN_OUT: number = 0.3;

const straightGrain = ({ along, across }: Bearing): Point => ({ x: along * DRAWN_OUT, y: across });

/** For lanes that are told apart by an angle. The grain closes to a point at the centre. */
const roundGrain = ({ along, across }: Bearing): Point => {
  const radius = (along / (along + 0.1)) * (0.5 + along * DRAWN_OUT);
  return { x: cosine(across) * radius, y: sine(across) * radius };
};

/** Lanes side by side. They widen downstream by `spread`, and narrow upstream. */
export const parallel = (spread: number = 0): Course => ({
  period: ENDLESS,
  read: ({ x, y }: Point): Bearing => ({ x, y, along: x, across: y / (norm(1, x * spread) + x * spread) }),
  grain: straightGrain,
});

/** Lanes that run together downstream from two sides, which lie `opening` apart for each unit upstream. */
export const forked = (opening: number): Course => ({
  period: ENDLESS,
  read: ({ x, y }: Point): Bearing => {
    const wedge = ((norm(x, 0.35) - x) * opening) / 2;
    return { x, y, along: x, across: y - (wedge * y) / norm(y, wedge * 0.9 + 0.01) };
  },
  grain: straightGrain,
});

/** Rings, with `along` in turns. Their centres drift by `offset` of their radius, so each is broad on one side. */
export const rings = (offset: number): Course => ({
  period: ENDLESS,
  read: ({ x, y }: Point): Bearing => {
    const squeeze = 1 - offset * offset;
    const fromFocus = x + offset;
    const across = (sqrt(fromFocus * fromFocus + squeeze * y * y) - offset * fromFocus) / squeeze;
    return { x, y, along: angleOf(fromFocus - offset * across, y), across };
  },
  grain: ({ x, y, across }: Bearing): Point => ({ x: (y + x * x * 0.2) * DRAWN_OUT, y: across }),
});

/** Lanes out of the centre, with `across` in turns. With no `winding` they are rays; with much, a tight spiral. */
export const radial = (winding: number): Course => ({
  period: 1,
  read: ({ x, y }: Point): Bearing => {
    const along = norm(x, y) + 1e-9;
    return { x, y, along, across: angleOf(x, y) - (log(along) * winding) / TAU };
  },
  grain: roundGrain,
});

/** Lanes that burst from an apex at x = -1, and then run on side by side, from -1 to 1 across. */
export const plume = (width: number): Course => ({
  period: ENDLESS,
  read: ({ x, y }: Point): Bearing => {
    const past = max(x + 1, 1e-4);
    return { x, y, along: x, across: y / (width * sqrt(past / (past + 1))) };
  },
  grain: ({ x, y }: Bearing): Point => ({ x: x * DRAWN_OUT, y }),
});
