import type { JSX } from "preact";
import { type Token, tokenLabel } from "../../../../common/tokens/token.ts";
import { linkTo, tokenParts } from "../../../../common/web/page/address.ts";
import { counted, tokensCounted } from "../../../../common/web/page/figures.ts";
import { Preview, type Review } from "./previews.tsx";

const MOST_SHOWN = 12;

/** The pairs that a person might confuse, the nearest first, each in the release's order. */
export function twinsAmong(stars: Token[], review?: Review): Token[][] {
  const byHash = new Map(stars.map((star) => [star.hash, star]));
  return (review?.twins ?? [])
    .map(({ pair }) => pair.flatMap((hash) => byHash.get(hash) ?? []))
    .filter((pair) => pair.length === 2)
    .map((pair) => pair.sort((a, b) => Number(a.number) - Number(b.number)));
}

export function TwinList({ twins, review }: { twins: Token[][]; review?: Review }): JSX.Element {
  const verdict = `${twins.length === 0 ? "No two" : counted(twins.length, "pair")} might be taken for each other.`;
  const unseen = review?.missing.length ? ` ${tokensCounted(review.missing.length)} could not be compared.` : "";
  return (
    <section class="twins">
      <header>
        <h2>Too alike</h2>
        <p class="quiet" role="status">
          {!review || review.pending > 0 ? "Comparing…" : verdict + unseen}
          {twins.length > MOST_SHOWN && ` These are the ${MOST_SHOWN} nearest.`}
        </p>
      </header>
      <ul>
        {twins.slice(0, MOST_SHOWN).map((pair) => (
          <li key={pair.map(({ hash }) => hash).join()}>
            {pair.map((star) => (
              <a key={star.hash} href={linkTo(tokenParts(star))} aria-label={`Open ${tokenLabel(star)}`}>
                <Preview token={star} build={review?.build ?? ""} isKept />
              </a>
            ))}
            <span class="caption spread">{pair.map(tokenLabel).join(" and ")}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}
