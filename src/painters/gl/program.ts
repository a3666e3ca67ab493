// The little of raw WebGL 2 that the ground and the marks share.
import type { Colour } from "../../palette/colour.ts";
import type { Ground } from "../../scene/ground.ts";
import type { Character } from "../../traits/values.ts";
import type { Frame } from "../frame.ts";
import FLAT_INK from "../glsl/flat-ink.glsl";
import NOISE from "../glsl/noise.glsl";
import PAPER from "../glsl/paper.glsl";
import WATERCOLOUR from "../glsl/watercolour.glsl";
import WOODCUT from "../glsl/woodcut.glsl";
import { RATES, toothOf } from "./tooth.ts";

export type Gl = WebGL2RenderingContext;

const MATERIALS: Record<Character["Material"], string> = {
  Watercolour: WATERCOLOUR,
  Woodcut: WOODCUT,
  "Flat ink": FLAT_INK,
};

const HEAD: string = "#version 300 es\nprecision highp float;precision highp int;precision highp sampler2D;";

export interface Program {
  /** Makes it the current program, and gives it what every shader needs to know. */
  use(frame: Frame, ground?: Ground): void;
  /** Sets a `float` or a vector. */
  set(name: string, ...values: number[]): void;
  isLinked(): boolean;
}

export const toUnit = (colour: Colour): number[] => colour.map((channel: number): number => channel / 255);

/** Every fragment shader is given the paper and the token's material. `defines` are names that `#ifdef`s ask for. */
type Recipe = [material: Character["Material"], octaves: number, vertex: string, fragment: string, defines: string[]];

export type Linker = (...recipe: Recipe) => Program;

const linkProgram = (gl: Gl, [material, octaves, vertex, fragment, defines]: Recipe): Program => {
  const program = gl.createProgram();
  const attach = (type: number, ...sources: string[]): void => {
    const shader = gl.createShader(type) as WebGLShader;
    const defined = defines.map((name: string): string => `#define ${name} 1`);
    gl.shaderSource(shader, [HEAD, `#define OCTAVES ${octaves}`, ...defined, NOISE, ...sources].join("\n"));
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  };
  attach(gl.VERTEX_SHADER, vertex);
  attach(gl.FRAGMENT_SHADER, PAPER, MATERIALS[material], fragment);
  gl.linkProgram(program);

  let isLinked = false;
  const locations: Record<string, WebGLUniformLocation | null> = {};
  const set = (name: string, ...values: number[]): void => {
    if (!(name in locations)) locations[name] = gl.getUniformLocation(program, name);
    gl[`uniform${values.length as 1 | 2 | 3 | 4}fv`](locations[name], values);
  };
  return {
    set,
    // Asking makes the page wait for the GPU, so a good answer is kept.
    isLinked: (): boolean => {
      isLinked ||= gl.getProgramParameter(program, gl.LINK_STATUS);
      return isLinked;
    },
    use: (frame: Frame, ground?: Ground): void => {
      const { left, top, width, height, scale } = frame;
      const { fraying, specks, unseen } = toothOf(frame);
      gl.useProgram(program);
      set("uWindow", left, top, width, height);
      set("uScale", scale);
      set("uRates", ...RATES);
      set("uFraying", ...fraying);
      set("uSpecks", ...specks);
      set("uUnseen", unseen);
      if (!ground) return;
      const { chart, paper } = ground;
      set("uSeeds", chart.noiseSeed % 4096, chart.noiseSeed >> 12);
      set("uSeed", chart.noiseSeed);
      set("uPaper", ...toUnit(paper));
    },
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
