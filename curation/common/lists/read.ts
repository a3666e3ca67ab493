// A list's text becomes tokens: tables, then the rule, then each row. What is not taken is named.
import { InputError } from "../core/errors.ts";
import { counted } from "../core/progress.ts";
import type { Script } from "../script/script.ts";
import { tokenKey } from "../tokens/choices.ts";
import { type HashReading, isPaddedNumber, isTokenLink, quote, readHash, WHERE_TO_FIND } from "../tokens/hash.ts";
import type { Chosen, ListedToken, Recorded } from "../tokens/token.ts";
import { choiceReader } from "./choices.ts";
import { unfoldFavourites } from "./favourites.ts";
import { fieldsOf } from "./fields.ts";
import { readJsonTables } from "./json.ts";
import { describeLeftOut } from "./left-out.ts";
import { chosenAt } from "./link.ts";
import { foldTraitRows } from "./long.ts";
import { saysHash } from "./names.ts";
import { recordOf } from "./record.ts";
import { askWhich, chooseColumns, judgeColumns, namedColumns } from "./rule.ts";
import { type Column, cellIn, hashIn, isHash, lineAt, type Row } from "./table.ts";
import { readTextTables } from "./text.ts";
import { takeTitles } from "./titles.ts";
import { describeTokens } from "./tokens.ts";
import { Vocabulary } from "./vocabulary.ts";

export interface HashList {
  tokens: ListedToken[];
  /** Rows with no sound hash. Each stops the command, unless it turns out to be another project's. */
  hashless?: Hashless[];
  /** The hashes that were not taken. */
  note?: string;
  warnings: string[];
}

export interface Hashless {
  /** The file, the line and what is wrong. Worked out only for a message. */
  fault(): string;
  cell: string;
  /** It points to a token in some other way. */
  isStandIn?: boolean;
  record?: Recorded;
}

const WARNINGS_SHOWN = 5;
const FAULTS_SHOWN = 3;
const PADDED: HashReading = { fault: "it is a number padded with zeros", isStandIn: true };

/** `name` is for messages, `wanted` is the value of `--column`, and `open` the script of `--bundle`. */
export function parseHashList(written: string, name: string, wanted?: string, open?: Script): HashList {
  const text = unfoldFavourites(written);
  const warnings: string[] = [];
  const tables = readJsonTables(text, name) ?? readTextTables(text, name, warnings, wanted);
  takeTitles(tables);
  const all = judgeColumns(tables.filter(({ rows }) => rows.length > 0));
  if (all.length === 0) throw new InputError(`${name} holds no hashes.\n${WHERE_TO_FIND}`);
  const chosen = wanted === undefined ? chooseColumns(all, name, warnings) : namedColumns(all, name, warnings, wanted);

  const tokens: ListedToken[] = [];
  const hashless: Hashless[] = [];
  const taken = new Set<string>();
  const takeChoices = choiceReader({ vocabulary: new Vocabulary(open), warnings });
  for (const columns of chosen) {
    const [column] = columns;
    const isCalledHash = wanted !== undefined || saysHash(column.heading);
    const cellOf = cellAmong(columns, name);
    const [rows, hashes, choices]: [Row[], string[], Chosen[]] = [[], [], []];
    for (const row of foldTraitRows(column)) {
      const cell = cellOf(row);
      const { hash, fault, isStandIn } = readCell(cell, isCalledHash);
      const place = (): string => `${name}, ${placeOf(row, column, cell, text)}`;
      if (hash === undefined) {
        const why = cell ? `${quote(cell)} is not a hash: ${fault}` : `there is no hash in ${nameOf(column)}`;
        hashless.push({ fault: () => `${place()}: ${why}.`, cell, isStandIn, record: recordOf(row, fieldsOf(row)) });
      } else {
        const { row: rest, ...chosen } = chosenAt(place, () => takeChoices(row, hash));
        choices.push(chosen);
        rows.push(rest);
        hashes.push(hash);
      }
    }
    const padded = wanted === undefined && hashes.find(isPaddedNumber);
    if (padded) warnings.push(`${padded} is called a hash, but looks like a number padded with zeros`);
    // A reply may show one token in two of its lists.
    const listed = describeTokens(rows, hashes, column, warnings).map((token, at) => Object.assign(token, choices[at]));
    for (const token of listed) if (!taken.has(tokenKey(token))) tokens.push(token);
    for (const token of chosen.length > 1 ? listed : []) taken.add(tokenKey(token));
  }
  if (hashless.some(({ record }) => !record)) refuseHashless(hashless);

  const used = [
    ...tokens.map(({ hash }) => hash),
    ...tokens.flatMap(({ origin }) => origin?.script ?? []),
    ...hashless.map(({ cell }) => cell),
  ];
  const note = describeLeftOut(text, name, used, all);
  const distinct = [...new Set(warnings)];
  const more = distinct.splice(WARNINGS_SHOWN).length;
  if (more > 0) distinct.push(`${counted(more, "more warning")} of these kinds would follow`);
  const said = distinct.map((warning) => `in ${name}, ${warning}.`);
  return { tokens, warnings: said, ...(note && { note }), ...(hashless.length > 0 && { hashless }) };
}

/** Gives the cell in which a row has its hash. Two hashes in one row are a question. */
function cellAmong(columns: Column[], name: string): (row: Row) => string {
  const chosen = new Set(columns);
  return (row) => {
    // A hash alone may stand among records that hold one.
    if (row.cells.length === 1 && !row.columns[0].heading && !chosen.has(row.columns[0])) return row.cells[0];
    if (columns.length === 1) return cellIn(row, columns[0]);
    const cells = row.cells.filter((cell, at) => cell && chosen.has(row.columns[at]));
    if (new Set(cells.flatMap((cell) => hashIn(cell) ?? [])).size > 1) throw askWhich(columns, name);
    return cells.find(isHash) ?? cells[0] ?? "";
  };
}

function readCell(cell: string, isCalledHash: boolean): HashReading {
  const reading = readHash(cell);
  return !isCalledHash && reading.hash && isPaddedNumber(reading.hash) && !isTokenLink(cell) ? PADDED : reading;
}

const nameOf = ({ heading, number }: Column): string => (heading ? quote(heading) : `column ${number}`);

function placeOf({ at }: Row, { table }: Column, cell: string, text: string): string {
  if (table.path === undefined) return `line ${at}`;
  // Parsing keeps no positions, so the value is looked for in the text.
  const [first, last] = [text.indexOf(JSON.stringify(cell)), text.lastIndexOf(JSON.stringify(cell))];
  return first >= 0 && first === last ? `line ${lineAt(text, first)}, item ${at}` : `item ${at}`;
}

export function refuseHashless(rows: Hashless[]): void {
  if (rows.length === 0) return;
  const lines = rows.slice(0, FAULTS_SHOWN).map(({ fault }) => fault());
  if (rows.length > FAULTS_SHOWN) lines.push(`And ${counted(rows.length - FAULTS_SHOWN, "more", "more")}.`);
  if (rows.some(({ isStandIn }) => isStandIn)) lines.push(WHERE_TO_FIND);
  throw new InputError(lines.join("\n"));
}
