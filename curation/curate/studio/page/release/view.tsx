// The stars as a release: in order, on one wall, with what would mar it.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { countTraits, type Rarity } from "../../../../common/rarity/rarity.ts";
import type { Token } from "../../../../common/tokens/token.ts";
import { useAddress } from "../../../../common/web/page/address.ts";
import { Button } from "../../../../common/web/page/buttons.tsx";
import { Choice } from "../../../../common/web/page/controls.tsx";
import { counted, percent, tokensCounted, whole } from "../../../../common/web/page/figures.ts";
import { useSettled } from "../../../../common/web/page/hooks.ts";
import { useKeys } from "../../../../common/web/page/keys.ts";
import { runningJob } from "../../protocol.ts";
import { infoOf, titleOfEdition } from "../builds.ts";
import { ExportDesigns, unexportedOf } from "../design/export.tsx";
import { RarityCharts } from "../rarity/charts.tsx";
import { useSession } from "../session.ts";
import { Squint } from "../squint.tsx";
import { useOpenedToken } from "../tokens/opened.ts";
import { starredOtherwise, useHasChanged, useStars } from "../tokens/stars.ts";
import { TokenView } from "../tokens/token-view.tsx";
import { Composer } from "./composer.tsx";
import { useCulling } from "./cull.ts";
import { LoadList } from "./load.tsx";
import { Offers } from "./offers.tsx";
import { useOrder } from "./order.ts";
import { useReview } from "./previews.tsx";
import { SelectionBar, useSelected } from "./selection.tsx";
import { TwinList, twinsAmong } from "./twins.tsx";
import { Wall } from "./wall.tsx";

/** In a narrower window the composer starts folded away, where there are pictures to see. */
const ROOMY = 760;

const HEAD_START_MS = 600;

function Standing({ stars, pairs }: { stars: Token[]; pairs: number }): JSX.Element {
  const { edition } = stars[0];
  const { state } = useSession();
  const script = infoOf(state, stars[0]);
  const bundle = edition === undefined || script?.isDraft ? "" : ` --bundle edition-${edition}`;
  const changed = stars.filter(useHasChanged()).length;
  const seedless = stars.filter(({ hashSeed }) => !hashSeed).length;
  return (
    <>
      {changed > 0 && <p class="alarm">{whole(changed)} changed since starred</p>}
      {seedless > 0 && <p class="alarm">{whole(seedless)} without a hash seed, which a curated release needs</p>}
      {pairs > 0 && (
        <Button class="plain alarm" onClick={() => document.querySelector(".twins")?.scrollIntoView()}>
          {counted(pairs, "pair")} too alike
        </Button>
      )}
      {script && changed + seedless + unexportedOf(state, script.edition).length === 0 && (
        <p class="quiet rehearse">
          Rehearse the mint with <code>shoal mint --curated{bundle}</code>
        </p>
      )}
    </>
  );
}

export function ReleaseView(): JSX.Element {
  const address = useAddress();
  const session = useSession();
  const { state } = session;
  // One script mints one edition, so each edition's stars are a release of their own.
  const editions = [...new Set(state.picks.map(({ edition }) => edition))].sort((a, b) => b - a);
  const edition = editions.find((one) => `${one}` === address.get("stars")) ?? editions[0] ?? state.edition;
  const all = useStars();
  const starsOf = (wanted: number): typeof all => all.filter((star) => (star.edition ?? state.edition) === wanted);
  const sharesOf = (some: typeof all): Rarity => countTraits(some.map(({ traits = {} }) => traits));
  const [ordered, move] = useOrder(starsOf(edition), edition);
  const stars = ordered.map((star, number) => ({ ...star, number }));
  const hashes = stars.map(({ hash }) => hash);
  const review = useReview(edition, stars);
  const twins = twinsAmong(stars, review);
  const large = useOpenedToken();
  const selected = useSelected(stars);
  const { thrown, throwOut, carryOn } = useCulling(stars, edition, large !== undefined);
  const [isComposing, setComposing] = useState(
    innerWidth > ROOMY || stars.length === 0 || runningJob(state) !== undefined,
  );

  const isHung = useSettled(HEAD_START_MS, review !== undefined || !infoOf(state, { edition }));

  const throwCurrent = (): void => {
    const focused = document.activeElement?.closest<HTMLElement>(".hung")?.dataset.star;
    if (large && starredOtherwise(state, large))
      session.tell({ text: "Another design of this hash is in the release." });
    else if (large) throwOut([large.hash]);
    else if (selected.hashes.length > 0) throwOut(selected.hashes);
    else if (focused) throwOut([focused]);
    else session.tell({ text: "X throws out the token that the arrows are on, or those that are selected." });
  };
  useKeys({ x: throwCurrent });
  useKeys({ a: () => selected.set(hashes), escape: () => selected.set([]) }, !large);

  const options = Object.fromEntries(
    editions.map((one, place) => [place === 0 ? "" : one, titleOfEdition(state, one)]),
  );
  return (
    <>
      <main class="page release">
        <header class="tools row">
          <h2>
            {tokensCounted(stars.length)} <i class="quiet">of {titleOfEdition(state, edition).toLowerCase()}</i>
          </h2>
          {stars.length > 0 && <Standing stars={stars} pairs={twins.length} />}
          {editions.length > 1 && <Choice label="Which stars" name="stars" options={options} />}
          {edition !== state.edition && !state.exporting && (
            <Button class="move-stars" onClick={() => session.change("move", { from: edition })}>
              Move them onto {state.present.title.toLowerCase()}
            </Button>
          )}
          <span class="row">
            <Button pressed={isComposing} onClick={() => setComposing(!isComposing)}>
              Compose
            </Button>
            <LoadList />
            <Squint />
          </span>
        </header>
        <ExportDesigns edition={edition} />
        {isComposing && <Composer present={sharesOf(starsOf(state.edition))} mayCount={isHung} />}
        {stars.length === 0 ? (
          <p class="empty">Compose a release, load a list or star some tokens, and they hang here.</p>
        ) : (
          <>
            <Wall {...{ stars, review, twins, selected, move, throwOut }} follow={large} />
            <TwinList twins={twins} review={review} />
            <RarityCharts rarity={sharesOf(stars)} show="starred" figure={({ share }) => percent(share)} />
          </>
        )}
        {selected.hashes.length > 0 && <SelectionBar {...{ stars, selected, move, throwOut }} />}
      </main>
      {large && (
        <TokenView token={large} among={stars}>
          {hashes.includes(large.hash) && !starredOtherwise(state, large) && (
            <Button shortcut="X" data-once onClick={throwCurrent}>
              Throw out
            </Button>
          )}
        </TokenView>
      )}
      {thrown && <Offers key={thrown.hash} thrown={thrown} onClose={carryOn} />}
    </>
  );
}
