// A visitor's own favourites, or those that a link holds, and the ways to hand them to the artist.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { stemOf } from "../../../../../build/names.mjs";
import { messageOf } from "../../../../common/core/errors.ts";
import {
  type Favourite,
  favouriteAddress,
  favouriteParts,
  listAddress,
  readListAddress,
} from "../../../../common/lists/favourites.ts";
import { listChoices, nameToken } from "../../../../common/tokens/choices.ts";
import { shortHash } from "../../../../common/tokens/hash.ts";
import { linkTo, NO_TOKEN, useAddress } from "../../../../common/web/page/address.ts";
import { Button } from "../../../../common/web/page/buttons.tsx";
import { counted } from "../../../../common/web/page/figures.ts";
import { siteLink } from "../links.ts";
import { save } from "../save.ts";
import { Share } from "../share.tsx";
import { hasRival, KeepSign, PresentLink, Unstored } from "./keep.tsx";
import { describeOtherScript, withOffered } from "./opened.ts";
import { type Means, UnmintedWall } from "./wall.tsx";
import { isOwnScript, script } from "./workshop.ts";

function saveList(favourites: Favourite[]): void {
  const lines = favourites.map((favourite) => `${siteLink(`#${favouriteAddress(favourite)}`)}\n`);
  save(new File(lines, `${stemOf(script.artwork ?? "Shoal")}-favourites.txt`, { type: "text/plain" }));
}

/** Why the site cannot show the picture that was kept, if it cannot. */
function hindranceOf({ of, hash, set }: Favourite): string | undefined {
  return isOwnScript(of) ? withOffered({ hash }, listChoices(set)).refusal : describeOtherScript(of);
}

function readLinked(address: URLSearchParams): Favourite[] | string {
  try {
    return readListAddress(address);
  } catch (error) {
    return messageOf(error);
  }
}

/** One that is let go stays in its place until the page is left, so a slip of the finger loses nothing. */
function useLingering(favourites: Favourite[], list: string): Favourite[] {
  const seen = useMemo(() => new Map<string, Favourite>(), [list]);
  for (const favourite of favourites) seen.set(favouriteParts(favourite), favourite);
  return [...seen.values()];
}

export function KeptView(means: Means): JSX.Element {
  const { favourites } = means;
  const address = useAddress();
  const isLinked = address.has("kept");
  const linked = isLinked ? readLinked(address) : favourites.all;
  const all = typeof linked === "string" ? [] : linked;
  const shown = useLingering(
    all.filter((favourite) => !hindranceOf(favourite)),
    address.getAll("kept").join(),
  );
  return (
    <main class="page kept">
      <header>
        <div>
          <h2>{isLinked ? "Someone’s favourites" : "Your favourites"}</h2>
          <p class="quiet">
            {all.length > 0 &&
              `${counted(all.length, "token")}. Send the link or the list to the artist, who can mint from either. `}
            {all.length === 0 && !isLinked && "Press a token’s heart, and it stays here for your next visit. "}
            <a href={linkTo({ ...NO_TOKEN, view: "explore", kept: [], count: undefined })}>Go on exploring</a>
          </p>
          {typeof linked === "string" && <p class="alarm">{linked}</p>}
          {all.some((favourite) => hasRival(favourite, all)) && (
            <p class="alarm">
              Some of these are designs of one token, and only one of those can be minted. Keep the one that you want.
            </p>
          )}
          <Unstored {...favourites} />
        </div>
        {all.length > 0 && (
          <Share link={siteLink(`#${listAddress(all)}`)}>
            <Button onClick={() => saveList(all)}>Download the list</Button>
          </Share>
        )}
      </header>
      <ul class="lost">
        {all.filter(hindranceOf).map((favourite) => (
          <li key={favouriteParts(favourite)}>
            <KeepSign {...{ favourite, favourites }} />
            {nameToken(favourite, shortHash(favourite.hash))} is not shown, and is still in the link and the list.{" "}
            {hindranceOf(favourite)} {!isOwnScript(favourite.of) && <PresentLink favourite={favourite} />}
          </li>
        ))}
      </ul>
      <UnmintedWall tokens={shown.map(({ hash, set, hashSeed }) => ({ hash, set, hashSeed }))} {...means} />
    </main>
  );
}
