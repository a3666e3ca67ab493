// What the plain painter needs to know of a material.
import type { Point } from "../../maths/exact.ts";
import type { Colour } from "../../palette/colour.ts";
import type { TwoNoises } from "./noise.ts";

export interface PlainMark {
  ink: Colour;
  paper: Colour;
  r: number;
  roll: number;
  carving: number;
  isBead: boolean;
  hasSeams: boolean;
  twoNoises: TwoNoises;
}

export interface Tone {
  /** How far the material's edge lies inside the shape's, for the fine mottle there, or else on average. */
  inset(r: number, fine?: number): number;
  /** Red, green, blue and opacity. `own` runs along the mark and across it. Without a `depth`, the mark's mean. */
  at(mark: PlainMark, mottle: number[], own: Point, depth?: number): number[];
}
