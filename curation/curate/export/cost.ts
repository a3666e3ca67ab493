// The table of choices as the script holds it, and what exporting it costs. Pure, so the studio's page uses it too.
import { printKey, printName } from "../../../build/text.ts";
import type { Choices } from "../../../src/api.ts";
import { type Designs, differingHashes } from "../../common/collection/designs.ts";
import { listChoices } from "../../common/tokens/choices.ts";
import { describeCost, describeEdits, NOTHING_TO_EXPORT } from "../palettes/cost.ts";

/** One token's line in the table. */
export function printDesign(hash: string, set: Choices): string {
  const choices = listChoices(set).map(([trait, value]) => `${printKey(trait)}: ${printName(value)}`);
  return `"${hash}": { ${choices.join(", ")} }`;
}

/** What the table adds to a script. The build takes out the spaces, and puts a comma between the entries. */
function designBytes(designs: Designs): number {
  const entries = Object.entries(designs).map(([hash, set]) => printDesign(hash, set));
  return entries.join().replace(/(?<=[{:,]) | (?=})/g, "").length;
}

/**
 * One sentence on what exporting the starred choices does to a script that carries others.
 * @param starred as `designsOf` gives them
 * @param carried the script's `shoal.designs`
 */
export function describeDesignExport(starred: Designs, carried: Designs = {}): string {
  const hashes = differingHashes(starred, carried);
  if (hashes.length === 0) return NOTHING_TO_EXPORT;
  const [gained, lost] = [carried, starred].map((designs) => hashes.filter((hash) => !designs[hash]).length);
  const edits = describeEdits(gained, hashes.length - gained - lost, lost);
  return `Export would ${edits}: about ${describeCost(designBytes(starred) - designBytes(carried))}.`;
}
