import type { Choices, Scene, Traits } from "../src/api.js";

export type { Choices, Palette, Scene, Shape, Traits } from "../src/api.js";

/** The script's edition: 1 for "shoal/edition-1", and for "shoal" the newest, or the next if the build is a draft. */
export const edition: number;

/** The draft's id, if the script is no sealed edition. */
export const draft: string | undefined;

/**
 * A token's traits, without packing. Throws a TypeError on text that is not a hash, and a RangeError on choices that
 * the script refuses. A number in place of `set` is ignored, so `hashes.map(traits)` works.
 */
export function traits(hash: string, set?: Choices | number): Traits;

/** A token's palette and shapes, in drawing order. It takes and throws as `traits` does. */
export function scene(hash: string, set?: Choices | number): Scene;

declare global {
  // The script's types name a canvas, which a program without the DOM's types would not know.
  interface HTMLCanvasElement {
    width: number;
  }
}
