import { useEffect, useState } from "preact/hooks";
import type { AskedShare } from "../../../../common/collection/format.ts";
import { adjust, go, useAddress } from "../../../../common/web/page/address.ts";
import { printShare, readShare } from "../../../shares/shares.ts";
import type { Answers } from "../../protocol.ts";
import { useAnswer, useSession } from "../session.ts";

export interface Steering {
  shares: AskedShare[];
  /** Whether these are other than the collection's. */
  isProposed: boolean;
  /** Of these shares, or while that is on its way, of earlier ones. */
  forecast?: Answers["steer"];
  drag(shares: AskedShare[]): void;
  /** Puts them in the address, as a step of the history. With none, the page shows the collection's again. */
  propose(shares?: AskedShare[]): void;
}

function sharesIn(address: URLSearchParams): AskedShare[] {
  return address.getAll("share").flatMap((text) => {
    try {
      return readShare(text);
    } catch {
      // Such as `none`, which stands for no share at all.
      return [];
    }
  });
}

const areSame = (some: AskedShare[], others: AskedShare[]): boolean =>
  `${some.map(printShare)}` === `${others.map(printShare)}`;

/** Once shares are exported the address lets go of them, so that the page follows the collection's from then on. */
export function useExportedShares(): void {
  const address = useAddress();
  const { mixShares } = useSession().state;
  useEffect(() => {
    if (address.has("share") && areSame(sharesIn(address), mixShares)) adjust({ share: undefined });
  }, [`${mixShares.map(printShare)}`]);
}

export function useSteering(address: URLSearchParams): Steering {
  const { state, change } = useSession();
  const { mixShares } = state;
  const [dragged, drag] = useState<AskedShare[]>();
  const shares = dragged ?? (address.has("share") ? sharesIn(address) : mixShares);
  const texts = shares.map(printShare);

  // A drag asks faster than the server answers, so only one question is out at a time.
  const [sent, send] = useState(texts);
  const forecast = useAnswer("steer", { share: sent });
  useEffect(() => {
    if (`${forecast?.asked}` === `${sent}` && `${sent}` !== `${texts}`) send(texts);
  });

  const propose: Steering["propose"] = (proposed) => {
    const to = proposed?.length === 0 ? ["none"] : (proposed ?? []).map(printShare);
    change("steer", { from: address.getAll("share"), to });
    go({ share: to });
    drag(undefined);
  };
  return { shares, isProposed: !areSame(shares, mixShares), forecast, drag, propose };
}
