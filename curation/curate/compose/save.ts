import { addStars, type Edit } from "../../common/collection/edits.ts";
import { pickKey } from "../../common/collection/format.ts";
import type { Script } from "../../common/script/script.ts";
import type { Release } from "./compose.ts";

/** Stars a release's new tokens in their places, in one edit. */
export function starRelease(
  file: string,
  { members, shares, hasNewShares }: Release,
  { edition, id }: Script,
): Promise<Edit> {
  const picks = members
    .filter(({ star }) => !star)
    .map(({ hash, hashSeed, digest }) => ({ hash, edition, note: "", hashSeed, digest, scriptId: id }));
  const order = members.map(({ hash }) => pickKey({ hash, edition }));
  return addStars(file, picks, order, hasNewShares ? shares : undefined);
}
