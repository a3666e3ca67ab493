// What a list says of a token beside its hash: its number, its script and its hash's seed.
import { isHashSeed } from "../mintable.ts";
import { linkedScript, numberOf, type ReadToken } from "../token.ts";
import { KEY } from "./json.ts";
import { findMakers } from "./made-by.ts";
import { squashed } from "./names.ts";
import type { Column, Row, Table } from "./table.ts";
import { MINTED_ROW } from "./text.ts";

/** Headings of a token's number, the surest first. An `id` may be a database's own, so a name's "#12" comes before it. */
const NUMBER_HEADINGS = [
  /^(invocation|iteration|(token)?number)$/,
  /^(name|title)$/,
  /^tokenid$/,
  RegExp(`^(token|${KEY}|id|no|nr)$`),
];
const NAMED_NUMBER = /(?:^|\s|\()#(\d{1,15})\b/;
const LINKED_NUMBER = /[?&#;]fxiteration=(\d{1,15})\b/;
/** In decimal or hex, perhaps after its contract's address. */
const PLAIN_NUMBER = /^(?:0x[\da-f]{40}\W)?(\d{1,15}|0x0*[\da-f]{1,12})$/i;

/** The tokens of a column, given the hash in each of its rows. `tables` are all those of its file. */
export function describeTokens(column: Column, hashes: string[], tables: Table[]): ReadToken[] {
  const { headings, rows } = column.table;
  const numbers = findNumbers(column.table);
  const makers = findMakers(column, tables);
  const seeds = headings.findIndex((heading) => squashed(heading) === "hashseed");
  return rows.map(({ cells, line }, row) => {
    const linked = linkedToken(hashes[row], cells[column.index]);
    const token: ReadToken = { ...linked, ...mintedRow(line ?? cells.join(" ")), ...makers[row] };
    const number = numbers[row];
    if (number !== undefined) token.number = token.hash.startsWith("0x") ? numberOf(number) : number;
    if (isHashSeed(cells[seeds])) token.hashSeed = cells[seeds].toLowerCase();
    return token;
  });
}

function mintedRow(row: string): Partial<ReadToken> {
  const [, number, edition, script] = MINTED_ROW.exec(row) ?? [];
  if (!number) return {};
  return {
    number: Number(number),
    ...(edition ? { edition: Number(edition) } : { origin: { script: script.toLowerCase() } }),
  };
}

function findNumbers({ headings, rows }: Table): (number | undefined)[] {
  const names = headings.map((heading) => (heading === "#" ? "no" : squashed(heading.replace(/^.*\.(?=\w)/, ""))));
  // Of nested fields, only the token's own count: `project.name` and `owner.id` do not.
  const isOwn = (index: number): boolean => /^((token|node|id|metadata)\.)*[^.]*\.?$/i.test(headings[index]);
  for (const pattern of NUMBER_HEADINGS) {
    for (const index of names.keys()) {
      if (!pattern.test(names[index]) || !isOwn(index)) continue;
      const forms = pattern.test("name") ? [NAMED_NUMBER] : [NAMED_NUMBER, PLAIN_NUMBER];
      const numbers = rows.map(({ cells }) => numberIn(cells[index], forms));
      if (numbers.some((number) => number !== undefined)) return numbers;
    }
  }
  return unheadedNumbers(rows, headings.length > 0);
}

/** "#12" at the start of a row or anywhere on a line of words, or a first column that does more than count the lines. */
function unheadedNumbers(rows: Row[], hasHeadings: boolean): (number | undefined)[] {
  const first = rows.map(({ line, cells }) => numberIn(line?.trim().split(/:?\s/)[0] ?? cells[0], [/^(\d{1,15})$/]));
  const isNumbers = !hasHeadings && !first.includes(undefined) && first.some((number, row) => number !== row + 1);
  return rows.map(
    ({ line, cells }, row) => numberIn(line ?? cells[0], [NAMED_NUMBER]) ?? (isNumbers ? first[row] : undefined),
  );
}

/** A token, with the number and the script in the link that its hash came from, if it came from one. */
export function linkedToken(hash: string, link: string): ReadToken {
  if (!link.includes("=")) return { hash };
  const number = numberIn(link, [LINKED_NUMBER]);
  return { hash, ...linkedScript(link), ...(number !== undefined && { number }) };
}

function numberIn(text: string | undefined, forms: RegExp[]): number | undefined {
  const digits = forms.map((form) => form.exec(text ?? "")?.[1]).find(Boolean);
  return digits === undefined ? undefined : Number(digits);
}
