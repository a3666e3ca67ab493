// The shapes as triangles. Every mark is a strip of cross-sections: two for a bead, and many for a band.
import type { Shape } from "../../api.ts";
import { type Section, sectionsOf } from "../../maths/bands.ts";
import { ahead, type Point } from "../../maths/exact.ts";
import { toShare } from "../../maths/random.ts";
import { type Colour, fromHex, mix } from "../../palette/colour.ts";
import { type Chart, carvingAt } from "../../relief/chart.ts";
import { isBand, splitRuns } from "../../scene/runs.ts";
import { findPaces, HELD, STILL } from "./ways.ts";

/** The attributes of marks.vert.glsl, in order, each of four numbers. */
export const ATTRIBUTES: number = 5;
const VERTEX_LENGTH: number = ATTRIBUTES * 4;
export const VERTICES_OF_BEAD: number = 4;

export interface Mesh {
  vertices: Float32Array;
  indices: Uint32Array;
}

/** A place on a mark's middle line. */
interface Spot extends Point {
  r: number;
  direction: Point;
  /** How far along its band it lies. */
  run: number;
  ink: Colour;
  roll: number;
}

/** `load` is for the witness. Only where the shoal `swims` is it worked out which beads have a free way. */
export const buildMesh = (shapes: Shape[], load: number, chart?: Chart, swims?: boolean): Mesh => {
  let vertices = new Float32Array(VERTEX_LENGTH * VERTICES_OF_BEAD * (shapes.length + 2) * 2);
  // The witness comes first, and so is drawn last: one triangle, and a bead ahead of it to read.
  let count = VERTICES_OF_BEAD * 2;
  vertices.fill(load, 0, count * VERTEX_LENGTH);
  const indices = [0, 1, 2];
  const inks = new Map<string, Colour>();
  const inkOf = (hex: string): Colour => inks.get(hex) ?? (inks.set(hex, fromHex(hex)).get(hex) as Colour);
  let painted = 0;

  const setAttribute = (location: number, x: number, y: number, z: number, w: number): void => {
    const at = count * VERTEX_LENGTH + location * 4;
    vertices[at] = x;
    vertices[at + 1] = y;
    vertices[at + 2] = z;
    vertices[at + 3] = w;
  };

  /** `end` is -1 at the mark's tail, 1 at its head, and 0 between. */
  const addSection = (section: Spot, { square, colors }: Shape, steps: number, end: number, order: number): void => {
    const { x, y, r, direction, ink } = section;
    const carving = chart ? carvingAt(chart, section) : 0;
    const core = inkOf(colors[colors.length - 1]);
    // There is always a bead to spare, since the last one reads the one after it too.
    if ((count + VERTICES_OF_BEAD * 2) * VERTEX_LENGTH > vertices.length) {
      const full = vertices;
      vertices = new Float32Array(full.length * 2);
      vertices.set(full);
    }
    if (end >= 0) indices.push(count - 2, count - 1, count, count - 1, count + 1, count);
    for (let side = -1; side < 2; side += 2) {
      setAttribute(0, x, y, r, section.run);
      setAttribute(1, direction.x, direction.y, end, side);
      setAttribute(2, ink[0], ink[1], ink[2], section.roll);
      setAttribute(3, Number(square), steps, order / shapes.length, carving);
      setAttribute(4, core[0], core[1], core[2], 1 - 1 / colors.length);
      count++;
    }
  };

  const runs = splitRuns(shapes);
  const paces = swims ? findPaces(runs) : undefined;
  for (const run of runs) {
    const beads = run.map(
      ({ x, y, r, dx, dy, colors }: Shape, index: number): Spot => ({
        x,
        y,
        r,
        direction: { x: dx, y: dy },
        run: 0,
        ink: inkOf(colors[0]),
        roll: toShare(painted + index),
      }),
    );
    if (isBand(run)) {
      const band = sectionsOf(run).map(
        (section: Section): Spot => ({
          ...section,
          ink: mix(beads[section.index - 1].ink, beads[section.index].ink, section.share),
          roll: beads[0].roll,
        }),
      );
      [band[0], ...band, band[band.length - 1]].forEach((section: Spot, index: number): void => {
        const end = Number(index > band.length) - Number(!index);
        addSection(section, run[0], STILL, end, painted + (index * (run.length - 1)) / (band.length + 1));
      });
    } else {
      const paceOf = (index: number): number => paces?.get(run[index]) ?? HELD;
      beads.forEach((bead: Spot, index: number): void => {
        const addBead = (spot: Spot, pace: number): void => {
          addSection(spot, run[index], pace, -1, painted + index);
          addSection(spot, run[index], pace, 1, painted + index);
        };
        // Each bead swims to the next one's place. One of no size waits before a glide's tail, and another at its head.
        const waiting = (way: number): Spot => ({ ...bead, ...ahead(bead, bead.direction, bead.r * way), r: 0 });
        const pace = paceOf(index);
        if (pace > 0 && paceOf(index - 1) < 0) addBead(waiting(-1), pace);
        addBead(bead, pace);
        if (pace > 0 && paceOf(index + 1) < 0) addBead(waiting(1), STILL);
      });
    }
    painted += run.length;
  }
  // Backwards, so that where shapes graze in motion, the large pass over the small.
  return {
    vertices: vertices.subarray(0, (count + VERTICES_OF_BEAD) * VERTEX_LENGTH),
    indices: new Uint32Array(indices).reverse(),
  };
};
