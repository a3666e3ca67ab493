// Which tokens the grid holds, and in what order.
import { useState } from "preact/hooks";
import type { Token } from "../../../../common/tokens/token.ts";
import { meeting } from "../../../../common/web/facets.ts";
import { choiceParts, hashKey, tokenKey } from "../../../../common/web/page/address.ts";
import { useSeries } from "../../../../common/web/page/series.ts";
import { buildOf } from "../builds.ts";
import { ask } from "../client.ts";
import { useComparison } from "../compare.tsx";
import { useServer, useSession } from "../session.ts";
import { useGridChoices, useModelToken } from "./opened.ts";
import { useChanges, useLikenesses, useStrengths } from "./sifting.ts";
import { useHasChanged, useStars } from "./stars.ts";

/** An endless list cannot be measured whole, so this many are taken at a time. */
export const BATCH = 48;
const MOST_MEASURED = 10_000;
/** "More like this" shows the nearest of those that it has measured. */
const MOST_ALIKE = 23;

export interface Listed extends Token {
  strength?: number;
  likeness?: number;
}

export interface Listing {
  tokens: Listed[];
  starred: boolean;
  weakest: boolean;
  changed: boolean;
  model?: Token;
  /** How many tokens there are to choose from. */
  count: number;
  /** How many of them have been measured, if they must be. */
  measured?: number;
  /** Whether the search for more has given up. */
  ended: boolean;
  /** Why no hash can have the choices that are made for all. */
  clash?: string;
  more(): void;
}

function useStarred(address: URLSearchParams): Token[] {
  const passes = meeting(address.getAll("where"));
  const hasChanged = useHasChanged();
  const stars = useStars().filter(({ traits = {} }) => passes(traits));
  return address.get("show") === "changed-stars" ? stars.filter(hasChanged) : stars;
}

function nearestFirst(tokens: Listed[], model: Token): Listed[] {
  const measured = tokens.filter(({ likeness }) => likeness !== undefined);
  return [model, ...measured.sort((a, b) => Number(b.likeness) - Number(a.likeness)).slice(0, MOST_ALIKE)];
}

export function useListing(seed: string, mintable: boolean, address: URLSearchParams): Listing {
  const { state } = useSession();
  const { before } = useComparison();
  const starred = ["starred", "changed-stars"].includes(address.get("show") ?? "");
  const weakest = address.get("order") === "weakest";
  const changed = address.has("changed") && before !== undefined;
  const model = useModelToken();
  const inBatches = weakest || changed || model !== undefined;
  const batch = Math.min(Math.max(Math.floor(Number(address.get("batch"))) || BATCH, 1), MOST_MEASURED);

  const kin = model && {
    kin: model.hash,
    kinSet: choiceParts(model.set),
    build: model.edition && buildOf(state, model),
  };
  const set = choiceParts(useGridChoices().set);
  const query = { seed, set, mintable: mintable ? "on" : undefined, where: address.getAll("where"), ...kin };
  const search = JSON.stringify(query);
  const [reach, setReach] = useState({ search, count: 1 });
  const wanted = inBatches ? batch : reach.search === search ? reach.count : 1;
  const series = useSeries(useServer(), search, (from) => ask("tokens", { ...query, from }), starred ? 0 : wanted);
  const stars = useStarred(address);

  const dealt = starred ? stars : series.tokens.slice(0, inBatches ? batch : undefined);
  const all = dealt.filter((token) => !model || hashKey(token) !== hashKey(model));
  const changes = useChanges(changed ? all : [], before);
  const strengths = useStrengths(weakest ? all : []);
  const likenesses = useLikenesses(all, model);
  const progress = [changed && changes, weakest && strengths, model && likenesses].flatMap((by) => (by ? by.done : []));

  let tokens = all.map((token): Listed => {
    const key = tokenKey(token);
    return {
      ...token,
      strength: weakest ? strengths.values.get(key) : undefined,
      likeness: likenesses.values.get(key),
    };
  });
  if (changed) tokens = tokens.filter((token) => changes.values.get(tokenKey(token)));
  if (model) tokens = nearestFirst(tokens, model);
  if (weakest) {
    tokens = tokens.filter(({ strength }) => strength !== undefined);
    tokens.sort((a, b) => Number(a.strength) - Number(b.strength));
  }

  const more = (): void => {
    const count = dealt.length + 1;
    if (!inBatches && !starred && wanted < count) setReach({ search, count });
  };
  const measured = inBatches ? Math.min(...progress) : undefined;
  const { ended, clash } = series;
  return { tokens, starred, weakest, changed, model, count: all.length, measured, ended, clash, more };
}
