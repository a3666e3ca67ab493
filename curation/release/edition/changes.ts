// Whether a script draws a chosen token as it was chosen.
import { setImmediate } from "node:timers/promises";
import { describeName, isAmong, readName } from "../../../build/names.mjs";
import { digestsOf } from "../../../build/register.ts";
import type { Choices } from "../../../src/api.ts";
import { refuseOtherArtworks } from "../../common/choosing/artworks.ts";
import { recordFault, traceScripts } from "../../common/choosing/origin.ts";
import { spellOwn } from "../../common/choosing/set.ts";
import { starredChoices } from "../../common/collection/designs.ts";
import { type Pick, scriptIdOf } from "../../common/collection/format.ts";
import { IN_ARTWORK } from "../../common/core/home.ts";
import { withProgress } from "../../common/core/progress.ts";
import { isSame } from "../../common/script/identity.ts";
import { bundleFor, findScript, type Script } from "../../common/script/script.ts";
import { allChoices, findClash, withExactly } from "../../common/tokens/choices.ts";
import type { ReadToken } from "../../common/tokens/token.ts";
import { findDifferences, type Pair, stillViews } from "./differences.ts";

/** A token that may be asked of any script. */
export interface Chosen extends Omit<ReadToken, "set"> {
  /** All that shaped it where it was chosen, whatever another script holds for its hash. */
  choices: Choices;
}

export function starAsToken(star: Pick): Chosen {
  const { hash, edition, hashSeed, digest } = star;
  return { hash, edition, hashSeed, choices: starredChoices(star), origin: { digest, script: scriptIdOf(star) } };
}

const makerNameOf = ({ edition, origin }: ReadToken): string | undefined =>
  origin?.script ?? (edition === undefined ? undefined : `edition-${edition}`);

/** A listed token's choices lie over those of the script that it names, or else of this one. */
export async function listedAsTokens(listed: ReadToken[], script: Script): Promise<Chosen[]> {
  await refuseOtherArtworks(listed, script);
  // A star's number is that of the artwork's own edition, but a list's may be Shoal's.
  const hasOnlyNumber = ({ edition, origin }: ReadToken): boolean =>
    edition !== undefined && !readName(origin?.script ?? "")?.id;
  const traced = await traceScripts(IN_ARTWORK ? listed.filter(hasOnlyNumber) : [], script);
  const tokens = listed.map((token) => {
    const maker = traced.get(token);
    return maker ? { ...token, origin: { ...token.origin, script: bundleFor(maker) } } : token;
  });
  const makers = new Map<string | undefined, Script | undefined>();
  for (const name of new Set(tokens.map(makerNameOf))) if (name) makers.set(name, await findScript(name));
  return tokens.map((one) => {
    const { set, ...token } = one;
    const maker = makers.get(makerNameOf(token)) ?? script;
    return { ...token, choices: allChoices(maker.shoal, { ...token, set: spellOwn(one, maker) }) };
  });
}

/** As this script must be asked for it. */
export const askOf = ({ shoal }: Script, { choices, ...token }: Chosen): ReadToken => ({
  ...token,
  ...withExactly(shoal, token.hash, choices),
});

function findRefusal(script: Script, token: Chosen): string | undefined {
  const asked = askOf(script, token);
  const clash = asked.set && findClash(script.shoal, asked);
  return clash && `its choices are refused: ${clash}`;
}

const findFault = (script: Script, token: Chosen): string | undefined =>
  findRefusal(script, token) ?? recordFault(askOf(script, token), script);

/** The script on which a token says that it was chosen, why that is not known, or nothing where it names none. */
async function makerOf(token: ReadToken): Promise<Script | string | undefined> {
  const { origin } = token;
  const name = makerNameOf(token);
  const script = name === undefined ? undefined : await findScript(name);
  // A star that names no script may be on the draft, and its digest is then all that there is to go by.
  if (name === undefined || script || (origin?.digest && !origin.script)) return script;
  return `${describeName(name)}, on which it was chosen, is not here to compare with`;
}

/** For each token, why it may not be the picture that was chosen; nothing if it is. */
export async function findChanges(tokens: Chosen[], script: Script): Promise<(string | undefined)[]> {
  const changes: (string | undefined)[] = [];
  const ownNames = digestsOf(script.code);
  const byMaker = new Map<string, number[]>();
  await withProgress("Comparing scenes", tokens.length, async (progress) => {
    for (const [place, token] of tokens.entries()) {
      // Packing is slow, and the very script on which a token was starred can only give the same scene again.
      const isOwn = token.origin?.digest && isAmong(token.origin.script ?? "", ownNames);
      changes[place] = isOwn ? findRefusal(script, token) : findFault(script, token);
      const maker = `${token.edition} ${token.origin?.script} ${token.origin?.digest === undefined}`;
      if (!changes[place]) byMaker.set(maker, [...(byMaker.get(maker) ?? []), place]);
      progress.tick();
      // Ctrl-C must be heard, and a lock kept fresh.
      await setImmediate();
    }
  });

  // A scene says nothing of the painters.
  for (const group of byMaker.values()) {
    const maker = await makerOf(tokens[group[0]]);
    if (typeof maker === "string") for (const place of group) changes[place] = maker;
    if (typeof maker !== "object" || isSame(maker, script)) continue;
    for (const place of group) {
      if (findRefusal(maker, tokens[place])) changes[place] = "the script on which it was chosen refuses its choices";
    }
    const places = group.filter((place) => !changes[place]);
    const pairs = places.map((place): Pair => [askOf(maker, tokens[place]), askOf(script, tokens[place])]);
    await findDifferences([maker, script], pairs, stillViews(script), (at, { scene, pixels }) => {
      const how = scene ?? pixels;
      // Before editions were sealed, an artist's own build gave its stars the number of the edition that it grew from.
      if (how && !findFault(maker, tokens[places[at]])) changes[places[at]] = how;
    });
  }
  return changes;
}
