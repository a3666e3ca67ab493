// Moves stars between editions. Each keeps its record, so it still shows whether its picture is the one chosen.
import { setImmediate } from "node:timers/promises";
import { InputError } from "../core/errors.ts";
import { hasDigest, sceneDigest } from "../picture/digest.ts";
import { type Identity, nameOf } from "../script/identity.ts";
import { loadEdition, type Script, sealedEditions } from "../script/script.ts";
import { amendPicks } from "./edits.ts";
import { type Pick, pickKey, scriptIdOf } from "./format.ts";
import { type Edit, readCollection } from "./store.ts";

/** An older star names only its edition, and is about to lose that. */
function recordOf({ hash, digest }: Pick, { id, shoal }: Script): Partial<Pick> {
  const scene = shoal.scene(hash);
  return digest === undefined || hasDigest(scene, digest)
    ? { digest: sceneDigest(scene), scriptId: id, look: undefined }
    : {};
}

export async function moveStars(file: string, from: number, onto: Identity): Promise<Edit & { count: number }> {
  if (from === onto.edition) throw new InputError(`Those stars are on ${nameOf(onto)} already.`);
  const stars = (await readCollection(file)).picks.filter(({ edition }) => edition === from);
  if (stars.length === 0) throw new InputError(`${file} holds no star of edition ${from}.`);
  const own = sealedEditions().includes(from) ? await loadEdition(from) : undefined;
  const changes = new Map<string, Partial<Pick>>();
  for (const star of stars) {
    changes.set(pickKey(star), { ...(own && !scriptIdOf(star) && recordOf(star, own)), edition: onto.edition });
    // Packing takes a while, and the studio's server has other requests.
    await setImmediate();
  }
  return { ...(await amendPicks(file, (pick) => changes.get(pickKey(pick)))), count: stars.length };
}
