// How common each trait value is. Pure, so a page can use it too.
import type { Traits } from "../../../src/api.ts";
import { isOptional, OPTIONAL_TRAITS, unlistedValue, valueIn, withUnlisted } from "../tokens/optional.ts";

export interface Share {
  count: number;
  /** From 0 to 1. */
  share: number;
}

export interface Rarity {
  /** How many tokens were counted. */
  total: number;
  /** By trait, then by value. */
  traits: Record<string, Record<string, Share>>;
}

/** An optional trait is counted if a token lists it, or if it is among `also`. Then all the tokens count. */
export function countTraits(tokens: Iterable<Traits>, also: string[] = []): Rarity {
  const counts = new Map<string, Map<string, number>>();
  const add = (trait: string, value: string): void => {
    const values = counts.get(trait) ?? new Map<string, number>();
    counts.set(trait, values.set(value, (values.get(value) ?? 0) + 1));
  };
  const shown = new Set(also);
  let total = 0;
  for (const traits of tokens) {
    total++;
    for (const trait in traits) if (!isOptional(trait)) add(trait, traits[trait]);
    for (const trait of OPTIONAL_TRAITS) {
      const value = valueIn(traits, trait);
      if (value !== undefined) add(trait, value);
      if (trait in traits) shown.add(trait);
    }
  }
  for (const trait of OPTIONAL_TRAITS) if (!shown.has(trait)) counts.delete(trait);
  const shares = (values: Map<string, number>): Record<string, Share> =>
    Object.fromEntries([...values].map(([value, count]) => [value, { count, share: count / total }]));
  return { total, traits: Object.fromEntries([...counts].map(([trait, values]) => [trait, shares(values)])) };
}

/** A trait's values, the commonest first. */
export function valuesByShare(rarity: Rarity, trait: string): (Share & { value: string })[] {
  return Object.entries(rarity.traits[trait] ?? {})
    .map(([value, share]) => ({ value, ...share }))
    .sort((a, b) => b.count - a.count || a.value.localeCompare(b.value, "en"));
}

export function shareOf(rarity: Rarity, trait: string, value: string): number {
  if (!rarity.traits[trait]) return value === unlistedValue(trait) ? 1 : 0;
  return rarity.traits[trait][value]?.share ?? 0;
}

/** How surprising a token's traits are, in bits: the sum of -log2(share). An unseen value counts as seen once. */
export function rarityScore(rarity: Rarity, traits: Traits): number {
  let bits = 0;
  const counted = withUnlisted(traits, Object.keys(rarity.traits));
  for (const trait in counted) bits -= Math.log2(shareOf(rarity, trait, counted[trait]) || 1 / (rarity.total + 1));
  return bits;
}

/** Makes the function that gives a score's rank among `scores`: 1 is the rarest, and equal scores share a rank. */
export function rankAmong(scores: Iterable<number>): (score: number) => number {
  const ascending = Float64Array.from(scores).sort();
  return (score) => {
    let low = 0;
    let high = ascending.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ascending[middle] > score) high = middle;
      else low = middle + 1;
    }
    return ascending.length - low + 1;
  };
}

/** The chance that an edition of `size` tokens has none with a value of this share. */
export function chanceOfNone(share: number, size: number): number {
  return (1 - share) ** size;
}
