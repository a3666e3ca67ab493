// After a token is thrown out: a few that could take its place.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { outKey } from "../../../../common/collection/format.ts";
import type { Designed } from "../../../../common/tokens/choices.ts";
import { kindOf } from "../../../../common/web/facets.ts";
import { Button } from "../../../../common/web/page/buttons.tsx";
import { Dialog } from "../../../../common/web/page/dialog.tsx";
import { useTask } from "../../../../common/web/page/hooks.ts";
import { Urgency } from "../../../../common/web/paint/painter.ts";
import type { Offer } from "../../../compose/offers.ts";
import type { Direction } from "../../protocol.ts";
import { queryOf } from "../client.ts";
import { historyKeys, useAnswer, useSession } from "../session.ts";
import { Preview, sendPreview } from "./previews.tsx";

/** An address holds only so many. The earliest may then come again. */
const MOST_PASSED = 200;

export interface Thrown extends Designed {
  place: number;
}

/** The server drops an offer that its picture shows to be weak or a twin, so each is painted and sent. */
function useOffers(thrown: Thrown, passed: string[]): Offer[] {
  const session = useSession();
  const { build } = session.state;
  const [sent, setSent] = useState(0);
  const offers = useAnswer("offers", { ...queryOf(thrown), place: thrown.place, passed }, `${sent}`) ?? [];
  const unchecked = offers.flatMap(({ hash, isChecked }) => (isChecked ? [] : hash));
  const check = async (hash: string, signal: AbortSignal): Promise<void> => {
    if (await sendPreview(session, { hash }, build, Urgency.large, signal)) setSent((count) => count + 1);
  };
  useTask((signal) => unchecked.map((hash) => check(hash, signal)), [`${unchecked}`, session.painter]);
  return offers.filter(({ hash }) => !passed.includes(outKey(hash)));
}

export function Offers({ thrown, onClose }: { thrown: Thrown; onClose(): void }): JSX.Element {
  const session = useSession();
  const { build } = session.state;
  const { place } = thrown;
  const [passed, setPassed] = useState<string[]>([]);
  const [isSaving, setSaving] = useState(false);
  const offers = useOffers(thrown, passed);

  const take = async ({ hash, hashSeed }: Offer): Promise<void> => {
    if (isSaving) return;
    setSaving(true);
    await session.change("insert", { hash, hashSeed, build, place });
    onClose();
  };
  const others = (): void => setPassed([...passed, ...offers.map(({ hash }) => outKey(hash))].slice(-MOST_PASSED));
  const reverse = (direction: Direction): void => void session.reverse(direction).then(onClose);
  const keys = {
    ...Object.fromEntries(offers.map((offer, index) => [index + 1, (): void => void take(offer)])),
    n: others,
    ...historyKeys(reverse),
  };
  return (
    <Dialog class="offers" label={`Replace #${place}`} ownsKeys={keys} onClose={onClose}>
      <header class="row">
        <h2>Replace #{place}</h2>
        <Button shortcut="N" onClick={others}>
          Others
        </Button>
        <Button shortcut="U" onClick={() => reverse("undo")}>
          Bring it back
        </Button>
        <Button shortcut="Esc" onClick={onClose}>
          Leave it out
        </Button>
      </header>
      {offers.length === 0 && <p class="empty">Looking for tokens that keep the shares…</p>}
      <ul class="fours" data-once>
        {offers.map((offer, index) => (
          <li key={offer.hash}>
            <Button class="bare" data-offer={offer.hash} aria-keyshortcuts={`${index + 1}`} onClick={() => take(offer)}>
              <Preview token={offer} build={build} isKept={offer.isChecked} urgency={Urgency.large} />
              <span class="caption spread">
                {kindOf(offer.traits)}
                {offer.traits.Palette && ` in ${offer.traits.Palette}`}
                {!offer.keepsShares && <span class="alarm">moves a share</span>}
                <kbd>{index + 1}</kbd>
              </span>
            </Button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
