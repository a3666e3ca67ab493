// An endless series of tokens, fetched a batch at a time.
import { bytesToHex } from "@noble/hashes/utils.js";
import { useState } from "preact/hooks";
import { withChoices } from "../../tokens/choices.ts";
import type { Token } from "../../tokens/token.ts";
import type { Batch } from "../deal.ts";
import { type Answerer, useAsking } from "./asking.ts";

/** A search ends after this many hashes in a row without a match. */
export const GIVE_UP_AFTER = 200_000;

interface Found {
  search: string;
  version?: string;
  tokens: Token[];
  next: number;
  misses: number;
  clash?: string;
}

export const newSeed = (bytes: number = 4): string => bytesToHex(crypto.getRandomValues(new Uint8Array(bytes)));

/**
 * At least `count` tokens of a series.
 * @param search tells one series from another
 */
export function useSeries(
  answerer: Answerer,
  search: string,
  batchFrom: (from: number) => Promise<Batch>,
  count: number,
): { tokens: Token[]; ended: boolean; clash?: string } {
  const nothing: Found = { search, version: answerer.version, tokens: [], next: 0, misses: 0 };
  const [last, setLast] = useState(nothing);
  const found = last.search === search ? last : nothing;
  // A new build may give other traits. Its list replaces the old one only when it is as long, so the grid stays put.
  const outdated = found.version !== answerer.version;
  const short = found.tokens.length < count && found.misses < GIVE_UP_AFTER;

  const extend = async (signal: AbortSignal): Promise<Found> => {
    let more = outdated ? nothing : found;
    do {
      const { hashes, hashSeeds, sets, next, clash } = await batchFrom(more.next);
      const misses = hashes.length > 0 ? 0 : clash ? GIVE_UP_AFTER : more.misses + next - more.next;
      const dealt = hashes.map((hash, index) => ({ hash, hashSeed: hashSeeds[index], ...withChoices(sets?.[index]) }));
      more = { ...more, tokens: [...more.tokens, ...dealt], next, misses, clash };
    } while (!signal.aborted && more.tokens.length < found.tokens.length && more.misses < GIVE_UP_AFTER);
    return more;
  };
  useAsking(answerer, (outdated || short) && extend, setLast, [search, last, short]);

  return { tokens: found.tokens, ended: found.misses >= GIVE_UP_AFTER, clash: found.clash };
}
