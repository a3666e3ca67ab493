// Written by `shoal mix` from the collection file. Do not edit it by hand.
// biome-ignore-all format: the mix lays it out
import type { Mix } from "./values.ts";

export const MIX: Mix | undefined = undefined;
