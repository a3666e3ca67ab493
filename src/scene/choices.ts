// What can be chosen, and the reading of a token's choices.

import type { Choices } from "../api.ts";
import { FORM_ODDS } from "../forms/forms.ts";
import { canonical, type Odds } from "../maths/random.ts";
import { entries, fromEntries, keys } from "../maths/records.ts";
import { PALETTE_VALUES } from "../palette/deal.ts";
import { FAMILIES, type Family, LEFT_OUT } from "../settings.ts";
import { DESIGNS } from "../traits/designs.ts";
import type { Values } from "../traits/necessity.ts";
import { USUAL_ODDS } from "../traits/values.ts";

const listValues = (list: (odds: Odds<string>) => string[]): Values => ({
  ...(FAMILIES?.[0][0] && { Family: FAMILIES.map(([name]: Family): string => name) }),
  ...fromEntries(
    entries({ Form: FORM_ODDS, ...USUAL_ODDS }).map(([trait, odds]: [string, Odds<string>]): [string, string[]] => [
      trait,
      LEFT_OUT ? list(odds).filter((value: string): boolean => !LEFT_OUT?.includes(value)) : list(odds),
    ]),
  ),
  ...PALETTE_VALUES,
});

export const VALUES: Values = listValues(keys);

export const USUAL_FIRST: Values = listValues((odds: Odds<string>): string[] =>
  keys(odds).sort((one: string, other: string): number => Number(odds[other]) - Number(odds[one])),
);

/** Words that differ only in case, or in how an accent is encoded, are one word. */
export const plain = (word: string): string => word.trim().normalize().toLowerCase();

const spell = (word: string, words: string[], fault: string): string => {
  const spelled = words.find((each: string): boolean => plain(each) === plain(word));
  if (!spelled) throw new RangeError(`${fault} "${word}".`);
  return spelled;
};

/** The script's own choices for a hash, and over them those of `set`, as the script spells them. */
export const choicesOf = (hash: string, set?: Choices): Choices => {
  const choices = { ...DESIGNS[canonical(hash)] };
  // `hashes.map(shoal.scene)` hands the list itself over.
  if (Array.isArray(set) && set.includes(hash)) return choices;
  for (const [name, value] of entries(set ?? {})) {
    const trait = spell(name, keys(VALUES), "There is no trait");
    if (value === "") delete choices[trait];
    else choices[trait] = spell(`${value}`, VALUES[trait], `${trait} has no value`);
  }
  return choices;
};
