// Tokens without end, dealt in the visitor's browser.
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { adjust, goToList, linkTo, NO_TOKEN, useAddress } from "../../../../common/web/page/address.ts";
import { useLatest } from "../../../../common/web/page/asking.ts";
import { Button, KeyButton } from "../../../../common/web/page/buttons.tsx";
import { percent, whole } from "../../../../common/web/page/figures.ts";
import { Chips, Filters } from "../../../../common/web/page/filters.tsx";
import { TokenBrowser } from "../../../../common/web/page/frame.tsx";
import { newSeed, useSeries } from "../../../../common/web/page/series.ts";
import { useFavourites } from "./favourites.ts";
import { Heart, Unstored } from "./keep.tsx";
import { KeptView } from "./kept.tsx";
import { type Means, UnmintedWall } from "./wall.tsx";
import { ask, exploring, useWorkshop } from "./workshop.ts";

/** No two visitors are then dealt the same tokens. */
const SEED_BYTES = 8;
const freshSeed = (): string => newSeed(SEED_BYTES);

function Dealing(means: Means): JSX.Element {
  const { workshop, favourites } = means;
  const address = useAddress();
  // A visit deals fresh tokens, and the address then keeps them.
  const [dealt] = useState(freshSeed);
  const seed = address.get("seed") ?? dealt;
  useLayoutEffect(() => void (address.has("seed") || adjust({ seed })), [address]);

  const where = address.getAll("where");
  const search = JSON.stringify([seed, where]);
  const counting = useLatest(workshop, where.length > 0 && (() => ask("countFacets", where)), where);
  const facets = where.length > 0 ? counting.answer : undefined;
  const [reach, setReach] = useState({ search, count: 1 });
  const wanted = reach.search === search ? reach.count : 1;
  const { tokens, ended } = useSeries(workshop, search, (from) => ask("deal", seed, { where, from }), wanted);
  const more = (): void => void (wanted <= tokens.length && setReach({ search, count: tokens.length + 1 }));

  const isRare = counting.isFresh && facets?.total === 0;
  const waiting = isRare ? "These traits come together very rarely, if at all. Still looking…" : "Dealing…";
  const tools = (
    <>
      <KeyButton shortcut="N" onClick={() => goToList({ seed: freshSeed() })}>
        Show others
      </KeyButton>
      <a class="call to-favourites" href={linkTo({ ...NO_TOKEN, view: "favourites" })}>
        <Heart /> Favourites <span class="quiet">{whole(favourites.all.length)}</span>
      </a>
    </>
  );
  const summary = (
    <>
      <p class="lead">
        None of these is minted: your browser generates them. Keep those that you like
        {Object.keys(exploring.values).length > 0 && ", or open one and choose its traits"}.
      </p>
      <Unstored {...favourites} />
      <Chips />
    </>
  );
  const { rarity } = exploring;
  const filters = <Filters rarity={rarity} facets={facets ?? rarity} figure={({ share }) => percent(share)} />;
  return (
    <TokenBrowser {...{ tools, filters, summary }}>
      <UnmintedWall tokens={tokens} onNearEnd={more} {...means} />
      {(tokens.length === 0 || ended) && (
        <p class="empty" role="status">
          {ended ? `No ${tokens.length > 0 ? "more " : ""}tokens were found with these traits together.` : waiting}
        </p>
      )}
    </TokenBrowser>
  );
}

export function ExploreView({ showsFavourites }: { showsFavourites: boolean }): JSX.Element {
  const workshop = useWorkshop();
  const means = { workshop, favourites: useFavourites(workshop.painter) };
  if (!workshop.fault) return showsFavourites ? <KeptView {...means} /> : <Dealing {...means} />;
  return (
    <main class="empty">
      <p role="alert">Tokens cannot be generated here: {workshop.fault}.</p>
      <Button onClick={workshop.retry}>Try again</Button>
    </main>
  );
}
