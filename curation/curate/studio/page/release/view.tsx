// The stars as a release: in order, on one wall, with what would mar it.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { countTraits } from "../../../../common/tokens/rarity.ts";
import { type Token, tokenLabel } from "../../../../common/tokens/token.ts";
import { linkTo, tokenKey, tokenParts } from "../../../../common/web/page/address.ts";
import { Choice } from "../../../../common/web/page/controls.tsx";
import { percent, tokensCounted, whole } from "../../../../common/web/page/figures.ts";
import { RarityCharts } from "../../../../common/web/page/rarity-charts.tsx";
import { infoOf, titleOfEdition } from "../builds.ts";
import { useSession } from "../session.ts";
import { Squint } from "../squint.tsx";
import { openedToken } from "../tokens/opened.ts";
import { useCells } from "../tokens/sifting.ts";
import { moveStars, useHasChanged, useStars } from "../tokens/stars.ts";
import { TokenView } from "../tokens/token-view.tsx";
import { useOrder } from "./order.ts";
import { findTwins, TOO_ALIKE } from "./twins.ts";
import { StarPicture, Wall } from "./wall.tsx";

const MOST_TWINS_SHOWN = 12;
const TWIN_WIDTH = 110;

function TwinList({ stars }: { stars: Token[] }): JSX.Element {
  const { values, done } = useCells(stars);
  const keys = stars.map(tokenKey);
  const twins = useMemo(() => findTwins(keys.map((key) => values.get(key))), [values, keys.join()]);
  const verdict = twins.length === 0 ? "No two" : `${whole(twins.length)} ${twins.length === 1 ? "pair" : "pairs"}`;
  return (
    <section class="twins">
      <header>
        <h2>Too alike</h2>
        <p class="quiet" role="status">
          {done < stars.length ? "Comparing…" : `${verdict} with a likeness of ${TOO_ALIKE} or more.`}
          {twins.length > MOST_TWINS_SHOWN && ` These are the ${MOST_TWINS_SHOWN} nearest.`}
        </p>
      </header>
      <ul>
        {twins.slice(0, MOST_TWINS_SHOWN).map(({ pair, likeness }) => (
          <li key={pair.map((place) => keys[place]).join()}>
            {pair.map((place) => (
              <a key={place} href={linkTo(tokenParts(stars[place]))} aria-label={`Open ${tokenLabel(stars[place])}`}>
                <StarPicture star={stars[place]} shown={TWIN_WIDTH} />
              </a>
            ))}
            <span class="caption">
              {pair.map((place) => tokenLabel(stars[place])).join(" and ")} <span>{likeness.toFixed(2)}</span>
            </span>
          </li>
        ))}
      </ul>
    </section>
  );
}

function Standing({ stars }: { stars: Token[] }): JSX.Element {
  const { edition } = stars[0];
  const script = infoOf(useSession().state, stars[0]);
  const bundle = edition === undefined || script?.isDraft ? "" : ` --bundle edition-${edition}`;
  const changed = stars.filter(useHasChanged()).length;
  const seedless = stars.filter(({ hashSeed }) => !hashSeed).length;
  return (
    <>
      {changed > 0 && <p class="alarm">{whole(changed)} changed since starred</p>}
      {seedless > 0 && <p class="alarm">{whole(seedless)} without a seed, which cannot be minted by choice</p>}
      {script && changed + seedless === 0 && (
        <p class="quiet">
          Rehearse the mint with <code>shoal mint --curated{bundle}</code>
        </p>
      )}
    </>
  );
}

export function ReleaseView({ address }: { address: URLSearchParams }): JSX.Element {
  const session = useSession();
  const { state } = session;
  // One script mints one edition, so each edition's stars are a release of their own.
  const editions = [...new Set(state.picks.map(({ edition }) => edition))].sort((a, b) => b - a);
  const edition = editions.find((one) => `${one}` === address.get("stars")) ?? editions[0];
  const [ordered, move] = useOrder(useStars().filter((star) => (star.edition ?? state.edition) === edition));
  const stars = ordered.map((star, number) => ({ ...star, number }));
  const large = openedToken(address);
  const shares = countTraits(stars.map(({ traits = {} }) => traits));
  const options = Object.fromEntries(
    editions.map((one, place) => [place === 0 ? "" : one, titleOfEdition(state, one)]),
  );
  return (
    <>
      {stars.length === 0 ? (
        <main class="empty">Star some tokens, and they hang here as a release.</main>
      ) : (
        <main class="page release">
          <header class="tools">
            <h2>
              {tokensCounted(stars.length)} <i class="quiet">of {titleOfEdition(state, edition).toLowerCase()}</i>
            </h2>
            <Standing stars={stars} />
            {editions.length > 1 && <Choice label="Which stars" name="stars" address={address} options={options} />}
            {edition !== state.edition && (
              <button type="button" class="move-stars" onClick={() => moveStars(session, edition)}>
                Move them onto {state.present.title.toLowerCase()}
              </button>
            )}
            <Squint address={address} />
          </header>
          <Wall stars={stars} move={move} />
          <TwinList stars={stars} />
          <RarityCharts rarity={shares} show="starred" figure={({ share }) => percent(share)} />
        </main>
      )}
      {large && <TokenView token={large} among={stars} address={address} />}
    </>
  );
}
