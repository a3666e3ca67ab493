// Starring, and what the page knows of the stars.
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Traits } from "../../../../../src/api.ts";
import { type Pick, pickKey } from "../../../../common/collection/format.ts";
import type { Token } from "../../../../common/tokens/token.ts";
import { Urgency } from "../../../../common/web/paint/painter.ts";
import type { Changes, StudioState } from "../../protocol.ts";
import { asToken } from "../builds.ts";
import { type Session, useAnswer, useSession } from "../session.ts";
import { lookOf } from "./changed-stars.ts";

/** A star waits this long for its picture, and is then saved with its scene alone. */
const LOOK_LIMIT_MS = 4000;

export const ChangedStars = createContext(new Set<string>());

export const useChangedCount = (): number => useContext(ChangedStars).size;

/** Gives the test of whether a token is a star that has changed since it was starred. */
export function useHasChanged(): (token: Token) => boolean {
  const changed = useContext(ChangedStars);
  return ({ hash, edition }) => edition === undefined && changed.has(hash);
}

export function pickOf(state: StudioState, { hash, edition = state.edition }: Token): Pick | undefined {
  return state.picks.find((pick) => pick.hash === hash && pick.edition === edition);
}

/** The stars in their order, each with the traits of its own edition once those are known. */
export function useStars(): (Token & { traits?: Traits })[] {
  const { state } = useSession();
  const traits = useAnswer("starTraits", {}, state.picks.map(pickKey).sort().join());
  return state.picks.map((pick) => ({ ...asToken(state, pick), traits: traits?.[pickKey(pick)] }));
}

/** What the `star` change takes. */
export async function starring(
  { state, painter }: Session,
  token: Token,
  note: string,
  renew: boolean = false,
): Promise<Changes["star"][0]> {
  const { hash, edition, hashSeed } = token;
  const star = { hash, edition, hashSeed, note, renew };
  if (!painter || edition !== undefined || (pickOf(state, token) && !renew)) return star;
  const tooLate = new Promise<undefined>((resolve) => setTimeout(resolve, LOOK_LIMIT_MS));
  return { ...star, look: await Promise.race([lookOf(painter, hash, Urgency.large), tooLate]) };
}

/** Taking a star away takes its note too, so that offers an undo. */
export async function toggleStar(session: Session, token: Token): Promise<void> {
  const { state, change, tell } = session;
  if (!pickOf(state, token)) return void (await change("star", starring(session, token, "")));
  const saved = await change("unstar", { hash: token.hash, edition: token.edition });
  if (!saved) return;
  const undo = (): void => {
    tell();
    change("undo", { ticket: saved.ticket });
  };
  tell({ text: "Star removed.", undo });
}
