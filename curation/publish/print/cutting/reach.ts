// Which of a mark's cuts come near it. Most marks lie far from every seam, and are drawn as if there were none.

import type { Cut } from "../../../../src/api.ts";
import type { Stretch } from "../../../common/picture/bands.ts";
import { depthInCut } from "../../../common/picture/cuts.ts";
import type { Ring } from "../rings.ts";

export function cutsNearRing(ring: Omit<Ring, "color">): Cut[] {
  const reach = ring.square ? ring.r * Math.SQRT2 : ring.r;
  return ring.cuts?.filter((cut) => depthInCut(cut, ring) < reach) ?? [];
}

export function cutsNearStretch({ left, right, middle: [start], cuts = [] }: Stretch): Cut[] {
  if (cuts.length === 0) return cuts;
  const reach = Math.max(...[...left, ...right].map(({ x, y }) => Math.hypot(x - start.x, y - start.y)));
  return cuts.filter((cut) => depthInCut(cut, start) < reach);
}
