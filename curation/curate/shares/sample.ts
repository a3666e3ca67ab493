// The traits of many hashes, held as small numbers so that a million fit.
import { setImmediate } from "node:timers/promises";
import type { Shoal, Traits } from "../../../src/api.ts";
import type { Progress } from "../../common/core/progress.ts";
import type { Rarity } from "../../common/rarity/rarity.ts";
import { withExactly } from "../../common/tokens/choices.ts";
import { seededHash } from "../../common/tokens/series.ts";

/** Whether shares can hold together is judged on this many. What none of them has counts as impossible. */
export const USUAL_SAMPLE = 20_000;
/** A server answers what is waiting after each slice. */
const SLICE = 250;

export interface Column {
  /** Each value that has turned up, with its number. */
  values: Map<string, number>;
  /** The number of each token's value. */
  tokens: number[];
}

export class Sample {
  readonly columns = new Map<string, Column>();
  size = 0;
  /** For each token, a number between 0 and 1 from its hash. */
  private readonly rolls: number[] = [];

  constructor(
    private readonly shoal: Shoal,
    readonly hashAt: (index: number) => string = (index) => seededHash("rarity", index),
  ) {}

  async grow(size: number, progress?: Progress): Promise<this> {
    for (; this.size < size; this.size++) {
      if (this.size % SLICE === 0) await setImmediate();
      // Another caller may have gone on meanwhile.
      if (this.size >= size) break;
      const hash = this.hashAt(this.size);
      // As it is dealt, so that a fit is the same whichever tokens the script designs.
      this.add(this.shoal.traits(hash, this.shoal.designs?.[hash] && withExactly(this.shoal, hash).set));
      this.rolls.push((Number.parseInt(hash.slice(10, 18), 16) + 0.5) / 2 ** 32);
      progress?.tick();
    }
    return this;
  }

  /** Each value's share, where each token counts by its weight. */
  weigh(weights?: ArrayLike<number>): Rarity {
    const traits = [...this.columns].map(([trait, { values, tokens }]) => {
      const counts = new Float64Array(values.size);
      for (let index = 0; index < this.size; index++) counts[tokens[index]] += weights?.[index] ?? 1;
      const shares = [...values].map(([value, id]) => [value, { count: counts[id], share: counts[id] / this.size }]);
      return [trait, Object.fromEntries(shares)];
    });
    return { total: this.size, traits: Object.fromEntries(traits) };
  }

  /**
   * Draws tokens in proportion to their weights, by Efraimidis and Spirakis's method. Each token keeps its random
   * number, so a small change of the weights changes few of those drawn.
   */
  draw(weights: Float64Array, count: number): number[] {
    const turns = weights.map((weight, index) => -Math.log(this.rolls[index]) / weight);
    const able = [...turns.keys()].filter((index) => weights[index] > 0);
    return able.sort((a, b) => turns[a] - turns[b]).slice(0, count);
  }

  private add(traits: Traits): void {
    for (const trait in traits) {
      const column: Column = this.columns.get(trait) ?? { values: new Map(), tokens: [] };
      if (this.size === 0) this.columns.set(trait, column);
      if (!column.values.has(traits[trait])) column.values.set(traits[trait], column.values.size);
      column.tokens.push(column.values.get(traits[trait]) as number);
    }
  }
}
