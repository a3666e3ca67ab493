// Finds the tokens of an endless series that pass a filter. Pure, so it runs in the studio's server and in a site's worker.
import type { Choices, Shoal, Traits } from "../../../src/api.ts";
import type { Token } from "../tokens/token.ts";
import { traitsIfAny, withoutIdle } from "../tokens/variants.ts";
import { meeting } from "./facets.ts";

/** One batch holds this many tokens, or as many as turn up in this many tries. */
const BATCH = 48;
export const TRIES = 20_000;
/** A token's kin are the best batch among this many that pass the filter. */
const KIN_POOL = 10 * BATCH;
/** Other questions are answered after each slice. */
const SLICE = 500;

export interface Search {
  where: string[];
  /** Chosen for every token. A hash that cannot have them is passed over. */
  set?: Choices;
  from: number;
  /** Prefers the tokens that share the most of these. */
  kin?: Traits;
}

export interface Batch {
  hashes: string[];
  hashSeeds: string[];
  sets?: Choices[];
  /** The place in the series at which the next batch begins. */
  next: number;
  clash?: string;
}

const countShared = (one: Traits, other: Traits): number =>
  Object.keys(one).filter((trait) => one[trait] === other[trait]).length;

export async function dealBatch(shoal: Shoal, tokenAt: (index: number) => Token, search: Search): Promise<Batch> {
  const { where, set, from, kin } = search;
  const passes = meeting(where);
  const found: (Token & { shared: number })[] = [];
  let next = from;
  for (; found.length < (kin ? KIN_POOL : BATCH) && next < from + TRIES; next++) {
    if (next % SLICE === SLICE - 1) await new Promise((resume) => setTimeout(resume));
    const token = tokenAt(next);
    const traits = traitsIfAny(shoal, { hash: token.hash, set });
    if (traits && passes(traits)) found.push({ ...token, shared: kin ? countShared(kin, traits) : 0 });
  }
  const dealt = found.sort((a, b) => b.shared - a.shared).slice(0, BATCH);
  const hashes = dealt.map(({ hash }) => hash);
  const sets = set && hashes.map((hash) => withoutIdle(shoal, { hash, set }).set ?? {});
  return { hashes, hashSeeds: dealt.flatMap(({ hashSeed }) => hashSeed ?? []), sets, next };
}
