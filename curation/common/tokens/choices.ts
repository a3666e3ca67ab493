// A token's choices, as the tools hold, name and check them. Pure, so a page can use it too.

import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import type { Choices, Shoal, Traits } from "../../../src/api.ts";
import { InputError, messageOf } from "../core/errors.ts";
import { hasOwn } from "../core/records.ts";
import { printable, quote } from "./hash.ts";
import { describeLeftOut, MAY_BE_LEFT_OUT } from "./left-out.ts";
import { unlistedValue, valueIn } from "./optional.ts";

/** All that a script needs to draw a token. One hash with other choices is another token. */
export interface Designed {
  hash: string;
  /** Only where there are choices. They lie over the script's own, and an empty value lets one of those go. */
  set?: Choices;
}

/** What the tools ask of a script about choices. A page may have it from a server. */
export type Choosable = Pick<Shoal, "values" | "designs"> & { artwork?: unknown };

const NAME_DIGITS = 8;
/** The pattern of what `fileStem` puts after a hash. */
export const CHOICES_IN_NAME = `-set-[0-9a-f]{${NAME_DIGITS}}`;
/** A site that takes an upload may change the dashes. */
const NAMED_WITH_CHOICES = RegExp(`[a-z\\d]{51}${CHOICES_IN_NAME.replace("-set-", "[-_ ]set[-_ ]")}(?![a-z\\d])`, "i");

/** In one order, however they were given. */
export const listChoices = (set: Choices = {}): [trait: string, value: string][] =>
  Object.entries(set).sort(([one], [other]) => (one < other ? -1 : 1));

/** For spreading into a token: `set`, in that order, and only where there are choices. */
export function withChoices(set?: Choices): { set?: Choices } {
  const choices = listChoices(set);
  return choices.length > 0 ? { set: Object.fromEntries(choices) } : {};
}

/** Whether a star's `set` has the form of choices. A trait's name starts with a capital. */
export const isChoices = (set: unknown): set is Choices =>
  set?.constructor === Object &&
  Object.keys(set).length > 0 &&
  Object.entries(set).every(([trait, value]) => /^[A-Z]/.test(trait) && typeof value === "string");

/** The traits of the days of collection format 2, in which an artist could give a star any field. */
const FORMAT_2_TRAITS =
  "Form View Company Break Material Shape Size Flow Quantization Field Attractors Motif Spacing Alignment Start Length Fill Inks Blend Ground Finish Light Frame Palette Tone".split(
    " ",
  );

/** In a collection of format 1 or 2, a star's `set` is the artist's own field, unless it is plainly choices. */
export const isPlainlyChoices = (set: unknown): set is Choices =>
  isChoices(set) && Object.keys(set).every((trait) => FORMAT_2_TRAITS.includes(trait));

/** A token's hash and choices, and nothing else of it. */
export const designedOf = ({ hash, set }: Designed): Designed => ({ hash, ...withChoices(set) });

/** Tells one script's tokens apart. With no choices it is the hash. */
export const tokenKey = ({ hash, set }: Designed): string =>
  [hash, ...listChoices(set).map(encodeChoice)].join("&set=");

/** One script's tokens, each only once, and only their hashes and choices. */
export const distinctTokens = (tokens: Designed[]): Designed[] => [
  ...new Map(tokens.map((token) => [tokenKey(token), designedOf(token)])).values(),
];

const percentEncode = (text: string): string => bytesToHex(utf8ToBytes(text)).toUpperCase().replace(/../g, "%$&");

/** Brackets and stops too, which would end a link in a message. */
const encodeChoice = (choice: string[]): string =>
  choice.map((word) => word.replace(/[^a-z\d-]+/gi, percentEncode)).join("=");

/** What follows a token's hash in an address: `&set=Shape=Squares`, once for each choice. */
export const linkChoices = (set?: Choices): string => tokenKey({ hash: "", set });

export const areSameChoices = (one?: Choices, other?: Choices): boolean => linkChoices(one) === linkChoices(other);

/** A token in a file's name: its hash, and then a digest of any choices. */
export function fileStem({ hash, set }: Designed): string {
  const choices = linkChoices(set);
  return choices ? `${hash}-set-${bytesToHex(sha256(utf8ToBytes(choices))).slice(0, NAME_DIGITS)}` : hash;
}

/** Whether a file's name has such a digest after its hash, as the viewer's saved pictures do too. */
export const isNamedWithChoices = (name: string): boolean => NAMED_WITH_CHOICES.test(name);

/** For a sentence or a caption: `Shape=Squares, Size=Bold`. */
export const describeChoices = (set?: Choices): string =>
  printable(
    listChoices(set)
      .map(([trait, value]) => (value ? `${trait}=${value}` : `${trait} as generated`))
      .join(", "),
  ) || "no choices";

/** A token in a sentence: its whole hash, or a shorter `label`, and then any choices. */
export const nameToken = ({ hash, set }: Designed, label: string = hash): string =>
  set ? `${label} with ${describeChoices(set)}` : label;

/**
 * For a table's cell: `Material=Flat+ink&Size=Bold`. It is one word, with no mark at which a spreadsheet or a list's
 * reader would part it, whatever a palette is called. Empty where there are no choices.
 */
