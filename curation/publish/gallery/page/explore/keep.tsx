import type { JSX } from "preact";
import type { Favourite } from "../../../../common/lists/favourites.ts";
import { areSameChoices } from "../../../../common/tokens/choices.ts";
import { shortHash } from "../../../../common/tokens/hash.ts";
import { Button } from "../../../../common/web/page/buttons.tsx";
import type { Favourites } from "./favourites.ts";
import { presentAddress } from "./opened.ts";

/** Drawn, since an old television has no such letter. */
export const Heart = (): JSX.Element => (
  <svg class="heart" viewBox="0 0 24 24" aria-hidden="true">
    <path d="M12 20.5 4.2 12.6a4.9 4.9 0 0 1 7-6.9l.8.8.8-.8a4.9 4.9 0 0 1 7 6.9Z" />
  </svg>
);

/** For a tile's caption. */
export function KeepSign({ favourite, favourites }: { favourite: Favourite; favourites: Favourites }): JSX.Element {
  return (
    <Button
      class="keep bare"
      aria-label={`Keep ${shortHash(favourite.hash)}`}
      pressed={favourites.has(favourite)}
      onClick={() => favourites.toggle(favourite)}
    >
      <Heart />
    </Button>
  );
}

export const Unstored = ({ areUnstored }: Favourites): JSX.Element | null =>
  areUnstored ? (
    <p class="alarm" role="alert">
      This browser will not store your favourites, so copy their link before you leave.
    </p>
  ) : null;

export const PresentLink = ({ favourite }: { favourite: Favourite }): JSX.Element => (
  <a href={presentAddress(favourite)}>Draw it with the present script, which may give another picture</a>
);

/** A release holds a hash once. */
export const hasRival = ({ hash, set }: Favourite, among: Favourite[]): boolean =>
  among.some((other) => other.hash === hash && !areSameChoices(other.set, set));
