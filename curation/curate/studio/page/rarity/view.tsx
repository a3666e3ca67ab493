// Each trait's shares as bars, which the artist may drag to steer an open mint.
import type { JSX } from "preact";
import { chanceOfNone, type Share, shareOf } from "../../../../common/rarity/rarity.ts";
import { condition } from "../../../../common/web/facets.ts";
import { adjust, useAddress } from "../../../../common/web/page/address.ts";
import { percent, whole } from "../../../../common/web/page/figures.ts";
import { NOTICEABLE } from "../../../shares/moved.ts";
import { conditionOf, withShare } from "../../../shares/shares.ts";
import { useAnswer, useSession } from "../session.ts";
import { points } from "../share-tables.tsx";
import { RarityCharts } from "./charts.tsx";
import { MixPanel } from "./panel.tsx";
import { useSteering } from "./steering.ts";

/** A value is marked when an edition has more than this chance of lacking it. */
const RISK = 0.1;
/** A chart of many values, each of them rare, spans only this share. */
const LONG_SPAN = 0.1;

export function RarityView(): JSX.Element {
  const address = useAddress();
  const steering = useSteering(address);
  const { shares, forecast, isProposed, drag, propose } = steering;
  const { build, building, buildFault } = useSession().state;
  const census = useAnswer("rarity", {});
  const counted = census?.build === build && !building && !buildFault ? census.rarity : undefined;
  const rarity = isProposed ? forecast?.mixed : census?.rarity;
  const edition = address.get("edition") ?? "";
  const size = Math.floor(Number(edition));
  if (!rarity || !forecast) return <main class="empty">Counting traits…</main>;

  const atRisk = ({ share }: Share): boolean => size > 0 && chanceOfNone(share, size) > RISK;
  const risks = Object.values(rarity.traits).flatMap(Object.values).filter(atRisk).length;
  const handle = (trait: string, value: string, span: number): JSX.Element => {
    const asked = shares.find((share) => conditionOf(share) === condition(trait, value));
    const [dealt, shown] = [forecast.dealt, rarity].map((shares) => shareOf(shares, trait, value));
    const to = ({ currentTarget }: JSX.TargetedEvent<HTMLInputElement>): typeof shares =>
      withShare(shares, { trait, value, percent: currentTarget.valueAsNumber });
    return (
      <span class={asked ? "handle asked" : "handle"}>
        <input
          type="range"
          aria-label={`Share of ${condition(trait, value)}`}
          max={span * 100}
          step={span}
          value={asked?.percent ?? points(shown)}
          onInput={(event) => drag(to(event))}
          onChange={(event) => propose(to(event))}
        />
        {Math.abs(shown - dealt) >= NOTICEABLE * span && <i style={{ "--share": Math.min(1, dealt / span) }} />}
      </span>
    );
  };
  return (
    <main class="page rarity">
      <div class="tools row rarity-tools">
        <p class="quiet">
          Shares over {whole(rarity.total)} hashes{isProposed && ", with this mix"}. A bar leads to its tokens. Drag its
          end to steer the mint.
        </p>
        {size > 0 && (
          <p class={risks > 0 ? "alarm" : "quiet"} role="status">
            {risks === 1 ? "† 1 value has" : `† ${risks} values have`} over a {percent(RISK)} chance of never appearing.
          </p>
        )}
        <label class="row">
          Release of
          <input
            type="number"
            name="edition"
            min={1}
            value={edition}
            onInput={(event) => adjust({ edition: event.currentTarget.value })}
          />
        </label>
      </div>
      <MixPanel {...steering} forecast={forecast} counted={counted} />
      <div class="steered">
        <RarityCharts
          rarity={rarity}
          figure={({ share }) => percent(share)}
          flag={atRisk}
          handles={{ order: forecast.dealt, longSpan: LONG_SPAN, handle }}
        />
      </div>
    </main>
  );
}
