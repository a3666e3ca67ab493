import type { Bearing, Course } from "../field/courses.ts";
import type { Warp } from "../field/warps.ts";
import { makeLattice, slowNoise } from "../maths/noise.ts";
import type { Random, Range } from "../maths/random.ts";
import type { TraitOdds } from "../traits/values.ts";

/** One body, in its own units: it lies about the origin, and reaches about 1 from it. */
export interface Anatomy {
  course: Course;
  /** About how far inside the body a place lies: negative outside. */
  depth(bearing: Bearing): number;
  /** A bend of the body's own, before its course is read. */
  bend?: Warp;
  /** The radius around which the bodies behind it part. */
  core?: number;
  /** The radius of a hollow with a clean edge, at the origin. */
  hollow?: number;
}

/** A way of growing a body. */
export interface Form {
  /** The value of the trait `Form`. */
  name: string;
  /** Its share of the tokens, against the other forms' weights. */
  weight: number;
  /** Where its traits' odds differ from the usual ones. */
  odds?: Partial<TraitOdds>;
  /** The names of the forms that keep it company. */
  companions: string[];
  /** How hard the field is stirred: 0 is still, 1 is rough. */
  stir: Range;
  /** How unevenly its lanes end, in its own units. */
  fringe: Range;
  /** The attractor that its own course already is, and that is therefore not added again. */
  ownAttractor?: "Whirl" | "Star";
  /** Whether it is built round an emptiness of its own, so that the field needs no other. */
  isHollow?: boolean;
  grow(random: Random): Anatomy;
}

/** A slow random line from -1 to 1, with about `rate` turns to a unit. */
export const wander = (random: Random, rate: number): ((at: number) => number) => {
  const noise = slowNoise(makeLattice(random(0, 1e9)));
  return (at: number): number => noise(at * rate, 0) * 2 - 1;
};