export const choicesCell = (set?: Choices): string =>
  listChoices(set)
    .map((choice) => choice.map(encodeWords).join("="))
    .join("&");

const encodeWords = (text: string): string =>
  text.replace(/[^\p{L}\p{M}\p{N}-]/gu, (mark) => (mark === " " ? "+" : percentEncode(mark)));

/** The choices that the script holds for a hash, and so gives it on a chain. */
export const carriedChoices = ({ designs = {} }: Choosable, hash: string): Choices =>
  hasOwn(designs, hash) ? { ...designs[hash] } : {};

/** Every choice that shapes the token on this script: the script's own, and the token's over them. */
export function allChoices(script: Choosable, { hash, set }: Designed): Choices {
  return Object.fromEntries(listChoices({ ...carriedChoices(script, hash), ...set }).filter(([, value]) => value));
}

/** The token that has exactly these choices on this script, whichever the script holds for its hash. */
export function withExactly(script: Choosable, hash: string, choices: Choices = {}): Designed {
  const letGo = Object.keys(carriedChoices(script, hash)).map((trait) => [trait, ""]);
  const wanted = listChoices(choices).filter(([, value]) => value);
  return { hash, ...withChoices(Object.fromEntries([...letGo, ...wanted])) };
}

/** As the script compares them: words that differ only in case, or in how an accent is encoded, are one word. */
export const plainWord = (word: string): string => word.trim().normalize().toLowerCase();

export const findWord = (wanted: string, words: string[]): string | undefined =>
  words.find((word) => plainWord(word) === plainWord(wanted));

/** A choice as Shoal spells it, if this is an artwork's script that was built without that value. */
function asLeftOut({ values = {}, artwork }: Choosable, [asked, wanted]: string[]): [string, string] | undefined {
  const trait = artwork !== undefined && findWord(asked, Object.keys(MAY_BE_LEFT_OUT));
  const value = trait && findWord(wanted, MAY_BE_LEFT_OUT[trait]);
  return value && !values[trait]?.includes(value) ? [trait, value] : undefined;
}

/** The first of these choices for which the script lacks the code. What its tokens have anyway needs none. */
export function findLeftOut(script: Choosable, choices: string[][]): [trait: string, value: string] | undefined {
  return choices.map((choice) => asLeftOut(script, choice)).find((one) => one && one[1] !== unlistedValue(one[0]));
}

/**
 * Choices as the script spells them. A trait or a value that it lacks is refused, with those that it has.
 * @param name the script's, for a sentence
 */
export function spellChoices(script: Choosable, name: string, given: [string, string][]): Choices {
  const { values, artwork } = script;
  const leftOut = findLeftOut(script, given);
  if (leftOut) throw new InputError(describeLeftOut(name, ...leftOut));
  const choices: Choices = {};
  for (const [asked, wanted] of given.filter((choice) => !asLeftOut(script, choice))) {
    if (!values) throw new InputError(`${name} takes no choices, so it cannot draw ${quote(`${asked}=${wanted}`)}.`);
    const trait = findWord(asked, Object.keys(values));
    if (!trait) {
      throw new InputError(`There is no trait ${quote(asked)}. The traits are: ${Object.keys(values).join(", ")}.`);
    }
    const value = wanted === "" ? wanted : findWord(wanted, values[trait]);
    if (value === undefined) {
      if (artwork && trait === "Palette" && plainWord(wanted) === "wild") {
        throw new InputError(
          `${name} leaves out Palette=Wild, since "wild" is 0 in its artwork.json. To keep it, give "wild" a share above 0, such as 0.001.`,
        );
      }
      const others =
        trait === "Palette"
          ? `Choose ${values[trait].includes("Wild") ? "Wild, or " : ""}one that \`shoal palettes list\` names and that has been exported.`
          : `Its values are: ${values[trait].join(", ")}.`;
      throw new InputError(`${trait} has no value ${quote(wanted)}. ${others}`);
    }
    if (value !== (choices[trait] ?? value)) {
      throw new InputError(`${trait} is chosen twice, as ${quote(choices[trait])} and as ${quote(value)}.`);
    }
    choices[trait] = value;
  }
  return choices;
}

/** A token's traits, or else why the script refuses its choices. It does not pack. */
export function tryTraits(
  shoal: Shoal,
  { hash, set }: Designed,
): { traits: Traits; clash?: undefined } | { traits?: undefined; clash: string } {
  try {
    return { traits: shoal.traits(hash, set) };
  } catch (error) {
    const leftOut = findLeftOut(shoal, listChoices(set));
    return { clash: leftOut ? describeLeftOut("The script", ...leftOut) : printable(messageOf(error)) };
  }
}

/** Nothing where the script takes the token's choices. */
export const findClash = (shoal: Shoal, token: Designed): string | undefined => tryTraits(shoal, token).clash;

/** A clause on what `shoal.unmet` gave, such as "its picture does not show Size=Monumental". */
export const describeUnmet = (unmet: string[], traits: Record<string, string>): string =>
  `its picture does not show ${unmet.map((trait) => `${trait}=${valueIn(traits, trait)}`).join(" or ")}`;
