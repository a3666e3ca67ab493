// Starring, and what the page knows of the stars.
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Traits } from "../../../../../src/api.ts";
import { type Pick, pickKey } from "../../../../common/collection/format.ts";
import { areSameChoices, linkChoices } from "../../../../common/tokens/choices.ts";
import type { Token } from "../../../../common/tokens/token.ts";
import { hashKey } from "../../../../common/web/page/address.ts";
import { Urgency } from "../../../../common/web/paint/painter.ts";
import type { Changes, NamedBuild, StudioState } from "../../protocol.ts";
import { asToken, buildOf, choicesOf, designOn, isDesigned } from "../builds.ts";
import { type Session, useAnswer, useSession } from "../session.ts";
import { lookOf } from "./changed-stars.ts";

/** A star waits this long for its picture, and is then saved with its scene alone. */
const LOOK_LIMIT_MS = 4000;

export const ChangedStars = createContext(new Set<string>());

export const useChangedCount = (): number => useContext(ChangedStars).size;

/** Gives the test of whether a token is a star that has changed since it was starred. */
export function useHasChanged(): (token: Token) => boolean {
  const changed = useContext(ChangedStars);
  const { state } = useSession();
  return (token) => changed.has(hashKey(token)) && isStarred(state, token);
}

/** The star of its hash, which may have other choices. */
export function pickOf(state: StudioState, { hash, edition = state.edition }: Token): Pick | undefined {
  return state.picks.find((pick) => pick.hash === hash && pick.edition === edition);
}

/** Whether exactly this design has the star. */
export function isStarred(state: StudioState, token: Token): boolean {
  const pick = pickOf(state, token);
  return pick !== undefined && areSameChoices(choicesOf(state, pick), choicesOf(state, token));
}

/** The design that has the star of this token's hash, if that is another. */
export function starredOtherwise(state: StudioState, token: Token): Token | undefined {
  const pick = pickOf(state, token);
  return pick && !isStarred(state, token) ? asToken(state, pick) : undefined;
}

/** The stars in their order, each with the traits of its own edition once those are known. */
export function useStars(): (Token & { traits?: Traits })[] {
  const { state } = useSession();
  const traits = useAnswer(
    "starTraits",
    {},
    state.picks
      .map((pick) => pickKey(pick) + linkChoices(pick.set))
      .sort()
      .join(),
  );
  return state.picks.map((pick) => ({ ...asToken(state, pick), traits: traits?.[pickKey(pick)] }));
}

/** What a star would be given to, or why the picture on show cannot have one. */
export type Starrable = { token: Token; refusal?: undefined } | { token?: undefined; refusal: string };

/** A star is for the picture on show. `before` is the other build, if that is painting it. */
export function starrable(state: StudioState, token: Token, before?: NamedBuild): Starrable {
  if (!before || token.edition !== undefined || before.id === state.build) return { token };
  if (before.isDraft)
    return { refusal: "This picture is an earlier draft's, and cannot be starred. B shows the present one." };
  if (!before.values && isDesigned(state, token))
    return { refusal: `${before.title} takes no choices, so there is no picture to star. B shows the present one.` };
  const { set } = designOn(state, token, before.id);
  return { token: asToken(state, { ...token, set, edition: before.edition }) };
}

type Starring = Partial<Omit<Changes["star"], "hash" | "edition" | "set">>;

async function starring({ state, painters }: Session, token: Token, how: Starring): Promise<Changes["star"]> {
  const { hash, edition = state.edition, hashSeed } = token;
  const design = designOn(state, token);
  const star = { hash, edition, hashSeed, set: design.set ?? {}, ...how };
  const build = buildOf(state, token);
  const painter = painters.get(build ?? "");
  const keepsRecord = how.isNote ? pickOf(state, token) : isStarred(state, token) && !how.renew;
  if (!painter || keepsRecord) return star;
  const tooLate = new Promise<undefined>((resolve) => setTimeout(resolve, LOOK_LIMIT_MS));
  return { ...star, build, look: await Promise.race([lookOf(painter, design, Urgency.large), tooLate]) };
}

/** A star that the server doubts, since its picture does not show one of its traits, is offered again. */
export async function saveStar(
  session: Session,
  token: Token,
  how: Starring = {},
): Promise<"saved" | "doubted" | "failed"> {
  let isDoubted = false;
  const offer = (text: string): void => {
    isDoubted = true;
    const run = (): unknown => saveStar(session, token, { anyway: true });
    session.tell({ text, fault: true, action: { label: "Star it anyway", run } });
  };
  if (await session.change("star", starring(session, token, how), offer)) return "saved";
  return isDoubted ? "doubted" : "failed";
}

/** @param picture the element that shows it, which after a build or a choice may still hold the old picture */
export function toggleStar(session: Session, { token, refusal }: Starrable, picture?: Element | null): void {
  const { state, change, tell } = session;
  if (!token) tell({ text: refusal });
  else if (state.exporting) tell({ text: "The stars are being exported. Change them when that is done." });
  else if (isStarred(state, token)) change("unstar", { hash: token.hash, edition: token.edition ?? state.edition });
  else if (picture?.querySelector(".stale[aria-busy=true]"))
    tell({ text: "This picture is being painted again. Star it then." });
  else saveStar(session, token);
}
