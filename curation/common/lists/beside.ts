// What a list says of a token beside its hash: its number, its script and its hash's seed.
import { isTokenLink, readHash } from "../tokens/hash.ts";
import { hashOfSeed, isHashSeed } from "../tokens/mintable.ts";
import { type ListedToken, linkedScript, numberOf, type ReadToken } from "../tokens/token.ts";
import { KEY } from "./json.ts";
import { findMakers } from "./made-by.ts";
import { squashed } from "./names.ts";
import { readNumbers } from "./numbers.ts";
import { recordsOf } from "./records.ts";
import { findStated } from "./stated.ts";
import type { Column, Row, Table } from "./table.ts";
import { ROW_SCRIPT } from "./text.ts";

/** Headings of a token's number, the surest first. An `id` may be a database's own, so a name's "#12" precedes it. */
const NUMBER_HEADINGS = [
  /^(invocation|iteration|(token)?number)$/,
  /^(name|title)$/,
  /^tokenid$/,
  RegExp(`^(token|${KEY}|id|no|nr)$`),
];
const NAMED_NUMBER = /(?:^|\s|\()#(\d{1,15})\b/;
const LINKED_NUMBER = /[?&#;]fxiteration=(\d{1,15})\b/;
/** Only details follow it, unlike a "#3" in a palette's name. */
const PRINTED_NUMBER = /\s#(\d{1,15})(?:\s+(?:(?:0x)?[\da-f]+|-|yes|no)){0,4}\s+\S+\s*$/i;
const LINKED_SEED = /[&#;]hashSeed=(\w+)/;
const GALLERY_LINK = /#(.*[&;])?token=/;

/** The tokens of a column, given the hash in each of its rows. `tables` are all those of its file. */
export function describeTokens(
  column: Column,
  hashes: string[],
  tables: Table[],
  warnings: string[] = [],
): ListedToken[] {
  const { headings, rows } = column.table;
  const numbers = findNumbers(column.table, warnings);
  const makers = findMakers(column, tables);
  const stated = findStated(column, warnings);
  const recordOf = recordsOf(column.table);
  const seeds = headings.findIndex((heading) => squashed(heading) === "hashseed");
  const doubts = new Set<string>();
  const tokens = rows.map((row, at) => {
    const [{ cells, line }, hash] = [row, hashes[at]];
    const link = cells.find((cell) => isTokenLink(cell) && readHash(cell).hash === hash) ?? "";
    const text = line ?? cells.join(" ");
    const printed = printedRow(hash, text);
    const token: ListedToken = { ...linkedToken(hash, link), ...printed, ...makers[at] };
    if (token.edition === undefined && !token.origin) Object.assign(token, stated[at]);
    // A printed row may begin with a tile or a rank.
    const number = printed && headings.length === 0 ? numberIn(text, PRINTED_NUMBER) : numbers[at];
    if (number !== undefined) token.number = token.hash.startsWith("0x") ? numberOf(number) : number;
    if (isHashSeed(cells[seeds])) token.hashSeed = cells[seeds].toLowerCase();
    const doubt = link && doubtAboutLink(link, token);
    if (doubt) doubts.add(doubt);

    const record = token.origin?.script || token.origin?.digest ? undefined : recordOf(row);
    if (!record || (printed && record.values)) return token;
    // A list in Shoal's own form is held against the edition that it names, and has no strangers.
    const traits = row.hasOwnTraits ? record.features : record.columns;
    if (makers[at]?.edition === undefined || !traits) return { ...token, record };
    return { ...token, origin: { ...token.origin, traits } };
  });
  warnings.push(...doubts);
  return tokens;
}

function printedRow(hash: string, row: string): Partial<ReadToken> | undefined {
  const [, edition, script] = (row.includes("-") && ROW_SCRIPT.exec(row)) || [];
  if (!edition && !script) return undefined;
  return {
    ...seedAmong(row.split(/\s+/), hash),
    ...(edition ? { edition: Number(edition) } : { origin: { script: script.toLowerCase() } }),
  };
}

function seedAmong(words: (string | undefined)[], hash: string): Pick<ReadToken, "hashSeed"> {
  const hashSeed = words.find((word) => isHashSeed(word) && hashOfSeed(word) === hash)?.toLowerCase();
  return hashSeed ? { hashSeed } : {};
}

function findNumbers({ headings, rows }: Table, warnings: string[]): (number | undefined)[] {
  const names = headings.map((heading) => (heading === "#" ? "no" : squashed(heading.replace(/^.*\.(?=\w)/, ""))));
  // Of nested fields, only the token's own count: `project.name` and `owner.id` do not.
  const isOwn = (index: number): boolean => /^((token|node|id|metadata)\.)*[^.]*\.?$/i.test(headings[index]);
  const doubts: string[] = [];
  let found: (number | undefined)[] | undefined;
  for (const pattern of NUMBER_HEADINGS) {
    for (const index of names.keys()) {
      if (!pattern.test(names[index]) || !isOwn(index) || found?.includes(undefined) === false) continue;
      const cells = rows.map(({ cells }) => cells[index] ?? "");
      const isTitle = pattern.test("name");
      const figures = isTitle ? [] : readNumbers(cells, found ? [] : doubts);
      const numbers = cells.map((cell, row) => numberIn(cell, NAMED_NUMBER) ?? figures[row]);
      // An id fills the gaps of a surer column only where it is seen to count as that does.
      const isUsable = (number: number | undefined, row: number): boolean =>
        number !== undefined && (!found || isTitle || numberOf(number) === found[row]);
      if (numbers.some(isUsable)) found = numbers.map((number, row) => found?.[row] ?? number);
    }
  }
  if (!found || found.includes(undefined)) warnings.push(...doubts);
  return found ?? unheadedNumbers(rows, headings.length > 0);
}

/** "#12" at the start of a row or anywhere on a line of words, or a first column that does more than count lines. */
function unheadedNumbers(rows: Row[], hasHeadings: boolean): (number | undefined)[] {
  const first = rows.map(({ line, cells }) =>
    numberIn(line?.trim().split(/:?\s/)[0] ?? cells[0], /^(\d{1,15})(?:\.0)?$/),
  );
  const isNumbers = !hasHeadings && !first.includes(undefined) && first.some((number, row) => number !== row + 1);
  return rows.map(
    ({ line, cells }, row) => numberIn(line ?? cells[0], NAMED_NUMBER) ?? (isNumbers ? first[row] : undefined),
  );
}

/** A token, with the number and the script in the link that its hash came from, if it came from one. */
export function linkedToken(hash: string, link: string): ReadToken {
  if (!link.includes("=")) return { hash };
  const number = numberIn(link, LINKED_NUMBER);
  const seed = seedAmong([LINKED_SEED.exec(link)?.[1]], hash);
  return { hash, ...linkedScript(link), ...(number !== undefined && { number }), ...seed };
}

/** The studio's links to its own build name no script, and nor did those of a gallery with one edition. */
export function doubtAboutLink(link: string, { edition, origin }: ReadToken): string | undefined {
  if (edition !== undefined || origin?.script || !GALLERY_LINK.test(link)) return undefined;
  return "a gallery's link names no edition. If that gallery is of an older one, add --bundle edition-N";
}

function numberIn(text: string | undefined, form: RegExp): number | undefined {
  const digits = form.exec(text ?? "")?.[1];
  return digits === undefined ? undefined : Number(digits);
}
