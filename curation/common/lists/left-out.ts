// Names every hash of a file that was not taken: by its column, or else by its line.
import { counted } from "../core/progress.ts";
import { quote } from "../tokens/hash.ts";
import type { Judged } from "./rule.ts";
import { lineAt, titleOf } from "./table.ts";

/** A hash, or one with a few digits too many or too few. Those in Highlight's link are a purchase's and a block's. */
const HASH_LIKE = /(?<![a-z\d]|(?:[?&;]|u0026)b?h=)(?:(?:0x)?([\da-f]{60,68})|(o[a-z\d]{50}))(?![a-z\d])/gi;
const PLACES_SHOWN = 5;

const digitsOf = (hash: string): string => hash.replace(/^0x/i, "").toLowerCase();

/** Undefined if nothing is left out. `used` are the hashes of tokens and scripts, and those that an error will name. */
export function describeLeftOut(
  text: string,
  name: string,
  used: string[],
  columns: Judged[] = [],
): string | undefined {
  const named = new Set(used.map(digitsOf));
  const isNew = (hash: string): boolean => named.size < named.add(digitsOf(hash)).size;
  const places = columns.flatMap(({ column, hashes, other }) => {
    const count = hashes.filter(isNew).length;
    const title = titleOf(column) ? quote(titleOf(column)) : `column ${column.number}`;
    return count > 0 ? { count, where: `in ${title}${other ? ` (${other.kind})` : ""}` } : [];
  });
  for (const { 0: hash, index } of text.matchAll(HASH_LIKE)) {
    if (!isNew(hash)) continue;
    places.push({ count: 1, where: places.length < PLACES_SHOWN ? `on line ${lineAt(text, index)}` : "" });
  }
  if (places.length === 0) return undefined;
  const shown = places.slice(0, PLACES_SHOWN).map(({ count, where }) => `${counted(count, "hash", "hashes")} ${where}`);
  const rest = places.slice(PLACES_SHOWN).reduce((sum, { count }) => sum + count, 0);
  if (rest > 0) shown.push(counted(rest, "more", "more"));
  return `Other hashes were ignored in ${name}: ${new Intl.ListFormat("en-GB").format(shown)}.`;
}
