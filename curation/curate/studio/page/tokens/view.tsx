import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { describeChoices } from "../../../../common/tokens/choices.ts";
import { type Token, tokenLabel } from "../../../../common/tokens/token.ts";
import {
  adjust,
  choiceParts,
  goToList,
  linkTo,
  tokenKey,
  tokenParts,
  useAddress,
} from "../../../../common/web/page/address.ts";
import { FoldButton, KeyButton } from "../../../../common/web/page/buttons.tsx";
import { Choice, HashBox, SizeChoice, useTileWidth } from "../../../../common/web/page/controls.tsx";
import { percent } from "../../../../common/web/page/figures.ts";
import { Filters } from "../../../../common/web/page/filters.tsx";
import { Extra, TokenBrowser } from "../../../../common/web/page/frame.tsx";
import { Grid } from "../../../../common/web/page/grid.tsx";
import { useKeys } from "../../../../common/web/page/keys.ts";
import { paintWidth } from "../../../../common/web/page/picture.tsx";
import { newSeed } from "../../../../common/web/page/series.ts";
import { Tile } from "../../../../common/web/page/tile.tsx";
import { Urgency } from "../../../../common/web/paint/painter.ts";
import { aspectOn, choicesOf, designOn, findToken, infoOf, readChoices, titleOfEdition } from "../builds.ts";
import { Compare, useComparison } from "../compare.tsx";
import { DesignedMark } from "../design/mark.tsx";
import { NoScript, Picture, Preload, useUnmet } from "../picture.tsx";
import { type Session, useAnswer, useSession } from "../session.ts";
import { Squint } from "../squint.tsx";
import { SetForAll } from "./grid-choices.tsx";
import { type Listed, useListing } from "./listing.ts";
import { findMoreLike } from "./more-like.tsx";
import { useGridChoices, useOpenedToken } from "./opened.ts";
import { isStarred, pickOf, starrable, starredOtherwise, toggleStar, useHasChanged } from "./stars.ts";
import { Ending, Summary } from "./summary.tsx";
import { TokenView } from "./token-view.tsx";

const SHOWS = { "": "All tokens", starred: "Starred", "changed-stars": "Changed stars" };

/** @param shown the token whose picture the tile holds, if that can have a star */
function Aside({ token, shown, unmet }: { token: Listed; shown?: Token; unmet: string[] }): JSX.Element {
  const { state } = useSession();
  const { strength, likeness, edition } = token;
  const note = shown && isStarred(state, shown) ? pickOf(state, shown)?.note : undefined;
  const hasChanged = useHasChanged()(shown ?? token);
  return (
    <>
      {strength !== undefined && (
        <span class={strength < 1 ? "strength alarm" : "strength"} title="Strength: under 1 is a weak picture">
          {strength < 1 && "weak "}
          {(Math.floor(strength * 100) / 100).toFixed(2)}
        </span>
      )}
      {likeness !== undefined && <span class="likeness">{likeness.toFixed(2)} alike</span>}
      {edition !== undefined && <span>{titleOfEdition(state, edition).toLowerCase()}</span>}
      {unmet.length > 0 && <span class="unmet alarm clipped">{unmet.join(", ")} not shown</span>}
      {hasChanged && <span class="alarm">changed</span>}
      {note !== undefined && <DesignedMark token={token} />}
      {note !== undefined && (
        <span class="starred" title={note || "Starred"}>
          <span class="clipped">{note}</span>★
        </span>
      )}
    </>
  );
}

function StudioTile({ token, urgency }: { token: Listed; urgency: number }): JSX.Element {
  const address = useAddress();
  const { state } = useSession();
  const { before, flipped, shown } = useComparison();
  const { build, ...subject } = shown(token);
  const width = paintWidth(useTileWidth(state.present.aspect));
  // The other side is painted ahead, so that a flip is a blink. An edition that nobody has chosen is left alone.
  const isCompared = before && !token.edition && (flipped || address.has("against") || before.name === "pinned");
  const otherSide = flipped ? state.build : before?.id;
  const unmet = useUnmet({ ...subject, build: build ?? "", width, urgency });
  const forStar = starrable(state, token, flipped).token;
  const other = forStar && starredOtherwise(state, forStar);
  return (
    <>
      <Tile token={token} aside={<Aside token={token} shown={forStar} unmet={unmet} />}>
        {build ? <Picture {...subject} {...{ build, width, urgency }} /> : <NoScript edition={token.edition} />}
        {isCompared && urgency === Urgency.inView && (
          <Preload
            {...designOn(state, token, otherSide)}
            build={otherSide}
            width={width}
            urgency={Urgency.background}
          />
        )}
      </Tile>
      {other && (
        <a
          class="other-design"
          href={linkTo(tokenParts(other))}
          title={`${tokenLabel(token)} is starred with ${describeChoices(choicesOf(state, other))}`}
        >
          ★ Another design
        </a>
      )}
    </>
  );
}

