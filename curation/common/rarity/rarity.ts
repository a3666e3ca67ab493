// How common each trait value is. Pure, so a page can use it too.
import type { Traits } from "../../../src/api.ts";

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

export function countTraits(tokens: Iterable<Traits>): Rarity {
  const counts = new Map<string, Map<string, number>>();
  let total = 0;
  for (const traits of tokens) {
    total++;
    for (const trait in traits) {
      const values = counts.get(trait) ?? new Map<string, number>();
      counts.set(trait, values.set(traits[trait], (values.get(traits[trait]) ?? 0) + 1));
    }
  }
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
  return rarity.traits[trait]?.[value]?.share ?? 0;
}

/** How surprising a token's traits are, in bits: the sum of -log2(share). An unseen value counts as seen once. */
export function rarityScore(rarity: Rarity, traits: Traits): number {
  let bits = 0;
  for (const trait in traits) bits -= Math.log2(shareOf(rarity, trait, traits[trait]) || 1 / (rarity.total + 1));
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
