// Which columns hold the tokens' hashes: one in a text list, and one in each list of tokens in JSON.
import { InputError } from "../core/errors.ts";
import { printable, quote, readHash, WHERE_TO_FIND } from "../tokens/hash.ts";
import { namesOf, SIGNS, type Verdict, weigh } from "./evidence.ts";
import { isHashHeading, isSameHeading, otherKind, saysHash } from "./names.ts";
import { type Column, cellsOf, isHash, type Table } from "./table.ts";

type Candidate = Column & Verdict & { isSound: boolean };

const COLUMNS_SHOWN = 8;
const DAMAGED_HASH = /^(0x\w{44,}|[\da-f]{44,}|oo\w{40,})$/i;

/** `wanted` is the value of `--column`. A choice that rests on little adds to `warnings`. */
export function findColumns(tables: Table[], name: string, warnings: string[], wanted?: string): Column[] {
  const all = tables.flatMap(columnsOf);
  if (wanted !== undefined) {
    const named = namedColumns(all, name, wanted);
    for (const { against } of named.map(weigh)) {
      if (against) warnings.push(`--column names what seem to be ${against.kind}, to judge by ${against.by}`);
    }
    return named;
  }

  const holding = all.flatMap((column): Candidate[] => {
    const isSound = column.table.rows.some(({ cells }) => isHash(cells[column.index]));
    return isSound || isHashHeading(namesOf(column)[0] ?? "") ? [{ ...column, ...weigh(column), isSound }] : [];
  });
  const possible = holding.filter(({ against }) => !against);
  if (possible.length === 0) {
    const other = holding.find(({ isSound }) => isSound);
    if (other) throw notTokens(other, name);
    return [likeliestColumn(all, name)];
  }

  const most = possible.reduce((most, column) => Math.max(most, strength(column)), 0);
  const best = possible.filter((column) => strength(column) === most);
  const chosen = tables.flatMap(
    (table) =>
      oneOf(
        best.filter((column) => column.table === table),
        name,
      ) ?? [],
  );
  const { sign, table } = chosen[0];
  if (chosen.length > 1 && sign === "none") {
    const lists = chosen.slice(0, COLUMNS_SHOWN).map(fullName);
    throw new InputError(
      `${name} has several lists of hashes (${printable(lists.join(", "))}), and nothing shows which are tokens'. ` +
        `Name all that are, as in --column ${quote(lists.join(","))}.`,
    );
  }
  const isUnknownField = sign === "none" && table.path !== undefined && namesOf(chosen[0]).length > 0;
  if (isUnknownField || (sign === "some hash" && saysHash(namesOf(chosen[0])[0]))) {
    warnings.push(`${quote(fullName(chosen[0]))} is taken for the tokens' hashes, though its name does not say so`);
  }
  warnings.push(...leftOut(possible, chosen));
  return chosen;
}

/** Between two columns of one sign, the one with a sound hash in it wins. */
function strength({ sign, isSound }: Candidate): number {
  return 2 * SIGNS.indexOf(sign) + Number(isSound);
}

/** A hash and a link to it, side by side, leave nothing to ask. */
function oneOf(rivals: Candidate[], name: string): Candidate | undefined {
  if (rivals.length < 2) return rivals[0];
  const hashes = rivals.map((column) => cellsOf(column).map((cell) => readHash(cell).hash));
  const whole = hashes.findIndex((own) =>
    hashes.every((other) => other.every((hash, row) => !hash || hash === own[row])),
  );
  if (whole >= 0) return rivals[whole];
  const inRow = (row: number): Set<string> => new Set(hashes.flatMap((own) => own[row] ?? []));
  const agree = rivals[0].sign === "token's hash" && hashes[0].every((_, row) => inRow(row).size < 2);
  if (agree) return joined(rivals);
  throw new InputError(
    `${name} has hashes in columns ${listed(rivals)}. Say which holds the tokens' with --column, or several with commas.`,
  );
}

