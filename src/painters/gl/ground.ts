// The ground: its smooth part is worked out at the corners of a mesh, and only its crisp part for each pixel.
import { ceil, clamp, cosine, floor, round, times } from "../../maths/exact.ts";
import { makeLattice } from "../../maths/noise.ts";
import { TABLE_BORDER, TABLE_COLUMNS, TABLE_DENSITY, TABLE_ROWS } from "../../maths/table.ts";
import { type Ground, SWATCH } from "../../scene/ground.ts";
import type { Frame } from "../frame.ts";
import FRAGMENT from "../glsl/ground.frag.glsl";
import VERTEX from "../glsl/ground.vert.glsl";
import RELIEFS from "../glsl/reliefs.glsl";
import { type Gl, type Linker, type Program, toUnit } from "./program.ts";
import { toothOf } from "./tooth.ts";

/** How far the ground drifts along the noise's time axis in a loop, and back. */
const DRIFT: number = 0.7;

/** A finer mesh costs more than the pixels on it, and on a coarser one the level lines show facets. */
const CELLS_ACROSS: number = 125;
const [FINEST_CELL, COARSEST_CELL]: number[] = [4, 12];

/** The side of the mesh's cells, in pixels. The mesh is fixed to the picture, so that tiles share it. */
const meshCell = ({ scale, isHurried }: Frame): number =>
  isHurried ? COARSEST_CELL : clamp(round(scale / CELLS_ACROSS), FINEST_CELL, COARSEST_CELL);

export const linkGround = (link: Linker, { spec, wrap, isRadial, lamp }: Ground, frame: Frame): Program => {
  const features = [spec.Ground, spec.Finish, wrap];
  const names = [
    ...features,
    ...(isRadial ? ["Radial"] : []),
    ...(frame.time || frame.swim ? ["Drifting"] : []),
    ...(lamp.r ? ["Lamp"] : []),
  ];
  const defines = names.map((name: string): string => name.toUpperCase());
  return link(spec.Material, toothOf(frame).octaves, `${RELIEFS}\n${VERTEX}`, FRAGMENT, defines);
};

/** Puts the ground's tables into the bound texture, and under them the swatch of noise. */
export const loadGround = (gl: Gl, { chart, wash }: Ground): void => {
  const texels = new Float32Array(TABLE_COLUMNS * (TABLE_ROWS + SWATCH) * 4);
  wash.forEach((_: number, index: number): void => {
    texels.set([chart.grainX[index], chart.grainY[index], wash[index]], index * 4);
  });
  const lattice = makeLattice(chart.noiseSeed);
  times(SWATCH * SWATCH, (index: number): void => {
    const [column, row] = [index % SWATCH, floor(index / SWATCH)];
    texels[((TABLE_ROWS + row) * TABLE_COLUMNS + column) * 4] = lattice(column, row, 0);
  });
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA32F, TABLE_COLUMNS, TABLE_ROWS + SWATCH, 0, gl.RGBA, gl.FLOAT, texels);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
};

export const drawGround = (gl: Gl, program: Program, ground: Ground, frame: Frame): void => {
  const { lamp } = ground;
  const cell = meshCell(frame);
  program.use(frame, ground);
  program.set("uCell", cell);
  program.set("uTable", TABLE_COLUMNS, TABLE_ROWS, TABLE_DENSITY, TABLE_BORDER);
  program.set("uTime", frame.time + (frame.swim && ((1 - cosine(frame.swim)) * DRIFT) / 2));
  program.set("uMargin", ground.margin);
  program.set("uLamp", lamp.x, lamp.y, lamp.r);
  program.set("uWashInk", ...toUnit(ground.washInk));
  program.set("uLampInk", ...toUnit(ground.lampInk));
  gl.bindVertexArray(null);
  gl.disable(gl.BLEND);
  gl.drawArraysInstanced(gl.TRIANGLE_STRIP, 0, ceil(frame.width / cell) * 2 + 4, ceil(frame.height / cell) + 1);
};
