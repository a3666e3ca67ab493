// The ways in which a grid or a wall measures many tokens.
import { likeness } from "../../../../common/picture/likeness.ts";
import type { Token } from "../../../../common/tokens/token.ts";
import { tokenKey } from "../../../../common/web/page/address.ts";
import { MEASURED_WIDTH } from "../../../../common/web/paint/job.ts";
import { type Painter, Urgency } from "../../../../common/web/paint/painter.ts";
import type { NamedBuild } from "../../protocol.ts";
import { buildOf, designOn, isDesigned } from "../builds.ts";
import { type Measured, useMeasures } from "../measures.ts";
import { type Session, useSession } from "../session.ts";
import { pixelsOf } from "./changed-stars.ts";

const painterOf = ({ state, painters }: Session, token: Token): Painter | undefined =>
  painters.get(buildOf(state, token) ?? "");

/** Under 1 is a weak picture, and a token that cannot be painted is the weakest of all. */
export function useStrengths(tokens: Token[]): Measured<number> {
  const session = useSession();
  return useMeasures(tokens, tokenKey, session.painter && session.state.build, async (token, signal) => {
    const job = { ...designOn(session.state, token), width: MEASURED_WIDTH };
    const painting = await painterOf(session, token)?.paint(job, Urgency.background, signal);
    return painting && "png" in painting ? (painting.weakness?.strength ?? 0) : 0;
  });
}

/** Whether any pixel differs from the earlier build's. A star of another edition never changes. */
export function useChanges(tokens: Token[], before?: NamedBuild): Measured<boolean> {
  const { state, painter, painters } = useSession();
  const earlier = before && painters.get(before.id);
  const version = painter && earlier && `${before.id} ${state.build}`;
  return useMeasures(tokens, tokenKey, version, async (token, signal) => {
    if (token.edition !== undefined || !painter || !earlier || earlier === painter) return false;
    const [now, then] = await Promise.all([
      pixelsOf(painter, designOn(state, token), Urgency.next, signal),
      pixelsOf(earlier, designOn(state, token, before.id), Urgency.next, signal),
    ]);
    return now !== then;
  });
}

/** For each designed token, the traits that its picture does not show. */
export function useUnmetTraits(tokens: Token[]): Measured<string[]> {
  const session = useSession();
  const designed = tokens.filter((token) => isDesigned(session.state, token));
  return useMeasures(designed, tokenKey, session.painter && session.state.build, async (token, signal) => {
    const study = await painterOf(session, token)?.study(token, Urgency.background, signal);
    return study && "unmet" in study ? study.unmet : [];
  });
}

/** How near each token's composition is to the model's. */
export function useLikenesses(tokens: Token[], model?: Token): Measured<number> {
  const session = useSession();
  /** What `likeness` compares. A token that cannot be packed has none. */
  const cellsOf = async (token: Token, signal: AbortSignal): Promise<number[] | undefined> => {
    const study = await painterOf(session, token)?.study(token, Urgency.inView, signal);
    return study && "cells" in study ? study.cells : undefined;
  };
  const version = session.painter && session.state.build;
  const { values: cells, done } = useMeasures(model ? [model, ...tokens] : [], tokenKey, version, cellsOf);
  const modelCells = model && cells.get(tokenKey(model));
  const values = new Map<string, number>();
  for (const key of tokens.map(tokenKey)) {
    const own = cells.get(key);
    if (own && modelCells) values.set(key, likeness(modelCells, own));
  }
  return { values, done: Math.max(0, done - 1) };
}
