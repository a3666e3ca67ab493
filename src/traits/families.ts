// An artwork's own odds. Each hash is dealt a family, and from its settings a value for each trait that is set.

import type { Choices } from "../api.ts";
import { Chance, deal, digest, type Odds } from "../maths/random.ts";
import { entries, fromEntries } from "../maths/records.ts";
import { COMMON_SET, type Family, type Weights } from "../settings.ts";
import type { Limit } from "./character.ts";
import { leftBeside, type Values } from "./necessity.ts";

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

/** Leaves the values that can go with these choices. Where there is none, a token is dealt exactly as Shoal's are. */
export const limitTo = (fixed: Choices, values: Values, form?: string): Limit | undefined => {
  const choices = entries(fixed);
  if (!choices.length) return undefined;
  const left = leftBeside(form ? [["Form", form], ...choices] : choices, values);
  return <Name extends string>(trait: string, odds: Odds<Name>): Odds<Name> =>
    fromEntries(
      entries(odds).filter(([value]: [string, unknown]): boolean => left[trait].includes(value)),
    ) as Odds<Name>;
};
