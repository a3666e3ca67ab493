// The traits that only some tokens list. Pure, so a page can use it too.

import type { Traits } from "../../../src/api.ts";
import { hasOwn } from "../core/records.ts";

/**
 * As in `shoal.values`: a token that does not list one has its first value. They are spelled out here, since one list
 * may mix the tokens of scripts that have a trait with those of scripts that were built without it.
 */
export const OPTIONAL: Record<string, string[]> = {
  Seams: ["None", "Plates", "Strips", "Rings", "Shards"],
  Collapse: ["None", "Cracks", "Fall", "Wake", "Blast"],
  Shade: ["None", "Folds"],
  Gaps: ["Filled", "Open"],
  Threads: ["Stray", "None"],
  Accent: ["Some", "None", "Embers"],
};

export const OPTIONAL_TRAITS = Object.keys(OPTIONAL);

export const isOptional = (trait: string): boolean => hasOwn(OPTIONAL, trait);

/** The value of a token that does not list the trait. Nothing, unless the trait is optional. */
export const unlistedValue = (trait: string): string | undefined =>
  isOptional(trait) ? OPTIONAL[trait][0] : undefined;

/** A token's value, listed or not. Edition 1, which has no `View`, has no optional trait either. */
export const valueIn = (traits: Traits, trait: string): string | undefined =>
  traits[trait] ?? (traits.View === undefined ? undefined : unlistedValue(trait));

/** A token's traits with the optional ones among `names` too. Every optional one comes last, and in one order. */
export function withUnlisted(traits: Traits, names: string[] = OPTIONAL_TRAITS): Traits {
  const all = { ...traits };
  for (const trait of OPTIONAL_TRAITS) {
    const value = names.includes(trait) ? valueIn(traits, trait) : traits[trait];
    delete all[trait];
    if (value !== undefined) all[trait] = value;
  }
  return all;
}

/** The optional traits that any of these tokens lists. */
export const listedByAny = (tokens: Traits[]): string[] =>
  OPTIONAL_TRAITS.filter((trait) => tokens.some((traits) => trait in traits));
