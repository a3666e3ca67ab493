// Chooses tokens by their traits alone, so that a release comes as near to its quotas as it can.
import type { Traits } from "../../../src/api.ts";
import type { Candidate } from "./pool.ts";
import { featuresOf, PAINTED_WORTH, PAIRING, type Quota } from "./quotas.ts";

/** Rounds in which each chosen token may give way to a better one. */
const MOST_ROUNDS = 5;

/** What a release holds of each feature, and which candidates it may still take. */
class Tally {
  private readonly features: number[][];
  private readonly quotas: Quota[];
  /** What the release holds before any choice. */
  private readonly given: Float64Array;
  private readonly counts: Float64Array;
  private readonly taken: Uint8Array;

  constructor(candidates: Candidate[], quotas: Map<string, Quota>, present: Traits[]) {
    const numbers = new Map<string, number>();
    const numberOf = (name: string): number => numbers.get(name) ?? numbers.set(name, numbers.size).size - 1;
    this.features = candidates.map(({ traits }) => featuresOf(traits).map(numberOf));
    const held = present.flatMap(featuresOf).map(numberOf);
    this.quotas = [...numbers.keys()].map((name) => quotas.get(name) ?? PAIRING);
    this.given = new Float64Array(numbers.size);
    for (const feature of held) this.given[feature]++;
    this.counts = this.given.slice();
    this.taken = new Uint8Array(candidates.length);
  }

  change(candidate: number, by: 1 | -1): void {
    this.taken[candidate] += by;
    for (const feature of this.features[candidate]) this.counts[feature] += by;
  }

  /** What adding each candidate would cost, when this part of the way to the quotas should be gone. */
  costs(part: number): Float64Array {
    const prices = this.counts.map((count, feature) => {
      const { count: quota, weight } = this.quotas[feature];
      const due = this.given[feature] + (quota - this.given[feature]) * part;
      return weight * (2 * (count - due) + 1);
    });
    const costs = new Float64Array(this.features.length);
    for (let candidate = 0; candidate < costs.length; candidate++) {
      for (const feature of this.features[candidate]) costs[candidate] += prices[feature];
      if (this.taken[candidate]) costs[candidate] = Number.POSITIVE_INFINITY;
    }
    return costs;
  }

  /** @param painted how many candidates, at the start of the list, are painted already */
  takeBest(part: number, painted: number): number {
    const costs = this.costs(part);
    for (let candidate = 0; candidate < painted; candidate++) costs[candidate] -= PAINTED_WORTH;
    const best = costs.reduce((least, cost, candidate) => (cost < costs[least] ? candidate : least), 0);
    this.change(best, 1);
    return best;
  }
}

/**
 * `count` candidates to add to the tokens present. They come in an order in which any first part is a fair sample.
 * @param painted those of an earlier choice that are sound. One gives way only where a share cannot be met otherwise.
 */
export function chooseMany(
  unpainted: Candidate[],
  quotas: Map<string, Quota>,
  present: Traits[],
  count: number,
  painted: Candidate[] = [],
): Candidate[] {
  const candidates = [...painted, ...unpainted];
  const tally = new Tally(candidates, quotas, present);
  const chosen = [...painted.keys()];
  for (const candidate of chosen) tally.change(candidate, 1);
  while (chosen.length < count) chosen.push(tally.takeBest((chosen.length + 1) / count, painted.length));
  for (let round = 0, hasChanged = true; hasChanged && round < MOST_ROUNDS; round++) {
    hasChanged = false;
    for (const [place, candidate] of chosen.entries()) {
      tally.change(candidate, -1);
      chosen[place] = tally.takeBest(1, painted.length);
      hasChanged ||= chosen[place] !== candidate;
    }
  }
  return chosen.map((candidate) => candidates[candidate]);
}

/** The candidates as the last token of a release, the most fitting first. */
export function rankForOne<One extends Candidate>(
  candidates: One[],
  quotas: Map<string, Quota>,
  present: Traits[],
): One[] {
  const costs = new Tally(candidates, quotas, present).costs(1);
  return [...candidates.keys()].sort((a, b) => costs[a] - costs[b]).map((place) => candidates[place]);
}
