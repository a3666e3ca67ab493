// Every form of list is brought to one shape, a table, in which the column of hashes is then looked for.
import { isTokenLink, readHash, unwrap } from "../tokens/hash.ts";
import type { Pair } from "./features.ts";

export interface Row {
  /** Where a person finds it, such as `line 7`. Worked out only for a message. */
  place(column: number): string;
  cells: string[];
  /** The whole line, where the row is one hash picked out of its words. */
  line?: string;
  /** Only in JSON. They get no columns, since each project in a wallet has its own. */
  features?: Pair[];
  /** They are under `traits`, where Shoal writes them. */
  hasOwnTraits?: boolean;
}

export interface Table {
  /** Empty where the list has none. */
  headings: string[];
  rows: Row[];
  /** Only in JSON: the fields that lead to this list, such as `data.tokens`. */
  path?: string;
}

export interface Column {
  table: Table;
  index: number;
}

const SHORTEST_HASH = 51;

export function cellsOf({ table, index }: Column): string[] {
  return table.rows.map(({ cells }) => cells[index] ?? "");
}

export function isHash(cell: string = ""): boolean {
  return cell.length >= SHORTEST_HASH && readHash(cell).hash !== undefined;
}

/** Whether a cell was meant as a hash, sound or not, and so is no title or heading. */
export function resemblesHash(cell: string = ""): boolean {
  if (isHash(cell)) return true;
  const bare = unwrap(cell);
  return /^(0x\S*|(?=\S*\d)[a-z\d]{16}\S*|[a-z\d]{32,})$/i.test(bare) || (isTokenLink(bare) && !/\s/.test(bare));
}

/** The same, but for the address of a wallet or a contract, which may well stand in a title or beside a hash. */
export function isMeantAsHash(cell: string): boolean {
  return resemblesHash(cell) && !/^(0x[\da-f]{40}|(tz\d|KT1)\w{33})\W?$/i.test(cell);
}
