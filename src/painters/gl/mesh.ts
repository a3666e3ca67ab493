// The shapes as triangles. Every mark is a strip of cross-sections: two for a bead, and many for a band.
import type { Shape } from "../../api.ts";
import { ahead, clamp, distance, max, type Point, round, unit } from "../../maths/exact.ts";
import { toShare } from "../../maths/random.ts";
import { bandAt } from "../../packing/band.ts";
import { type Colour, fromHex, mix } from "../../palette/colour.ts";
import { type Chart, carvingAt } from "../../relief/chart.ts";

/** The attributes of marks.vert.glsl, in order, each of four numbers. */
export const ATTRIBUTES: number = 5;
const VERTEX_LENGTH: number = ATTRIBUTES * 4;
export const VERTICES_OF_BEAD: number = 4;

export interface Mesh {
  vertices: Float32Array;
  indices: Uint32Array;
}

/** A place on a mark's middle line. */
interface Section extends Point {
  r: number;
  direction: Point;
  /** How far along its band it lies. */
  run: number;
  ink: Colour;
  luck: number;
}

/** How far a small bead swims in one loop, in picture widths. A large one swims to the next one's place. */
const PACE: number = 0.075;
/** For a mark that does not take the next one's place: a band lies still, and a grain of dust circles. */
const STILL: number = 0;
const CIRCLING: number = -1;
/** A band has a section at least this often. */
const BAND_STEP: number = 0.003;

/** The runs of a stream's shapes that are all fused, or all not. */
export const splitRuns = (shapes: Shape[]): Shape[][] => {
  const runs: Shape[][] = [];
  shapes.forEach((shape: Shape, index: number): void => {
    const last = shapes[index - 1];
    const isNew = !shape.fused && (shape.stream !== last?.stream || last.fused || shapes[index + 1]?.fused);
    if (isNew) runs.push([]);
    runs[runs.length - 1].push(shape);
  });
  return runs;
};

const smoothBand = (beads: Section[]): Section[] => {
  const sections: Section[] = [];
  for (let index = 1; index < beads.length; index++) {
    const [from, to] = [beads[index - 1], beads[index]];
    const steps = clamp(round(distance(from, to) / BAND_STEP), 1, 12);
    for (let step = index > 1 ? 1 : 0; step <= steps; step++) {
      const share = step / steps;
      const [place, next] = [bandAt(beads, index, share), bandAt(beads, index, share + 0.001)];
      const last = sections[sections.length - 1];
      sections.push({
        x: place.x,
        y: place.y,
        r: place.r,
        direction: unit(next.x - place.x, next.y - place.y),
        run: last ? last.run + distance(last, place) : 0,
        ink: mix(from.ink, to.ink, share),
        luck: beads[0].luck,
      });
    }
  }
  return sections;
};

export const buildMesh = (shapes: Shape[], chart?: Chart): Mesh => {
  let vertices = new Float32Array(VERTEX_LENGTH * VERTICES_OF_BEAD * (shapes.length + 2) * 2);
  let count = 0;
  const indices: number[] = [];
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
  const addSection = (section: Section, { square, colors }: Shape, steps: number, end: number, order: number): void => {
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
      setAttribute(2, ink[0], ink[1], ink[2], section.luck);
      setAttribute(3, Number(square), steps, order / shapes.length, carving);
      setAttribute(4, core[0], core[1], core[2], 1 - 1 / colors.length);
      count++;
    }
  };

  for (const run of splitRuns(shapes)) {
    const beads = run.map(
      ({ x, y, r, dx, dy, colors }: Shape, index: number): Section => ({
        x,
        y,
        r,
        direction: { x: dx, y: dy },
        run: 0,
        ink: inkOf(colors[0]),
        luck: toShare(painted + index),
      }),
    );
    const [tail, head] = [beads[0], beads[beads.length - 1]];
    const addBead = (bead: Section, index: number, steps: number): void => {
      addSection(bead, run[index], steps, -1, painted + index);
      addSection(bead, run[index], steps, 1, painted + index);
    };
    if (run[1]?.fused) {
      const band = smoothBand(beads);
      [band[0], ...band, band[band.length - 1]].forEach((section: Section, index: number): void => {
        const end = Number(index > band.length) - Number(!index);
        addSection(section, run[0], STILL, end, painted + (index * (run.length - 1)) / (band.length + 1));
      });
    } else if (run.length > 1) {
      // Each bead swims to the next one's place. One of no size waits at the tail, and another at the head.
      const steps = max(1, round(PACE / 2 / beads[beads.length >> 1].r));
      addBead({ ...tail, ...ahead(tail, tail.direction, -tail.r), r: 0 }, 0, steps);
      for (let index = 0; index < beads.length; index++) addBead(beads[index], index, steps);
      addBead({ ...head, ...ahead(head, head.direction, head.r), r: 0 }, run.length - 1, STILL);
    } else {
      addBead(tail, 0, CIRCLING);
    }
    painted += run.length;
  }
  // Backwards, so that in motion the large shapes pass over the small.
  return {
    vertices: vertices.subarray(0, (count + VERTICES_OF_BEAD) * VERTEX_LENGTH),
    indices: new Uint32Array(indices).reverse(),
  };
};
