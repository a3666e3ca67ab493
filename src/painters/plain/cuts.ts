// Twin of the cuts in marks.frag.glsl.
import type { Cut } from "../../api.ts";
import { abs, ahead, angleOf, clamp, heading, times } from "../../maths/exact.ts";
import { MIDDLE } from "../../maths/space.ts";

/** A canvas would misplace the vast circle of a straight cut, so it is given this many corners on each side. */
const CORNERS: number = 500;
/** No picture reaches this far. */
const BEYOND: number = 3;

/** Limits what is painted to the inside of a cut. */
export const clipTo = (context: CanvasRenderingContext2D, cut: Cut): void => {
  const facing = angleOf(MIDDLE.x - cut.x, MIDDLE.y - cut.y);
  context.beginPath();
  times(CORNERS * 2, (corner: number): void => {
    // They lie closest on the side that faces the picture.
    const share = corner / CORNERS - 1;
    const { x, y } = ahead(cut, heading(facing + (share * share * share) / 2), abs(cut.r));
    context.lineTo(clamp(x, -BEYOND, BEYOND), clamp(y, -BEYOND, BEYOND));
  });
  if (cut.r < 0) context.rect(-BEYOND, -BEYOND, BEYOND * 2, BEYOND * 2);
  context.clip("evenodd");
};
