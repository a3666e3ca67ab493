// The seed table: the kept palettes as they go on chain.
import type { Palette } from "../../../src/api.ts";
import { type Collection, isOwn, keptVerdicts } from "../../common/collection/format.ts";
import { InputError } from "../../common/core/errors.ts";
import { writeWhole } from "../../common/core/files.ts";
import { IN_ARTWORK } from "../../common/core/home.ts";
import { printJsonTable, tablePath } from "../../common/script/tables.ts";
import { printOwn } from "./cost.ts";
import { inGroups } from "./groups.ts";
import { type PaletteSource, paletteOf } from "./lookup.ts";

export const SEED_TABLE = tablePath("palettes");
const SEEDS_A_LINE = 16;

export function printSeedTable(kept: Palette[]): string {
  const sorted = kept.toSorted((a, b) => a.seed - b.seed);
  if (IN_ARTWORK) return printJsonTable(sorted);
  const seeds = sorted.map(({ seed }) => seed).filter((seed) => !isOwn(seed));
  const own = sorted.filter(({ seed }) => isOwn(seed));
  const list = (rows: string[]): string => `[\n${rows.map((row) => `  ${row},\n`).join("")}]`;
  return `// Written by \`shoal palettes export\` from the collection file. Do not edit it by hand.
// biome-ignore-all format: the export lays it out
import type { Palette } from "../api.ts";

export const KEPT_SEEDS: number[] = ${list(inGroups(seeds, SEEDS_A_LINE).map((row) => row.join(", ")))};

/** The artist's own colours. */
export const OWN_PALETTES: Palette[] = ${list(own.map(printOwn))};
`;
}

/** The kept seeds that no longer give the colours that were judged. */
export function driftedSeeds(collection: Collection, shoal: PaletteSource): number[] {
  return keptVerdicts(collection)
    .filter((verdict) => paletteOf(verdict, shoal).colors.join() !== verdict.colors.join())
    .map(({ seed }) => seed);
}

/** What stops the kept set from being minted, a sentence each. */
export function keptSetFaults(collection: Collection, shoal: PaletteSource): string[] {
  const faults =
    keptVerdicts(collection).length === 0 ? ["You keep no palette, and the script needs at least one."] : [];
  const drifted = driftedSeeds(collection, shoal);
  if (drifted.length > 0) {
    faults.push(
      `These seeds no longer give the colours that were judged; keep or drop them again: ${drifted.join(" ")}`,
    );
  }
  return faults;
}

export const keptPalettes = (collection: Collection, shoal: PaletteSource): Palette[] =>
  keptVerdicts(collection).map((verdict) => paletteOf(verdict, shoal));

/** The table of the kept palettes, unless they cannot be minted. */
export function makeSeedTable(collection: Collection, shoal: PaletteSource): string {
  const faults = keptSetFaults(collection, shoal);
  if (faults.length > 0) throw new InputError(`Nothing was exported.\n${faults.join("\n")}`);
  return printSeedTable(keptPalettes(collection, shoal));
}

/** Writes that table alone, and gives the kept seeds. */
export async function exportSeedTable(
  collection: Collection,
  shoal: PaletteSource,
  file: string = SEED_TABLE,
): Promise<number[]> {
  await writeWhole(file, makeSeedTable(collection, shoal));
  return keptVerdicts(collection).map(({ seed }) => seed);
}
