// The mix beside the bars: what is asked, what else moves, sample tokens, and the export.
import type { JSX } from "preact";
import { go } from "../../../../common/web/page/address.ts";
import { Urgency } from "../../../../common/web/paint/painter.ts";
import { movedValues } from "../../../shares/moved.ts";
import { printShare } from "../../../shares/shares.ts";
import type { Answers } from "../../protocol.ts";
import { liveLink } from "../builds.ts";
import { JobProgress, runningJob } from "../job.tsx";
import { Picture, paintWidth } from "../picture.tsx";
import { useSession } from "../session.ts";
import { ShareConflict, ShareTables, ShareTools } from "../shares.tsx";
import type { Steering } from "./steering.ts";

const MOVERS_SHOWN = 6;
const SAMPLE_WIDTH = { shown: 110, least: 200 };

type PanelProps = Steering & { forecast: Answers["steer"] };

function Export({ shares, isProposed, forecast }: PanelProps): JSX.Element {
  const { state, change } = useSession();
  if (runningJob(state)) return <JobProgress />;
  if (!state.canExport) return <p class="quiet">Export needs the studio to run on a checkout's own script.</p>;
  const texts = shares.map(printShare);
  const isSaved = `${texts}` === `${state.mixShares.map(printShare)}` && forecast.isMixed === texts.length > 0;
  const standing = texts.length > 0 ? "The script has this mix." : "The script has no mix.";
  return (
    <div class="row">
      <button
        type="button"
        class={isSaved ? undefined : "strong"}
        disabled={forecast.conflict !== undefined || (isSaved && texts.length === 0)}
        onClick={() => change("mix", { shares: texts })}
      >
        {isSaved && texts.length > 0 ? "Fit it again" : "Export to src/"}
      </button>
      <span class="quiet" role="status">
        {isSaved ? standing : "Not in the script yet."}
      </span>
      {isProposed && !isSaved && (
        <button type="button" class="plain" onClick={() => go({ share: undefined })}>
          Discard
        </button>
      )}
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
    <section class={shares.length > 0 ? "mix" : "mix unasked"} aria-label="The mix">
      <ShareTools shares={shares} onShares={propose} dealt={dealt} />
      <ul class="samples" aria-label="Sample tokens">
        {samples.map((hash, place) => (
          <li key={hash}>
            <a href={liveLink(state, hash, build)} target="_blank" rel="noopener" aria-label={`Sample ${place + 1}`}>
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
