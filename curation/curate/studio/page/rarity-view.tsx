import type { JSX } from "preact";
import { chanceOfNone, type Share } from "../../../common/tokens/rarity.ts";
import { adjust } from "../../../common/web/page/address.ts";
import { percent, whole } from "../../../common/web/page/figures.ts";
import { RarityCharts } from "../../../common/web/page/rarity-charts.tsx";
import { useAnswer } from "./session.ts";

/** A value is marked when an edition has more than this chance of lacking it. */
const RISK = 0.1;

export function RarityView({ address }: { address: URLSearchParams }): JSX.Element {
  const rarity = useAnswer("rarity", {})?.rarity;
  const edition = address.get("edition") ?? "";
  const size = Math.floor(Number(edition));
  if (!rarity) return <main class="empty">Counting traits…</main>;

  const atRisk = ({ share }: Share): boolean => size > 0 && chanceOfNone(share, size) > RISK;
  const risks = Object.values(rarity.traits).flatMap(Object.values).filter(atRisk).length;
  return (
    <main class="page">
      <div class="tools rarity-tools">
        <p class="quiet">Shares over {whole(rarity.total)} hashes. A bar leads to its tokens.</p>
        {size > 0 && (
          <p class={risks > 0 ? "alarm" : "quiet"} role="status">
            {risks === 1 ? "† 1 value has" : `† ${risks} values have`} over a {percent(RISK)} chance of never appearing.
          </p>
        )}
        <label class="row">
          Edition of
          <input
            type="number"
            name="edition"
            min={1}
            value={edition}
            onInput={(event) => adjust({ edition: event.currentTarget.value })}
          />
        </label>
      </div>
      <RarityCharts rarity={rarity} figure={({ share }) => percent(share)} flag={atRisk} />
    </main>
  );
}
