import "../../../common/web/styles/index.css";
import "./gallery.css";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { fullNameAll, nameAll } from "../../../common/script/identity.ts";
import { countFacets, meeting } from "../../../common/web/facets.ts";
import { openChoices, scriptNamedBy, startPage, useAddress } from "../../../common/web/page/address.ts";
import { Choice, HashBox, SizeChoice, useTileWidth } from "../../../common/web/page/controls.tsx";
import { percent, tokensCounted, whole } from "../../../common/web/page/figures.ts";
import { Chips, Filters } from "../../../common/web/page/filters.tsx";
import { Header, TokenBrowser, useView } from "../../../common/web/page/frame.tsx";
import { Grid } from "../../../common/web/page/grid.tsx";
import { RarityCharts } from "../../../common/web/page/rarity-charts.tsx";
import { Tile } from "../../../common/web/page/tile.tsx";
import { About, about } from "./about.tsx";
import { findToken } from "./find.ts";
import { Slideshow, SlideshowButton } from "./slideshow.tsx";
import { TokenView } from "./token-view.tsx";
import { allTraits, catalogue, isMixed, isOfSeveralWorks, rarity, scriptNameOf, type Token, tokens } from "./tokens.ts";

const VIEWS = ["Tokens", "Rarity", ...(about ? ["About"] : [])];
const ORDERS = { "": "As listed", rarest: "Rarest first" };

function asideOf(token: Token, rarestFirst: boolean): string {
  const { traits, rank } = token;
  const words = [rarestFirst ? `Rank ${whole(rank)}` : traits.Palette, isMixed && scriptNameOf(token)];
  return words.filter(Boolean).join(" · ");
}

function Tokens(): JSX.Element {
  const address = useAddress();
  const where = address.getAll("where");
  const rarestFirst = address.get("order") === "rarest";
  const facets = useMemo(() => countFacets(allTraits, where), [where.join("&")]);
  const shown = useMemo(() => {
    const passes = meeting(where);
    const passing = tokens.filter(({ traits }) => passes(traits));
    return rarestFirst ? passing.sort((a, b) => a.rank - b.rank) : passing;
  }, [where.join("&"), rarestFirst]);
  const tileWidth = useTileWidth(Math.min(...catalogue.sources.map(({ aspect }) => aspect)));
  const named = address.get("token");
  const found = named === null ? undefined : findToken(named, scriptNamedBy(address.get("of")), openChoices(address));
  const large = typeof found === "string" ? undefined : found;
  // A slideshow would cover the words which say that these choices are not here.
  const lacksChoices = typeof found === "string" && address.has("set");
  const slide = address.has("slideshow") && !lacksChoices ? (large ?? shown[0]) : undefined;

  const tools = (
    <>
      <Choice label="Order" name="order" options={ORDERS} />
      <SizeChoice />
      {shown.length > 0 && <SlideshowButton />}
      <HashBox find={findToken} />
    </>
  );
  const summary = (
    <>
      <Chips />
      <span role="status">
        {where.length > 0 && `${whole(shown.length)} of `}
        {tokensCounted(tokens.length)}
      </span>
      {typeof found === "string" && <span class="alarm">{found}</span>}
    </>
  );
  const filters = <Filters rarity={rarity} facets={facets} figure={({ count }) => whole(count)} />;
  return (
    <>
      <TokenBrowser tools={tools} filters={filters} summary={summary}>
        <Grid items={shown} tileWidth={tileWidth} aspectOf={({ aspect }) => aspect} follow={slide ?? large}>
          {(token) => (
            <Tile token={token} aside={asideOf(token, rarestFirst)}>
              <span class="picture">
                <img src={token.thumbnail} alt="" decoding="async" />
              </span>
            </Tile>
          )}
        </Grid>
        {shown.length === 0 && <p class="empty">No token here has these traits together.</p>}
      </TokenBrowser>
      {slide && <Slideshow token={slide} among={shown} />}
      {large && !slide && <TokenView token={large} among={shown} />}
    </>
  );
}

/** Who made the tokens, and with which scripts. It does not say an artwork's title a second time. */
function Origin(): JSX.Element {
  const { title, sources } = catalogue;
  const isTitled = !isOfSeveralWorks && sources[0].artwork === title;
  return (
    <>
      {!isOfSeveralWorks && about?.artist && <bdi class="artist clipped">{about.artist}</bdi>}
      <span class={sources.some(({ draft }) => draft) ? "scripts clipped draft alarm" : "scripts clipped"}>
        {isTitled ? nameAll(sources) : fullNameAll(sources)}
      </span>
    </>
  );
}

function Gallery(): JSX.Element {
  const view = useView(VIEWS);
  return (
    <>
      <Header title={catalogue.title} views={VIEWS}>
        <Origin />
      </Header>
      {view === "Tokens" && <Tokens />}
      {view === "About" && about && <About {...about} />}
      {view === "Rarity" && (
        <main class="page">
          <p class="tools row quiet">
            Shares among the {tokensCounted(tokens.length)} here. A bar leads to its tokens.
          </p>
          <RarityCharts rarity={rarity} figure={({ share }) => percent(share)} />
        </main>
      )}
    </>
  );
}

startPage(Gallery);
