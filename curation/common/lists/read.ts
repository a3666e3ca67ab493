// Hash lists, as people keep them. A bad hash is reported with its line, and never skipped.
import { InputError } from "../core/errors.ts";
import { counted } from "../core/progress.ts";
import { type HashReading, isPaddedNumber, isTokenLink, quote, readHash, WHERE_TO_FIND } from "../tokens/hash.ts";
import type { ListedToken } from "../tokens/token.ts";
import { describeTokens } from "./beside.ts";
import { findColumns } from "./column.ts";
import { type Hashless, refuseHashless } from "./hashless.ts";
import { findHeadings } from "./headings.ts";
import { readJsonTables } from "./json.ts";
import { dropOtherHashes } from "./labels.ts";
import { foldTraitRows } from "./long.ts";
import { saysHash } from "./names.ts";
import { readPrinted } from "./printed.ts";
import { recordsOf } from "./records.ts";
import { type Column, cellsOf, isMeantAsHash, type Table } from "./table.ts";
import { readTextRows } from "./text.ts";

export interface HashList {
  tokens: ListedToken[];
  /** Rows with no sound hash, which may be other projects'. */
  hashless?: Hashless[];
  /** What was passed over that might have been meant as a token, or taken for one on little evidence. */
  warnings: string[];
}

const WARNINGS_SHOWN = 5;
/** After a hash or a link, but not the number in "Shoal #12". */
const TRAILING_COMMENT = /^(\S{40,})\s+(#|\/\/).*$/;
const PADDED: HashReading = { fault: "it is a number padded with zeros", isStandIn: true };

/** Reads a decoded list. `name` is for messages, and `wanted` is the value of `--column`. */
export function parseHashList(text: string, name: string, wanted?: string): HashList {
  const warnings: string[] = [];
  const found = readJsonTables(text, name) ?? [readPrinted(text, name) ?? readTextTable(text, name, warnings, wanted)];
  const tables = found.filter(({ rows }) => rows.length > 0);
  if (tables.length === 0) throw new InputError(`${name} holds no hashes.\n${WHERE_TO_FIND}`);

  let tokens: ListedToken[] = [];
  let hashless: Hashless[] = [];
  for (const whole of findColumns(tables, name, warnings, wanted)) {
    const { column, hashes, bad } = readColumn(foldTraitRows(whole), name, wanted !== undefined);
    if (bad.some(({ record }) => !record)) refuseHashless(bad);
    hashless = hashless.concat(bad);
    const padded = wanted === undefined ? hashes.find(isPaddedNumber) : undefined;
    if (padded) warnings.push(`${padded} is called a hash, but looks like a number padded with zeros`);
    // A reply may show one token in two of its lists.
    const earlier = new Set(tokens.map(({ hash }) => hash));
    tokens = tokens.concat(describeTokens(column, hashes, tables, warnings).filter(({ hash }) => !earlier.has(hash)));
  }
  const more = warnings.splice(WARNINGS_SHOWN).length;
  if (more > 0) warnings.push(`${counted(more, "more warning")} of these kinds would follow`);
  const said = warnings.map((warning) => `in ${name}, ${warning}.`);
  return { tokens, warnings: said, ...(hashless.length > 0 && { hashless }) };
}

/** Gives the column with only its sound rows, their hashes, and the other rows. */
function readColumn(
  column: Column,
  name: string,
  isNamed: boolean,
): { column: Column; hashes: string[]; bad: Hashless[] } {
  const { table, index } = column;
  const heading = table.headings[index] ?? "";
  const cells = cellsOf(column).map((cell) => cell.replace(TRAILING_COMMENT, "$1"));
  const isCalledHash = isNamed || saysHash(heading);
  const readings = cells.map((cell) => {
    const reading = readHash(cell);
    return !isCalledHash && reading.hash && isPaddedNumber(reading.hash) && !isTokenLink(cell) ? PADDED : reading;
  });
  const recordOf = recordsOf(table);
  const bad = readings.flatMap(({ fault, isStandIn }, at): Hashless | [] => {
    if (!fault) return [];
    const [cell, row] = [cells[at], table.rows[at]];
    const why = (): string =>
      cell
        ? `${quote(cell)} is not a hash: ${fault}`
        : `there is no hash in ${heading ? quote(heading) : `column ${index + 1}`}`;
    return { fault: () => `${name}, ${row.place(index)}: ${why()}.`, isEmpty: !cell, isStandIn, record: recordOf(row) };
  });
  const rows = table.rows.filter((_, at) => readings[at].hash);
  return { column: { table: { ...table, rows }, index }, hashes: readings.flatMap(({ hash }) => hash ?? []), bad };
}

function readTextTable(text: string, name: string, warnings: string[], wanted?: string): Table {
  const rows = readTextRows(wanted === undefined ? dropOtherHashes(text, name, warnings) : text, name, warnings);
  const cells = rows.length === 1 ? rows[0].cells.filter(Boolean) : [];
  // One line of hashes and nothing else is a list written across, as `echo` writes it.
  if (wanted === undefined && cells.length > 1 && cells.every(isMeantAsHash)) {
    return { headings: [], rows: cells.map((cell) => ({ place: rows[0].place, cells: [cell] })) };
  }
  return findHeadings(rows, warnings, wanted);
}
