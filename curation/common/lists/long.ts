// A database or pandas may write a row for each trait. Those of one token are folded into one row, with its features.
import { PALETTE } from "../tokens/token.ts";
import { setsOf } from "./choices.ts";
import { readFeatures } from "./features.ts";
import { fieldsOf } from "./fields.ts";
import { words } from "./names.ts";
import { projectOf } from "./record.ts";
import { type Column, cellIn, groupBy, hashIn, type Row } from "./table.ts";

const NAME_HEADING = /(^| )((trait|feature|attribute)s?( ?(type|name|key))?|variable)$/;
const VALUE_HEADING = /^(.*(trait|feature|attribute)s? ?)?value$/;

/** The rows of the table whose hashes are in this column. Any other kind of table keeps its own. */
export function foldTraitRows(hashes: Column): Row[] {
  const { columns, rows } = hashes.table;
  const values = columns.find(({ heading }) => VALUE_HEADING.test(words(heading)));
  if (!values || values === hashes) return rows;
  const namesPalette = (row: Row): Column | undefined =>
    row.columns.find((column, at) => column !== values && row.cells[at]?.toLowerCase() === PALETTE);
  const withPalette = rows.map(namesPalette).find(Boolean);
  const traits = withPalette ?? columns.find(({ heading }) => NAME_HEADING.test(words(heading)));
  if (!traits) return rows;

  const rest = (row: Row): Row => {
    const cells = row.cells.map((cell, at) => ([traits, values].includes(row.columns[at]) ? "" : cell));
    return { ...row, cells };
  };
  const mintOf = (row: Row): string => {
    const fields = fieldsOf(rest(row));
    return JSON.stringify([projectOf(fields, row.cells)?.marks, fields.edition]);
  };
  const countTraits = (own: Row[]): number => new Set(own.map((row) => cellIn(row, traits))).size;
  const byHash = groupBy(
    rows,
    (row) => (hashIn(cellIn(row, hashes)) ?? cellIn(row, hashes) + mintOf(row)) + JSON.stringify(setsOf(row)),
  );
  // A hash that has a trait twice may be minted in two projects, or listed in two editions.
  const tokens = [...byHash.values()].flatMap((own) =>
    countTraits(own) === own.length ? [own] : [...groupBy(own, mintOf).values()],
  );
  // With one trait to a token, "Value" may well be a price.
  const isSure = withPalette || words(traits.heading).endsWith("trait type");
  if (!isSure && tokens.every((own) => countTraits(own) === 1)) return rows;
  return tokens.map((own) => {
    const pairs = own.map((row) => ({ name: cellIn(row, traits), value: cellIn(row, values) }));
    const features = readFeatures(pairs.filter(({ name }) => name)) ?? [];
    return { ...rest(own[0]), features: [...(own[0].features ?? []), ...features] };
  });
}
