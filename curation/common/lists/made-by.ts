// What a list in Shoal's own form says of the script that made each token. Marketplaces have an "Edition" too, for a
// token's number or the count of copies, so no other form counts.
import { sealedEditions } from "../script/script.ts";
import { type Origin, PALETTE, type ReadToken } from "../tokens/token.ts";
import { readNumber } from "./numbers.ts";
import type { Column, Table } from "./table.ts";

type MadeBy = Pick<ReadToken, "edition" | "origin">;

/** Beside any of these an edition is Shoal's, however high its number. */
const OWN_HEADING = /^(note|tile|draft|hashSeed|(traits\.)?Palette)$/;
const BLANK = /^-?$/;

/** If a spreadsheet changed the headings' case, a draft's id beside the traits still tells. An "Edition" does not. */
function inOwnForm({ table, index }: Column): Table | undefined {
  if (table.headings[index] === "hash") return table;
  const lower = table.headings.map((heading) => heading.trim().toLowerCase());
  return lower[index] === "hash" && lower.includes(PALETTE) && lower.includes("draft")
    ? { ...table, headings: lower }
    : undefined;
}

/** One for each row. `tables` are all those of the column's file. */
export function findMakers(column: Column, tables: Table[]): MadeBy[] {
  const table = inOwnForm(column);
  if (!table) return [];
  const { headings, rows } = table;
  const cellIn = ({ headings, rows }: Table, row: number, heading: string): string | undefined => {
    const cell = rows[row].cells[headings.indexOf(heading)];
    return BLANK.test(cell ?? "") ? undefined : cell;
  };
  // A rehearsal's report names its script once.
  const report = headings.includes("edition")
    ? undefined
    : tables.find((one) => one.headings.includes("script.edition"));
  const editions = rows.map((_, row) => (report ? cellIn(report, 0, "script.edition") : cellIn(table, row, "edition")));
  const sealed = sealedEditions();
  const isOwn =
    report !== undefined ||
    headings.some((heading) => OWN_HEADING.test(heading)) ||
    rows.some(({ hasOwnTraits }) => hasOwnTraits) ||
    editions.every((edition) => edition === undefined || sealed.includes(readNumber(edition) ?? 0));
  if (!isOwn) return [];

  return rows.map((_, row) => {
    const cell = (heading: string): string | undefined => cellIn(table, row, heading);
    const edition = readNumber(editions[row]);
    const named = edition !== undefined;
    const script = report
      ? cellIn(report, 0, "script.sha256")
      : named
        ? (cell("scriptId") ?? cell("draft"))
        : undefined;
    const origin: Origin = script ? { script: script.toLowerCase() } : {};
    if (named && cell("digest")) origin.digest = cell("digest");
    return { ...(named && { edition }), ...(Object.keys(origin).length > 0 && { origin }) };
  });
}
