import { useRef, useState } from "preact/hooks";
import type { Token } from "../../../../common/tokens/token.ts";
import { useSession } from "../session.ts";

/** The stars in their order, which follows a move at once, while that is being saved. */
export function useOrder<Star extends Token>(saved: Star[]): [Star[], (from: number, to: number) => void] {
  const { change } = useSession();
  const [unsaved, setUnsaved] = useState<string[]>();
  const latest = useRef(unsaved);
  const places = new Map(unsaved?.map((hash, place) => [hash, place]));
  const placeOf = ({ hash }: Star): number => places.get(hash) ?? places.size;
  const stars = saved.toSorted((a, b) => placeOf(a) - placeOf(b));

  const move = async (from: number, to: number): Promise<void> => {
    if (from === to || !stars[from] || !stars[to]) return;
    const moved = stars.toSpliced(from, 1).toSpliced(to, 0, stars[from]);
    const order = moved.map(({ hash }) => hash);
    latest.current = order;
    setUnsaved(order);
    const shifted = moved.slice(Math.min(from, to), Math.max(from, to) + 1);
    await change("order", { stars: shifted.map(({ hash, edition }) => ({ hash, edition })) });
    if (latest.current === order) setUnsaved(undefined);
  };
  return [stars, move];
}
