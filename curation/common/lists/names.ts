// What the name of a column or a field says of the hashes under it.

export const TRANSACTIONS = "transactions' hashes";
export const ORDERS = "orders' hashes";
export const CHECKSUMS = "checksums";
export const TOKEN_NUMBERS = "tokens' numbers";
export const ADDRESSES = "addresses";

/** Other things of 64 hex digits, and the words that give them away. */
const OTHER_KINDS: [kind: string, name: RegExp][] = [
  [
    TRANSACTIONS,
    /\b(tx[ns]?|trx|op)(hash|id)?s?\b|transa[ck]|operation|receipt|\b(transfer|event|log|sale|activit(y|ie))s?\b/,
  ],
  ["blocks' hashes", /\b(block(hash)?|uncle)s?\b|\b(parent|mix) ?hash/],
  [ORDERS, /\b(order(hash)?|listing|offer|bid|zone)s?\b/],
  [
    CHECKSUMS,
    /\b(sha\d*|md5|keccak\d*|cid)(hash|sum)?\b|checksum|digest|integrity|ipfs|authenticity|provenance|\b(script|code|file|image|media|content|metadata|commit)s? ?hash/,
  ],
  ["proofs or signatures", /signature|merkle|\b(proof|root|topic|salt)s?\b|\w key$|^[rs]$/],
  [TOKEN_NUMBERS, /\b(token|nft|asset) ?(id|number)s?$|^identifier$/],
  [ADDRESSES, /wallet|owner|address|^(from|to)\b/],
];
const TOKEN_WORD = "(token|fx|iteration|generation|gentk|objkt|nft|shoal|artwork|pick|star)s?";
const TOKEN_HASH = new RegExp(`\\b${TOKEN_WORD} ?(data )?(hash(es)?|seeds?)$`);
const TOKENS = new RegExp(`^${TOKEN_WORD}$`);

/** `tokenHash`, `Token_Hash` and ` token hash ` are one name. */
export function words(name: string): string {
  return name
    .normalize("NFKC")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
}

export function squashed(name: string): string {
  return words(name).replaceAll(" ", "");
}

export function isSameHeading(a: string, b: string): boolean {
  return squashed(a) !== "" && squashed(a) === squashed(b);
}

/** Such as `token_hash` and `iterationHash`. */
export function namesTokenHash(name: string): boolean {
  return TOKEN_HASH.test(words(name));
}

export function namesTokens(name: string): boolean {
  return TOKENS.test(words(name));
}

/** A column with this heading is the one meant even if every hash in it is damaged. */
export function isHashHeading(name: string): boolean {
  return /^(token|fx|iteration|generation)?hash(es)?$/.test(squashed(name));
}

/** What a name says that its hashes are, if not tokens'. */
export function otherKind(name: string): string | undefined {
  const plain = words(name);
  return TOKEN_HASH.test(plain) ? undefined : OTHER_KINDS.find(([, pattern]) => pattern.test(plain))?.[0];
}

export function saysHash(name: string): boolean {
  return /hash|seed/.test(words(name));
}

/** Whether a name speaks of hashes, a token's or any other. */
export function mentionsHash(name: string): boolean {
  return saysHash(name) || otherKind(name) !== undefined;
}
