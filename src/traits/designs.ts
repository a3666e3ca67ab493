// Written by `shoal export` from the collection file. Do not edit it by hand.
// biome-ignore-all format: the export lays it out
import type { Choices } from "../api.ts";

/** A chain knows only the hash, so the choices of each starred token stand here. */
export const DESIGNS: Record<string, Choices> = {
};
