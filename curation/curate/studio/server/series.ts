// The tokens that the grid is dealt: those of `--seed`, with or without `--mintable`.
import { setImmediate } from "node:timers/promises";
import type { Shoal, Traits } from "../../../../src/api.ts";
import { mintableToken } from "../../../common/tokens/mintable.ts";
import { seededHash } from "../../../common/tokens/series.ts";
import type { Token } from "../../../common/tokens/token.ts";
import { meeting } from "../../../common/web/facets.ts";
import type { Answers } from "../protocol.ts";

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
  from: number;
  /** Prefers the tokens that share the most of these. */
  kin?: Traits;
}

const countShared = (one: Traits, other: Traits): number =>
  Object.keys(one).filter((trait) => one[trait] === other[trait]).length;

export async function deal(shoal: Shoal, { seed, mintable, where, from, kin }: Search): Promise<Answers["tokens"]> {
  const passes = meeting(where);
  const found: (Token & { shared: number })[] = [];
  let next = from;
  for (; found.length < (kin ? KIN_POOL : BATCH) && next < from + TRIES; next++) {
    if (next % SLICE === SLICE - 1) await setImmediate();
    const token = mintable ? mintableToken(seed, next) : { hash: seededHash(seed, next) };
    const traits = shoal.traits(token.hash);
    if (passes(traits)) found.push({ ...token, shared: kin ? countShared(kin, traits) : 0 });
  }
  const dealt = found.sort((a, b) => b.shared - a.shared).slice(0, BATCH);
  return { hashes: dealt.map(({ hash }) => hash), hashSeeds: dealt.flatMap(({ hashSeed }) => hashSeed ?? []), next };
}
