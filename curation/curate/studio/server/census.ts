// The traits of a large sample of hashes, from which every share and rank in the studio comes.
import { setImmediate } from "node:timers/promises";
import type { Shoal, Traits } from "../../../../src/api.ts";
import { countTraits, type Rarity, rarityScore } from "../../../common/rarity/rarity.ts";
import { seededHash } from "../../../common/tokens/series.ts";

const SEED = "rarity";
/** Counted again after every build, so no larger than it must be: a share of 1% is within 0.15 points. */
const SIZE = 20_000;
/** The server answers what is waiting after each slice, so pictures and verdicts do not queue behind the count. */
const SLICE = 250;

export interface Census {
  sample: Traits[];
  rarity: Rarity;
  /** The share of the sample whose traits are more common than these. */
  rarerThan(traits: Traits): number;
}

export async function takeCensus(shoal: Shoal): Promise<Census> {
  const sample: Traits[] = [];
  while (sample.length < SIZE) {
    if (sample.length % SLICE === 0) await setImmediate();
    sample.push(shoal.traits(seededHash(SEED, sample.length)));
  }
  const rarity = countTraits(sample);
  const scores = sample.map((traits) => rarityScore(rarity, traits));
  const rarerThan = (traits: Traits): number => {
    const own = rarityScore(rarity, traits);
    return scores.filter((score) => score < own).length / SIZE;
  };
  return { sample, rarity, rarerThan };
}
