// What the tools take for a hash. Pure, so a page can use it too.
import { readLink } from "../../../build/names.mjs";
import { InputError } from "../core/errors.ts";
import { escapeUnit } from "../core/json.ts";
import { readHostLink } from "./host-links.ts";

const HEX_DIGITS = 64;
const ADDRESS_DIGITS = 40;
const TEZOS_LENGTH = 51;
const NOT_HEX = /[^0-9a-f]/i;
const NOT_BASE58 = /[^1-9A-HJ-NP-Za-km-z]/;
const TEZOS_ADDRESS = /^(tz[1-4]|KT1)\w{33}$/;
const LINK = /^[a-z][a-z+.-]*:\/\/|^([\w-]+\.)+[a-z]{2,}\/|\?[\w-]+=/i;
const LINKED_HASH = /[?&#;](?:fx)?hash=([^&#)\]>"']*)/i;
/** A gallery and the studio keep their state after the #. Before it, a `token` is more likely a key to some service. */
const SHOWN_HASH = /#(?:[^#]*[&;])?token=([^&#)\]>"']*)/i;
const SHOWN_SCRIPT = /[#&;]of=[^&]/i;
/** What JSON leaves as it is, though a terminal may act on it. */
const UNSEEN = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;
const AS_WRITTEN = /^0x[\da-f]{64}$/;
/** Spaces of every kind, quotes, Markdown's stars and invisible marks, as they come with pasted text. */
const WRAPPING = /[\s"'`*\u2018-\u201e\u00ab\u00bb\u200b-\u200f\u2060]/;
const LONGEST_QUOTE = 80;
const TOKEN_NUMBER = /^(\p{L}+ ?#|#)?\d{1,20}(\.0+)?$/u;
/** A marketplace's page of one token, or its picture there. */
const TOKEN_PAGE = /\/(tokens?|assets?|items?|nfts?|gentk|iteration|objkt)\/|[/-]\d+(\.\w+)?\/?([?#]|$)/i;
const EXPLORER_PAGE = /\/(txn?s?|transactions?|blocks?|op|orders?)\b[^/]*(\/|\?)/i;
/** One hash in 2^96 begins so by chance. An address that is padded to 32 bytes always does. */
const PADDING = `0x${"0".repeat(HEX_DIGITS - ADDRESS_DIGITS)}`;

export const WHERE_TO_FIND =
  "A token's hash is in its metadata (token_hash on Art Blocks, iterationHash on fxhash, aleaSeed on Aleatory) and in " +
  "the page of its live view. Save either as a file, and give that to --hashes. On Verse, Highlight and bootloader, " +
  "give the metadata, or the whole address of the live view in quotes. Or list an Art Blocks project's tokens, with " +
  "their numbers: shoal chain tokens --rpc URL --core ADDRESS --project N";

/** A hash as it is written everywhere, or the reason why the text is not one. */
export type HashReading =
  | { hash: string; fault?: undefined; isStandIn?: undefined }
  /** `isStandIn`: the text points to a token some other way, so its owner needs to hear where the hash is. */
  | { hash?: undefined; fault: string; isStandIn?: true };

/** Reads a hash, or a token's link, ignoring quotes and spaces around it. */
export function readHash(text: string): HashReading {
  if (AS_WRITTEN.test(text)) return { hash: text };
  // A spreadsheet keeps a long number as text by writing ="…".
  const bare = unwrap(text.replace(/^\s*="/, ""));
  if (bare === "") return { fault: "it is empty" };
  const linked = /\s/.test(bare) ? undefined : (LINKED_HASH.exec(bare) ?? SHOWN_HASH.exec(bare));
  const hosted = readHostLink(bare);
  const queryAt = hosted ? bare.indexOf("?") : linked?.index;
  if (queryAt !== undefined && EXPLORER_PAGE.test(bare.slice(0, queryAt + 1).replace(/^.*?\/\//, ""))) {
    return { fault: "it is the page of a transaction, a block or an order", isStandIn: true };
  }
  // As in the host's page, its hash wins over any other in the address.
  if (hosted) return hosted.fault === undefined ? { hash: hosted.hash } : { fault: hosted.fault, isStandIn: true };
  if (linked?.[0].startsWith("#") && SHOWN_SCRIPT.test(bare) && !readLink(bare).name)
    return { fault: "its of= names no edition or draft" };
  if (linked) return readHash(linked[1]);
  if (LINK.test(bare)) {
    const what = TOKEN_PAGE.test(bare) ? "a token's page," : "a link";
    return { fault: `it is ${what} with no ?hash= or ?fxhash= in it, nor any other host's hash`, isStandIn: true };
  }
  if (TOKEN_NUMBER.test(bare)) return { fault: "it is a token's number", isStandIn: true };
  if (TEZOS_ADDRESS.test(bare)) return { fault: "it is a Tezos address, not a hash" };
  if (/^\d([.,]\d+)?e\+\d+$/i.test(bare)) return { fault: "a spreadsheet has rounded it to a number" };
  return bare.startsWith("o") ? readTezos(bare) : readHex(bare);
}

/** Whether a text is a link with a place for a hash, sound or not. */
export const isTokenLink = (text: string): boolean =>
  text.includes("=") && (LINKED_HASH.test(text) || SHOWN_HASH.test(text) || readHostLink(unwrap(text)) !== undefined);

/** The hash as it is written everywhere. Throws an InputError that says why when the text is not one. */
export function normaliseHash(text: string): string {
  const { hash, fault, isStandIn } = readHash(text);
  if (hash !== undefined) return hash;
  throw new InputError(`${quote(text)} is not a hash: ${fault}.${isStandIn ? `\n${WHERE_TO_FIND}` : ""}`);
}

/** Whether a hash is really a token's number or an address, written as a whole word of the chain. */
export function isPaddedNumber(hash: string): boolean {
  return hash.startsWith(PADDING);
}

/** A hash as Art Blocks' on-chain generator writes it: as a number, in whole bytes, and so with no leading zero byte. */
export const shortenedHash = (hash: string): string => hash.replace(/^0x(00)+(?=..)/, "0x");

export const startsWithZeroByte = (hash: string): boolean => hash.startsWith("0x00");

/** A host's hash with the zeros that it has lost, as the script reads it. */
export const withZeros = (hash: string): string =>
  hash.replace(/^0x([\da-f]+)$/i, (_, digits: string) => `0x${digits.padStart(HEX_DIGITS, "0")}`);

/** Enough of a hash to tell it from its neighbours in a label. */
export function shortHash(hash: string): string {
  return `${hash.slice(0, 10)}\u2026${hash.slice(-4)}`;
}

/** A user's text, fit for one line of a message. */
export function quote(text: string, longest: number = LONGEST_QUOTE): string {
  return printable(JSON.stringify(text.length > longest ? `${text.slice(0, longest)}\u2026` : text));
}

export const printable = (text: string): string => text.replace(UNSEEN, escapeUnit);

export function unwrap(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && WRAPPING.test(text[start])) start++;
  while (start < end && WRAPPING.test(text[end - 1])) end--;
  return text.slice(start, end);
}

function readHex(text: string): HashReading {
  const digits = text.replace(/^0x/i, "");
  const bad = digits.search(NOT_HEX);
  if (bad >= 0) return badCharacter(text, bad + text.length - digits.length, "a hex digit");
  if (digits.length === ADDRESS_DIGITS) return { fault: "it is an address (40 hex digits), not a hash (64)" };
  if (digits.length !== HEX_DIGITS) return wrongLength(digits.length, HEX_DIGITS, "digit", "a hash");
  return { hash: `0x${digits.toLowerCase()}` };
}

function readTezos(text: string): HashReading {
  const bad = text.search(NOT_BASE58);
  if (bad >= 0) return badCharacter(text, bad, "base58, as a Tezos hash is");
  if (text.length !== TEZOS_LENGTH) return wrongLength(text.length, TEZOS_LENGTH, "character", "a Tezos hash");
  return { hash: text };
}

function badCharacter(text: string, index: number, expected: string): HashReading {
  const [character] = text.slice(index, index + 2);
  return { fault: `bad character ${quote(character)} at position ${index + 1}, which is not ${expected}` };
}

function wrongLength(length: number, wanted: number, unit: string, kind: string): HashReading {
  const off = Math.abs(length - wanted);
  const way = length < wanted ? "short" : "long";
  return { fault: `too ${way} by ${off} ${unit}${off === 1 ? "" : "s"} (${kind} has ${wanted})` };
}
