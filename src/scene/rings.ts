// The rings of a concentric shape: two inks by turns, in uneven widths.
import { ceil, floor, max, min, times } from "../maths/exact.ts";
import { makeRandom } from "../maths/random.ts";
import type { Stream } from "../packing/streams.ts";

/** A radius is cut into this many steps, and a ring takes a whole number of them. Twin of marks.frag.glsl. */
export const RING_STEPS: number = 20;
/** No ring is narrower, if a shape has room for three such. */
const FINEST_RING: number = 0.0012;
const FEWEST_RINGS: number = 4;

/** For each step from the outside in, whether it takes the second ink. A stream has one pattern, so that it can swim. */
export const ringsOf = ({ shapes }: Stream): boolean[] => {
  const random = makeRandom(`${shapes[0].x}`, 0);
  const widest = RING_STEPS / FEWEST_RINGS;
  const least = min(widest, ceil((FINEST_RING * RING_STEPS) / shapes[shapes.length >> 1].r));
  let [left, isSecond] = [0, true];
  return times(RING_STEPS, (): boolean => {
    if (!left) {
      isSecond = !isSecond;
      left = max(least, floor(1 + random() * random(0.4, 1.2) * widest));
    }
    left--;
    return isSecond;
  });
};
