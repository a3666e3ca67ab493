// Finds a palette by its number: the script generates a seed's, and an artist's own is in the collection.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Palette, Shoal } from "../../../src/api.ts";
import { type Collection, isOwn, keptVerdicts, type Verdict } from "../../common/collection/format.ts";
import { InputError } from "../../common/core/errors.ts";
import { PACKAGE_ROOT } from "../../common/core/files.ts";
import { IN_ARTWORK } from "../../common/core/home.ts";
import { loadScript, runScript } from "../../common/script/script.ts";
import { isDark } from "./distance.ts";

export type PaletteSource = Pick<Shoal, "palette" | "seedCount">;

/** Edition 1 does not say how many seeds it has. */
const SEEDS_OF_EDITION_1 = 36 ** 3;

let grower: PaletteSource | undefined;

function shoalsGrower(): PaletteSource {
  grower ??= runScript(readFileSync(join(PACKAGE_ROOT, "dist/shoal.min.js"), "utf8")).shoal;
  return grower;
}

/** An artwork's script may have no grower. A seed's colours are then Shoal's, and the script is given them whole. */
export const paletteSourceOf = (shoal: PaletteSource): PaletteSource =>
  shoal.seedCount === 0 ? shoalsGrower() : shoal;

/** For work that paints nothing. An artwork need not build for it, and cannot while it names a palette that it lacks. */
export async function loadPaletteSource(bundle?: string): Promise<PaletteSource> {
  return IN_ARTWORK && bundle === undefined ? shoalsGrower() : (await loadScript(bundle)).shoal;
}

export const seedCountOf = (shoal: PaletteSource): number => paletteSourceOf(shoal).seedCount ?? SEEDS_OF_EDITION_1;

/** Whether a script can paint a palette. Edition 1 knows no own palette, and no later seed. */
export const canPaint = (shoal: PaletteSource, seed: number): boolean =>
  isOwn(seed) ? shoal.seedCount !== undefined : seed < seedCountOf(shoal);

/** The palette that a verdict is about, as it would be minted. */
export function paletteOf({ seed, name, colors }: Verdict, shoal: PaletteSource): Palette {
  if (seed < seedCountOf(shoal)) return paletteSourceOf(shoal).palette(seed);
  return { seed, name: name ?? `${seed}`, dark: isDark(colors), colors };
}

export function findPalette(seed: number, collection: Collection, shoal: PaletteSource): Palette {
  if (Number.isInteger(seed) && seed >= 0 && seed < seedCountOf(shoal)) return paletteSourceOf(shoal).palette(seed);
  const own = isOwn(seed) && collection.palettes.find((verdict) => verdict.seed === seed);
  if (own) return paletteOf(own, shoal);
  throw new InputError(notASeed(`"${seed}"`, shoal));
}

export const notASeed = (quoted: string, shoal: PaletteSource): string =>
  `${quoted} is not a seed, which is a whole number from 0 to ${seedCountOf(shoal) - 1}, nor a palette of your own.`;

/** The values of the trait `Palette` that are not an own palette's. */
export const takenNames = (collection: Collection, shoal: PaletteSource): string[] => [
  "Wild",
  ...keptVerdicts(collection).flatMap((verdict) => (isOwn(verdict.seed) ? [] : paletteOf(verdict, shoal).name)),
];
