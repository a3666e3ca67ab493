// The mix beside the bars: what is asked, what else moves, sample tokens, and the export.
import type { JSX } from "preact";
import { type Rarity, shareOf } from "../../../../common/rarity/rarity.ts";
import { PlainButton } from "../../../../common/web/page/buttons.tsx";
import { paintWidth } from "../../../../common/web/page/picture.tsx";
import { Urgency } from "../../../../common/web/paint/painter.ts";
import { missedShares, movedValues } from "../../../shares/moved.ts";
import { printShare } from "../../../shares/shares.ts";
import { type Answers, NO_EXPORT, runningJob } from "../../protocol.ts";
import { liveLink } from "../builds.ts";
import { ExportButton } from "../export-button.tsx";
import { JobProgress } from "../job-progress.tsx";
import { Picture } from "../picture.tsx";
import { useSession } from "../session.ts";
import { points, ShareConflict, ShareTables, ShareTools } from "../share-tables.tsx";
import type { Steering } from "./steering.ts";

const MOVERS_SHOWN = 6;
const SAMPLE_WIDTH = { shown: 110, least: 200 };

interface PanelProps extends Steering {
  forecast: Answers["steer"];
  /** What the present source deals, once it has been built and counted. */
  counted?: Rarity;
}

/** Only a count of what the script deals can vouch for its mix: a change to the palettes or the odds moves the shares. */
function statusOf({ shares, isProposed, forecast, counted }: PanelProps): {
  text: string;
  isDue?: boolean;
  isOff?: boolean;
} {
  if (isProposed) return { text: "Not in the script yet.", isDue: true };
  if (!counted) return { text: "Counting what the script gives…" };
  if (shares.length === 0) {
    if (!forecast.isMixed) return { text: "The script has no mix." };
    return { text: "The script has a mix that the collection lacks. Export takes it out.", isDue: true, isOff: true };
  }
  const missed = missedShares(shares, counted).map(
    ({ trait, value, percent }) => `${trait} ${value} at ${points(shareOf(counted, trait, value))}%, not ${percent}%`,
  );
  if (missed.length > 0) return { text: `The script gives ${missed.join("; ")}.`, isDue: true, isOff: true };
  return forecast.isMixed ? { text: "The script has this mix." } : { text: "Not in the script yet.", isDue: true };
}

function Export(props: PanelProps): JSX.Element {
  const { shares, isProposed, forecast, propose } = props;
  const { state, change } = useSession();
  if (runningJob(state)) return <JobProgress />;
  if (!state.canExport) return <p class="quiet">{NO_EXPORT}</p>;
  const { text, isDue, isOff } = statusOf(props);
  return (
    <div class="row">
      <ExportButton
        label={!isProposed && forecast.isMixed && shares.length > 0 ? "Fit it again" : undefined}
        effect="A change of mix changes most pictures"
        isDue={isDue}
        disabled={forecast.conflict !== undefined || (!isDue && shares.length === 0)}
        onExport={() => change("mix", { shares: shares.map(printShare) })}
      />
      <span class={isOff ? "alarm" : "quiet"} role="status">
        {text}
      </span>
      {isProposed && <PlainButton onClick={() => propose()}>Discard</PlainButton>}
    </div>
  );
}

export function MixPanel(props: PanelProps): JSX.Element {
  const { shares, forecast, propose } = props;
  const { dealt, mixed, conflict, samples, build } = forecast;
  const { state } = useSession();
  const moved = movedValues(dealt, mixed, shares).slice(0, MOVERS_SHOWN);
  const signed = (by: number): string => `${by > 0 ? "+" : "−"}${Math.round(Math.abs(by) * 100)}`;
  const width = paintWidth(SAMPLE_WIDTH.shown, SAMPLE_WIDTH.least);
  return (
    <section class={shares.length > 0 ? "mix scrolls" : "mix scrolls unasked"} aria-label="The mix">
      <ShareTools shares={shares} onShares={propose} dealt={dealt} />
      <ul class="samples threes" aria-label="Sample tokens">
        {samples.map((hash, place) => (
          <li key={hash}>
            <a
              href={liveLink(state, { hash }, build)}
              target="_blank"
              rel="noopener"
              aria-label={`Sample ${place + 1}`}
            >
              <Picture hash={hash} build={build} width={width} urgency={Urgency.inView} />
            </a>
          </li>
        ))}
      </ul>
      {conflict && <ShareConflict conflict={conflict} shares={shares} onShares={propose} />}
      <Export {...props} />
      {moved.length > 0 && (
        <p class="moved">
          <span class="quiet">Moves with it, in points: </span>
          {moved.map(({ trait, value, by }) => `${trait} ${value} ${signed(by)}`.replaceAll(" ", "\u00a0")).join(", ")}
        </p>
      )}
      <ShareTables shares={shares} onShares={propose} beside={{ heading: "Unmixed", rarity: dealt }} />
    </section>
  );
}
