// The rule, as docs/lists.md states it: what is a token's hash, what is not, and a question for the rest.
import { InputError } from "../core/errors.ts";
import { isPaddedNumber, isTokenLink, printable, quote, WHERE_TO_FIND } from "../tokens/hash.ts";
import {
  ADDRESSES,
  CHECKSUMS,
  isHashHeading,
  isSameHeading,
  namesPlatform,
  namesTokenHash,
  otherKind,
  otherRecord,
  saysHash,
  squashed,
  TOKEN_NUMBERS,
  TRANSACTIONS,
} from "./names.ts";
import { type Column, groupBy, hashIn, type Table, titleOf } from "./table.ts";

/** What shows that a column holds tokens' hashes, the surest first. */
const SIGNS = ["a token's name", "the name hash", "links", "a hint", "nothing"] as const;

/** A column with its cells, and what is known of the hashes among them. */
export interface Judged {
  column: Column;
  cells: string[];
  hashes: string[];
  sign?: (typeof SIGNS)[number];
  /** It is filed under a platform's name, and so is taken whatever else the file has. */
  isOfPlatform?: boolean;
  /** What they are instead of tokens' hashes, and how that shows. */
  other?: { kind: string; by: string };
}

/** Levels of a reply that say nothing of what is in them. */
const WRAPPER = /^(data|results?|items?|nodes?|edges|rows|values?|key|\d*)$/i;
const PLAIN_NAME = /^(hash(es)?|seeds?)$/;
const FILE_NAME = /^[^:]+\.[a-z][a-z\d]{1,3}$/i;
const DAMAGED_HASH = /^(0x\w{44,}|[\da-f]{44,}|oo\w{40,})$/i;
const COLUMNS_SHOWN = 8;

/** Every column of a file. */
export function judgeColumns(tables: Table[]): Judged[] {
  const all = new Map<Column, Judged>();
  for (const column of tables.flatMap(({ columns }) => columns)) all.set(column, { column, cells: [], hashes: [] });
  for (const { columns, cells } of tables.flatMap(({ rows }) => rows)) {
    for (const [at, cell] of cells.entries()) all.get(columns[at])?.cells.push(cell);
  }
  for (const judged of all.values()) {
    judged.hashes = judged.cells.flatMap((cell) => hashIn(cell) ?? []);
    Object.assign(judged, byName(judged));
  }
  // `mint.block` is in another record than `hash` is.
  const records = groupBy([...all.values()], ({ column }) => titleOf(column).replace(/[^.]*$/, ""));
  for (const record of records.values()) judgeRecord(record);
  return [...all.values()];
}

function byName({ column, cells, hashes }: Judged): Partial<Judged> {
  const [own = "", holder = ""] = namesOf(column);
  if (hashes.length === 0 && !isHashHeading(own)) return {};
  const isPlain = PLAIN_NAME.test(squashed(own));
  // A plain name says no more than that of the list around it, as in `tokens: [{ hash }]`.
  const subject = isPlain ? holder : own;
  const namesTokens = namesTokenHash(`${subject} hash`);
  if (namesTokenHash(own)) return { sign: "a token's name" };
  if (namesPlatform(subject)) return { sign: "the name hash", isOfPlatform: true };
  if (namesTokens && (isPlain || !column.heading)) return { sign: "a token's name" };

  const isLinks = hashes.length > 0 && cells.every((cell) => isTokenLink(cell) || !hashIn(cell));
  const named = otherKind(own) ?? (namesTokens ? undefined : otherKind(`${holder} hash`));
  // A list that is called "wallet" holds a wallet's tokens.
  const kind = named === ADDRESSES ? otherKind(column.heading) : named;
  if (kind && (!isLinks || kind === TRANSACTIONS)) return { other: { kind, by: "its name" } };
  if (isPlain || isLinks) return { sign: isPlain ? "the name hash" : "links" };
  if (hashes.every(isPaddedNumber)) return { other: { kind: TOKEN_NUMBERS, by: "the zeros that pad them" } };
  return { sign: namesTokens || saysHash(own) ? "a hint" : "nothing" };
}

/** The column's own name, then those of the fields and lists that hold it. */
const namesOf = (column: Column): string[] =>
  titleOf(column)
    .split(/\.(?! )/)
    .filter((name) => !WRAPPER.test(name))
    .reverse();

/** A hash that is not named as a token's is its record's own, and the record may be a transaction, an order or a file. */
function judgeRecord(record: Judged[]): void {
  const signs = record.flatMap(({ column: { heading }, cells }) => {
    const field = heading.replace(/^.*\./, "");
    const isFiles = cells.length > 0 && cells.every((cell) => FILE_NAME.test(cell));
    const kind = otherRecord(field) ?? (isFiles ? CHECKSUMS : undefined);
    return kind ? { kind, by: field ? `the ${quote(field)} beside it` : "the files beside it" } : [];
  });
  const named = groupBy(record, ({ other }) => other?.kind);
  for (const judged of record) {
    const { column, cells, hashes, sign } = judged;
    // No transaction, order or file has a seed or a token's link.
    if (!sign || sign === "a token's name" || /seeds?$/i.test(titleOf(column)) || cells.some(isTokenLink)) continue;
    const other = signs.find(({ kind }) => {
      if (kind === CHECKSUMS) return hashes.length > 0 && !cells.some((cell) => /^(0x|o)/i.test(cell));
      // Where the transaction's hash has a field of its own, `hash` is something else.
      const ownField = named.get(kind)?.find((field) => field.hashes.length > 0);
      return sign !== "the name hash" || !ownField || ownField.hashes.includes(hashes[0]);
    });
    if (other) Object.assign(judged, { sign: undefined, other });
  }
}

