// The shapes stay on the GPU, and are drawn in one call.
import { times } from "../../maths/exact.ts";
import type { Token } from "../../scene/token.ts";
import { HAS_SEAMS } from "../../settings.ts";
import type { Frame } from "../frame.ts";
import FRAGMENT from "../glsl/marks.frag.glsl";
import VERTEX from "../glsl/marks.vert.glsl";
import { ATTRIBUTES, buildMesh, VERTICES_OF_BEAD } from "./mesh.ts";
import type { Gl, Linker, Program } from "./program.ts";
import { toothOf } from "./tooth.ts";

const ATTRIBUTE_BYTES: number = 16;
/** The first attributes, which a bead also reads from the bead ahead of it. */
const FOLLOWED: number = 4;

export interface Marks {
  load: (...contents: Parameters<typeof buildMesh>) => void;
  /** The program must be in use. */
  draw(): void;
}

export const linkMarks = (link: Linker, { material, fill, isCut }: Token, frame: Frame): Program =>
  link(material, toothOf(frame).octaves, VERTEX, FRAGMENT, [
    fill,
    frame.swim ? "Swimming" : "Still",
    ...(HAS_SEAMS && isCut ? ["Cut"] : []),
  ]);

export const makeMarks = (gl: Gl): Marks => {
  const array = gl.createVertexArray();
  const stride = ATTRIBUTES * ATTRIBUTE_BYTES;
  let count = 0;
  gl.bindVertexArray(array);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  times(ATTRIBUTES + FOLLOWED, (location: number): void => {
    const offset = (location % ATTRIBUTES) * ATTRIBUTE_BYTES + (location < ATTRIBUTES ? 0 : stride * VERTICES_OF_BEAD);
    gl.enableVertexAttribArray(location);
    gl.vertexAttribPointer(location, 4, gl.FLOAT, false, stride, offset);
  });
  gl.blendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA);
  return {
    load: (...contents: Parameters<typeof buildMesh>): void => {
      const { vertices, indices } = buildMesh(...contents);
      gl.bindVertexArray(array);
      gl.bufferData(gl.ARRAY_BUFFER, vertices, gl.STATIC_DRAW);
      gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STATIC_DRAW);
      count = indices.length;
    },
    draw: (): void => {
      gl.bindVertexArray(array);
      gl.enable(gl.BLEND);
      gl.drawElements(gl.TRIANGLES, count, gl.UNSIGNED_INT, 0);
    },
  };
};
