// Many things are 64 hex digits. Whether a column holds tokens' hashes is judged by its name, neighbours and shape.
import { isPaddedNumber, isTokenLink, quote, readHash } from "../tokens/hash.ts";
import {
  ADDRESSES,
  CHECKSUMS,
  namesTokenHash,
  namesTokens,
  ORDERS,
  otherKind,
  saysHash,
  squashed,
  TOKEN_NUMBERS,
  TRANSACTIONS,
} from "./names.ts";
import { type Column, cellsOf, isHash } from "./table.ts";

/** What speaks for a column, the weakest first: nothing, `fooHash`, links, `hash`, `tokenHash`. */
export const SIGNS = ["none", "some hash", "links", "hash", "token's hash"] as const;

export interface Verdict {
  sign: (typeof SIGNS)[number];
  /** What the hashes are instead, and how that shows. */
  against?: { kind: string; by: string };
}

/** Levels of a reply that say nothing of what is in them. */
const WRAPPER = /^(data|results?|items?|nodes?|edges|rows|values?|key|\d*)$/i;
/** Art Blocks' table of tokens. Its `hash` is a token's, and no checksum of metadata. */
const TABLE_OF_TOKENS = /^(tokens)_?metadata$/i;
const PLAIN_HASH = /^(hash(es)?|seeds?)$/;
/** Fields that stand beside the hash of a transaction or an order. */
const NEIGHBOURS: [kind: string, field: RegExp][] = [
  [ORDERS, /^(maker|taker|offerer|side|salt|signature|order(type|id|status)|protocoldata|expir(y|ation)\w*)$/],
  [
    TRANSACTIONS,
    /^(block(number|num|no|hash|height|timestamp)?|nonce|gas(used|price|limit)?|confirmations|parenthash|sender|(from|to)(address)?|(transaction|log)index|(txn?)?fee)$/,
  ],
];
const FILE_FIELD = /^(path|file(name|size)?|bytes|(mime|content)type|mime|algorithm)$/;
const FILE_NAME = /^[^:]+\.[a-z][a-z\d]{1,3}$/i;

export function weigh(column: Column): Verdict {
  const cells = cellsOf(column).filter((cell) => isHash(cell));
  const [own = "", parent = ""] = namesOf(column);
  const isPlain = PLAIN_HASH.test(squashed(own));
  if (namesTokenHash(own) || (isPlain && namesTokenHash(`${parent} ${own}`))) return { sign: "token's hash" };

  const isLinks = cells.length > 0 && cells.every(isTokenLink);
  const sign = isLinks ? "links" : isPlain ? "hash" : saysHash(own) ? "some hash" : "none";
  const named = kindByName(column, own, parent);
  if (named && (!isLinks || named === TRANSACTIONS)) return { sign, against: { kind: named, by: "its name" } };
  // No transaction, order or file has a seed, whatever stands beside it.
  if (isLinks || squashed(own).startsWith("seed")) return { sign };
  if (!isPlain && cells.length > 0 && cells.every((cell) => isPaddedNumber(readHash(cell).hash ?? ""))) {
    return { sign, against: { kind: TOKEN_NUMBERS, by: "the zeros that pad them" } };
  }
  const against = kindByNeighbours(column, isPlain) ?? checksumsByShape(column, cells);
  return { sign: sign === "none" && namesTokens(own) ? "some hash" : sign, against };
}

/** The column's own name, then those of the fields and lists that hold it. */
export function namesOf({ table, index }: Column): string[] {
  const names = `${table.path ?? ""}.${table.headings[index] ?? ""}`.split(/\.(?! )/);
  return names
    .filter((name) => !WRAPPER.test(name))
    .map((name) => name.replace(TABLE_OF_TOKENS, "$1"))
    .reverse();
}

function kindByName({ table, index }: Column, own: string, parent: string): string | undefined {
  const kind = otherKind(own) ?? (namesTokens(own) ? undefined : otherKind(`${parent} hash`));
  // A list that is called "wallet" holds a wallet's tokens.
  return kind === ADDRESSES && !otherKind(table.headings[index] ?? "") ? undefined : kind;
}

function kindByNeighbours(column: Column, isPlain: boolean): Verdict["against"] {
  const beside = neighbours(column);
  for (const [kind, field] of NEIGHBOURS) {
    const telling = beside.find(({ name }) => field.test(squashed(name)));
    // Where the transaction's hash has a field of its own, `hash` is something else.
    const hasOwnField = beside.some(({ name, other }) => otherKind(name) === kind && differ(column, other));
    if (telling && !(isPlain && hasOwnField)) return { kind, by: `the ${quote(telling.name)} beside it` };
  }
  return undefined;
}

/** A checksum has no 0x, and stands beside a file's name or size. */
function checksumsByShape(column: Column, cells: string[]): Verdict["against"] {
  if (cells.length === 0 || !cells.every((cell) => /^[\da-f]+$/i.test(cell))) return undefined;
  const isOfFiles = neighbours(column).some(
    ({ name, other }) => FILE_FIELD.test(squashed(name)) || cellsOf(other).every((cell) => FILE_NAME.test(cell)),
  );
  return isOfFiles ? { kind: CHECKSUMS, by: "the files beside them" } : undefined;
}

/** The other fields of the same object: `mint.block` is no neighbour of `hash`. */
function neighbours({ table, index }: Column): { name: string; other: Column }[] {
  const holder = (table.headings[index] ?? "").replace(/[^.]*$/, "");
  return table.headings.flatMap((heading, at) => {
    const name = heading.slice(holder.length);
    const isBeside = at !== index && heading.startsWith(holder) && !name.includes(".");
    return isBeside ? [{ name, other: { table, index: at } }] : [];
  });
}

function differ(column: Column, other: Column): boolean {
  const own = cellsOf(column);
  return cellsOf(other).some((cell, row) => isHash(cell) && readHash(cell).hash !== readHash(own[row]).hash);
}
