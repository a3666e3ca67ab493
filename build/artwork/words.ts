// The words that artwork.json may use, and the nearest one to a word that it may not.
import { distance } from "fastest-levenshtein";
import type { Palette } from "../../src/api.ts";
import { VALUES } from "../../src/scene/choices.ts";
import type { Values } from "../../src/traits/necessity.ts";

/** Every trait that can be set, with its values. Those of `Palette` are the artwork's own. */
export const valuesWith = (palettes: Palette[]): Values => ({ ...VALUES, Palette: palettes.map(({ name }) => name) });

const plain = (word: string): string => word.trim().normalize().toLowerCase();

/** Words that differ only in case, or in how an accent is encoded, are one word. */
export const findWord = (given: string, words: string[]): string | undefined =>
  words.find((word) => plain(word) === plain(given));

/** Edits are counted as a share of the longer word, or a short word would be the nearest to everything. */
export function nearestWord(given: string, words: string[]): string {
  const apart = (word: string): number => distance(plain(given), plain(word)) / Math.max(given.length, word.length);
  return words.reduce((nearest, word) => (apart(word) < apart(nearest) ? word : nearest));
}
