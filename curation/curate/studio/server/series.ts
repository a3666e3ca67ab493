// The tokens that the grid is dealt: those of `--seed`, with or without `--mintable`.
import { setImmediate } from "node:timers/promises";
import type { Choices, Shoal, Traits } from "../../../../src/api.ts";
import { mintableToken } from "../../../common/tokens/mintable.ts";
import { seededHash } from "../../../common/tokens/series.ts";
import type { Token } from "../../../common/tokens/token.ts";
import { meeting } from "../../../common/web/facets.ts";
import type { Answers } from "../protocol.ts";
import { findSureClash, traitsIfAny, withoutIdle } from "./designs.ts";

/** One answer holds this many tokens, or as many as turn up in this many tries. */
const BATCH = 48;
export const TRIES = 20_000;
/** A token's kin are the best batch among this many that pass the filter. */
const KIN_POOL = 10 * BATCH;
/** The server answers what is waiting after each slice. */
const SLICE = 500;

interface Search {
  seed: string;
  mintable: boolean;
  where: string[];
  /** Chosen for every token. A hash that cannot have them is passed over. */
  set?: Choices;
  from: number;
  /** Prefers the tokens that share the most of these. */
  kin?: Traits;
}

const countShared = (one: Traits, other: Traits): number =>
  Object.keys(one).filter((trait) => one[trait] === other[trait]).length;

export async function deal(shoal: Shoal, search: Search): Promise<Answers["tokens"]> {
  const { seed, mintable, where, set, from, kin } = search;
  const clash = findSureClash(shoal, set);
  if (clash) return { hashes: [], hashSeeds: [], next: from + TRIES, clash };
  const passes = meeting(where);
  const found: (Token & { shared: number })[] = [];
  let next = from;
  for (; found.length < (kin ? KIN_POOL : BATCH) && next < from + TRIES; next++) {
    if (next % SLICE === SLICE - 1) await setImmediate();
    const token = mintable ? mintableToken(seed, next) : { hash: seededHash(seed, next) };
    const traits = traitsIfAny(shoal, { hash: token.hash, set });
    if (traits && passes(traits)) found.push({ ...token, shared: kin ? countShared(kin, traits) : 0 });
  }
  const dealt = found.sort((a, b) => b.shared - a.shared).slice(0, BATCH);
  const hashes = dealt.map(({ hash }) => hash);
  const sets = set && hashes.map((hash) => withoutIdle(shoal, { hash, set }).set ?? {});
  return { hashes, hashSeeds: dealt.flatMap(({ hashSeed }) => hashSeed ?? []), sets, next };
}
