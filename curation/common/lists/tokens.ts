// A row and its hash become a token, with all that the row says of it.
import { isTokenLink } from "../tokens/hash.ts";
import { type ListedToken, numberOf } from "../tokens/token.ts";
import { ROW_SCRIPT, readEditions } from "./edition.ts";
import { type Fields, fieldsOf } from "./fields.ts";
import { linkedToken, refusePurchaseHash, seedAmong } from "./link.ts";
import { doubtAboutLink } from "./link-doubt.ts";
import { readNumbers } from "./numbers.ts";
import { recordOf } from "./record.ts";
import { type Column, hashIn, type Row } from "./table.ts";

/** The fields that may hold a token's number, the surest first. */
const NUMBER_FIELDS = ["number", "title", "tokenId", "serial"] as const;
const NAMED_NUMBER = /(?:^|\s|\()#(\d{1,15})\b/;
/** Only details follow it, unlike a "#3" in a palette's name. */
const PRINTED_NUMBER = /\s#(\d{1,15})(?:\s+(?:(?:0x)?[\da-f]+|-|yes|no)){0,4}\s+\S+\s*$/i;
const FIRST_NUMBER = /^\s*(\d{1,15})(?:\.0)?(?::?\s|$)/;

/** `hashes` has one for each row, from `column`. */
export function describeTokens(rows: Row[], hashes: string[], column: Column, warnings: string[]): ListedToken[] {
  const fields = rows.map(fieldsOf);
  const numbers = findNumbers(fields, warnings) ?? unheadedNumbers(rows);
  const editions = readEditions(rows, fields, column, warnings);
  return rows.map((row, at) => {
    const [hash, stated] = [hashes[at], editions[at]];
    refusePurchaseHash(hash, row.cells);
    const link = row.cells.find((cell) => isTokenLink(cell) && hashIn(cell) === hash) ?? "";
    const linked = linkedToken(hash, link);
    const isOutranked = stated.origin?.isUnsure
      ? linked.edition === stated.edition
      : stated.origin?.stated !== undefined && (linked.edition !== undefined || linked.origin);
    const token: ListedToken = isOutranked ? linked : { ...linked, ...stated };
    const doubt = doubtAboutLink(link, token);
    if (doubt) warnings.push(doubt);

    const number = numbers[at];
    if (number !== undefined) token.number = hash.startsWith("0x") ? numberOf(number) : number;
    const hashSeed = fields[at].hashSeed?.toLowerCase() ?? seedAmong(row.remark?.split(/\W+/) ?? row.cells, hash);
    if (hashSeed) token.hashSeed = hashSeed;

    const record = recordOf(row, fields[at]);
    if (!record || token.origin?.digest) return token;
    // A list in Shoal's own form is held against the script that it names, and has no strangers.
    const traits = row.hasOwnTraits ? record.features : record.columns;
    const isNamed = stated.edition !== undefined || token.origin?.script !== undefined;
    if (isNamed && traits) return { ...token, origin: { ...token.origin, traits } };
    return token.origin?.script || (isNamed && record.values) ? token : { ...token, record };
  });
}

function findNumbers(fields: Fields[], warnings: string[]): (number | undefined)[] | undefined {
  const doubts: string[] = [];
  let found: (number | undefined)[] | undefined;
  for (const field of NUMBER_FIELDS) {
    const cells = fields.map((row) => row[field] ?? "");
    const figures = field === "title" ? [] : readNumbers(cells, found ? [] : doubts);
    const numbers = cells.map((cell, at) => numberIn(cell, NAMED_NUMBER) ?? figures[at]);
    // An id fills the gaps of a surer field only where it is seen to count as that does.
    const isUsable = (number: number | undefined, at: number): boolean =>
      number !== undefined && (!found || field === "title" || numberOf(number) === found[at]);
    if (numbers.some(isUsable)) found = numbers.map((number, at) => found?.[at] ?? number);
    if (found?.includes(undefined) === false) return found;
  }
  warnings.push(...doubts);
  return found;
}

/** "#12" at the start of a row or anywhere on a line of words, or a first column that does more than count lines. */
function unheadedNumbers(rows: Row[]): (number | undefined)[] {
  const starts = rows.map(({ cells, remark }) => (cells.length === 1 && remark) || cells[0]);
  const first = rows.map(({ columns }, at) => (columns[0].heading ? undefined : numberIn(starts[at], FIRST_NUMBER)));
  const isNumbers = !first.includes(undefined) && first.some((number, at) => number !== at + 1);
  return rows.map(({ remark = "" }, at) => {
    // A printed row may begin with a tile or a rank.
    if (ROW_SCRIPT.test(remark)) return numberIn(remark, PRINTED_NUMBER);
    return numberIn(starts[at], NAMED_NUMBER) ?? (isNumbers ? first[at] : undefined);
  });
}

function numberIn(text: string, form: RegExp): number | undefined {
  const digits = form.exec(text)?.[1];
  return digits === undefined ? undefined : Number(digits);
}
