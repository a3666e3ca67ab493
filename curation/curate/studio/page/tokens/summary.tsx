// The words above and below the grid.
import type { JSX } from "preact";
import { tokenLabel } from "../../../../common/tokens/token.ts";
import { adjust, go, linkTo, useAddress } from "../../../../common/web/page/address.ts";
import { PlainButton } from "../../../../common/web/page/buttons.tsx";
import { percent, tokensCounted, whole } from "../../../../common/web/page/figures.ts";
import { Chip, Chips } from "../../../../common/web/page/filters.tsx";
import { GIVE_UP_AFTER } from "../../../../common/web/page/series.ts";
import { labelOf } from "../builds.ts";
import { Showing, useComparison } from "../compare.tsx";
import { useSession } from "../session.ts";
import { SetChips } from "./grid-choices.tsx";
import { BATCH, type Listing } from "./listing.ts";
import { NO_MODEL, useWhyNotOpened } from "./opened.ts";
import { useChangedCount } from "./stars.ts";

interface SummaryProps {
  listing: Listing;
  /** The series, in words. */
  series: string;
  /** The share of all tokens that the filters let through. */
  passing?: number;
}

function Progress({ listing }: { listing: Listing }): JSX.Element {
  const { tokens, measured = 0, count, weakest, changed, starred } = listing;
  const weak = tokens.filter(({ strength = 1 }) => strength < 1).length;
  return (
    <>
      <span class="measured">
        {whole(measured)} of {whole(count)} measured
        {changed && `, ${whole(tokens.length)} changed`}
        {weakest && `, ${whole(weak)} weak`}
      </span>
      {!starred && (
        <PlainButton onClick={() => adjust({ batch: `${count + BATCH}` })}>Measure {BATCH} more</PlainButton>
      )}
    </>
  );
}

export function Summary({ listing, series, passing }: SummaryProps): JSX.Element {
  const { model, starred, count, measured } = listing;
  const { picks, present } = useSession().state;
  const changedStars = useChangedCount();
  const isDraftBare = present.isDraft && picks.length > 0 && picks.every(({ edition }) => edition !== present.edition);
  const where = useAddress().getAll("where");
  const fault = useWhyNotOpened();
  const leaveModel = (): void => go({ ...NO_MODEL, where: [], gridSet: [], batch: undefined });
  return (
    <>
      {model && <Chip name="Like" value={tokenLabel(model)} title="Back to all tokens" onClick={leaveModel} />}
      {!starred && <SetChips />}
      <Chips />
      {fault && <span class="alarm">{fault}</span>}
      <span>{starred ? `${tokensCounted(count)} starred` : series}</span>
      {passing !== undefined && where.length > 0 && !starred && <span>{percent(passing)} of all tokens</span>}
      {measured !== undefined && <Progress listing={listing} />}
      {isDraftBare && <a href={linkTo({ view: "release" })}>Move your stars onto this draft</a>}
      {/* Last, since it comes late and would move a link from under the pointer. */}
      {changedStars > 0 && (
        <a class="alarm" href={linkTo({ ...NO_MODEL, show: "changed-stars", where: [], changed: undefined })}>
          {changedStars === 1 ? "1 star has" : `${whole(changedStars)} stars have`} changed
        </a>
      )}
      <Showing />
    </>
  );
}

/** Why the grid ends, or is empty. */
export function Ending({ listing }: { listing: Listing }): JSX.Element | null {
  const address = useAddress();
  const { picks } = useSession().state;
  const { before } = useComparison();
  const { tokens, starred, changed, count, measured, ended, clash } = listing;
  const say = (text: string): JSX.Element => <p class="empty">{text}</p>;
  if (starred && count === 0) {
    if (picks.length === 0) return say("Open a token to star it.");
    return say(address.get("show") === "starred" ? "No starred token has these traits." : "No such star has changed.");
  }
  if (clash && !starred) return say(`${clash} Clear one of these choices.`);
  if (ended && !starred) {
    return say(`No ${count > 0 ? "other " : ""}token in ${whole(GIVE_UP_AFTER)} has these traits together.`);
  }
  const isSame = changed && count > 0 && measured === count && tokens.length === 0;
  return before && isSame ? say(`${labelOf(before)} paints these just as the current script does.`) : null;
}
