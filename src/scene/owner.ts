// What a token's owner has chosen. Whatever a host hands over, the result is a token whose traits are true.

import type { Choices, Dependency } from "../api.ts";
import { canonical } from "../maths/random.ts";
import { entries, fromEntries, keys } from "../maths/records.ts";
import { DESIGNS } from "../traits/designs.ts";
import { choicesOf, plain, VALUES } from "./choices.ts";
import { type Design, designOf, traitsOf } from "./design.ts";
import { hasSameLayout } from "./geometry.ts";
import { steer } from "./steer.ts";

type Unmet = (hash: string, set?: Choices) => string[];

const attempt = <Result>(work: () => Result): Result | undefined => {
  try {
    return work();
  } catch {
    return undefined;
  }
};

/** The page from the chain gives a text as its UTF-8 bytes, one to a character. Art Blocks' server gives the text. */
const spellValue = (trait: string, given: string): string | undefined =>
  [given, attempt((): string => decodeURIComponent(escape(given))) ?? given]
    .map((text: string): string | undefined => VALUES[trait].find((value: string) => plain(value) === plain(text)))
    .find(Boolean);

/** A value that the trait does not have is as good as none. */
const readParams = (traits: string[], assets: Dependency[]): Choices => {
  const choices: Choices = {};
  const params = assets.flatMap((asset: Dependency) =>
    typeof asset?.data === "object" ? entries(asset.data ?? {}) : [],
  );
  for (const trait of traits) {
    for (const [key, given] of params) {
      const value = plain(key) === plain(trait) && typeof given === "string" && spellValue(trait, given);
      if (value) choices[trait] ??= value;
    }
  }
  return choices;
};

const tryDesign = (hash: string, set?: Choices): Design | undefined =>
  attempt((): Design => designOf(canonical(steer(hash)), choicesOf(hash, set)));

/** The artist's choices for this hash stay, each unless it cannot go with the owner's and those before it. */
const overArtist = (hash: string, chosen: Choices): Choices => {
  const held = keys(DESIGNS[canonical(hash)] ?? {}).filter((trait: string): boolean => !chosen[trait]);
  if (tryDesign(hash, chosen)) return chosen;
  let set: Choices = { ...fromEntries(held.map((trait: string): string[] => [trait, ""])), ...chosen };
  for (const trait of held) {
    const { [trait]: _, ...kept } = set;
    if (tryDesign(hash, kept)) set = kept;
  }
  return set;
};

/** Nothing, unless the choices go together and the picture shows all that they newly claim. */
export const findOwnerChoices = (
  traits: string[],
  findUnmet: Unmet,
  hash: string,
  assets: unknown,
): Choices | undefined => {
  const chosen = readParams(traits, Array.isArray(assets) ? assets : []);
  if (!keys(chosen).length) return undefined;
  const set = overArtist(hash, chosen);
  const [dealt, design] = [tryDesign(hash), tryDesign(hash, set)];
  if (!dealt || !design) return undefined;
  const isKept = (trait: string): boolean => traitsOf(dealt)[trait] === traitsOf(design)[trait];
  // Of the traits that move no shape, only a fill can be untrue. So other colours need no packing.
  if (hasSameLayout(dealt, design) && isKept("Fill")) return set;
  const isOld = (trait: string): boolean => isKept(trait) && findUnmet(hash).includes(trait);
  return findUnmet(hash, set).every(isOld) ? set : undefined;
};
