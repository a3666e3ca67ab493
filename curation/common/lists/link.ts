// What a token's link says beside its hash. It loads no reader of files, since a link may be a command's argument.
import { readLink } from "../../../build/names.mjs";
import { InputError } from "../core/errors.ts";
import { withChoices } from "../tokens/choices.ts";
import { isTokenLink, quote, unwrap } from "../tokens/hash.ts";
import { queryIn, readHostLink } from "../tokens/host-links.ts";
import { hashOfSeed, isHashSeed } from "../tokens/mintable.ts";
import { type Chosen, type ReadToken, statedBy } from "../tokens/token.ts";

const LINKED_NUMBER = /[?&#;]fxiteration=(\d{1,15})\b/;
const LINKED_SEED = /[&#;]hashSeed=(\w+)/;
/** It takes a number alone for its own edition, where any other page takes it for Shoal's. */
export const ARTWORK_PAGE = /\bdist\/(index\.html)?[?#]/;
/** What stands around a link in Markdown or HTML. */
const AROUND_A_LINK = /[\]<>"]/;
const PUNCTUATION = /[.,;:!?)}'`*_~\u2018-\u201e\u00bb\u2026]{1,8}$/;

/** A token, with the number, the seed and the script in the link that its hash came from, if it came from one. */
export function linkedToken(hash: string, link: string): ReadToken {
  if (!link.includes("=")) return { hash };
  const number = readHostLink(unwrap(link))?.number ?? LINKED_NUMBER.exec(link)?.[1];
  const hashSeed = seedAmong([LINKED_SEED.exec(link)?.[1]], hash);
  const { edition, name } = readLink(link);
  const stated = statedBy(edition, name);
  if (edition !== undefined && !stated.origin && ARTWORK_PAGE.test(link)) stated.origin = { isUnsure: true };
  return { hash, ...stated, ...(number !== undefined && { number: Number(number) }), ...(hashSeed && { hashSeed }) };
}

/** A list of Highlight's tokens may call the purchase's hash `hash`, and that alone would give another picture. */
export function refusePurchaseHash(hash: string, cells: string[]): void {
  const isBoughtWith = (link: string): boolean => new URLSearchParams(queryIn(link)).get("h")?.toLowerCase() === hash;
  const link = cells.find((cell) => /\bh=/.test(cell) && isBoughtWith(cell) && readHostLink(cell)?.hash !== hash);
  if (!link) return;
  throw new InputError(
    `${hash} is the hash of a purchase on Highlight, to judge by the link beside it, and names no picture without the ` +
      "token's id. Name the column that holds the links with --column.",
  );
}

/** Each `set=Trait=Value`, read as the script reads its own address. Throws an InputError with a clause. */
export function choicesInLink(text: string): Chosen {
  if (!/set=/i.test(text)) return {};
  const link = unwrap(text).split(AROUND_A_LINK).find(isTokenLink) ?? "";
  // A packed page shows the host's token, whatever choices its address has.
  if (readHostLink(link)) return {};
  const parts = [...new URLSearchParams(link.replace(/^[^?#]*/, "").replace("#", "&"))];
  const choices = parts.flatMap(([name, choice]): [string, string][] => {
    const [, trait, value] = /(.*?)=(.*)/s.exec(choice) ?? [];
    const isSet = /^(amp;)?set$/i.test(name);
    if (isSet && trait) return [[trait, value]];
    if (isSet ? choice.replace(PUNCTUATION, "") === "" : !(/\bset$/i.test(name) && trait)) return [];
    throw new InputError(`its link has ${quote(`${name}=${choice}`)}, and a choice is written &set=Shape=Squares`);
  });
  return gatherChoices(choices, /[?&#;]set=[^&]+$/i.test(link) ? link : "");
}

/**
 * Throws an InputError with a clause where a trait has two values.
 * @param text that ends with the last choice, and so perhaps with a sentence's punctuation
 */
export function gatherChoices(given: [trait: string, value: string][], text: string = ""): Chosen {
  const [trait, last = ""] = given[given.length - 1] ?? [];
  const marks = PUNCTUATION.exec(text)?.[0];
  const punctuation = trait && marks && last.endsWith(marks) ? { trait, marks } : undefined;
  const choices = new Map<string, string>();
  for (const [trait, value] of punctuation
    ? [...given.slice(0, -1), [punctuation.trait, last.slice(0, -punctuation.marks.length)]]
    : given) {
    const earlier = choices.get(trait) ?? value;
    if (earlier.toLowerCase() !== value.toLowerCase()) {
      throw new InputError(`${quote(trait)} is chosen twice, as ${quote(earlier)} and as ${quote(value)}`);
    }
    choices.set(trait, value);
  }
  return { ...withChoices(Object.fromEntries(choices)), ...(punctuation && { punctuation }) };
}

/** What `read` gives, with its place for later messages. A refusal of its own is given that place too. */
export function chosenAt<Read extends Chosen>(place: () => string, read: () => Read): Read {
  try {
    const chosen = read();
    return chosen.set ? { ...chosen, chosenAt: place } : chosen;
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place()}: ${error.message}.`) : error;
  }
}

/** A token with all that its link says, where nothing else speaks of it. */
export const tokenInLink = (hash: string, link: string, place: string): ReadToken => ({
  ...linkedToken(hash, link),
  ...chosenAt(
    () => place,
    () => choicesInLink(link),
  ),
});

/** The word that is this hash's seed. */
export const seedAmong = (words: (string | undefined)[], hash: string): string | undefined =>
  words.find((word) => isHashSeed(word) && hashOfSeed(word) === hash)?.toLowerCase();
