// What Shoal's commands print for a terminal: tables and single tokens, alone, joined, or among a report's prose.
import { InputError } from "../core/errors.ts";
import { counted } from "../core/progress.ts";
import { unwrap } from "../tokens/hash.ts";
import { type Column, cellIn, hashIn, isHash, isMeantAsHash, type Row, Table } from "./table.ts";

/** Between the cells of a table that was printed for a terminal. */
export const PADDING = /\s{2,}/;
/** A line of a table's headings. */
const TABLE = /^(.* {2})?[Hh]ash {2}(.* )?edition( |$)/m;
/** A token that is printed down the page. */
const SINGLE = /^hash {2,}\w{51,66} *\n(\S.* {2}.*\n){0,100}?(Palette|edition) {2}/m;
/** A comment, or the line of a report that has the script's digest. */
const NO_TOKEN = /^\s*(#(?!\d)|\/\/|SHA-256 )/;
/** `rarity` writes a token's number in its hash's cell. */
const NUMBER_FIRST = /^#\d+ /;
/** It follows the line on which `rarity` names a token, which its list at the end then gives whole. */
const RANK = /^Rank [\d,]+ of /;
const WITH_CHOICES = /^\s*\w{51,66}\s+\p{L}+=/u;

export const isPrinted = (text: string): boolean => TABLE.test(text) || SINGLE.test(text);

export function readPrinted(lines: string[], name: string): Table {
  const table = new Table();
  const hashes = table.column("hash");
  /** Hashes among other words, where they can only mention a token that a table lists, and their lines. */
  const mentions = new Map<string | undefined, number>();
  let columns: Column[] | undefined;
  let single: Row | undefined;
  for (const [index, line] of lines.entries()) {
    if (NO_TOKEN.test(line) || !line.trim()) continue;
    const [at, cells, words] = [index + 1, line.trim().split(PADDING).map(unwrap), line.trim().split(/\s+/)];
    const meant = words.filter(isMeantAsHash);
    if (cells[0] === "hash" && cells.length === 2 && meant.length === 1) {
      [columns, single] = [undefined, { at, columns: [hashes], cells: [cells[1]] }];
      table.rows.push(single);
    } else if (meant.length === 0 && isHeadings(cells)) {
      [columns, single] = [cells.map((cell) => (cell === "Hash" ? hashes : table.column(cell))), undefined];
    } else if (single && cells.length === 2 && !isHash(cells[1])) {
      single.columns.push(table.column(cells[0]));
      single.cells.push(cells[1]);
    } else if (columns && cells.length > 1) {
      const fault = `it has ${counted(cells.length, "column")}, and its headings ${columns.length}`;
      if (cells.length < columns.length) throw new InputError(`${name}, line ${at}: ${fault}.`);
      // A row from another table may have choices, though this one has no heading for them.
      const more = cells.slice(columns.length).filter((cell) => cell.includes("="));
      const headed = columns.map((_, place) => cells[place].replace(NUMBER_FIRST, ""));
      const all = more.length > 0 ? [...columns, ...more.map(() => table.column(""))] : columns;
      table.rows.push({ at, columns: all, cells: [...headed, ...more] });
    } else if (meant.length === 0) [columns, single] = [undefined, undefined];
    else if (RANK.test(lines[index + 1])) mentions.set(hashIn(meant[0]), at);
    else if (words.length === 1) table.rows.push({ at, columns: [hashes], cells: meant });
    else if (WITH_CHOICES.test(line)) table.rows.push({ at, columns: [hashes], cells: [words[0]], remark: line });
    else for (const hash of meant.filter(isHash)) mentions.set(hashIn(hash), at);
  }
  for (const row of table.rows) mentions.delete(hashIn(cellIn(row, hashes)));
  const [stray] = mentions.values();
  if (!stray) return table;
  throw new InputError(`${name}, line ${stray}: its hash is in no table. A token there needs a line to itself.`);
}

const isHeadings = (cells: string[]): boolean =>
  cells.length > 1 && (cells.includes("hash") || (cells.includes("Hash") && cells.includes("edition")));
