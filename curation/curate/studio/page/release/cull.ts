import { useLayoutEffect, useState } from "preact/hooks";
import { designedOf } from "../../../../common/tokens/choices.ts";
import type { Token } from "../../../../common/tokens/token.ts";
import { adjust, NO_TOKEN, tokenKey, tokenParts } from "../../../../common/web/page/address.ts";
import { tileOf } from "../../../../common/web/page/tile.tsx";
import { useSession } from "../session.ts";
import type { Thrown } from "./offers.tsx";
import { selectionOf } from "./order.ts";

interface Culling {
  /** The token for which replacements are on offer. */
  thrown?: Thrown;
  throwOut(hashes: string[]): void;
  /** Ends the offer. */
  carryOn(): void;
}

/** @param isLarge whether the large view is open, and should go on at the gap */
export function useCulling(stars: Token[], edition: number, isLarge: boolean): Culling {
  const session = useSession();
  const [thrown, setThrown] = useState<Thrown>();
  const [gap, setGap] = useState<number>();

  // The keyboard carries on from whatever now stands in the gap.
  useLayoutEffect(() => {
    if (gap === undefined || thrown) return;
    setGap(undefined);
    const next = stars[gap] ?? stars.at(-1);
    if (isLarge) adjust(next ? tokenParts(next) : NO_TOKEN);
    else if (next) tileOf(tokenKey(next))?.focus();
  });

  const throwOut = async (hashes: string[]): Promise<void> => {
    const place = stars.findIndex(({ hash }) => hash === hashes[0]);
    if (place < 0 || !(await session.change("throwOut", selectionOf(edition, hashes)))) return;
    setGap(place);
    if (hashes.length === 1 && edition === session.state.edition) setThrown({ ...designedOf(stars[place]), place });
  };
  return { thrown, throwOut, carryOn: () => setThrown(undefined) };
}
