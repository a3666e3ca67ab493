import type { Scene, Traits } from "../src/api.js";

export type { Palette, Scene, Shape, Traits } from "../src/api.js";

/** The edition of the script: the newest for "shoal", and 1 for "shoal/edition-1". */
export const edition: number;

/** A token's traits, without packing. Throws a TypeError on text that is not a hash. */
export function traits(hash: string): Traits;

/** A token's palette and shapes, in drawing order. Throws a TypeError on text that is not a hash. */
export function scene(hash: string): Scene;

declare global {
  // The script's types name a canvas, which a program without the DOM's types would not know.
  interface HTMLCanvasElement {
    width: number;
  }
}
