// The export: the kept palettes and the starred choices go into the script, and the stars stay with their choices.
import { EXPORT_FIRST } from "../../../build/artwork/artwork.ts";
import type { Shoal } from "../../../src/api.ts";
import { areSameDesigns, type Designs, designsOf, isDesigned, starsOf } from "../../common/collection/designs.ts";
import type { Collection, Pick } from "../../common/collection/format.ts";
import { carryStars, type Move, restateStars } from "../../common/collection/move.ts";
import { type Edit, readCollection, withStars } from "../../common/collection/store.ts";
import { InputError, isBadInput, messageOf } from "../../common/core/errors.ts";
import { prepareOutput, writeWhole } from "../../common/core/files.ts";
import { HAS_SOURCE, IN_ARTWORK } from "../../common/core/home.ts";
import type { Wait } from "../../common/core/lock.ts";
import { counted, warn } from "../../common/core/progress.ts";
import { buildIfStale, tidyFault, withSource } from "../../common/script/build.ts";
import { buildSource } from "../../common/script/quick.ts";
import { findScript, loadBuilt, type Script } from "../../common/script/script.ts";
import { readSource } from "../../common/script/tables.ts";
import { areSameChoices } from "../../common/tokens/choices.ts";
import { refuseBadDesigns } from "../../release/edition/designs.ts";
import { type Reviewed, reviewStars, settleRenamed, settleStars } from "../../release/edition/stars.ts";
import { makeSeedTable, SEED_TABLE } from "../palettes/table.ts";
import { DESIGN_TABLE, printDesignTable } from "./table.ts";

/** A file that the script is built from, before and after. */
export interface SourceChange {
  path: string;
  from: string;
  to: string;
}

export interface Exported {
  /** The build before and after. */
  former: Script;
  script: Script;
  /** The files that changed. With `edits`, in their order, they are all that an undo must reverse. */
  sources: SourceChange[];
  edits: Edit[];
  /** Where the stars moved with their choices: how many, and then all the stars of the new build. */
  moved?: { from: number; count: number; reviewed: Reviewed[] };
}

interface ExportOptions {
  wait?: Wait;
  /** The script whose colours the kept seeds must still have, if it is not the current script. */
  judgedBy?: Shoal;
}

async function loadFormer(): Promise<Script> {
  // A damaged table stops the build, and an export is what mends it.
  await buildIfStale().catch(() => {
    // An artwork's seeds are grown by Shoal, whatever state it is in. A mistake that lasts is told by the trial.
    if (!IN_ARTWORK) warn("The source does not build, so the seeds' colours are compared with the last build's.");
  });
  return loadBuilt();
}

/**
 * The edition whose stars are exported: the build's. But an export that was stopped after its build has left the stars
 * behind, on an edition that lacks the very choices which the build holds for them.
 */
async function findRelease({ picks }: Collection, { edition, shoal }: Script): Promise<number> {
  if (starsOf(picks, edition).some(isDesigned)) return edition;
  for (const other of new Set(picks.filter(isDesigned).map((pick) => pick.edition))) {
    if (!areSameDesigns(designsOf(starsOf(picks, other)), shoal.designs)) continue;
    if (!areSameDesigns((await findScript(`edition-${other}`))?.shoal.designs, shoal.designs)) return other;
  }
  return edition;
}

/** The stars' choices as the new script spells them. One that it refuses would leave its token with no picture. */
async function tryDesigns(stars: Pick[], seedTable: string, former: Script): Promise<Designs> {
  const trial = await buildSource({ palettes: seedTable, choices: printDesignTable({}) }, true).catch((error) => {
    const advice = "If you have renamed or dropped it, change that line.";
    if (isBadInput(error))
      throw new InputError(`Nothing was exported.\n${messageOf(error).replaceAll(EXPORT_FIRST, advice)}`);
    throw new Error(`Nothing was exported, since the source does not build:\n${tidyFault(messageOf(error))}`);
  });
  const { restated, faults } = await restateStars(stars, trial, "the script", former);
  if (faults.length === 0) return designsOf(restated.map(({ star, choices }) => ({ hash: star.hash, set: choices })));
  throw new InputError(
    [
      `Nothing was exported, since the new script would refuse the choices of ${counted(faults.length, "star")}:`,
      ...faults,
      "Keep the palettes that they chose as they were, change their choices, or take the stars away.",
    ].join("\n"),
  );
}

async function writeSources(sources: SourceChange[], side: "from" | "to"): Promise<void> {
  for (const source of sources) await writeWhole(source.path, source[side]);
}

async function exportNow(file: string, { judgedBy }: ExportOptions): Promise<Exported> {
  const former = await loadFormer();
  const collection = await readCollection(file);
  const from = await findRelease(collection, former);
  const stars = starsOf(collection.picks, from);
  const hasChoices = stars.some(isDesigned) || !areSameDesigns(former.shoal.designs, {});
  // A collection that was begun for stars alone has no word on the palettes.
  const seedTable =
    hasChoices && collection.palettes.length === 0
      ? await readSource(SEED_TABLE)
      : makeSeedTable(collection, judgedBy ?? former.shoal);
  const designs = await tryDesigns(stars, seedTable, former);

  const sources: SourceChange[] = [];
  for (const [path, to] of Object.entries({ [SEED_TABLE]: seedTable, [DESIGN_TABLE]: printDesignTable(designs) })) {
    prepareOutput(path);
    const from = await readSource(path);
    if (from !== to) sources.push({ path, from, to });
  }

  let script: Script;
  let move: Move | undefined;
  try {
    await writeSources(sources, "to");
    // Only the built bytes say which edition this is.
    await buildIfStale("Building the script.");
    script = await loadBuilt();
    refuseBadDesigns(script);
    const isRestated = !stars.every(({ hash, set }) => areSameChoices(set, designs[hash]));
    if (hasChoices && stars.length > 0 && (from !== script.edition || isRestated)) {
      move = await carryStars(file, from, script, former);
    }
  } catch (error) {
    await writeSources(sources, "from");
    await buildIfStale("Building the script as it was.").catch(() => {});
    const message = `Nothing was exported. ${messageOf(error)}`;
    throw error instanceof InputError ? new InputError(message) : new Error(message);
  }

  const exported: Exported = { former, script, sources, edits: move ? [move] : [] };
  if (!move) return exported;
  try {
    const renamed = await settleRenamed(file, move.restated, script);
    if (renamed) exported.edits.push(renamed);
    if (from === script.edition) return exported;
    exported.moved = { from, count: move.count, reviewed: [] };
    exported.moved.reviewed = await reviewStars(file, script);
    const settled = await settleStars(file, exported.moved.reviewed, script);
    if (settled) exported.edits.push(settled);
  } catch (error) {
    // The export is whole, and must stay a step that can be undone. A seal compares the stars again.
    warn(`the stars' pictures could not be compared, which shoal edition stars does. ${messageOf(error)}`);
  }
  return exported;
}

/** Writes both tables, builds, and moves the stars where they must. It takes the locks on the source and the stars. */
export async function exportCollection(file: string, options: ExportOptions = {}): Promise<Exported> {
  if (!HAS_SOURCE) {
    throw new InputError(
      "An export goes into a checkout's src/. Run this in a checkout or in an artwork (see shoal init), or write the palettes alone with: shoal palettes export --out FILE",
    );
  }
  return withSource(() => withStars(file, () => exportNow(file, options), options.wait), options.wait);
}
