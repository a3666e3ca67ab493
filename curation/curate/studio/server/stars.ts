// What the page may do to the stars.
import {
  addStars,
  orderPicks,
  pickToken,
  restoreOrder,
  throwOut,
  unpickToken,
} from "../../../common/collection/edits.ts";
import { outKey, type Pick, type PickId, pickKey, picksByKey } from "../../../common/collection/format.ts";
import { moveStars } from "../../../common/collection/move.ts";
import { withStars } from "../../../common/collection/store.ts";
import { InputError } from "../../../common/core/errors.ts";
import { counted } from "../../../common/core/progress.ts";
import { sceneDigest } from "../../../common/picture/digest.ts";
import { nameOf } from "../../../common/script/identity.ts";
import type { Script } from "../../../common/script/script.ts";
import {
  allChoices,
  type Designed,
  describeChoices,
  linkChoices,
  listChoices,
} from "../../../common/tokens/choices.ts";
import { normaliseHash, shortHash } from "../../../common/tokens/hash.ts";
import { hashOfSeed, isHashSeed } from "../../../common/tokens/mintable.ts";
import { Refusal } from "../../../common/web/server.ts";
import { type Changers, DOUBTED, movedTo, type Outcome, type Selection, type StarId } from "../protocol.ts";
import { asStarred, findUnmet, readSet } from "./designs.ts";
import { BRIEFLY } from "./history.ts";
import type { Workshop } from "./workshop.ts";

function digestOf({ shoal }: Script, { hash, set }: Designed): string | undefined {
  try {
    return sceneDigest(shoal.scene(hash, undefined, set));
  } catch {
    // A token that breaks the script is worth a star and a note too.
    return undefined;
  }
}

function checkSeed(hashSeed: string, hash: string): void {
  if (!isHashSeed(hashSeed) || hashOfSeed(hashSeed) !== hash)
    throw new InputError("That seed does not give this hash.");
}

const nameDesign = (script: Script, token: Designed): string => describeChoices(allChoices(script.shoal, token));

function refuseUnmet(script: Script, token: Designed): void {
  const unmet = findUnmet(script, token);
  if (unmet) throw new Refusal(DOUBTED, `${shortHash(token.hash)} was not starred: ${unmet}.`);
}

const nameChosen = (stars: Pick[], chosen: Pick[]): string =>
  chosen.length === 1 ? `#${stars.indexOf(chosen[0])}` : counted(chosen.length, "token");

type StarChange = "star" | "insert" | "unstar" | "throwOut" | "order" | "place" | "move";

