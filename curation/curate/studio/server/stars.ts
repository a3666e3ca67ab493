// What the page may do to the stars.
import { type Edit, orderPicks, pickToken, unpickToken } from "../../../common/collection/edits.ts";
import { type PickId, pickKey } from "../../../common/collection/format.ts";
import { InputError } from "../../../common/core/errors.ts";
import { sceneDigest } from "../../../common/picture/digest.ts";
import { normaliseHash } from "../../../common/tokens/hash.ts";
import { hashOfSeed, isHashSeed } from "../../../common/tokens/mintable.ts";
import type { Changes, StarId } from "../protocol.ts";
import type { Workshop } from "./workshop.ts";

function idOf({ script }: Workshop, star?: StarId): PickId {
  return { hash: normaliseHash(String(star?.hash ?? "")), edition: star?.edition ?? script.shoal.edition };
}

function digestNow({ builds }: Workshop, { hash, edition }: PickId): string | undefined {
  try {
    const scene = builds.ofEdition(edition)?.shoal.scene(hash);
    return scene && sceneDigest(scene);
  } catch {
    // A token that breaks the script is worth a star and a note too.
    return undefined;
  }
}

/** A new note leaves the star's record of its picture as it was, so that a change since then still shows. */
export async function star(workshop: Workshop, body: Changes["star"][0]): Promise<Edit> {
  const { note, hashSeed, look, renew } = body;
  const id = idOf(workshop, body);
  if (hashSeed !== undefined && !(isHashSeed(hashSeed) && hashOfSeed(hashSeed) === id.hash)) {
    throw new InputError("That seed does not give this hash.");
  }
  const isNew = !(await workshop.collection()).picks.some((pick) => pickKey(pick) === pickKey(id));
  const record = (isNew || renew) && { digest: digestNow(workshop, id), look };
  return pickToken(workshop.options.collectionFile, { ...id, note, hashSeed: hashSeed?.toLowerCase(), ...record });
}

export function unstar(workshop: Workshop, body: Changes["unstar"][0]): Promise<Edit> {
  return unpickToken(workshop.options.collectionFile, idOf(workshop, body));
}

export function orderStars(workshop: Workshop, { stars }: Changes["order"][0]): Promise<Edit> {
  if (!Array.isArray(stars)) throw new InputError('"stars" must be a list.');
  const order = stars.map((one) => idOf(workshop, one));
  return orderPicks(workshop.options.collectionFile, order);
}
