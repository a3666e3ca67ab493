// How an explored token stands to the site's own list, which may have come to hold it.
import { allChoices, areSameChoices } from "../../../../common/tokens/choices.ts";
import { type Token, tokenLabel } from "../../../../common/tokens/token.ts";
import { findHash } from "../find.ts";
import { shareAddress } from "../links.ts";
import { exploring } from "./workshop.ts";

interface Standing {
  label: string;
  /** Where the gallery shows a token of this hash. A release holds a hash only once. */
  taken?: { words: string; href: string };
}

export function standingOf(token: Token): Standing {
  const listed = findHash(token.hash);
  if (!listed) return { label: "not minted" };
  const href = shareAddress(listed);
  const isSame = listed.source === 0 && areSameChoices(allChoices(exploring, token), allChoices(exploring, listed));
  return isSame
    ? { label: "in the gallery", taken: { words: `It is in the gallery, as ${tokenLabel(listed)}.`, href } }
    : {
        label: "not minted",
        taken: { words: `Its hash is taken by ${tokenLabel(listed)}, so it cannot be minted.`, href },
      };
}
