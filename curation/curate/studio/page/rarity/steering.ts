import { useEffect, useState } from "preact/hooks";
import type { AskedShare } from "../../../../common/collection/format.ts";
import { go } from "../../../../common/web/page/address.ts";
import { printShare, readShare } from "../../../shares/shares.ts";
import type { Answers } from "../../protocol.ts";
import { useAnswer, useSession } from "../session.ts";

export interface Steering {
  shares: AskedShare[];
  /** Whether these are the page's own, and not the collection's. */
  isProposed: boolean;
  /** Of these shares, or while that is on its way, of earlier ones. */
  forecast?: Answers["steer"];
  drag(shares: AskedShare[]): void;
  /** Puts them in the address, so that Back undoes it. */
  propose(shares: AskedShare[]): void;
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

export function useSteering(address: URLSearchParams): Steering {
  const { mixShares } = useSession().state;
  const [dragged, drag] = useState<AskedShare[]>();
  const shares = dragged ?? (address.has("share") ? sharesIn(address) : mixShares);
  const texts = shares.map(printShare);

  // A drag asks faster than the server answers, so only one question is out at a time.
  const [sent, send] = useState(texts);
  const forecast = useAnswer("steer", { share: sent });
  useEffect(() => {
    if (`${forecast?.asked}` === `${sent}` && `${sent}` !== `${texts}`) send(texts);
  });

  const propose = (proposed: AskedShare[]): void => {
    go({ share: proposed.length > 0 ? proposed.map(printShare) : "none" });
    drag(undefined);
  };
  return { shares, isProposed: dragged !== undefined || address.has("share"), forecast, drag, propose };
}
