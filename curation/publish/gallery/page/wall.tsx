// The site's tokens in a grid, and the one that is open over it.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { readHash } from "../../../common/tokens/hash.ts";
import { countFacets, meeting } from "../../../common/web/facets.ts";
import { linkTo, tokenParts, useAddress } from "../../../common/web/page/address.ts";
import { Choice, HashBox, SizeChoice, useTileWidth } from "../../../common/web/page/controls.tsx";
import { tokensCounted, whole } from "../../../common/web/page/figures.ts";
import { Chips, Filters } from "../../../common/web/page/filters.tsx";
import { TokenBrowser } from "../../../common/web/page/frame.tsx";
import { Grid } from "../../../common/web/page/grid.tsx";
import { Tile } from "../../../common/web/page/tile.tsx";
import { findByPage, findHash, findOpened, findToken } from "./find.ts";
import { followToExplore } from "./links.ts";
import { Slideshow, SlideshowButton } from "./slideshow.tsx";
import { TokenView } from "./token-view.tsx";
import { allTraits, isMixed, narrowest, rarity, scriptNameOf, type Token, tokens } from "./tokens.ts";

const ORDERS = { "": "As listed", rarest: "Rarest first" };

function asideOf(token: Token, showsRank?: boolean): string {
  const { traits, rank } = token;
  const words = [showsRank ? `Rank ${whole(rank)}` : traits.Palette, isMixed && scriptNameOf(token)];
  return words.filter(Boolean).join(" · ");
}

interface WallProps {
  shown: Token[];
  tileWidth: number;
  showsRank?: boolean;
}

export function Wall({ shown, tileWidth, showsRank }: WallProps): JSX.Element {
  const address = useAddress();
  const found = findOpened(address);
  const large = typeof found === "string" ? undefined : found;
  // A slideshow would cover the words which say that these choices are not here.
  const lacksChoices = typeof found === "string" && address.has("set");
  const slide = address.has("slideshow") && !lacksChoices ? (large ?? shown[0]) : undefined;
  return (
    <>
      <Grid items={shown} tileWidth={tileWidth} aspectOf={({ aspect }) => aspect} follow={slide ?? large}>
        {(token) => (
          <Tile token={token} aside={asideOf(token, showsRank)}>
            <span class="picture">
              <img src={token.thumbnail} alt="" decoding="async" />
            </span>
          </Tile>
        )}
      </Grid>
      {slide && <Slideshow token={slide} among={shown} />}
      {large && !slide && <TokenView token={large} among={shown} />}
    </>
  );
}

export function TokensView(): JSX.Element {
  const address = useAddress();
  const where = address.getAll("where");
  const rarestFirst = address.get("order") === "rarest";
  const facets = useMemo(() => countFacets(allTraits, where), [where.join("&")]);
  const shown = useMemo(() => {
    const passes = meeting(where);
    const passing = tokens.filter(({ traits }) => passes(traits));
    return rarestFirst ? passing.sort((a, b) => a.rank - b.rank) : passing;
  }, [where.join("&"), rarestFirst]);
  const found = findOpened(address);
  const sameHash = findHash(readHash(address.get("token") ?? "").hash);

  const tools = (
    <>
      <Choice label="Order" name="order" options={ORDERS} />
      <SizeChoice />
      {shown.length > 0 && <SlideshowButton />}
      <HashBox find={findToken} findOwn={findByPage} follow={followToExplore} />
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
      {typeof found === "string" && sameHash && (
        <a href={linkTo(tokenParts(sameHash))}>See the picture that this gallery has for its hash</a>
      )}
    </>
  );
  const filters = <Filters rarity={rarity} facets={facets} figure={({ count }) => whole(count)} />;
  return (
    <TokenBrowser tools={tools} filters={filters} summary={summary}>
      <Wall shown={shown} tileWidth={useTileWidth(narrowest)} showsRank={rarestFirst} />
      {shown.length === 0 && <p class="empty">No token here has these traits together.</p>}
    </TokenBrowser>
  );
}
