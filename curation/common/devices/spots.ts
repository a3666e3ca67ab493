// The places on a shape at which a crop shows what a shader makes of it.
import type { Shape } from "../../../src/api.ts";

/** With the radius of its shape. */
export type Spot = Pick<Shape, "x" | "y" | "r">;

/** A place on a cut is on the plate, though rounding may put it this far outside. */
const ROUNDING = 1e-9;
/** A nested shape has no more colours than this. */
const NESTED_COLOURS = 3;

export const isOnPlate = ({ x, y }: Spot, { cuts = [] }: Shape): boolean =>
  cuts.every((cut) => cut.r - Math.sign(cut.r) * Math.hypot(x - cut.x, y - cut.y) > -ROUNDING);

/** At this share of its radius, across the flow. */
const across = ({ x, y, r, dx, dy }: Shape, share: number): Spot => ({
  x: x - dy * r * share,
  y: y + dx * r * share,
  r,
});

export const onEdge = (shape: Shape): Spot[] => [across(shape, 1)];

/** Where a cut passes through the inner half of the shape, so that ink lies on one side of it and none on the other. */
export function onCuts({ x, y, r, cuts = [] }: Shape): Spot[] {
  return cuts.flatMap((cut) => {
    const apart = Math.hypot(x - cut.x, y - cut.y);
    const reach = Math.abs(cut.r) / apart;
    if (Math.abs(apart - Math.abs(cut.r)) > r / 2) return [];
    return { x: cut.x + (x - cut.x) * reach, y: cut.y + (y - cut.y) * reach, r };
  });
}

/** Where the outermost ring of a concentric shape ends. */
export function onRings(shape: Shape): Spot[] {
  const { colors } = shape;
  const step = colors.length > NESTED_COLOURS ? colors.findIndex((colour) => colour !== colors[0]) : -1;
  return step < 0 ? [] : [across(shape, 1 - step / colors.length)];
}
