// The cuts of a token with seams: a shape shows only where it lies inside all of its own. Pure, so a page can use it too.
import type { Cut, Shape } from "../../../src/api.ts";

type Point = Pick<Shape, "x" | "y">;
type Cuttable = Cut & Pick<Shape, "cuts">;

/** How far a place lies from a cut: positive on the side that the cut keeps. */
export function depthInCut({ x, y, r }: Cut, place: Point): number {
  const fromCentre = Math.sqrt((place.x - x) ** 2 + (place.y - y) ** 2);
  return r < 0 ? fromCentre + r : r - fromCentre;
}

/** How far a place lies inside a shape's plate: negative where it is cut off, and infinite with no cuts. */
export function depthInPlate({ cuts = [] }: Pick<Shape, "cuts">, place: Point): number {
  let depth = Infinity;
  for (const cut of cuts) depth = Math.min(depth, depthInCut(cut, place));
  return depth;
}

/** A shape and its cuts, both put through `move`, which may shift a disc and scale it by a positive factor. */
export function moveWithCuts<One extends Cuttable>(shape: One, move: (disc: Cut) => Cut): One {
  const { x, y, r } = move(shape);
  return { ...shape, x, y, r, ...(shape.cuts && { cuts: shape.cuts.map((cut) => move(cut)) }) };
}

/** A shape and its cuts, `factor` times as large and as far from the origin. */
export function scaleWithCuts<One extends Cuttable>(shape: One, factor: number): One {
  return moveWithCuts(shape, ({ x, y, r }) => ({ x: x * factor, y: y * factor, r: r * factor }));
}
