// What `shoal export` and `shoal palettes export` do and print.
import { starsOf } from "../../common/collection/designs.ts";
import type { Collection } from "../../common/collection/format.ts";
import { existingCollectionPath, readCollection } from "../../common/collection/store.ts";
import { counted, note, warn } from "../../common/core/progress.ts";
import { nameOf, titleOf } from "../../common/script/identity.ts";
import { loadBuilt, loadScript } from "../../common/script/script.ts";
import { summarise } from "../../release/edition/stars.ts";
import { describeCost, describeExport, NOTHING_TO_EXPORT } from "../palettes/cost.ts";
import { exportSeedTable, SEED_TABLE } from "../palettes/table.ts";
import { describeDesignExport } from "./cost.ts";
import { type Exported, exportCollection } from "./export.ts";
import { DESIGN_TABLE } from "./table.ts";
import { describeLeftBehind, describePaletteExport, findUnexportedChoices } from "./unexported.ts";

interface Options {
  collection?: string;
  bundle?: string;
}

const asDone = (sentence: string, what: string): string =>
  sentence.replace("Export would", `Of its ${what}, the script will`);

function describePalettes({ former, script }: Exported): string {
  const [before, after] = [former, script].map(({ shoal }) => shoal.palettes.map((seed) => shoal.palette(seed)));
  return asDone(describeExport(after, before), "palettes");
}

/** What became of the stars, and what to do next. */
function advise({ script, moved, sources }: Exported, collection: Collection): void {
  if (moved) note(`Moved ${counted(moved.count, "star")} from edition ${moved.from} onto ${nameOf(script)}.`);
  if (moved?.reviewed.length) note(`${titleOf(script)} has ${summarise(moved.reviewed)}`);
  if (collection.mixShares && sources.some(({ path }) => path === SEED_TABLE)) {
    note("Other palettes may move the shares of your mix. See them with: shoal mix");
  }
  // The build may have come to an edition that had designed stars already.
  const unexported = findUnexportedChoices(collection, script);
  const leftOut = script.draft ? describeLeftBehind(collection, script) : [];
  if (unexported) warn(unexported);
  else if (leftOut.length > 0) leftOut.forEach(warn);
  else if (script.draft) note(`When it is ready to mint, make it edition ${script.edition}: shoal edition seal`);
  else if (starsOf(collection.picks, script.edition).length > 0) note("Next, rehearse it: shoal mint --curated");
}

/** @param say prints the lines on the choices and the build */
async function exportAndReport(options: Options, say: (line: string) => void): Promise<void> {
  const file = existingCollectionPath(options.collection);
  const judgedBy = options.bundle === undefined ? undefined : (await loadScript(options.bundle)).shoal;
  const exported = await exportCollection(file, { judgedBy });
  const { former, script } = exported;
  const { palettes, designs = {} } = script.shoal;
  console.log(`Wrote ${counted(palettes.length, "seed")} to ${SEED_TABLE}`);
  note(describePalettes(exported));
  say(`Wrote the choices of ${counted(Object.keys(designs).length, "star")} to ${DESIGN_TABLE}`);
  const change = describeDesignExport(designs, former.shoal.designs);
  if (change !== NOTHING_TO_EXPORT) note(asDone(change, "designed tokens"));
  const growth = script.code.length - former.code.length;
  const cost = growth === 0 ? "" : `, which is ${describeCost(growth)}`;
  say(`The build is ${nameOf(script)}: ${counted(script.code.length, "byte")}${cost}.`);
  advise(exported, await readCollection(file));
}

export const exportAll = (options: Options): Promise<void> => exportAndReport(options, console.log);

/** Its one line of output is released, so all else goes with the progress. */
export async function exportPalettes(options: Options & { out?: string }): Promise<void> {
  if (options.out === undefined) return exportAndReport(options, note);
  const collection = await readCollection(existingCollectionPath(options.collection));
  const { shoal } = await loadScript(options.bundle).catch((error) => {
    if (options.bundle !== undefined) throw error;
    warn("The source does not build, so the seeds' colours are compared with the last build's.");
    return loadBuilt();
  });
  const seeds = await exportSeedTable(collection, shoal, options.out);
  note(asDone(describePaletteExport(collection, shoal), "palettes"));
  console.log(`Wrote ${counted(seeds.length, "seed")} to ${options.out}`);
}
