// Replacements for a token that was thrown out of a release.
import type { Traits } from "../../../src/api.ts";
import { type AskedShare, outKey } from "../../common/collection/format.ts";
import { rankForOne } from "./choose.ts";
import { isWorthAdding } from "./compose.ts";
import { clashes } from "./hang.ts";
import type { Candidate, Pool } from "./pool.ts";
import type { Preview } from "./previews.ts";
import { askedCounts } from "./quotas.ts";

const OFFERS = 4;
/** The pool grows by steps until this many keep the shares, or it is as large as an artist will wait for. */
const ENOUGH = 3 * OFFERS;
const GROWTH = { step: 20_000, most: 160_000 };
/** So many of those that keep the shares are weighed for the rest of their traits. */
const MOST_RANKED = 1500;

interface Gap {
  shares: AskedShare[];
  /** Of the tokens that stay, in order. */
  present: Traits[];
  previews: Preview[];
  place: number;
  thrown: Traits;
  /** The `outKey` of each token that may not be offered. */
  spent: Set<string>;
}

export interface Offer extends Candidate {
  /** Whether the release would be as near to its shares as it was. */
  keepsShares: boolean;
  /** Whether it has been painted, and found neither weak nor a twin. */
  isChecked: boolean;
}

/** For each token of the pool, by how much more than the thrown one it would miss the asked counts. */
function measureMisses({ sample }: Pool, { shares, present, thrown }: Gap): Int32Array {
  const misses = new Int32Array(sample.size);
  const counts = askedCounts(shares, present.length + 1);
  for (const [place, { trait, value }] of shares.entries()) {
    const lack = counts[place] - present.filter((traits) => traits[trait] === value).length;
    const missWith = (has: boolean): number => Math.abs(lack - Number(has));
    const { values, tokens = [] } = sample.columns.get(trait) ?? {};
    const id = values?.get(value);
    const before = missWith(thrown[trait] === value);
    for (let index = 0; index < misses.length; index++) misses[index] += missWith(tokens[index] === id) - before;
  }
  return misses;
}

async function findFitting(pool: Pool, gap: Gap): Promise<(Candidate & { keepsShares: boolean })[]> {
  const misses = measureMisses(pool, gap);
  const found: (Candidate & { keepsShares: boolean })[] = [];
  for (const index of [...misses.keys()].sort((a, b) => misses[a] - misses[b])) {
    if (found.length >= (misses[index] > 0 ? ENOUGH : MOST_RANKED)) break;
    const candidate = pool.candidateAt(index);
    if (!candidate || gap.spent.has(outKey(candidate.hash))) continue;
    found.push({ ...candidate, keepsShares: misses[index] <= 0 });
  }
  if (found.every(({ keepsShares }) => keepsShares) || pool.sample.size >= GROWTH.most) return found;
  await pool.sample.grow(pool.sample.size + GROWTH.step);
  return findFitting(pool, gap);
}

/** A few that keep the shares and, where there is a choice, are unlike each other and the gap's neighbours. */
export async function findOffers(
  pool: Pool,
  gap: Gap,
  previewOf: (hash: string) => Promise<Preview | undefined>,
): Promise<Offer[]> {
  const { shares, present, place } = gap;
  const quotas = pool.quotas(shares, present.length + 1);
  const left = rankForOne(await findFitting(pool, gap), quotas, present);
  const near = present.slice(Math.max(0, place - 1), place + 1);
  const offers: Offer[] = [];
  while (offers.length < OFFERS && left.length > 0) {
    const unlike = [...near, ...offers.map(({ traits }) => traits)];
    const best = [unlike, near, []]
      .map((others) => left.findIndex((one) => one.keepsShares && !others.some((other) => clashes(one.traits, other))))
      .find((found) => found >= 0);
    const [candidate] = left.splice(best ?? 0, 1);
    const preview = await previewOf(candidate.hash);
    if (!preview || isWorthAdding(preview, gap.previews)) offers.push({ ...candidate, isChecked: Boolean(preview) });
  }
  return offers;
}
