// A database or pandas may write a row for each trait. Those of one token are folded into one row, with its features.
import { readHash } from "../tokens/hash.ts";
import { PALETTE } from "../tokens/token.ts";
import { readFeatures } from "./features.ts";
import { words } from "./names.ts";
import { recordsOf } from "./records.ts";
import { isEditionHeading } from "./stated.ts";
import type { Column, Row, Table } from "./table.ts";

const NAME_HEADING = /(^| )(trait|feature|attribute)s?( ?(type|name|key))?$/;
const VALUE_HEADING = /^(.*(trait|feature|attribute)s? ?)?value$/;

/** Any other table comes back as it is. */
export function foldTraitRows(column: Column): Column {
  const { table, index } = column;
  const names = table.headings.map(words);
  const values = names.findIndex((name) => VALUE_HEADING.test(name));
  if (values < 0) return column;
  const withPalette = names.findIndex(
    (_, at) => at !== values && table.rows.some(({ cells }) => cells[at]?.toLowerCase() === PALETTE),
  );
  const traits = withPalette >= 0 ? withPalette : names.findIndex((name) => NAME_HEADING.test(name));
  if (traits < 0 || [traits, values].includes(index)) return column;

  const headings = table.headings.map((heading, at) => (at === traits || at === values ? "" : heading));
  const groups = groupByToken({ ...table, headings }, index, traits);
  // With one trait to a token, "Value" may well be a price.
  const hasSeveral = groups.some((rows) => rows.some(({ cells }) => cells[traits] !== rows[0].cells[traits]));
  if (withPalette < 0 && !hasSeveral && !names[traits].endsWith("trait type")) return column;
  const rows = groups.map((own): Row => {
    const named = own.filter(({ cells }) => cells[traits]);
    const features = readFeatures(named.map(({ cells }) => ({ name: cells[traits], value: cells[values] })));
    return { ...own[0], features: [...(own[0].features ?? []), ...(features ?? [])] };
  });
  return { table: { ...table, headings, rows }, index };
}

/** A hash that has a trait twice may be minted in two projects, or listed in two editions. */
function groupByToken(table: Table, hashes: number, traits: number): Row[][] {
  const recordOf = recordsOf(table);
  const editions = table.headings.flatMap((heading, at) => (isEditionHeading(heading) ? [at] : []));
  const mintOf = (row: Row): string =>
    JSON.stringify([recordOf(row)?.project?.marks, editions.map((at) => row.cells[at])]);
  const hashOf = (row: Row): string => readHash(row.cells[hashes] ?? "").hash ?? `${row.cells[hashes]} ${mintOf(row)}`;
  return groupBy(table.rows, hashOf).flatMap((rows) =>
    new Set(rows.map(({ cells }) => cells[traits])).size === rows.length ? [rows] : groupBy(rows, mintOf),
  );
}

function groupBy(rows: Row[], keyOf: (row: Row) => string): Row[][] {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const key = keyOf(row);
    if (groups.has(key)) groups.get(key)?.push(row);
    else groups.set(key, [row]);
  }
  return [...groups.values()];
}
