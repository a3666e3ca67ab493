// What a token's owner has chosen. Whatever a host hands over, the result is a token whose traits are true.

import type { Choices } from "../api.ts";
import { canonical } from "../maths/random.ts";
import { fromEntries, keys } from "../maths/records.ts";
import { DESIGNS } from "../traits/designs.ts";
import { choicesOf, plain, VALUES } from "./choices.ts";
import { type Design, designOf, traitsOf } from "./design.ts";
import { hasSameLayout } from "./geometry.ts";
import { steer } from "./steer.ts";

type Unmet = (hash: string, set?: Choices) => string[];

/** A value that the trait does not have is as good as none. */
const spellParams = (traits: string[], params: string[][]): Choices => {
  const choices: Choices = {};
  for (const [key, text] of params) {
    const trait = traits.find((each: string): boolean => plain(each) === plain(key));
    const value = trait && VALUES[trait].find((each: string): boolean => plain(each) === plain(text));
    if (value) choices[trait] ??= value;
  }
  return choices;
};

/** Nothing where the choices cannot go together. */
const tryDesign = (hash: string, set?: Choices): Design | undefined => {
  try {
    return designOf(canonical(steer(hash)), choicesOf(hash, set));
  } catch {
    return undefined;
  }
};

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
  hash: string,
  traits: string[],
  params: string[][],
  findUnmet: Unmet,
): Choices | undefined => {
  const chosen = spellParams(traits, params);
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
