// Rings and stretches of bands as regions that the knife can cut.

import type { Point } from "../layout.ts";
import { cornersOf, type Ring } from "../rings.ts";
import { edgeAlong, type Path, pathThrough, TURN } from "./edges.ts";

export interface Region {
  /** Closed paths, clockwise on the page, and anticlockwise around a hole. */
  loops: Path[];
  covers(place: Point): boolean;
}

/** The corners run clockwise. A sharp bend makes a band's outline cross itself: all that it winds around counts. */
export function polygonRegion(corners: Point[]): Region {
  const loop = pathThrough([...corners, corners[0]]);
  const covers = ({ x, y }: Point): boolean => {
    let winding = 0;
    for (const { from, to } of loop) {
      const way = Number(to.y > y) - Number(from.y > y);
      if (way * ((to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x)) > 0) winding += way;
    }
    return winding !== 0;
  };
  return { loops: [loop], covers };
}

export function ringRegion(ring: Omit<Ring, "color">): Region {
  if (ring.square) return polygonRegion(cornersOf(ring));
  const { x, y, r } = ring;
  return {
    loops: [[edgeAlong({ x, y, r, start: 0, sweep: TURN })]],
    covers: (place) => Math.hypot(place.x - x, place.y - y) < r,
  };
}

/** The hole lies wholly within the region. */
export function withHole(region: Region, hole: Region): Region {
  const backwards = (loop: Path): Path =>
    loop.toReversed().map(({ from, to, arc }) => ({
      from: to,
      to: from,
      arc: arc && { ...arc, start: arc.start + arc.sweep, sweep: -arc.sweep },
    }));
  return {
    loops: [...region.loops, ...hole.loops.map(backwards)],
    covers: (place) => region.covers(place) && !hole.covers(place),
  };
}