export function starChangers(workshop: Workshop): Changers<StarChange> {
  const { builds, history } = workshop;
  const file = workshop.options.collectionFile;
  /** A star that is given again comes back with its note. */
  const removed = new Map<string, Pick>();
  /** The stars' order at the last removal, with the removed ones still in it. */
  let lastOrder: string[] = [];

  async function remember(leaving: PickId[]): Promise<void> {
    const present = picksByKey((await workshop.collection()).picks);
    const gone = [...removed.keys()].filter((key) => !present.has(key));
    lastOrder = restoreOrder([...present.keys()], gone, lastOrder);
    for (const key of leaving.map(pickKey)) if (present.has(key)) removed.set(key, present.get(key) as Pick);
  }

  function idOf(star?: StarId): PickId {
    return { hash: normaliseHash(String(star?.hash ?? "")), edition: star?.edition ?? workshop.script.edition };
  }

  async function select({ edition, keys }: Selection): Promise<{ stars: Pick[]; chosen: Pick[] }> {
    if (!Array.isArray(keys)) throw new InputError('"keys" must be a list.');
    const [stars, wanted] = [await workshop.starsOf(edition), new Set(keys)];
    const chosen = stars.filter(({ hash }) => wanted.has(outKey(hash)));
    if (chosen.length < wanted.size) throw new InputError("One of those tokens is no longer starred.");
    return { stars, chosen };
  }

  return {
    /** A new note leaves the star's record of its picture as it was, so that a change since then still shows. */
    async star({ hash, edition, set, note, isNote, hashSeed, look, renew, anyway, build }): Promise<Outcome> {
      const { picks } = await workshop.collection();
      const shown = build === undefined ? undefined : builds.script(build);
      const id = idOf({ hash, edition: shown?.edition ?? edition });
      if (hashSeed !== undefined) checkSeed(hashSeed, id.hash);
      const present = picksByKey(picks).get(pickKey(id));
      const keepsChoices = present && (isNote || set === undefined);
      const built = shown ?? builds.ofEdition(id.edition)?.script;
      const script = built && builds.makerOf(built, listChoices(keepsChoices ? present.set : readSet(set)));
      if (!script && !keepsChoices && linkChoices(set)) {
        throw new InputError(`There is no edition ${id.edition} here to take those choices.`);
      }
      const design: Designed = keepsChoices ? present : script ? asStarred(script, { hash: id.hash, set }) : id;
      const isMoved = present && script && nameDesign(script, present) !== nameDesign(script, design);
      const isNew = !present || isMoved;
      if (script && isNew && anyway !== true) refuseUnmet(script, design);
      const record = script && (isNew || renew) && { digest: digestOf(script, design), look, scriptId: script.id };
      const earlier = present ? undefined : removed.get(pickKey(id));
      const star = {
        ...id,
        set: (isNew || renew ? design : present).set,
        note: note === undefined || (note === "" && earlier) ? ((present ?? earlier)?.note ?? "") : note,
        hashSeed: hashSeed?.toLowerCase(),
        ...record,
      };
      if (record) workshop.keep(script);
      const edit = await pickToken(file, star, earlier && { earlier, order: lastOrder });
      const token = shortHash(id.hash);
      if (isMoved) {
        const label = `Moved the star of ${token} to its design with ${nameDesign(script, design)}`;
        const text = `${label}. Undo brings back the one with ${nameDesign(script, present)}.`;
        return history.record({ edit, label, text });
      }
      if (renew) return history.record({ edit, label: `Accepted the new picture of ${token}` });
      const isTyping = Boolean(note || (present && note === ""));
      if (isTyping) return history.record({ edit, label: `Edited the note on ${token}`, isTyping });
      const text = earlier && "The star is back, with its note and its place.";
      return history.record({ edit, label: `Starred ${token}`, text });
    },

    /** Stars a mintable token at a place among those of its edition. */
    async insert({ hash, hashSeed, build, place }): Promise<Outcome> {
      checkSeed(hashSeed, hash);
      const script = builds.script(build);
      const { edition, id: scriptId } = script;
      const token = asStarred(script, { hash });
      const star = { ...token, edition, note: "", hashSeed, digest: digestOf(script, token), scriptId };
      const order = (await workshop.starsOf(edition)).toSpliced(place, 0, star);
      workshop.keep(script);
      const edit = await addStars(file, [star], order.map(pickKey));
      return history.record({ edit, label: `Replaced #${place}`, text: `#${place} is replaced.` });
    },

    async unstar(star): Promise<Outcome> {
      const id = idOf(star);
      await remember([id]);
      const edit = await unpickToken(file, id);
      return history.record({ edit, label: `Removed the star of ${shortHash(id.hash)}`, text: "Star removed." });
    },

    async throwOut(selection): Promise<Outcome> {
      const { stars, chosen } = await select(selection);
      await remember(chosen);
      const label = `Threw out ${nameChosen(stars, chosen)}`;
      return history.record({ edit: await throwOut(file, chosen), label, text: `${label}.` });
    },

    async order({ stars }): Promise<Outcome> {
      if (!Array.isArray(stars)) throw new InputError('"stars" must be a list.');
      return history.record({ edit: await orderPicks(file, stars.map(idOf)), label: "Ordered the stars" });
    },

    async place({ to, ...selection }): Promise<Outcome> {
      const { stars, chosen } = await select(selection);
      if (!(Number.isInteger(to) && to >= 0)) throw new InputError('"to" must be a whole number from 0.');
      const label = `Moved ${nameChosen(stars, chosen)} to #${Math.min(to, stars.length - chosen.length)}`;
      return history.record({ edit: await orderPicks(file, movedTo(stars, new Set(chosen), to)), label });
    },

    async move({ from }): Promise<Outcome> {
      const { script } = workshop;
      const { count, ...edit } = await withStars(file, () => moveStars(file, from, script), BRIEFLY);
      const label = `Moved ${counted(count, "star")} onto ${nameOf(script)}`;
      return history.record({ edit, label, text: `${label}. Those that are drawn differently will be marked.` });
    },
  };
}
