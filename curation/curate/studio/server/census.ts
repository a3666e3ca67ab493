// The traits of a large sample of hashes, from which every share and rank in the studio comes.
import { setImmediate } from "node:timers/promises";
import type { Choices, Shoal, Traits } from "../../../../src/api.ts";
import { countTraits, type Rarity, rarityScore } from "../../../common/rarity/rarity.ts";
import { seededHash } from "../../../common/tokens/series.ts";
import { traitsIfAny } from "../../../common/tokens/variants.ts";
import { findSureClash } from "./designs.ts";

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

/** The hashes that cannot have the choices are left out. */
export async function sampleTraits(shoal: Shoal, set?: Choices): Promise<Traits[]> {
  if (findSureClash(shoal, set)) return [];
  const sample: Traits[] = [];
  for (let index = 0; index < SIZE; index++) {
    if (index % SLICE === 0) await setImmediate();
    const traits = traitsIfAny(shoal, { hash: seededHash(SEED, index), set });
    if (traits) sample.push(traits);
  }
  return sample;
}

export async function takeCensus(shoal: Shoal): Promise<Census> {
  const sample = await sampleTraits(shoal);
  const rarity = countTraits(sample);
  const scores = sample.map((traits) => rarityScore(rarity, traits));
  const rarerThan = (traits: Traits): number => {
    const own = rarityScore(rarity, traits);
    return scores.filter((score) => score < own).length / SIZE;
  };
  return { sample, rarity, rarerThan };
}