/** In one wallet, each platform's tokens have their hashes under its own name. The first column takes in the others. */
function joined(rivals: Candidate[]): Candidate {
  const [{ table, index }] = rivals;
  for (const { cells } of table.rows) {
    cells[index] = rivals.map((rival) => cells[rival.index]).find((cell) => isHash(cell)) ?? cells[index];
  }
  return rivals[0];
}

/** Another list in the file may hold tokens too, under a name that says less. */
function leftOut(possible: Candidate[], chosen: Candidate[]): string[] {
  const others = possible.filter(({ table }) => !chosen.some((column) => column.table === table));
  if (others.length === 0) return [];
  const taken = new Set(chosen.flatMap(cellsOf).map((cell) => readHash(cell).hash));
  const lost = others.filter((column) =>
    cellsOf(column).some((cell) => isHash(cell) && !taken.has(readHash(cell).hash)),
  );
  if (lost.length === 0) return [];
  return [`the hashes in ${listed(lost)} are left out. If they are tokens', name every list with --column`];
}

function notTokens(column: Candidate, name: string): InputError {
  const title = fullName(column) || String(column.index + 1);
  return new InputError(
    `In ${name}, column ${quote(title)} holds ${column.against?.kind}, to judge by ${column.against?.by}, and not ` +
      `tokens' hashes. Only if you know better, add --column ${quote(title)}.\n${WHERE_TO_FIND}`,
  );
}

/** With no sound hash anywhere, the column about which an error can say the most. */
function likeliestColumn(all: Column[], name: string): Column {
  const isText = (column: Column): boolean => column.table.path === undefined;
  const possible = all.filter((column) => !otherKind(heading(column)));
  const likeliest =
    possible.find((column) => isText(column) && saysHash(heading(column))) ??
    possible.find((column) => cellsOf(column).some((cell) => DAMAGED_HASH.test(cell))) ??
    (all.length === 1 && (isText(all[0]) || !heading(all[0])) ? all[0] : undefined);
  if (likeliest) return likeliest;
  throw new InputError(`${name} holds no hashes.\n${WHERE_TO_FIND}`);
}

function namedColumns(all: Column[], name: string, wanted: string): Column[] {
  const matches = [
    (column: Column) => isSameHeading(fullName(column), wanted),
    (column: Column) => isSameHeading(heading(column) || (column.table.path === undefined ? "" : "hash"), wanted),
    (column: Column) => String(column.index + 1) === wanted.trim(),
  ];
  const named = matches.map((match) => all.filter(match)).find((columns) => columns.length > 0) ?? [];
  // In JSON, lists of other things may have a field of the same name or number.
  const withHashes = new Set(
    all.filter((column) => cellsOf(column).some((cell) => isHash(cell))).map(({ table }) => table),
  );
  const found = named.filter(({ table }) => withHashes.size === 0 || withHashes.has(table));
  if (found.length > new Set(found.map(({ table }) => table)).size) {
    throw new InputError(`${name} has columns ${listed(found)}. Give --column the number.`);
  }
  if (found.length > 0) return found;
  if (wanted.includes(",")) return wanted.split(",").flatMap((part) => namedColumns(all, name, part));
  throw new InputError(`${name} has no column ${quote(wanted)}. Its columns are ${listed(all)}.`);
}

function columnsOf(table: Table): Column[] {
  const width = table.rows.reduce((most, row) => Math.max(most, row.cells.length), table.headings.length);
  return Array.from({ length: width }, (_, index) => ({ table, index }));
}

function heading({ table, index }: Column): string {
  return table.headings[index] ?? "";
}

function fullName(column: Column): string {
  return [column.table.path, heading(column)].filter(Boolean).join(".");
}

function listed(columns: Column[]): string {
  const names = columns.slice(0, COLUMNS_SHOWN).map((column) => {
    if (column.table.path) return quote(fullName(column));
    return heading(column) ? `${column.index + 1} (${quote(heading(column))})` : column.index + 1;
  });
  return names.join(", ") + (columns.length > COLUMNS_SHOWN ? ` and ${columns.length - COLUMNS_SHOWN} more` : "");
}
