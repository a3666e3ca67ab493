// The token that an address asks to explore. Another picture never stands in for it without a word.
import { describeName } from "../../../../../build/names.mjs";
import { type Favourite, favouriteAddress } from "../../../../common/lists/favourites.ts";
import { carriedChoices, describeChoices, findWord, withChoices } from "../../../../common/tokens/choices.ts";
import { readHash } from "../../../../common/tokens/hash.ts";
import { hashOfSeed, isHashSeed } from "../../../../common/tokens/mintable.ts";
import type { Token } from "../../../../common/tokens/token.ts";
import { openChoices, scriptNamedBy } from "../../../../common/web/page/address.ts";
import { onThisScript } from "./favourites.ts";
import { exploring, isOwnScript, OF } from "./workshop.ts";

export interface Opened extends Token {
  /** Why it lacks the choices that were asked for. */
  refusal?: string;
}

/** The token with these choices as the site spells them, or without any where one is not on offer. */
export function withOffered(token: Token, given: [trait: string, value: string][]): Opened {
  const carried = carriedChoices(exploring, token.hash);
  const traits = [...Object.keys(exploring.values), ...Object.keys(carried)];
  const set: Record<string, string> = {};
  for (const [asked, wanted] of given) {
    const trait = findWord(asked, traits) ?? "";
    // An empty value lets go of a choice that the script holds.
    const offered = [...(exploring.values[trait] ?? []), ...(carried[trait] ? [carried[trait], ""] : [])];
    const value = findWord(wanted, offered);
    if (value === undefined || value !== (set[trait] ?? value)) {
      return {
        ...token,
        set: undefined,
        refusal: `${describeChoices({ [asked]: wanted || "?" })} cannot be chosen here.`,
      };
    }
    set[trait] = value;
  }
  return { ...token, set: undefined, ...withChoices(set) };
}

/** The same hash and choices on the site's script. The picture may be another. */
export const presentAddress = (favourite: Omit<Favourite, "of">): string =>
  `#${favouriteAddress({ ...onThisScript(favourite), hashSeed: favourite.hashSeed, of: OF })}`;

export const describeOtherScript = (of: string): string =>
  `It was found with ${describeName(scriptNamedBy(of) ?? of)} of this work, which this site no longer draws.`;

/** Text is the reason why it cannot be shown. */
export function findExplored(address: URLSearchParams): Opened | string | undefined {
  const [text, of, hashSeed] = ["token", "of", "hashSeed"].map((part) => address.get(part));
  if (text === null) return undefined;
  const { hash, fault } = readHash(text);
  if (hash === undefined) return `The address names no token: ${fault}.`;
  if (of && !isOwnScript(of)) return `That token is not shown. ${describeOtherScript(of)}`;
  const token = { hash, hashSeed: isHashSeed(hashSeed) && hashOfSeed(hashSeed) === hash ? hashSeed : undefined };
  return withOffered(token, openChoices(address));
}