export function TokensView(): JSX.Element {
  const address = useAddress();
  const session = useSession();
  // A fresh visit deals fresh tokens that can be minted, and the address then keeps them.
  const [dealt] = useState(newSeed);
  const seed = address.get("seed") ?? dealt;
  const mintable = address.has("mintable") || !address.has("seed");
  useLayoutEffect(() => void (address.has("seed") || adjust({ seed, mintable: "on" })), [address]);

  const where = address.getAll("where");
  const { set } = useGridChoices();
  const listing = useListing(seed, mintable, address);
  const shares = useAnswer("rarity", { where, set: listing.starred ? [] : choiceParts(set) });
  const { tokens, weakest, changed } = listing;
  const tileWidth = useTileWidth(session.state.present.aspect);
  const large = useOpenedToken();

  const relist: typeof goToList = (changes) => goToList({ batch: undefined, ...changes });
  const deal = (): void => relist({ seed: newSeed(), mintable: "on", show: undefined });
  const toggleWeakest = (): void => relist({ order: weakest ? undefined : "weakest" });
  const toggleChanged = (): void => relist({ changed: changed ? undefined : "on" });
  const onFocused = (act: (session: Session, token: Listed) => unknown) => (): void => {
    const token = tokens.find((one) => tokenKey(one) === (document.activeElement as HTMLElement | null)?.dataset.key);
    if (token) act(session, token);
  };
  const { flipped, shown } = useComparison();
  const starTile = (session: Session, token: Listed): void =>
    toggleStar(session, starrable(session.state, token, flipped), document.activeElement);
  const focusHashBox = (): void => document.querySelector<HTMLElement>(".hash-box input")?.focus();
  useKeys({ s: onFocused(starTile), m: onFocused(findMoreLike), "/": focusHashBox }, !large);

  const findPasted = (hash: string, script: string | undefined, given: [string, string][]): Token | string => {
    const found = findToken(session.state, hash, script);
    if (typeof found === "string") return found;
    const { refusal, ...choices } = readChoices(infoOf(session.state, found) ?? session.state.present, given);
    return refusal ?? { ...found, ...choices };
  };

  const tools = (
    <>
      <Choice label="Which tokens" name="show" options={SHOWS} />
      <Extra>
        <SizeChoice />
        <KeyButton shortcut="W" pressed={weakest} onClick={toggleWeakest}>
          Weakest
        </KeyButton>
        <Squint />
      </Extra>
      <KeyButton shortcut="N" onClick={deal}>
        New
      </KeyButton>
      <FoldButton class="more">More</FoldButton>
      <Extra>
        <Compare />
        <KeyButton shortcut="C" pressed={changed} onClick={toggleChanged}>
          Changed
        </KeyButton>
        <HashBox find={findPasted} />
      </Extra>
    </>
  );
  const series = `Seed ${seed}, ${mintable ? "mintable" : "not mintable"}`;
  const passing = shares && shares.facets.total / shares.rarity.total;
  const summary = <Summary listing={listing} series={series} passing={passing} />;
  const filters = (
    <>
      <SetForAll isStarred={listing.starred} />
      {shares ? <Filters {...shares} figure={({ share }) => percent(share)} /> : <p class="quiet">Counting traits…</p>}
    </>
  );
  const urgencyOf = (inView: boolean): number => (inView ? Urgency.inView : Urgency.next);
  return (
    <>
      <TokenBrowser tools={tools} filters={filters} summary={summary}>
        <Grid
          items={tokens}
          tileWidth={tileWidth}
          aspectOf={(token) => aspectOn(session.state, shown(token).build)}
          follow={large}
          onNearEnd={listing.more}
        >
          {(token, inView) => <StudioTile token={token} urgency={large ? Urgency.background : urgencyOf(inView)} />}
        </Grid>
        <Ending listing={listing} />
      </TokenBrowser>
      {large && <TokenView token={large} among={tokens} />}
    </>
  );
}
