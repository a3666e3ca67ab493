// The shapes as triangles. Every mark is a strip of cross-sections: two for a bead, and many for a band.
import type { Shape } from "../../api.ts";
import { type Section, sectionsOf } from "../../maths/bands.ts";
import { toShare } from "../../maths/random.ts";
import { type Colour, fromHex, mix } from "../../palette/colour.ts";
import { carvingAt } from "../../relief/chart.ts";
import type { Ground } from "../../scene/ground.ts";
import { RING_STEPS } from "../../scene/rings.ts";
import { isBand, splitRuns } from "../../scene/runs.ts";
import { HAS_CONCENTRIC, HAS_SEAMS } from "../../settings.ts";
import { findPaces, HELD, STILL } from "./ways.ts";

/** The attributes of marks.vert.glsl, in order, each of four numbers. */
export const ATTRIBUTES: number = 5;
const VERTEX_LENGTH: number = ATTRIBUTES * 4;
export const VERTICES_OF_BEAD: number = 4;

export interface Mesh {
  vertices: Float32Array;
  indices: Uint32Array;
}

/** Where a vertex says which end of its mark it is, and which side. All else is the same for a bead's four. */
const END: number = 6;
const SIDE: number = 7;

/** A place on a mark's middle line. */
type Spot = Pick<Shape, "x" | "y" | "r" | "dx" | "dy">;

const emptySpotBeside = ({ x, y, r, dx, dy }: Shape, way: number): Spot => ({
  x: x + dx * r * way,
  y: y + dy * r * way,
  r: 0,
  dx,
  dy,
});

/** A bit for each step of a concentric shape, which is set where it has the second ink. */
const ringBits = (colors: string[]): number =>
  colors.reduce((bits: number, hex: string, step: number): number => bits | (Number(hex !== colors[0]) << step), 0);

/** `load` is for the witness. Only where the shoal `swims` is it worked out which beads have a free way. */
export const buildMesh = (shapes: Shape[], load: number, ground?: Ground, swims?: boolean): Mesh => {
  let vertices = new Float32Array(VERTEX_LENGTH * VERTICES_OF_BEAD * (shapes.length + 2) * 2);
  // The witness comes first, and so is drawn last: one triangle, and a bead ahead of it to read.
  let count = VERTICES_OF_BEAD * 2;
  vertices.fill(load, 0, count * VERTEX_LENGTH);
  const indices = [0, 1, 2];
  const inks = new Map<string, Colour>();
  const inkOf = (hex: string): Colour => inks.get(hex) ?? (inks.set(hex, fromHex(hex)).get(hex) as Colour);
  let painted = 0;

  /** A row for each attribute. `run` is how far along its band the spot lies, and `order` its turn among the shapes. */
  const vertexAt = (
    spot: Spot,
    shape: Shape,
    pace: number,
    order: number,
    roll: number,
    run: number,
    ink: Colour,
  ): number[] => {
    const { colors, cuts } = shape;
    const rings = HAS_CONCENTRIC && colors.length === RING_STEPS && ringBits(colors);
    const core = inkOf(colors[rings ? 31 - Math.clz32(rings) : colors.length - 1]);
    const plate = HAS_SEAMS && cuts ? Number(ground?.plates?.indexOf(cuts)) : 0;
    // biome-ignore format: a table
    return [
      spot.x, spot.y, spot.r, run,
      spot.dx, spot.dy, 0, 0,
      ink[0], ink[1], ink[2], roll,
      Number(shape.square), pace, order / shapes.length, ground ? carvingAt(ground.chart, spot) : 0,
      core[0] + plate * 256, core[1], core[2], rings || 1 - 1 / colors.length,
    ];
  };

  /** `end` is -1 at the mark's tail, 1 at its head, and 0 between. */
  const addSection = (vertex: number[], end: number): void => {
    // There is always a bead to spare, since the last one reads the one after it too.
    if ((count + VERTICES_OF_BEAD * 2) * VERTEX_LENGTH > vertices.length) {
      const full = vertices;
      vertices = new Float32Array(full.length * 2);
      vertices.set(full);
    }
    if (end >= 0) indices.push(count - 2, count - 1, count, count - 1, count + 1, count);
    vertex[END] = end;
    for (let side = -1; side < 2; side += 2) {
      vertex[SIDE] = side;
      vertices.set(vertex, count++ * VERTEX_LENGTH);
    }
  };

  const addBand = (run: Shape[]): void => {
    const sections = sectionsOf(run);
    [sections[0], ...sections, sections[sections.length - 1]].forEach((section: Section, at: number): void => {
      const { x, y, r, direction, index, share } = section;
      const ink = mix(inkOf(run[index - 1].colors[0]), inkOf(run[index].colors[0]), share);
      const order = painted + (at * (run.length - 1)) / (sections.length + 1);
      const spot = { x, y, r, dx: direction.x, dy: direction.y };
      const end = Number(at > sections.length) - Number(!at);
      addSection(vertexAt(spot, run[0], STILL, order, toShare(painted), section.run, ink), end);
    });
  };

  const addBead = (spot: Spot, bead: Shape, pace: number, order: number): void => {
    const vertex = vertexAt(spot, bead, pace, order, toShare(order), 0, inkOf(bead.colors[0]));
    addSection(vertex, -1);
    addSection(vertex, 1);
  };

  const runs = splitRuns(shapes);
  const paces = new Map<Shape, number>();
  if (swims && HAS_SEAMS && ground?.plates) {
    // A shape on another plate is in the way only of the debris.
    for (const cuts of ground.plates)
      findPaces(
        runs.filter((run: Shape[]): boolean => !cuts || run[0].cuts === cuts),
        paces,
      );
  } else if (swims) findPaces(runs, paces);
  const paceOf = (bead: Shape): number => paces.get(bead) ?? HELD;
  /** Each bead swims to the next one's place. One of no size waits before a glide's tail, and another at its head. */
  const addSwimmer = (bead: Shape, index: number, run: Shape[]): void => {
    const pace = paceOf(bead);
    const order = painted + index;
    if (pace > 0 && paceOf(run[index - 1]) < 0) addBead(emptySpotBeside(bead, -1), bead, pace, order);
    addBead(bead, bead, pace, order);
    if (pace > 0 && paceOf(run[index + 1]) < 0) addBead(emptySpotBeside(bead, 1), bead, STILL, order);
  };
  runs.forEach((run: Shape[]): void => {
    if (isBand(run)) addBand(run);
    else run.forEach(addSwimmer);
    painted += run.length;
  });
  // Backwards, so that where shapes graze in motion, the large pass over the small.
  return {
    vertices: vertices.subarray(0, (count + VERTICES_OF_BEAD) * VERTEX_LENGTH),
    indices: new Uint32Array(indices).reverse(),
  };
};
