// Which script paints what.
import { useRef, useState } from "preact/hooks";
import { describeName, findNamed, type Known, linkValueOf, readName } from "../../../../build/names.mjs";
import type { Choices } from "../../../../src/api.ts";
import type { PickId } from "../../../common/collection/format.ts";
import { messageOf } from "../../../common/core/errors.ts";
import {
  allChoices,
  type Designed,
  linkChoices,
  spellChoices,
  withChoices,
  withExactly,
} from "../../../common/tokens/choices.ts";
import type { Token } from "../../../common/tokens/token.ts";
import { useTask } from "../../../common/web/page/hooks.ts";
import { Painter } from "../../../common/web/paint/painter.ts";
import { type BuildInfo, editionName, meantBy, type NamedBuild, type StudioState } from "../protocol.ts";
import { call } from "./client.ts";

/** The build that draws a token, if the studio has it. */
export function infoOf(state: StudioState, { edition = state.edition }: Partial<Token>): BuildInfo | undefined {
  return edition === state.edition ? state.present : state.others.find(({ name }) => name === editionName(edition));
}

export const buildOf = (state: StudioState, token: Token): string | undefined => infoOf(state, token)?.id;

/** Without an id, the present one. */
export const findBuild = (state: StudioState, build: string = state.build): BuildInfo | undefined =>
  [state.present, ...state.others].find(({ id }) => id === build);

/** The format of a build's pictures. Where it is not here, the space that stands for one has the present format. */
export const aspectOn = (state: StudioState, build?: string): number =>
  (findBuild(state, build) ?? state.present).aspect;

/** All that is chosen of a token, also by its script's own table. */
export const choicesOf = (state: StudioState, token: Token): Choices => allChoices(infoOf(state, token) ?? {}, token);

export const isDesigned = (state: StudioState, token: Token): boolean =>
  Object.keys(choicesOf(state, token)).length > 0;

/** A token with the same choices on any build, whichever that one holds for its hash. By default, on its own. */
export function designOn(state: StudioState, token: Token, build = buildOf(state, token)): Designed {
  return withExactly((build && findBuild(state, build)) || {}, token.hash, choicesOf(state, token));
}

/** Choices from an address as a build spells them, or else why it takes none of them. */
export function readChoices(build: BuildInfo, given: [string, string][]): { set?: Choices; refusal?: string } {
  try {
    return withChoices(spellChoices(build, build.title, given));
  } catch (error) {
    return { refusal: messageOf(error) };
  }
}

/** What the stars of this number are on. */
export function titleOfEdition(state: StudioState, edition: number): string {
  return infoOf(state, { edition })?.title ?? "A draft that is not built";
}

/** In the page, only a token of another edition than the present one names its edition. */
export function asToken<Star extends PickId>(state: StudioState, pick: Star): Omit<Star, "edition"> & Token {
  if (pick.edition === state.edition) return { ...pick, edition: undefined };
  // Its links name the script that draws it here, which need not be the one that it was starred on.
  const info = infoOf(state, pick);
  return { ...pick, scriptId: info?.scriptIds[0], artwork: info?.artwork };
}

export function knownOf({ edition, isDraft, scriptIds, artwork }: BuildInfo): Known {
  return { edition, [isDraft ? "draft" : "scriptId"]: scriptIds[0], artwork, digests: scriptIds };
}

/** The token as the named script draws it, or why the studio cannot show that. */
export function findToken(state: StudioState, hash: string, linked?: string): Token | string {
  if (linked === undefined) return { hash };
  const script = meantBy(linked, state.present);
  // A star may be of an edition that is not here. Its view opens all the same, and says so.
  const { edition, id, isShoals } = readName(script) ?? {};
  if (edition !== undefined && !id && !isShoals) return { hash, edition };
  const editions = state.others.filter(({ name, edition }) => name === editionName(edition));
  const known = findNamed(script, [state.present, ...editions].map(knownOf));
  return known
    ? { hash, edition: known.edition, scriptId: id, artwork: known.artwork }
    : `That token is of ${describeName(script)}, which the studio does not show.`;
}

export function labelOf({ name, title, edition }: NamedBuild): string {
  if (name === editionName(edition)) return title;
  if (name === "unmixed") return "Without the mix";
  return `${name === "pinned" ? "Pinned" : "Previous"}: ${title.toLowerCase()}`;
}

/** It names the script, for whoever pastes it into a command. A reload of the present draft shows the newest. */
export function liveLink(state: StudioState, { hash, set }: Designed, build?: string): string {
  const info = findBuild(state, build) ?? state.present;
  const script = info.isDraft ? { draft: info.scriptIds[0], ...(info !== state.present && { build: info.id }) } : {};
  const edition = info.isDraft ? `${info.edition}` : linkValueOf(knownOf(info));
  return `/token?${new URLSearchParams({ hash, edition, ...script })}${linkChoices(set)}`;
}

const textAt = async (path: string): Promise<string> => (await call(path)).text();

/** A painter for each build, by its id. It keeps its pictures for as long as the studio offers that build. */
export function usePainters(
  state: StudioState | undefined,
  connected: boolean,
  complain: (error: unknown) => void,
): ReadonlyMap<string, Painter> {
  const open = useRef(new Map<string, Painter>()).current;
  const [painters, setPainters] = useState<ReadonlyMap<string, Painter>>(new Map());
  const ids = state && connected ? [state.build, ...state.others.map(({ id }) => id)] : [];
  const renew = async (signal: AbortSignal): Promise<void> => {
    const missing = [...new Set(ids)].filter((id) => !open.has(id));
    const [worker, ...scripts] = await Promise.all(
      ["/worker.js", ...missing.map((id) => `/shoal.min.js?build=${id}&whole`)].map(textAt),
    );
    if (signal.aborted) return;
    for (const [index, id] of missing.entries()) open.set(id, new Painter(scripts[index], worker));
    for (const [id, painter] of open) if (!ids.includes(id) && open.delete(id)) painter.close();
    setPainters(new Map(open));
  };
  useTask(
    (signal) => ids.length > 0 && renew(signal).catch((error) => signal.aborted || complain(error)),
    [ids.join()],
  );
  return painters;
}
