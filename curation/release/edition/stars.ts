// The stars of the present build: which of them it has changed, and the artist's consent to that.
import { amendPicks } from "../../common/collection/edits.ts";
import { type Pick, pickKey, scriptIdOf } from "../../common/collection/format.ts";
import { readCollection } from "../../common/collection/store.ts";
import { formatTable } from "../../common/core/table.ts";
import { sceneDigest } from "../../common/picture/digest.ts";
import type { Script } from "../../common/script/script.ts";
import { detailsOf, drawnBy, tabulate } from "../../common/tokens/details.ts";
import { findChanges, starAsToken } from "./changes.ts";

export interface Reviewed {
  star: Pick;
  /** Why it may not be the picture that was starred. */
  change?: string;
}

export async function reviewStars(file: string, script: Script): Promise<Reviewed[]> {
  const stars = (await readCollection(file)).picks.filter(({ edition }) => edition === script.edition);
  const changes = await findChanges(stars.map(starAsToken), script);
  return stars.map((star, place) => ({ star, change: changes[place] }));
}

/** Puts the stars on this script. Those that it draws as they were chosen need their own script no more. */
export async function settleStars(file: string, reviewed: Reviewed[], { edition, id }: Script): Promise<void> {
  if (reviewed.length === 0) return;
  const amendments = new Map(
    reviewed.map(({ star, change }) => [
      pickKey(star),
      change ? { edition } : { edition, scriptId: id, ...(!scriptIdOf(star) && { look: undefined }) },
    ]),
  );
  await amendPicks(file, (pick) => amendments.get(pickKey(pick)));
}

/** Takes this script's pictures for the ones that were starred. */
export async function acceptChanges(file: string, stars: Pick[], { id, shoal }: Script): Promise<void> {
  if (stars.length === 0) return;
  const digests = new Map(stars.map((star) => [pickKey(star), sceneDigest(shoal.scene(star.hash))]));
  await amendPicks(file, (pick) => {
    const digest = digests.get(pickKey(pick));
    return digest === undefined ? undefined : { digest, scriptId: id, look: undefined };
  });
}

/** A list of them as this script draws them. */
export function listStars(reviewed: Reviewed[], script: Script): string {
  const rows = reviewed.map(({ star: { hash, hashSeed }, change }) => ({
    hash,
    ...detailsOf(drawnBy({ hash, hashSeed }, script)),
    changed: change ? `yes: ${change}` : "no",
  }));
  return formatTable(tabulate(["hash", "edition", "draft", "hashSeed", "changed", "script"], rows));
}
