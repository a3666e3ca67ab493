// The stars of the current script: which of them it has changed, and the artist's consent to that.
import type { Scene } from "../../../src/api.ts";
import { starredChoices, starsOf } from "../../common/collection/designs.ts";
import { amendPicks } from "../../common/collection/edits.ts";
import { type Pick, pickKey, scriptIdOf } from "../../common/collection/format.ts";
import type { Restated } from "../../common/collection/move.ts";
import { type Edit, readCollection } from "../../common/collection/store.ts";
import { InputError } from "../../common/core/errors.ts";
import { counted } from "../../common/core/progress.ts";
import { formatTable } from "../../common/core/table.ts";
import { hasDigest, sceneDigest } from "../../common/picture/digest.ts";
import { titleOf } from "../../common/script/identity.ts";
import type { Script } from "../../common/script/script.ts";
import { areSameChoices, type Designed, findClash, withExactly } from "../../common/tokens/choices.ts";
import { detailsOf, drawnBy, tabulate } from "../../common/tokens/details.ts";
import { findChanges, starAsToken } from "./changes.ts";
import { findDifferences, type Pair, stillViews } from "./differences.ts";

export interface Reviewed {
  star: Pick;
  /** Why it may not be the picture that was starred. */
  change?: string;
}

const askOf = ({ shoal }: Script, { hash, set }: Designed): Designed => withExactly(shoal, hash, set);

const sceneOf = (script: Script, star: Designed): Scene =>
  script.shoal.scene(star.hash, undefined, askOf(script, star).set);

/** What makes a star this script's own. */
const recordOn = (script: Script, star: Pick): Partial<Pick> => ({ scriptId: script.id, set: askOf(script, star).set });

/** What was found of a star holds only while it has the same choices, and the artist may have designed it anew since. */
async function amendStars(file: string, amendments: [Pick, Partial<Pick>][]): Promise<Edit | undefined> {
  if (amendments.length === 0) return undefined;
  const byKey = new Map(amendments.map((amendment) => [pickKey(amendment[0]), amendment]));
  return amendPicks(file, (pick) => {
    const [star, amendment] = byKey.get(pickKey(pick)) ?? [];
    return star && areSameChoices(starredChoices(pick), starredChoices(star)) ? amendment : undefined;
  });
}

export async function reviewStars(file: string, script: Script): Promise<Reviewed[]> {
  const stars = starsOf((await readCollection(file)).picks, script.edition);
  const changes = await findChanges(stars.map(starAsToken), script);
  return stars.map((star, place) => ({ star, change: changes[place] }));
}

/** Puts the stars on this script. Those that it draws as they were chosen need their own script no more. */
export function settleStars(file: string, reviewed: Reviewed[], script: Script): Promise<Edit | undefined> {
  const settled = (star: Pick): Partial<Pick> => ({
    ...recordOn(script, star),
    ...(!scriptIdOf(star) && { look: undefined }),
  });
  return amendStars(
    file,
    reviewed.map(({ star, change }) => [star, { edition: script.edition, ...(!change && settled(star)) }]),
  );
}

/** Takes this script's pictures for the ones that were starred. */
export async function acceptChanges(file: string, stars: Pick[], script: Script): Promise<Edit | undefined> {
  for (const star of stars) {
    const clash = star.set && findClash(script.shoal, askOf(script, star));
    if (!clash) continue;
    throw new InputError(
      `${titleOf(script)} has no picture for ${star.hash}: ${clash} Change its choices, or take its star away.`,
    );
  }
  const accepted = (star: Pick): Partial<Pick> => ({ digest: sceneDigest(sceneOf(script, star)), look: undefined });
  return amendStars(
    file,
    stars.map((star) => [star, { ...recordOn(script, star), ...accepted(star) }]),
  );
}

/** A star's digest holds its palette's name. Where nothing but that name has changed, the star takes a new digest. */
export async function settleRenamed(file: string, restated: Restated[], script: Script): Promise<Edit | undefined> {
  const unchanged: Pick[] = [];
  for (const maker of new Set(restated.flatMap(({ renamedFrom }) => renamedFrom ?? []))) {
    const alike = restated.filter(({ star, choices, renamedFrom }) => {
      if (renamedFrom !== maker || findClash(maker.shoal, askOf(maker, star))) return false;
      const [was, is] = [sceneOf(maker, star), sceneOf(script, { ...star, set: choices })];
      const underOldName = { ...is, traits: { ...is.traits, Palette: was.traits.Palette } };
      return hasDigest(underOldName, star.digest ?? sceneDigest(was));
    });
    const moved = alike.map(({ star, choices }) => ({ ...star, edition: script.edition, set: choices }));
    const pairs = alike.map(({ star }, place): Pair => [askOf(maker, star), askOf(script, moved[place])]);
    await findDifferences([maker, script], pairs, stillViews(script), (place, { pixels }) => {
      if (!pixels) unchanged.push(moved[place]);
    });
  }
  return acceptChanges(file, unchanged, script);
}

/** The count, and what to do about those that changed. */
export function summarise(reviewed: Reviewed[]): string {
  const changed = reviewed.filter(({ change }) => change).length;
  const all = counted(reviewed.length, "star");
  if (changed === 0) return `${all}, and none has changed.`;
  return `${all}, of which ${changed} changed. Look at them in the studio, or take them as they are now with: shoal edition stars --accept`;
}

/** A list of them as this script draws them. */
export function listStars(reviewed: Reviewed[], script: Script): string {
  const rows = reviewed.map(({ star, change }) => ({
    hash: star.hash,
    ...detailsOf(drawnBy({ ...askOf(script, star), hashSeed: star.hashSeed }, script)),
    changed: change ? `yes: ${change}` : "no",
  }));
  return formatTable(tabulate(["hash", "edition", "draft", "hashSeed", "changed", "script", "set", "artwork"], rows));
}
