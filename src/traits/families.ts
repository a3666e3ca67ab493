// An artwork's own odds. Each hash is dealt a family, and from its settings a value for each trait that is set.

import type { Choices } from "../api.ts";
import { Chance, deal, digest, type Odds } from "../maths/random.ts";
import { fromEntries } from "../maths/records.ts";
import { COMMON_SET, type Family, type Weights } from "../settings.ts";
import { dealCharacter, type Limit } from "./character.ts";
import { giveWay, type Values } from "./necessity.ts";
import type { Character, TraitOdds } from "./values.ts";

/**
 * What an artwork fixes for a hash, with its `Family` if that has a name. Each trait is dealt by itself, and nothing
 * is dealt again, so its weights are its shares. The build has made sure that any of these values can go together.
 */
export const dealSettings = (hash: string, families: Family[], chosen?: string): Choices => {
  const bits = digest(hash, Chance.Family);
  const dealFrom = (trait: string, weights: (Weights[0] | Family)[]): string =>
    deal(digest(trait, bits), fromEntries(weights));
  const name = chosen ?? dealFrom("Family", families);
  const [, , set] = families.find(([each]: Family): boolean => each === name) as Family;
  const choices: Choices = name ? { Family: name } : {};
  for (const [trait, weights] of [...COMMON_SET, ...set]) choices[trait] = dealFrom(trait, weights);
  return choices;
};

export const limitTo =
  (left: Values): Limit =>
  <Name extends string>(trait: string, odds: Odds<Name>): Odds<Name> => {
    const limited: Odds<Name> = {};
    for (const value in odds) if (left[trait].includes(value)) limited[value] = odds[value];
    return limited;
  };

/** The traits of a token of this form, with only such values as are `left`. */
export const dealWithin = (hash: string, Form: string, odds: Partial<TraitOdds>, left: Values): Character => {
  // Taste that is overruled in part may leave two values that cannot go together.
  const { Form: _, ...character } = giveWay({ Form, ...dealCharacter(hash, odds, limitTo(left)) }, {}, left, true);
  return character as unknown as Character;
};