/** The columns to take. Those of one table go together: each row has its hash in one of them, or the same in several. */
export function chooseColumns(all: Judged[], name: string, warnings: string[]): Column[][] {
  const sign = SIGNS.find((sign) => all.some((judged) => judged.sign === sign));
  if (!sign) return [[likeliestColumn(all, name)]];
  const surest = all.filter((judged) => judged.sign === sign || (judged.sign && judged.isOfPlatform));
  const sound = surest.filter(({ hashes }) => hashes.length > 0);
  const chosen = (sound.length > 0 ? sound : surest.slice(0, 1)).map(({ column }) => column);
  const byTable = [...groupBy(chosen, ({ table }) => table).values()];
  if (sign !== "a hint" && sign !== "nothing") return byTable;

  // These are taken only where nothing else could be meant.
  if (byTable.length > 1 && sign === "nothing") {
    const titles = chosen.slice(0, COLUMNS_SHOWN).map(titleOf);
    throw new InputError(
      `${name} has several lists of hashes (${printable(titles.join(", "))}), and nothing shows which are tokens'. ` +
        `Name all that are, as in --column ${quote(titles.join(","))}.`,
    );
  }
  const doubted = all.find(({ column, other }) => other && /^hash/i.test(column.heading));
  if (doubted) throw askWhich([doubted.column, ...chosen], name);
  if (namesOf(chosen[0]).length > 0) {
    warnings.push(`${quote(titleOf(chosen[0]))} is taken for the tokens' hashes, though its name does not say so`);
  }
  return byTable;
}

export const askWhich = (rivals: Column[], name: string): InputError =>
  new InputError(
    `${name} has hashes in columns ${listColumns(rivals)}. Say which holds the tokens' with --column, or several with commas.`,
  );

/** With no hash that can be a token's, the column about which an error can say the most. */
function likeliestColumn(all: Judged[], name: string): Column {
  const ruledOut = all.find(({ other, hashes }) => other && hashes.length > 0);
  if (ruledOut) {
    const title = quote(titleOf(ruledOut.column) || String(ruledOut.column.number));
    throw new InputError(
      `In ${name}, column ${title} holds ${ruledOut.other?.kind}, to judge by ${ruledOut.other?.by}, and not ` +
        `tokens' hashes. Only if you know better, add --column ${title}.\n${WHERE_TO_FIND}`,
    );
  }
  const possible = all.filter(({ column }) => !otherKind(column.heading));
  const likeliest =
    possible.find(({ column }) => column.table.path === undefined && saysHash(column.heading)) ??
    possible.find(({ cells }) => cells.some((cell) => DAMAGED_HASH.test(cell))) ??
    all.find(({ column }) => all.length === 1 && !(column.table.path !== undefined && column.heading));
  if (likeliest) return likeliest.column;
  throw new InputError(`${name} holds no hashes.\n${WHERE_TO_FIND}`);
}

/** The answer to a question: `wanted` is the value of `--column`. */
export function namedColumns(all: Judged[], name: string, warnings: string[], wanted: string): Column[][] {
  const ways = [
    ({ column }: Judged) => isSameHeading(titleOf(column), wanted),
    ({ column }: Judged) => isSameHeading(column.heading || (column.table.path === undefined ? "" : "hash"), wanted),
    ({ column }: Judged) => String(column.number) === wanted.trim(),
  ];
  const named = ways.map((way) => all.filter(way)).find((found) => found.length > 0) ?? [];
  // In JSON, lists of other things may have a field of the same name or number.
  const withHashes = new Set(all.filter(({ hashes }) => hashes.length > 0).map(({ column }) => column.table));
  const found = named.filter(({ column }) => withHashes.size === 0 || withHashes.has(column.table));
  const columns = found.map(({ column }) => column);
  if (groupBy(columns, ({ table }) => table).size < columns.length) {
    throw new InputError(`${name} has columns ${listColumns(columns)}. Give --column the number.`);
  }
  for (const { other } of found) {
    if (other) warnings.push(`--column names what seem to be ${other.kind}, to judge by ${other.by}`);
  }
  if (columns.length > 0) return columns.map((column) => [column]);
  if (wanted.includes(",")) return wanted.split(",").flatMap((part) => namedColumns(all, name, warnings, part));
  const known = listColumns(all.map(({ column }) => column));
  throw new InputError(`${name} has no column ${quote(wanted)}. Its columns are ${known}.`);
}

function listColumns(columns: Column[]): string {
  const names = columns.slice(0, COLUMNS_SHOWN).map((column) => {
    if (column.table.path) return quote(titleOf(column));
    return column.heading ? `${column.number} (${quote(column.heading)})` : column.number;
  });
  return names.join(", ") + (columns.length > COLUMNS_SHOWN ? ` and ${columns.length - COLUMNS_SHOWN} more` : "");
}
