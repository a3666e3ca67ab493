// Starring, and what the page knows of the stars.
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Traits } from "../../../../../src/api.ts";
import { type Pick, pickKey } from "../../../../common/collection/format.ts";
import type { Token } from "../../../../common/tokens/token.ts";
import { tokenKey } from "../../../../common/web/page/address.ts";
import { Urgency } from "../../../../common/web/paint/painter.ts";
import type { Changes, NamedBuild, StudioState } from "../../protocol.ts";
import { asToken, buildOf } from "../builds.ts";
import { type Session, useAnswer, useSession } from "../session.ts";
import { lookOf } from "./changed-stars.ts";

/** A star waits this long for its picture, and is then saved with its scene alone. */
const LOOK_LIMIT_MS = 4000;

export const ChangedStars = createContext(new Set<string>());

export const useChangedCount = (): number => useContext(ChangedStars).size;

/** Gives the test of whether a token is a star that has changed since it was starred. */
export function useHasChanged(): (token: Token) => boolean {
  const changed = useContext(ChangedStars);
  return (token) => changed.has(tokenKey(token));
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

/** What a star would be given to, or why the picture on show cannot have one. */
export type Starrable = { token: Token; refusal?: undefined } | { token?: undefined; refusal: string };

/** A star is for the picture on show. `before` is the other build, if that is painting it. */
export function starrable(state: StudioState, token: Token, before?: NamedBuild, palette?: number): Starrable {
  if (palette !== undefined)
    return { refusal: "A token is minted in its own palette, so this picture cannot be starred." };
  if (!before || token.edition !== undefined || before.id === state.build) return { token };
  if (before.isDraft)
    return { refusal: "This picture is an earlier draft's, and cannot be starred. B shows the present one." };
  return { token: asToken(state, { ...token, edition: before.edition }) };
}

/** What the `star` change takes. */
export async function starring(
  { state, painters }: Session,
  token: Token,
  note?: string,
  renew: boolean = false,
): Promise<Changes["star"]> {
  const { hash, edition = state.edition, hashSeed } = token;
  const star = { hash, edition, hashSeed, note, renew };
  const build = buildOf(state, token);
  const painter = painters.get(build ?? "");
  if (!painter || (pickOf(state, token) && !renew)) return star;
  const tooLate = new Promise<undefined>((resolve) => setTimeout(resolve, LOOK_LIMIT_MS));
  return { ...star, build, look: await Promise.race([lookOf(painter, hash, Urgency.large), tooLate]) };
}

/** @param picture the element that shows it, which after a build may still hold the old picture */
export function toggleStar(session: Session, { token, refusal }: Starrable, picture?: Element | null): void {
  const { state, change, tell } = session;
  if (!token) tell({ text: refusal });
  else if (pickOf(state, token)) change("unstar", { hash: token.hash, edition: token.edition ?? state.edition });
  else if (picture?.querySelector(".stale[aria-busy=true]"))
    tell({ text: "This picture is being painted again. Star it then." });
  else change("star", starring(session, token));
}
