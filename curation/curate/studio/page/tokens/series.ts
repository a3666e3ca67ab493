import { useState } from "preact/hooks";
import { withChoices } from "../../../../common/tokens/choices.ts";
import type { Token } from "../../../../common/tokens/token.ts";
import { ask, type Query } from "../client.ts";
import { useRequest, useSession } from "../session.ts";

/** A search ends after this many hashes in a row without a match. */
export const GIVE_UP_AFTER = 200_000;

interface Found {
  /** The query, as text. */
  search: string;
  build: string;
  tokens: Token[];
  next: number;
  misses: number;
  clash?: string;
}

export const newSeed = (): string => crypto.randomUUID().slice(0, 8);

/** At least `count` tokens of the series that a query for `tokens` names. */
export function useSeries(query: Query, count: number): { tokens: Token[]; ended: boolean; clash?: string } {
  const { state } = useSession();
  const search = JSON.stringify(query);
  const nothing: Found = { search, build: state.build, tokens: [], next: 0, misses: 0 };
  const [last, setLast] = useState(nothing);
  const found = last.search === search ? last : nothing;
  // A new build may give other traits. Its list replaces the old one only when it is as long, so the grid stays put.
  const outdated = found.build !== state.build;
  const short = found.tokens.length < count && found.misses < GIVE_UP_AFTER;

  const extend = async (signal: AbortSignal): Promise<Found> => {
    let more = outdated ? nothing : found;
    do {
      const { hashes, hashSeeds, sets, next, clash } = await ask("tokens", { ...query, from: more.next });
      const misses = hashes.length > 0 ? 0 : clash ? GIVE_UP_AFTER : more.misses + next - more.next;
      const dealt = hashes.map((hash, index) => ({ hash, hashSeed: hashSeeds[index], ...withChoices(sets?.[index]) }));
      more = { ...more, tokens: [...more.tokens, ...dealt], next, misses, clash };
    } while (!signal.aborted && more.tokens.length < found.tokens.length && more.misses < GIVE_UP_AFTER);
    return more;
  };
  useRequest((outdated || short) && extend, setLast, [search, last, short]);

  return { tokens: found.tokens, ended: found.misses >= GIVE_UP_AFTER, clash: found.clash };
}
