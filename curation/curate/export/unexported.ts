// What the script lacks of the collection. It reaches no token until it is exported, and a seal would leave it out.
import type { Shoal } from "../../../src/api.ts";
import { designsOf, differingHashes, isDesigned, starsOf } from "../../common/collection/designs.ts";
import { type Collection, keptVerdicts } from "../../common/collection/format.ts";
import { collectionPath, readCollection } from "../../common/collection/store.ts";
import { HAS_SOURCE } from "../../common/core/home.ts";
import { counted, warn } from "../../common/core/progress.ts";
import { nameOf } from "../../common/script/identity.ts";
import { loadBuilt, loadScript, type Script } from "../../common/script/script.ts";
import { carriedChoices, describeChoices } from "../../common/tokens/choices.ts";
import { describeBadDesigns } from "../../release/edition/designs.ts";
import { describeExport, NOTHING_TO_EXPORT } from "../palettes/cost.ts";
import { keptPalettes } from "../palettes/table.ts";
import { describeDesignExport } from "./cost.ts";

export function describePaletteExport(collection: Collection, shoal: Shoal): string {
  const carried = shoal.palettes.map((seed) => shoal.palette(seed));
  return describeExport(keptPalettes(collection, shoal), carried);
}

/** A sentence for each other edition whose designed stars an export leaves out. */
export function describeLeftBehind({ picks }: Collection, build: Script): string[] {
  const left = picks.filter((pick) => pick.edition !== build.edition && isDesigned(pick));
  return [...new Set(left.map(({ edition }) => edition))].map((edition) => {
    const stars = counted(starsOf(left, edition).length, "designed star is", "designed stars are");
    return `${stars} on edition ${edition}, and so left out of ${nameOf(build)}. To take that edition's stars in, run shoal edition move --from ${edition}, and then export.`;
  });
}

function findUnexportedPalettes(collection: Collection, { shoal }: Script): string | undefined {
  const difference = describePaletteExport(collection, shoal);
  if (keptVerdicts(collection).length === 0 || difference === NOTHING_TO_EXPORT) return undefined;
  return `the script lacks your latest work on the palettes. ${difference} Put it in with: shoal export`;
}

export function findUnexportedChoices(collection: Collection, build: Script): string | undefined {
  const { shoal } = build;
  const starred = designsOf(starsOf(collection.picks, build.edition));
  const [hash] = differingHashes(starred, shoal.designs);
  if (!hash) return undefined;
  const held = describeChoices(carriedChoices(shoal, hash));
  const star = starred[hash] ? `its star has ${describeChoices(starred[hash])}` : "no star of this build has them";
  return [
    `the script's choices are not those of your stars. For ${hash} it holds ${held}, and ${star}.`,
    `${describeDesignExport(starred, shoal.designs)} Do that with: shoal export`,
    ...describeLeftBehind(collection, build),
  ].join("\n");
}

/** It follows a word such as "since". */
export async function findUnexported(options: { collection?: string }, built?: Script): Promise<string | undefined> {
  const [collection, build] = await Promise.all([
    readCollection(collectionPath(options.collection)),
    built ?? loadScript(),
  ]);
  if (!HAS_SOURCE) return undefined;
  return findUnexportedPalettes(collection, build) ?? findUnexportedChoices(collection, build);
}

/** A mix deals other tokens, with which the script's choices may clash, and may make a draft that has no stars. */
export async function warnOfUnfitChoices(options: { collection?: string }): Promise<void> {
  const [collection, build] = await Promise.all([readCollection(collectionPath(options.collection)), loadBuilt()]);
  const fault = describeBadDesigns(build) ?? findUnexportedChoices(collection, build);
  if (fault) warn(fault);
}
