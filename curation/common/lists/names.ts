// What the name of a column or a field says of the values under it.

export const TRANSACTIONS = "transactions' hashes";
export const CHECKSUMS = "checksums";
export const TOKEN_NUMBERS = "tokens' numbers";
export const ADDRESSES = "addresses";
const ORDERS = "orders' hashes";

type Kinds = [kind: string, name: RegExp][];

/** Other things of 64 hex digits, and the words that name them. */
const OTHER_KINDS: Kinds = [
  [
    TRANSACTIONS,
    /\b(tx[ns]?|trx|op)(hash|id)?s?\b|transa[ck]|operation|receipt|\b(transfer|event|log|sale|activit(y|ie))s?\b/,
  ],
  ["blocks' hashes", /\b(block(hash)?|uncle)s?\b|\b(parent|mix) ?hash/],
  [ORDERS, /\b(order(hash)?|listing|offer|bid|zone)s?\b/],
  [
    CHECKSUMS,
    /\b(sha\d*|md5|keccak\d*|cid)(hash|sum)?\b|checksum|digest|integrity|ipfs|authenticity|provenance|\b(script|code|file|image|media|content|metadata|commit)s? ?hash|^script id$/,
  ],
  ["proofs or signatures", /signature|merkle|\b(proof|root|topic|salt)s?\b|\w key$|^[rs]$/],
  [TOKEN_NUMBERS, /\b(token|nft|asset) ?(id|number)s?$|^identifier$/],
  [ADDRESSES, /wallet|owner|address|^(from|to)\b/],
];
/** An order, a transaction and a file each call their own hash `hash`. Only their records have these fields. */
const OTHER_RECORDS: Kinds = [
  [ORDERS, /^(maker|taker|offerer|side|salt|signature|order(type|id|status)|protocoldata|expir(y|ation)\w*)$/],
  [
    TRANSACTIONS,
    /^(block(number|num|no|hash|height|timestamp)?|nonce|gas(used|price|limit)?|confirmations|parenthash|sender|(from|to)(address)?|(transaction|log)index|(txn?)?fee)$/,
  ],
  [CHECKSUMS, /^(path|file(name|size)?|bytes|(mime|content)type|mime|algorithm)$/],
];
const TOKEN = "(token|fx|fxhash|artblock|iteration|generation|gentk|objkt|alea|nft|shoal|artwork|pick|star)s?";
const TOKEN_HASH = RegExp(`\\b${TOKEN} ?((meta)?data )?(hash(es)?|seeds?)$|^hash ${TOKEN}$`);

/** `tokenHash`, `Token_Hash` and ` token hash ` are one name. "Art Blocks" is one word, and no block. */
export function words(name: string): string {
  return name
    .normalize("NFKC")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ")
    .replace(/\bart block/g, "artblock")
    .trim();
}

export const squashed = (name: string): string => words(name).replaceAll(" ", "");

export const isSameHeading = (one: string, other: string): boolean =>
  squashed(one) !== "" && squashed(one) === squashed(other);

/** Such as `token_hash`, `iterationHash` and "Hash (Art Blocks)". */
export const namesTokenHash = (name: string): boolean => TOKEN_HASH.test(words(name));

/** A column with this heading is the one meant even if every hash in it is damaged. */
export const isHashHeading = (name: string): boolean =>
  /^(token|fx|iteration|generation)?hash(es)?$/.test(squashed(name));

/** A collector files tokens under the platform that they are from. */
export const namesPlatform = (name: string): boolean => /^(artblocks|fx ?hash)$/.test(words(name));

/** It may hold a token's choices, or a card's series. */
export const namesSet = (name: string): boolean => /(^|\.)\s*(set|choices)\s*$/i.test(name);

export const saysHash = (name: string): boolean => /hash|seed/i.test(name);

/** Whether a name speaks of hashes, a token's or any other. */
export const mentionsHash = (name: string): boolean => saysHash(name) || otherKind(name) !== undefined;

/** What a name says that its hashes are, if not tokens'. */
export const otherKind = (name: string): string | undefined =>
  namesTokenHash(name) ? undefined : kindAmong(OTHER_KINDS, words(name));

/** What a record with a field of this name is about, if not a token. */
export const otherRecord = (field: string): string | undefined => kindAmong(OTHER_RECORDS, squashed(field));

const kindAmong = (kinds: Kinds, name: string): string | undefined => kinds.find(([, form]) => form.test(name))?.[0];
