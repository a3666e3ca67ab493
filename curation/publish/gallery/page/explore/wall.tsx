// Unminted tokens in a grid, painted as they come into view, and the one that is open over it.
import type { JSX } from "preact";
import { readFavourite } from "../../../../common/lists/favourites.ts";
import { identityOf } from "../../../../common/script/identity.ts";
import { designedOf } from "../../../../common/tokens/choices.ts";
import type { Token } from "../../../../common/tokens/token.ts";
import { useAddress } from "../../../../common/web/page/address.ts";
import { useTileWidth } from "../../../../common/web/page/controls.tsx";
import { Grid } from "../../../../common/web/page/grid.tsx";
import { Painted, paintWidth, useShown } from "../../../../common/web/page/picture.tsx";
import { Tile } from "../../../../common/web/page/tile.tsx";
import { Urgency } from "../../../../common/web/paint/painter.ts";
import { asFavourite, type Favourites } from "./favourites.ts";
import { KeepSign, PresentLink } from "./keep.tsx";
import { findExplored } from "./opened.ts";
import { standingOf } from "./standing.ts";
import { ExploredView } from "./token-view.tsx";
import { isOwnScript, script, type Workshop } from "./workshop.ts";

export interface Means {
  workshop: Workshop;
  favourites: Favourites;
}

/** With its script, so that the address says it too. */
const named = (token: Token): Token => ({ ...token, ...identityOf(script) });

function UnmintedTile({
  token,
  urgency,
  workshop,
  favourites,
}: Means & { token: Token; urgency: number }): JSX.Element {
  const { painter, aspect } = workshop;
  const shown = useShown(painter, { ...designedOf(token), width: paintWidth(useTileWidth(aspect)) }, urgency);
  return (
    <div class="unminted-tile">
      <Tile token={token} aside={standingOf(token).label}>
        <Painted {...shown} aspect={aspect} />
      </Tile>
      <KeepSign favourite={asFavourite(token)} favourites={favourites} />
    </div>
  );
}

export function UnmintedWall({
  tokens,
  onNearEnd,
  ...means
}: Means & { tokens: Token[]; onNearEnd?(): void }): JSX.Element {
  const address = useAddress();
  const found = findExplored(address);
  const opened = typeof found === "object" ? named(found) : undefined;
  const earlier = readFavourite(`${address}`);
  const items = tokens.map(named);
  const { aspect } = script;
  const urgencyOf = (inView: boolean): number => (opened ? Urgency.background : inView ? Urgency.inView : Urgency.next);
  return (
    <>
      {typeof found === "string" && (
        <p class="not-shown alarm" role="alert">
          {found} {earlier && !isOwnScript(earlier.of) && <PresentLink favourite={earlier} />}
        </p>
      )}
      <Grid {...{ items, onNearEnd }} tileWidth={useTileWidth(aspect)} aspectOf={() => aspect} follow={opened}>
        {(token, inView) => <UnmintedTile token={token} urgency={urgencyOf(inView)} {...means} />}
      </Grid>
      {opened && <ExploredView opened={opened} among={items} {...means} />}
    </>
  );
}
