// Moves stars between scripts. Each keeps its record, so it still shows whether its picture is the one chosen.
import { setImmediate } from "node:timers/promises";
import type { Choices, Shoal } from "../../../src/api.ts";
import { InputError, messageOf } from "../core/errors.ts";
import { counted } from "../core/progress.ts";
import { hasDigest, sceneDigest } from "../picture/digest.ts";
import { nameOf } from "../script/identity.ts";
import { findScript, loadEdition, type Script, sealedEditions } from "../script/script.ts";
import { areSameChoices, findClash, listChoices, spellChoices, withChoices, withExactly } from "../tokens/choices.ts";
import { isDesigned, starredChoices, starsOf } from "./designs.ts";
import { amendPicks } from "./edits.ts";
import { isOwn, nameKey, type Pick, pickKey, scriptIdOf } from "./format.ts";
import { type Edit, readCollection } from "./store.ts";

/** A star, and what it chose in the words of another script. */
export interface Restated {
  star: Pick;
  choices: Choices;
  /** Where it chose an own palette that has another name by now: the script that knows the old one. */
  renamedFrom?: Script;
}

export interface Move extends Edit {
  count: number;
  restated: Restated[];
}

/** An own palette keeps its number when it is renamed. */
function renamedPalette(name: string, from: Shoal, onto: Shoal): string | undefined {
  const seed = from.palettes.filter(isOwn).find((own) => nameKey(from.palette(own).name) === nameKey(name));
  const present = seed !== undefined && onto.palettes.includes(seed) ? onto.palette(seed).name : name;
  return present === name ? undefined : present;
}

/** @param maker the script on which it was starred, if that is here */
function restate(star: Pick, { shoal }: Script, name: string, maker?: Script): Restated {
  const chosen = starredChoices(star);
  const Palette = maker && chosen.Palette && renamedPalette(chosen.Palette, maker.shoal, shoal);
  const choices = spellChoices(shoal, name, listChoices({ ...chosen, ...(Palette && { Palette }) }));
  const clash = isDesigned(star) && findClash(shoal, withExactly(shoal, star.hash, choices));
  if (clash) throw new InputError(clash);
  return { star, choices, renamedFrom: Palette ? maker : undefined };
}

/**
 * Each star's choices on another script, and a line on each star whose choices that refuses.
 * @param name that script's, for a sentence
 * @param own the script of the stars' edition, if it is here
 */
export async function restateStars(
  stars: Pick[],
  onto: Script,
  name: string,
  own?: Script,
): Promise<{ restated: Restated[]; faults: string[] }> {
  const makers = new Map<string | undefined, Script | undefined>();
  for (const id of new Set(stars.filter(({ set }) => set?.Palette).map(scriptIdOf))) {
    makers.set(id, (id && (await findScript(id))) || own);
  }
  const faults: string[] = [];
  const restated = stars.flatMap((star) => {
    try {
      return restate(star, onto, name, makers.get(scriptIdOf(star)));
    } catch (error) {
      faults.push(`  ${star.hash}: ${messageOf(error)}`);
      return [];
    }
  });
  return { restated, faults };
}

/** An older star names only its edition, and is about to lose that. */
function recordOf({ hash, set, digest }: Pick, { id, shoal }: Script): Partial<Pick> {
  const token = withExactly(shoal, hash, set);
  if (findClash(shoal, token)) return {};
  const scene = shoal.scene(hash, undefined, token.set);
  return digest === undefined || hasDigest(scene, digest)
    ? { digest: sceneDigest(scene), scriptId: id, look: undefined }
    : {};
}

/** Until a star is settled, the script that it names draws it too. So it goes on letting go what that one holds. */
function choicesOn({ shoal }: Script, { star, choices, renamedFrom }: Restated): Partial<Pick> {
  const letGo = Object.fromEntries(listChoices(star.set).filter(([, value]) => !value));
  const { set } = withChoices({ ...letGo, ...withExactly(shoal, star.hash, choices).set });
  // The script that it names lacks the new name, or has it for other colours.
  return { set, ...(renamedFrom && { scriptId: undefined, look: undefined }) };
}

/**
 * Puts an edition's stars on a script, which may be a later draft of the same number.
 * @param own the script that they are on, if it is no sealed edition
 */
export async function carryStars(file: string, from: number, onto: Script, own?: Script): Promise<Move> {
  const stars = starsOf((await readCollection(file)).picks, from);
  const sealed = sealedEditions().includes(from) ? await loadEdition(from) : undefined;
  const { restated, faults } = await restateStars(stars, onto, nameOf(onto), sealed ?? own);
  if (faults.length > 0) {
    const refusal = `Nothing was moved, since ${nameOf(onto)} refuses the choices of ${counted(faults.length, "star")}:`;
    throw new InputError([refusal, ...faults, "Change those choices, or take the stars away."].join("\n"));
  }
  const changes = new Map<string, { star: Pick; change: Partial<Pick> }>();
  for (const one of restated) {
    const { star } = one;
    const record = sealed && !scriptIdOf(star) && recordOf(star, sealed);
    changes.set(pickKey(star), { star, change: { ...record, ...choicesOn(onto, one) } });
    // Packing takes a while, and the studio's server has other requests.
    await setImmediate();
  }
  const edit = await amendPicks(file, (pick) => {
    const { star, change } = changes.get(pickKey(pick)) ?? {};
    // The artist may have designed it anew meanwhile.
    return star && { ...(areSameChoices(pick.set, star.set) && change), edition: onto.edition };
  });
  return { ...edit, count: stars.length, restated };
}

export async function moveStars(file: string, from: number, onto: Script): Promise<Move> {
  if (from === onto.edition) throw new InputError(`Those stars are on ${nameOf(onto)} already.`);
  if (starsOf((await readCollection(file)).picks, from).length === 0) {
    throw new InputError(`${file} holds no star of edition ${from}.`);
  }
  return carryStars(file, from, onto);
}
