// The tokens that the grid is dealt: those of `--seed`, with or without `--mintable`.
import type { Shoal } from "../../../../src/api.ts";
import { mintableToken } from "../../../common/tokens/mintable.ts";
import { seededHash } from "../../../common/tokens/series.ts";
import type { Token } from "../../../common/tokens/token.ts";
import { type Batch, dealBatch, type Search, TRIES } from "../../../common/web/deal.ts";
import { findSureClash } from "./designs.ts";

export async function deal(shoal: Shoal, search: Search & { seed: string; mintable: boolean }): Promise<Batch> {
  const { seed, mintable, set, from } = search;
  const clash = findSureClash(shoal, set);
  if (clash) return { hashes: [], hashSeeds: [], next: from + TRIES, clash };
  const tokenAt = (index: number): Token => (mintable ? mintableToken(seed, index) : { hash: seededHash(seed, index) });
  return dealBatch(shoal, tokenAt, search);
}
