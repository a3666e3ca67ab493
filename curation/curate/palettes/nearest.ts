// How near a palette is to the kept ones. Pure, so the studio's page uses it too.
import type { Palette } from "../../../src/api.ts";
import { type Collection, keptVerdicts } from "../../common/collection/format.ts";
import { paletteDistance, type Tones, toTones } from "./distance.ts";

/** Nearer than this to a kept palette, a collector would take the two for one. */
export const TOO_CLOSE = 0.05;
/** An ink nearer than this to the ground is lost on it. */
export const TOO_FAINT = 0.1;

export interface Nearest {
  seed: number;
  distance: number;
}

export function nearestOf(tones: Tones, kept: { seed: number; tones: Tones }[]): Nearest | undefined {
  let nearest: Nearest | undefined;
  for (const other of kept) {
    const distance = paletteDistance(tones, other.tones);
    if (!nearest || distance < nearest.distance) nearest = { seed: other.seed, distance };
  }
  return nearest;
}

export const keptTones = (collection: Collection): { seed: number; tones: Tones }[] =>
  keptVerdicts(collection).map(({ seed, colors }) => ({ seed, tones: toTones(colors) }));

/** The kept palette most like this one, itself apart. */
export function nearestKept({ seed, colors }: Palette, collection: Collection): Nearest | undefined {
  const others = keptTones(collection).filter((other) => other.seed !== seed);
  return nearestOf(toTones(colors), others);
}
