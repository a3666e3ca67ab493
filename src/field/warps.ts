// The flow field is stirred as a marbler stirs a bath. A warp takes a place to where it lay before the stirring, so
// lanes that were straight there come out bent, and a body's outline bends with its flow.
import { ahead, bell, cosine, heading, max, norm, type Point, seenAlong, sine } from "../maths/exact.ts";
import { makeLattice, slowNoise } from "../maths/noise.ts";
import type { Random } from "../maths/random.ts";
import type { Disc } from "../maths/space.ts";

export type Warp = (place: Point) => Point;

export const chain =
  (warps: Warp[]): Warp =>
  (place: Point): Point => {
    for (let index = 0; index < warps.length; index++) place = warps[index](place);
    return place;
  };

/** Turns the field about a centre: by `turns` there, and less and less beyond `r`. */
export const whirl =
  ({ x, y, r }: Disc, turns: number): Warp =>
  (place: Point): Point => {
    const outX = place.x - x;
    const outY = place.y - y;
    const angle = turns * bell(norm(outX, outY) / r);
    const cos = cosine(angle);
    const sin = sine(angle);
    return { x: x + outX * cos - outY * sin, y: y + outX * sin + outY * cos };
  };

/** With a positive strength, draws all lanes through a narrow waist. With a negative one, above -1, swells them. */
export const pinch =
  ({ x, y, r }: Disc, strength: number): Warp =>
  (place: Point): Point => {
    const outX = place.x - x;
    const outY = place.y - y;
    const stretch = 1 + strength / (1 + (outX * outX + outY * outY) / (r * r));
    return { x: x + outX * stretch, y: y + outY * stretch };
  };

/** Parts the lanes around a disc, as a pillar parts a river. */
export const pillar =
  ({ x, y, r }: Disc): Warp =>
  (place: Point): Point => {
    const outX = place.x - x;
    const outY = place.y - y;
    const shrink = 1 - (r * r) / max(outX * outX + outY * outY, r * r);
    return { x: x + outX * shrink, y: y + outY * shrink };
  };

/** A slow wave that shears the field sideways, with `rate` crests to a unit, and at most this slope. */
export const swell = (random: Random, rate: number, slope: number): Warp => {
  const axis = heading(random());
  const phase = random();
  return ({ x, y }: Point): Point => {
    const aside = (sine((x * axis.x + y * axis.y) * rate + phase) * slope) / rate / 6;
    return { x: x - axis.y * aside, y: y + axis.x * aside };
  };
};

/** An ease with no jump in its curvature, which would show as a kink in every stream. */
const quintic = (share: number): number => share * share * share * (share * (share * 6 - 15) + 10);

/** A current of noise, with `rate` eddies to a unit. Past a slope of about 0.7 it would fold the field. */
export const eddies = (random: Random, rate: number, slope: number): Warp => {
  const noise = slowNoise(makeLattice(random(0, 1e9)), quintic);
  const axis = heading(random());
  const push = heading(random());
  return (place: Point): Point => {
    const { x, y } = seenAlong(axis, place.x * rate, place.y * rate);
    return ahead(place, push, ((noise(x, y) - 0.5) * slope) / rate);
  };
};
