// What a token's link says beside its hash. It loads no reader of files, since a link may be a command's argument.
import { readLink } from "../../../build/names.mjs";
import { hashOfSeed, isHashSeed } from "../tokens/mintable.ts";
import { type ReadToken, statedBy } from "../tokens/token.ts";

const LINKED_NUMBER = /[?&#;]fxiteration=(\d{1,15})\b/;
const LINKED_SEED = /[&#;]hashSeed=(\w+)/;
const GALLERY_LINK = /#(.*[&;])?token=/;

/** A token, with the number, the seed and the script in the link that its hash came from, if it came from one. */
export function linkedToken(hash: string, link: string): ReadToken {
  if (!link.includes("=")) return { hash };
  const number = LINKED_NUMBER.exec(link)?.[1];
  const hashSeed = seedAmong([LINKED_SEED.exec(link)?.[1]], hash);
  const { edition, name } = readLink(link);
  return { hash, ...statedBy(edition, name), ...(number && { number: Number(number) }), ...(hashSeed && { hashSeed }) };
}

/** The word that is this hash's seed. */
export const seedAmong = (words: (string | undefined)[], hash: string): string | undefined =>
  words.find((word) => isHashSeed(word) && hashOfSeed(word) === hash)?.toLowerCase();

/** The studio's links to its own build name no script, and nor did those of a gallery with one edition. */
export function doubtAboutLink(link: string, { edition, origin }: ReadToken): string | undefined {
  if (edition !== undefined || origin?.script || !GALLERY_LINK.test(link)) return undefined;
  return "a gallery's link names no edition. If that gallery is of an older one, add --bundle edition-N";
}
