// What the page may do to the stars.
import {
  addStars,
  orderPicks,
  pickToken,
  restoreOrder,
  throwOut,
  unpickToken,
} from "../../../common/collection/edits.ts";
import { type Pick, type PickId, pickKey } from "../../../common/collection/format.ts";
import { moveStars } from "../../../common/collection/move.ts";
import { InputError } from "../../../common/core/errors.ts";
import { counted } from "../../../common/core/progress.ts";
import { sceneDigest } from "../../../common/picture/digest.ts";
import { nameOf } from "../../../common/script/identity.ts";
import type { Script } from "../../../common/script/script.ts";
import { normaliseHash, shortHash } from "../../../common/tokens/hash.ts";
import { hashOfSeed, isHashSeed } from "../../../common/tokens/mintable.ts";
import type { Changes, StarId } from "../protocol.ts";
import type { Deed } from "./history.ts";
import type { Workshop } from "./workshop.ts";

function digestOf({ shoal }: Script, hash: string): string | undefined {
  try {
    return sceneDigest(shoal.scene(hash));
  } catch {
    // A token that breaks the script is worth a star and a note too.
    return undefined;
  }
}

function checkSeed(hashSeed: string, hash: string): void {
  if (!isHashSeed(hashSeed) || hashOfSeed(hashSeed) !== hash)
    throw new InputError("That seed does not give this hash.");
}

export const nameChosen = (stars: Pick[], chosen: Pick[]): string =>
  chosen.length === 1 ? `#${stars.indexOf(chosen[0])}` : counted(chosen.length, "token");

export class Stars {
  /** A star that is given again comes back with its note. */
  private readonly removed = new Map<string, Pick>();
  /** The stars' order at the last removal, with the removed ones still in it. */
  private order: string[] = [];

  constructor(private readonly workshop: Workshop) {}

  /** A new note leaves the star's record of its picture as it was, so that a change since then still shows. */
  async star(body: Changes["star"]): Promise<Deed> {
    const { builds } = this.workshop;
    const { picks } = await this.workshop.collection();
    const { note, hashSeed, look, renew, build } = body;
    const shown = build === undefined ? undefined : builds.script(build);
    const id = this.idOf({ ...body, edition: shown?.edition ?? body.edition });
    if (hashSeed !== undefined) checkSeed(hashSeed, id.hash);
    const present = picks.find((pick) => pickKey(pick) === pickKey(id));
    const script = !present || renew ? (shown ?? builds.ofEdition(id.edition)) : undefined;
    const record = script && { digest: digestOf(script, id.hash), look, scriptId: script.id };
    const earlier = present ? undefined : this.removed.get(pickKey(id));
    const star = {
      ...id,
      note: note === undefined || (note === "" && earlier) ? ((present ?? earlier)?.note ?? "") : note,
      hashSeed: hashSeed?.toLowerCase(),
      ...record,
    };
    const saving = pickToken(this.file, star, earlier && { earlier, order: this.order });
    const [edit] = await Promise.all([saving, script && this.workshop.keep(script)]);
    const token = shortHash(id.hash);
    if (renew) return { edit, label: `Accepted the new picture of ${token}` };
    if (note || (present && note === "")) return { edit, label: `Edited the note on ${token}`, isTyping: true };
    return { edit, label: `Starred ${token}`, text: earlier && "The star is back, with its note and its place." };
  }

  /** Stars a mintable token at a place among those of its edition. */
  async insert({ hash, hashSeed, build, place }: Changes["insert"]): Promise<Deed> {
    checkSeed(hashSeed, hash);
    const script = this.workshop.builds.script(build);
    const { edition, id: scriptId } = script;
    const star = { hash, edition, note: "", hashSeed, digest: digestOf(script, hash), scriptId };
    const { picks } = await this.workshop.collection();
    const order = picks.filter((pick) => pick.edition === edition).toSpliced(place, 0, star);
    await this.workshop.keep(script);
    const edit = await addStars(this.file, [star], order.map(pickKey));
    return { edit, label: `Replaced #${place}`, text: `#${place} is replaced.` };
  }

  async unstar(body: Changes["unstar"]): Promise<Deed> {
    const id = this.idOf(body);
    await this.remember([id]);
    const edit = await unpickToken(this.file, id);
    return { edit, label: `Removed the star of ${shortHash(id.hash)}`, text: "Star removed." };
  }

  async throwOut({ stars, chosen }: { stars: Pick[]; chosen: Pick[] }): Promise<Deed> {
    await this.remember(chosen);
    const label = `Threw out ${nameChosen(stars, chosen)}`;
    return { edit: await throwOut(this.file, chosen), label, text: `${label}.` };
  }

  async reorder({ stars }: Changes["order"]): Promise<Deed> {
    if (!Array.isArray(stars)) throw new InputError('"stars" must be a list.');
    const order = stars.map((one) => this.idOf(one));
    return { edit: await orderPicks(this.file, order), label: "Ordered the stars" };
  }

  async move({ from }: Changes["move"]): Promise<Deed> {
    const { script } = this.workshop;
    const { count, ...edit } = await moveStars(this.file, from, script);
    const label = `Moved ${counted(count, "star")} onto ${nameOf(script)}`;
    return { edit, label, text: `${label}. Those that are drawn differently will be marked.` };
  }

  private get file(): string {
    return this.workshop.options.collectionFile;
  }

  private async remember(leaving: PickId[]): Promise<void> {
    const { picks } = await this.workshop.collection();
    const keys = picks.map(pickKey);
    this.order = restoreOrder(
      keys,
      [...this.removed.keys()].filter((key) => !keys.includes(key)),
      this.order,
    );
    const wanted = new Set(leaving.map(pickKey));
    for (const pick of picks) if (wanted.has(pickKey(pick))) this.removed.set(pickKey(pick), pick);
  }

  private idOf(star?: StarId): PickId {
    return { hash: normaliseHash(String(star?.hash ?? "")), edition: star?.edition ?? this.workshop.script.edition };
  }
}
