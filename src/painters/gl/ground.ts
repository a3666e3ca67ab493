// The ground: its smooth part is worked out at the corners of a mesh, and only its crisp part for each pixel.
import { angleOf, clamp, floor, norm, round, times, wrap } from "../../maths/exact.ts";
import { makeLattice } from "../../maths/noise.ts";
import { TABLE_COLUMNS, TABLE_DENSITY, TABLE_ROWS, type Table } from "../../maths/table.ts";
import { type Ground, SWATCH } from "../../scene/ground.ts";
import type { Frame } from "../frame.ts";
import FRAGMENT from "../glsl/ground.frag.glsl";
import VERTEX from "../glsl/ground.vert.glsl";
import RELIEFS from "../glsl/reliefs.glsl";
import type { Gl, Linker, Program } from "./program.ts";
import { toothOf } from "./tooth.ts";

/** A finer mesh costs more than the pixels on it, and on a coarser one the level lines show facets. */
const CELLS_ACROSS: number = 125;
const [FINEST_CELL, COARSEST_CELL]: number[] = [4, 12];

/** The side of the mesh's cells, in pixels. The mesh is fixed to the picture, so that tiles share it. */
export const meshCell = ({ scale, isHurried }: Frame): number =>
  isHurried ? COARSEST_CELL : clamp(round(scale / CELLS_ACROSS), FINEST_CELL, COARSEST_CELL);

export const linkGround = (link: Linker, ground: Ground, frame: Frame): Program => {
  const { spec, isRadial, lamp } = ground;
  const features = [spec.Ground, spec.Finish, spec.Frame, ground.wrap];
  const names = [
    ...features,
    ...(isRadial ? ["Radial"] : []),
    ...(frame.time || frame.swim ? ["Drifting"] : []),
    ...(lamp.r ? ["Lamp"] : []),
  ];
  return link(spec.Material, toothOf(frame).octaves, `${RELIEFS}\n${VERTEX}`, FRAGMENT, names);
};

/**
 * How closely the leading body's lanes lie: how fast `countLanes` in ground.frag.glsl counts, at a rate of 1.
 * The shader's own slopes are constant over each triangle of the mesh, and would show it as stairs.
 */
const crowdingOf = ({ chart: { grainX, grainY }, isRadial }: Ground): Table => {
  const counts = isRadial ? grainY.map((y: number, index: number): number => angleOf(grainX[index], y) * 10) : grainY;
  const slope = (index: number, step: number): number => {
    const rise = counts[index + step] - counts[index - step] || 0;
    return ((isRadial ? wrap(rise, 10) : rise) * TABLE_DENSITY) / 2;
  };
  return counts.map((_: number, index: number): number => norm(slope(index, 1), slope(index, TABLE_COLUMNS)));
};

/** Puts the ground's tables into the bound texture, and under them the swatch of noise and the witness's `load`. */
export const loadGround = (gl: Gl, ground: Ground, load: number): void => {
  const { chart, wash } = ground;
  const texels = new Float32Array(TABLE_COLUMNS * (TABLE_ROWS + SWATCH) * 4);
  crowdingOf(ground).forEach((crowding: number, index: number): void => {
    texels.set([chart.grainX[index], chart.grainY[index], wash[index], crowding], index * 4);
  });
  const lattice = makeLattice(chart.noiseSeed);
  times(SWATCH * SWATCH, (index: number): void => {
    const [column, row] = [index % SWATCH, floor(index / SWATCH)];
    texels.set([lattice(column, row, 0), load], ((TABLE_ROWS + row) * TABLE_COLUMNS + column) * 4);
  });
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA32F, TABLE_COLUMNS, TABLE_ROWS + SWATCH, 0, gl.RGBA, gl.FLOAT, texels);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
};

export const drawGround = (gl: Gl, frame: Frame): void => {
  const cell = meshCell(frame);
  gl.bindVertexArray(null);
  gl.disable(gl.BLEND);
  // Not one instance a row: with no attribute, instances are unreliable on macOS.
  gl.drawArrays(gl.TRIANGLE_STRIP, 0, (floor(frame.width / cell) + 4) * 2 * (floor(frame.height / cell) + 2));
};
