// Every form of list is brought to one shape: tables, whose rows name their own columns.
import { InputError } from "../core/errors.ts";
import { counted } from "../core/progress.ts";
import { isTokenLink, readHash, unwrap } from "../tokens/hash.ts";
import { isHashSeed } from "../tokens/mintable.ts";
import type { Pair } from "./features.ts";
import { mentionsScript } from "./mentions.ts";

export interface Column {
  table: Table;
  /** Empty where it has none. In JSON it may be nested, as `token.hash` is. */
  heading: string;
  /** From 1. */
  number: number;
}

export interface Row {
  /** The column of each cell. In JSON each row has its own, and so costs what it holds, whatever the others have. */
  columns: Column[];
  cells: string[];
  /** Its line in a text, and in JSON its place in its list. */
  at: number;
  /** The whole line, where no heading says what its words are. */
  remark?: string;
  /** They get no columns, since each project in a wallet has its own. */
  features?: Pair[];
  /** They are under `traits`, where Shoal writes them. */
  hasOwnTraits?: boolean;
  /** JSON's fields that are called `set`, whole, by their headings. */
  sets?: Pair[];
  /** The title of the artwork whose script it names. */
  artwork?: string;
  /** What holds this row's list in JSON, or the title above it in a text. */
  parent?: Row;
}

const SHORTEST_HASH = 51;
/** Lines, or items of JSON. Each takes far more room in memory than in the file. */
export const MOST_ENTRIES = 2_500_000;

export class Table {
  readonly columns: Column[] = [];
  rows: Row[] = [];
  private readonly byHeading = new Map<string, Column>();

  /** @param path only in JSON: the fields that lead to this list, such as `data.tokens` */
  constructor(readonly path?: string) {}

  addColumn(heading: string): Column {
    const column = { table: this, heading, number: this.columns.length + 1 };
    this.columns.push(column);
    return column;
  }

  /** The column with this heading, which is added if it is new. */
  column(heading: string): Column {
    const column = this.byHeading.get(heading) ?? this.addColumn(heading);
    this.byHeading.set(heading, column);
    return column;
  }
}

export const cellIn = ({ columns, cells }: Row, column: Column): string => cells[columns.indexOf(column)] ?? "";

/** A title, a comment or a key that speaks of a script does so for the rows under it. */
export const underTitle = (remark: string, parent?: Row): Row | undefined =>
  mentionsScript(remark) ? { columns: [], cells: [], at: 0, remark, parent } : parent;

/** A report or a collection gives its artwork's title once, above its list. */
export const titleAbove = (row?: Row): string | undefined => row && (row.artwork ?? titleAbove(row.parent));

export const titleOf = ({ table, heading }: Column): string => [table.path, heading].filter(Boolean).join(".");

export const lineAt = (text: string, position: number): number => text.slice(0, position).split("\n").length;

export function refusePastLimit(entries: number, name: string): void {
  if (entries <= MOST_ENTRIES) return;
  throw new InputError(`${name} is over a list's limit of ${counted(MOST_ENTRIES, "line or item", "lines or items")}.`);
}

/** A function of a column or a row that is worked out once for each, however many rows ask. */
export function once<Key extends object, Value>(read: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => (known.has(key) ? known : known.set(key, read(key))).get(key) as Value;
}

/** The items by their keys, in the order in which each key is first met. */
export function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return groups;
}

export const hashIn = (cell: string): string | undefined =>
  cell.length < SHORTEST_HASH ? undefined : readHash(cell).hash;

export const isHash = (cell: string): boolean => hashIn(cell) !== undefined;

/** Whether a cell was meant as a hash, sound or not, and so is no title or heading. */
export function resemblesHash(cell: string): boolean {
  if (isHash(cell)) return true;
  const bare = unwrap(cell);
  return /^(0x\S*|(?=\S*\d)[a-z\d]{16}\S*|[a-z\d]{32,})$/i.test(bare) || (isTokenLink(bare) && !/\s/.test(bare));
}

/** The same, but for an address or a hash's seed, which may well stand in a title or beside a hash. */
export const isMeantAsHash = (cell: string): boolean =>
  resemblesHash(cell) && !/^(0x[\da-f]{40}|(tz\d|KT1)\w{33})\W?$/i.test(cell) && !isHashSeed(cell);
