// How many tokens of a release should have each value, and how much that matters.
import type { Shoal, Traits } from "../../../src/api.ts";
import type { AskedShare } from "../../common/collection/format.ts";
import type { Rarity } from "../../common/rarity/rarity.ts";
import { condition } from "../../common/web/facets.ts";

export interface Quota {
  count: number;
  /** What a miss costs, for the square of its size. */
  weight: number;
}

/** What a viewer notices first. Their values are spread out, and neighbours share none. */
export const LEADING_TRAITS = ["Form", "Palette"];
/** An asked share outweighs all else together. */
const ASKED_WEIGHT = 1000;
/** What it is worth that a token is painted already: more than any spread, and less than an asked share. */
export const PAINTED_WORTH = ASKED_WEIGHT / 2;
/** An artwork's families and its wild share give way only to an asked share. */
const PROMISED_WEIGHT = ASKED_WEIGHT / 10;
/** So that 29% of 100 is not a hair under 29. */
const ROUNDING = 1e-9;
const LEADING_WEIGHT = 6;
/** One form in one palette, twice, is the likeliest pair of twins. */
export const PAIRING: Quota = { count: 0, weight: 1 };

/** What a token counts towards: each of its values, and the pairing of its leading ones. */
export function featuresOf(traits: Traits): string[] {
  const values = Object.entries(traits).map(([trait, value]) => condition(trait, value));
  return [...values, JSON.stringify(LEADING_TRAITS.map((trait) => traits[trait]))];
}

/** Whole counts for one trait's shares, by largest remainder, so that they never add up to more than the release. */
function roundCounts(shares: AskedShare[], size: number): number[] {
  const exact = shares.map(({ percent }) => (percent * size) / 100);
  const counts = exact.map(Math.floor);
  const spare = Math.round(exact.reduce((sum, count, place) => sum + count - counts[place], 0));
  const neediest = [...counts.keys()].sort((a, b) => exact[b] - counts[b] - (exact[a] - counts[a]));
  for (const place of neediest.slice(0, spare)) counts[place]++;
  return counts;
}

/** How many tokens each share comes to. */
export function askedCounts(shares: AskedShare[], size: number): number[] {
  return shares.map((share) => {
    const siblings = shares.filter(({ trait }) => trait === share.trait);
    return roundCounts(siblings, size)[siblings.indexOf(share)];
  });
}

/** Nobody has looked at a wild palette, so a release never has more of them than its artwork's share. */
function promisedQuota(trait: string, value: string, count: number, mostWild: number): Quota | undefined {
  if (trait === "Family") return { count, weight: PROMISED_WEIGHT };
  if (trait !== "Palette" || value !== "Wild") return undefined;
  return { count: Math.min(Math.round(count), Math.floor(mostWild + ROUNDING)), weight: PROMISED_WEIGHT };
}

/**
 * @param expected the shares that follow from the asked ones
 * @param artwork its odds are the artist's own, so no rare value is made commoner
 */
export function setQuotas(
  shares: AskedShare[],
  expected: Rarity,
  size: number,
  artwork?: Shoal["artwork"],
): Map<string, Quota> {
  const quotas = new Map<string, Quota>();
  for (const [trait, values] of Object.entries(expected.traits)) {
    const asked = shares.filter((share) => share.trait === trait);
    const counts = roundCounts(asked, size);
    for (const [place, { value }] of asked.entries()) {
      quotas.set(condition(trait, value), { count: counts[place], weight: ASKED_WEIGHT });
    }

    const isLeading = LEADING_TRAITS.includes(trait);
    const others = Object.keys(values).filter((value) => !quotas.has(condition(trait, value)));
    // The root brings the rare forms and palettes halfway to the common ones.
    const parts = others.map((value) => (isLeading && !artwork ? Math.sqrt(values[value].share) : values[value].share));
    const room = counts.reduce((left, count) => left - count, size);
    const whole = parts.reduce((sum, part) => sum + part, 0) || 1;
    for (const [place, value] of others.entries()) {
      const count = (room * parts[place]) / whole;
      const spread = { count, weight: (isLeading ? LEADING_WEIGHT : 1) / (1 + Math.sqrt(count)) };
      quotas.set(
        condition(trait, value),
        (artwork && promisedQuota(trait, value, count, artwork.wild * size)) ?? spread,
      );
    }
  }
  return quotas;
}
