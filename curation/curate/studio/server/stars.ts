// What the page may do to the stars.
import {
  addStars,
  type Edit,
  orderPicks,
  pickToken,
  restoreOrder,
  throwOut,
  unpickToken,
} from "../../../common/collection/edits.ts";
import { type Pick, type PickId, pickKey } from "../../../common/collection/format.ts";
import { moveStars } from "../../../common/collection/move.ts";
import { InputError } from "../../../common/core/errors.ts";
import { sceneDigest } from "../../../common/picture/digest.ts";
import type { Script } from "../../../common/script/script.ts";
import { normaliseHash } from "../../../common/tokens/hash.ts";
import { hashOfSeed, isHashSeed } from "../../../common/tokens/mintable.ts";
import type { Changes, StarId } from "../protocol.ts";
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

export class Stars {
  /** A star that is given again comes back with its note. */
  private readonly removed = new Map<string, Pick>();
  /** The stars' order at the last removal, with the removed ones still in it. */
  private order: string[] = [];

  constructor(private readonly workshop: Workshop) {}

  /** A new note leaves the star's record of its picture as it was, so that a change since then still shows. */
  async star(body: Changes["star"][0]): Promise<Edit> {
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
    return edit;
  }

  /** Stars a mintable token at a place among those of its edition. */
  async insert({ hash, hashSeed, build, place }: Changes["insert"][0]): Promise<Edit> {
    checkSeed(hashSeed, hash);
    const script = this.workshop.builds.script(build);
    const { edition, id: scriptId } = script;
    const star = { hash, edition, note: "", hashSeed, digest: digestOf(script, hash), scriptId };
    const { picks } = await this.workshop.collection();
    const order = picks.filter((pick) => pick.edition === edition).toSpliced(place, 0, star);
    await this.workshop.keep(script);
    return addStars(this.file, [star], order.map(pickKey));
  }

  async unstar(body: Changes["unstar"][0]): Promise<Edit> {
    const id = this.idOf(body);
    await this.remember([id]);
    return unpickToken(this.file, id);
  }

  async throwOut(stars: PickId[]): Promise<Edit> {
    await this.remember(stars);
    return throwOut(this.file, stars);
  }

  reorder({ stars }: Changes["order"][0]): Promise<Edit> {
    if (!Array.isArray(stars)) throw new InputError('"stars" must be a list.');
    return orderPicks(
      this.file,
      stars.map((one) => this.idOf(one)),
    );
  }

  move({ from }: Changes["move"][0]): Promise<Edit> {
    return moveStars(this.file, from, this.workshop.script);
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
