// The mintable tokens of one seed, among which a release is chosen.
import type { Shoal, Traits } from "../../../src/api.ts";
import type { AskedShare } from "../../common/collection/format.ts";
import { counted, type Track } from "../../common/core/progress.ts";
import type { Rarity } from "../../common/rarity/rarity.ts";
import { type MintableToken, mintableToken } from "../../common/tokens/mintable.ts";
import { type Reach, refuseConflict } from "../shares/conflict.ts";
import { fitGently } from "../shares/fit.ts";
import { wideIn } from "../shares/resolve.ts";
import { Sample, USUAL_SAMPLE } from "../shares/sample.ts";
import { type Quota, setQuotas } from "./quotas.ts";

/** The most hashes that are dealt for one release. */
const LARGEST_POOL = 1_000_000;
/** The pool holds this many times the tokens that the release needs of the rarest kind. */
const CHOICE = 4;
const SHORTLIST = { least: 4000, forEachToken: 6 };

export interface Candidate extends MintableToken {
  traits: Traits;
}

export const releaseReach = (size: number): Reach => ({
  cap: Math.min(LARGEST_POOL / size, USUAL_SAMPLE) / CHOICE,
  of: `a release of ${counted(size, "token")}`,
});

export class Pool {
  readonly sample: Sample;
  private last?: { asked: string; expected: Rarity };

  private constructor(
    private readonly shoal: Shoal,
    private readonly seed: string,
  ) {
    this.sample = new Sample(shoal, (index) => mintableToken(seed, index).hash);
  }

  static async open(shoal: Shoal, seed: string): Promise<Pool> {
    const pool = new Pool(shoal, seed);
    await pool.sample.grow(USUAL_SAMPLE);
    return pool;
  }

  /** Nothing where the script designs its hash. Those choices are of a star that is in the release, or was taken away. */
  candidateAt(index: number): Candidate | undefined {
    const token = mintableToken(this.seed, index);
    if (this.shoal.designs?.[token.hash]) return undefined;
    return { ...token, traits: this.shoal.traits(token.hash) };
  }

  /** The shares of all values that follow from the asked ones. */
  expected(shares: AskedShare[]): Rarity {
    const asked = JSON.stringify(shares);
    if (this.last?.asked !== asked) this.last = { asked, expected: this.sample.weigh(this.weigh(shares).weights) };
    return this.last.expected;
  }

  quotas(shares: AskedShare[], size: number): Map<string, Quota> {
    return setQuotas(shares, this.expected(shares), size, this.shoal.artwork);
  }

  /** A few thousand that have about the right shares already. Refuses shares that cannot hold together. */
  async shortlist(shares: AskedShare[], size: number, track: Track): Promise<Candidate[]> {
    const { sample } = this;
    refuseConflict(sample, shares, releaseReach(size));
    const needed = Math.min(LARGEST_POOL, Math.ceil(this.weigh(shares).rarest * size * CHOICE));
    await track("Dealing", Math.max(0, needed - sample.size), (progress) => sample.grow(needed, progress));
    const count = Math.max(SHORTLIST.least, SHORTLIST.forEachToken * size);
    return sample.draw(this.weigh(shares).weights, count).flatMap((index) => this.candidateAt(index) ?? []);
  }

  /** What the shares leave open leans towards `wide`, unless the odds are an artist's own. */
  private weigh(shares: AskedShare[]): { weights: Float64Array; rarest: number } {
    const { sample } = this;
    const reach = releaseReach(1);
    const range = fitGently(sample, this.shoal.artwork ? [] : wideIn(sample), reach);
    const leaning = range.isMet ? fitGently(sample, shares, { ...reach, prior: range.weights() }) : range;
    const fit = leaning.isMet ? leaning : fitGently(sample, shares, reach);
    const weights = fit.weights();
    return { weights, rarest: weights.reduce((most, weight) => Math.max(most, weight), 0) };
  }
}
