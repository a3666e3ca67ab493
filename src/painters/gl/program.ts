// The little of raw WebGL 2 that the ground and the marks share.
import type { Character } from "../../traits/values.ts";
import CLEAN_INK from "../glsl/clean-ink.glsl";
import FLAT_INK from "../glsl/flat-ink.glsl";
import NOISE from "../glsl/noise.glsl";
import PAPER from "../glsl/paper.glsl";
import UNIFORMS from "../glsl/uniforms.glsl";
import WATERCOLOUR from "../glsl/watercolour.glsl";
import WOODCUT from "../glsl/woodcut.glsl";

export type Gl = WebGL2RenderingContext;

const MATERIALS: Record<Character["Material"], string> = {
  Watercolour: WATERCOLOUR,
  Woodcut: WOODCUT,
  "Flat ink": FLAT_INK,
  "Clean ink": CLEAN_INK,
};

const HEAD: string = "#version 300 es\nprecision highp float;precision highp int;precision highp sampler2D;";

/** Makes it the current program, and sets its uniforms. */
export type Program = (uniforms?: number[]) => void;

/** Every fragment shader gets the paper and the material. `defines` are names that `#ifdef`s ask for in capitals. */
type Recipe = [material: Character["Material"], octaves: number, vertex: string, fragment: string, defines: string[]];

export type Linker = (...recipe: Recipe) => Program;

const linkProgram = (gl: Gl, [material, octaves, vertex, fragment, defines]: Recipe): Program => {
  const program = gl.createProgram();
  const attach = (type: number, ...sources: string[]): void => {
    const shader = gl.createShader(type) as WebGLShader;
    const defined = defines.map((name: string): string => `#define ${name.toUpperCase()} 1`);
    gl.shaderSource(shader, [HEAD, `#define OCTAVES ${octaves}`, ...defined, UNIFORMS, NOISE, ...sources].join("\n"));
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  };
  attach(gl.VERTEX_SHADER, vertex);
  attach(gl.FRAGMENT_SHADER, PAPER, MATERIALS[material], fragment);
  gl.linkProgram(program);
  let location: WebGLUniformLocation | null;
  return (uniforms?: number[]): void => {
    gl.useProgram(program);
    if (!uniforms) return;
    location ??= gl.getUniformLocation(program, "u");
    gl.uniform4fv(location, uniforms);
  };
};

/** Links each program once. */
export const makeLinker = (gl: Gl): Linker => {
  const programs: Record<string, Program> = {};
  return (...recipe: Recipe): Program => {
    const key = recipe.join();
    programs[key] ??= linkProgram(gl, recipe);
    return programs[key];
  };
};
