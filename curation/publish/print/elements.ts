// A scene's shapes and bands as the filled elements of an SVG.

import type { Shape } from "../../../src/api.ts";
import type { Stretch } from "../../common/picture/bands.ts";
import { type Edge, type Path, stepsAlong, stepsWithin, TURN } from "./cutting/edges.ts";
import { cutRegion } from "./cutting/knife.ts";
import { cutsNearRing } from "./cutting/reach.ts";
import { polygonRegion, ringRegion, withHole } from "./cutting/regions.ts";
import { circleAttributes, pair, short } from "./markup.ts";
import { cornersOf, edgesOf, type Ring, ringsOf } from "./rings.ts";

// These three are in picture widths.
/** A flatter arc is written as straight steps: a renderer that works in 32 bits cannot place its centre. */
const FLATTEST_ARC = 4;
/** How far those steps may stray: a micron on a print a metre wide. */
const SAG = 1e-6;
/** How far a cut ring runs on under the next, at most. */
const UNDERLAP = 0.0005;
/** Renderers draw an arc as Bézier curves, and one for a whole quarter turn strays by 0.03% of the radius. */
const LONGEST_ARC = TURN / 8;

/**
 * `scale` is the picture's width on the page. The files of released tokens have an element for each of a nested shape's
 * colours, seen or not, so only a cut or a concentric shape leaves out the unseen.
 */
export function shapeElements(shape: Shape, scale: number, isConcentric: boolean): string[] {
  const rings = isConcentric || shape.cuts ? edgesOf(shape) : ringsOf(shape);
  return rings.flatMap((ring, at) => {
    const cuts = cutsNearRing(ring);
    if (cuts.length === 0) return wholeRing(ring);
    // Were the rings stacked, each would show along the cut as a hairline around those on top of it.
    const [next, afterNext] = [rings[at + 1], rings[at + 2]];
    const hole = next && { ...next, r: Math.max(next.r - UNDERLAP * scale, (next.r + (afterNext?.r ?? 0)) / 2) };
    const region = hole ? withHole(ringRegion(ring), ringRegion(hole)) : ringRegion(ring);
    return filled(cutRegion(region, cuts), ring.color, scale);
  });
}

function wholeRing(ring: Ring): string {
  return ring.square
    ? `<path d="M${cornersOf(ring).map(pair).join("L")}Z" fill="${ring.color}"/>`
    : `<circle ${circleAttributes(ring, ring.r)} fill="${ring.color}"/>`;
}

/** Each stretch runs on a little under the next, or the ground would show as a hairline between the two. */
export function bandElements(band: Stretch[], scale: number): string[] {
  return band.flatMap(({ left, right, color, cuts = [] }, index) => {
    const next = band[index + 1];
    const outline = [...left, ...(next ? [next.left[1], next.right[1]] : []), ...right.toReversed()];
    return filled(cutRegion(polygonRegion(outline), cuts), color, scale);
  });
}

function filled(loops: Path[], color: string, scale: number): string[] {
  const data = loops.map((loop) => {
    const commands = loop.flatMap((edge) => commandsOf(edge, scale));
    // Closing draws a last straight step.
    if (commands.at(-1)?.startsWith("L")) commands.pop();
    return `M${pair(loop[0].from)}${commands.join("")}Z`;
  });
  return loops.length > 0 ? [`<path d="${data.join("")}" fill="${color}"/>`] : [];
}

function commandsOf(edge: Edge, scale: number): string[] {
  const { arc } = edge;
  if (!arc || arc.r > FLATTEST_ARC * scale) {
    return stepsAlong(edge, stepsWithin(edge, SAG * scale)).map((point) => `L${pair(point)}`);
  }
  const command = `A${short(arc.r)} ${short(arc.r)} 0 0 ${arc.sweep > 0 ? 1 : 0} `;
  return stepsAlong(edge, Math.ceil(Math.abs(arc.sweep) / LONGEST_ARC)).map((point) => command + pair(point));
}
