// Each relief of the shader against its TypeScript twin, read back from WebGL by transform feedback.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "../../../curation/common/core/files.ts";
import { makeLattice } from "../../../src/maths/noise.ts";
import { RELIEFS } from "../../../src/relief/reliefs.ts";
import { useVisitor } from "../../support/visitor.ts";

const { onPage } = useVisitor();
const FOLDER = join(PACKAGE_ROOT, "src/painters/glsl");
const shader = (name) => readFileSync(join(FOLDER, `${name}.glsl`), "utf8");
const NOISE = `const vec4 uWindow = vec4(1); const vec2 uSeeds = vec2(0);\n${shader("noise")}`;
/** A square of places, about as wide as a picture's relief, half of it at negative coordinates. */
const SIDE = 24;
const STEP = 0.29;
const START = 3.41;
const SEED = 15_999_999;
const placeOf = (index) => [index % SIDE, Math.floor(index / SIDE)].map((steps) => steps * STEP - START);
/** Reliefs span about 0 to 1. A shader's floats and its sine are coarser than the twin's. */
const TOLERANCE = 1e-3;

/** Runs in the page. */
function readBack(vertex, count) {
  const gl = new OffscreenCanvas(1, 1).getContext("webgl2");
  const program = gl.createProgram();
  for (const [kind, source] of [
    [gl.VERTEX_SHADER, vertex],
    [gl.FRAGMENT_SHADER, "void main(){}"],
  ]) {
    const shader = gl.createShader(kind);
    gl.shaderSource(shader, `#version 300 es\n${source}`);
    gl.compileShader(shader);
    if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) throw new Error(gl.getShaderInfoLog(shader));
    gl.attachShader(program, shader);
  }
  gl.transformFeedbackVaryings(program, ["measured"], gl.SEPARATE_ATTRIBS);
  gl.linkProgram(program);
  gl.useProgram(program);
  const values = new Float32Array(count);
  gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, gl.createBuffer());
  gl.bufferData(gl.TRANSFORM_FEEDBACK_BUFFER, values, gl.STREAM_READ);
  gl.enable(gl.RASTERIZER_DISCARD);
  gl.beginTransformFeedback(gl.POINTS);
  gl.drawArrays(gl.POINTS, 0, count);
  gl.endTransformFeedback();
  gl.getBufferSubData(gl.TRANSFORM_FEEDBACK_BUFFER, 0, values);
  gl.getExtension("WEBGL_lose_context").loseContext();
  return [...values];
}

test.each(Object.keys(RELIEFS))("the shader's %s is its twin's and no other, at rest and in time", async (name) => {
  for (const time of [0, 1.375]) {
    const vertex = `#define ${name.toUpperCase()}\n${time ? "#define DRIFTING" : ""}
      const float uSeed = float(${SEED}), uTime = float(${time});
      ${NOISE}${shader("reliefs")}
      out float measured;
      void main() { measured = relief(vec2(gl_VertexID % ${SIDE}, gl_VertexID / ${SIDE}) * ${STEP} - ${START}); }`;
    const measured = await onPage((page) => page.evaluate(readBack, vertex, SIDE * SIDE));
    const lattice = makeLattice(SEED, time);
    const worstAgainst = (relief) =>
      Math.max(...measured.map((height, index) => Math.abs(height - relief(lattice, ...placeOf(index)))));
    expect(measured).toHaveLength(SIDE * SIDE);
    expect(worstAgainst(RELIEFS[name])).toBeLessThan(TOLERANCE);
    for (const other in RELIEFS) if (other !== name) expect(worstAgainst(RELIEFS[other])).toBeGreaterThan(0.2);
  }
});

test("the paper's noise is even, and no cell foretells its neighbours", async () => {
  const vertex = `${NOISE}
    out float measured;
    void main() { measured = twoNoises(vec2(gl_VertexID % 128, gl_VertexID / 128), 22u).y; }`;
  const cells = await onPage((page) => page.evaluate(readBack, vertex, 128 * 128));
  const meanOf = (term) => cells.slice(0, -600).reduce((sum, _, at) => sum + term(at), 0) / (cells.length - 600);
  expect(meanOf((at) => cells[at])).toBeCloseTo(0, 1.7);
  for (const lag of [1, 2, 3, 4, 8, 127, 128, 129, 256, 512]) {
    expect(Math.abs(meanOf((at) => cells[at] * cells[at + lag] * 12)), `${lag} cells apart`).toBeLessThan(0.04);
  }
});
