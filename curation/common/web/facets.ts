// Filtering by trait, as the pages do it. Pure, so it runs in the studio's server and in the gallery's page alike.

import type { Traits } from "../../../src/api.ts";
import { hasOwn } from "../core/records.ts";
import { countTraits, type Rarity } from "../rarity/rarity.ts";
import { isOptional, listedByAny, valueIn } from "../tokens/optional.ts";

/** A page's address holds each chosen value as `Trait=Value`, the way `--where` takes it. */
export const condition = (trait: string, value: string): string => `${trait}=${value}`;

export function splitCondition(text: string): [trait: string, value: string] {
  const [trait, ...value] = text.split("=");
  return [trait, value.join("=")];
}

/** The script's first trait says what kind of picture a token is. */
export const kindOf = (traits: Traits): string => Object.values(traits)[0];

/** A token's name for a visitor: `Halo in Basalt`. */
export const kindInPalette = (traits: Traits): string =>
  traits.Palette ? `${kindOf(traits)} in ${traits.Palette}` : kindOf(traits);

/** A token must meet every trait that is named, with any one of the values named for it. */
export function meeting(conditions: string[]): (traits: Traits) => boolean {
  const pairs = conditions.map(splitCondition);
  return (traits) =>
    pairs.every(([trait]) => pairs.some(([same, value]) => same === trait && valueIn(traits, trait) === value));
}

/**
 * The shares to show beside the filters. `total` counts the tokens that pass. Each trait is counted under the other
 * traits' conditions alone, so that its remaining values still show what choosing them would add.
 */
export function countFacets(tokens: Traits[], conditions: string[]): Rarity {
  const { total, traits } = countTraits(tokens.filter(meeting(conditions)), listedByAny(tokens));
  const chosen = new Set(conditions.map((text) => splitCondition(text)[0]));
  for (const trait of chosen) {
    const others = conditions.filter((text) => splitCondition(text)[0] !== trait);
    // A token of another edition may lack the trait.
    const values = tokens.filter(meeting(others)).map((token) => {
      const value = hasOwn(token, trait) || isOptional(trait) ? valueIn(token, trait) : undefined;
      return value === undefined ? {} : { [trait]: value };
    });
    traits[trait] = countTraits(values).traits[trait] ?? {};
  }
  return { total, traits };
}
