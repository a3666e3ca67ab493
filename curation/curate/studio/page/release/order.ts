import { outKey } from "../../../../common/collection/format.ts";
import type { Token } from "../../../../common/tokens/token.ts";
import { movedTo, type Selection } from "../../protocol.ts";
import { useSession, useUnsaved } from "../session.ts";

/** Sets the stars of these hashes together, the first at `to`. */
export type Move = (hashes: string[], to: number) => void;

export const selectionOf = (edition: number, hashes: string[]): Selection => ({ edition, keys: hashes.map(outKey) });

/** One edition's stars in their order, which follows a move at once, while that is being saved. */
export function useOrder<Star extends Token>(saved: Star[], edition: number): [Star[], Move] {
  const { change } = useSession();
  const [unsaved, showUntil] = useUnsaved<string[]>();
  const places = new Map(unsaved?.map((hash, place) => [hash, place]));
  const placeOf = ({ hash }: Star): number => places.get(hash) ?? places.size;
  const stars = saved.toSorted((a, b) => placeOf(a) - placeOf(b));

  const move: Move = (hashes, to) => {
    const before = stars.map(({ hash }) => hash);
    const order = movedTo(before, new Set(hashes), Math.max(0, to));
    if (`${order}` === `${before}`) return;
    showUntil(order, change("place", { ...selectionOf(edition, hashes), to: Math.max(0, to) }));
  };
  return [stars, move];
}
