// What the release should be, beside what it is, and the button that fills it up.
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { type AskedShare, LARGEST_RELEASE } from "../../../../common/collection/format.ts";
import { type Rarity, shareOf } from "../../../../common/rarity/rarity.ts";
import { adjust, useAddress } from "../../../../common/web/page/address.ts";
import { whole } from "../../../../common/web/page/figures.ts";
import { printShare } from "../../../shares/shares.ts";
import { runningJob } from "../../protocol.ts";
import { JobProgress } from "../job-progress.tsx";
import { useAnswer, useSession, useUnsaved } from "../session.ts";
import { ShareConflict, ShareTables, ShareTools } from "../share-tables.tsx";

const USUAL_SIZE = 100;

interface ComposerProps {
  /** The shares among the current script's stars. */
  present: Rarity;
  /** Counting traits takes the server seconds, so the wall goes first. */
  mayCount: boolean;
}

export function Composer({ present, mayCount }: ComposerProps): JSX.Element {
  const address = useAddress();
  const { state, change } = useSession();
  const [unsaved, showUntil] = useUnsaved<AskedShare[]>();
  const shares = unsaved ?? state.releaseShares;
  const ask = (asked: AskedShare[]): void => showUntil(asked, change("ask", { shares: asked.map(printShare) }));
  const [largest, setLargest] = useState(present.total);
  if (present.total > largest) setLargest(present.total);
  // The address keeps the size that a culled release had, so that it can be filled up after a reload too.
  useEffect(() => {
    if (largest > Math.max(1, present.total) && !address.has("count")) adjust({ count: `${largest}` });
  }, [present.total]);
  const typed = address.get("count") ?? `${largest > 1 ? largest : USUAL_SIZE}`;
  const count = Math.min(Math.max(Math.floor(Number(typed)) || 1, 1), LARGEST_RELEASE);
  const dealt = useAnswer("rarity", mayCount ? {} : undefined)?.rarity;
  const conflict = useAnswer("conflict", mayCount ? { share: shares.map(printShare), count } : undefined)?.conflict;

  const compose = (event: JSX.TargetedEvent<HTMLFormElement>): void => {
    event.preventDefault();
    change("compose", { count, seed: `${new FormData(event.currentTarget).get("seed")}`.trim() });
  };
  const isOff = ({ trait, value, percent }: AskedShare): boolean =>
    Math.abs(shareOf(present, trait, value) - percent / 100) * present.total >= 1;
  const lacking = count - present.total;
  return (
    <section class="composer" aria-label="Compose">
      <div class="row">
        <form class="row" onSubmit={compose}>
          <label class="row">
            Tokens
            <input
              name="count"
              type="number"
              {...{ min: Math.max(1, present.total), max: LARGEST_RELEASE, required: true }}
              value={typed}
              onInput={({ currentTarget }) => adjust({ count: currentTarget.value || " " })}
            />
          </label>
          <input name="seed" aria-label="Seed" placeholder="Any seed" autocomplete="off" />
          <button type="submit" class="strong" disabled={Boolean(runningJob(state) || conflict) || lacking <= 0}>
            {lacking > 0 ? `${present.total > 0 ? "Add" : "Propose"} ${whole(lacking)}` : "Full"}
          </button>
        </form>
        <ShareTools shares={shares} onShares={ask} dealt={dealt} />
        {shares.length === 0 && (
          <span class="quiet">With no share asked, it aims for variety, or follows your artwork’s odds.</span>
        )}
      </div>
      {runningJob(state) && <JobProgress />}
      <ShareTables shares={shares} onShares={ask} beside={{ heading: "Present", rarity: present }} isOff={isOff} />
      {/* Below the fields, which would else move from under the pointer. */}
      {conflict && <ShareConflict conflict={conflict} shares={shares} onShares={ask} />}
    </section>
  );
}
