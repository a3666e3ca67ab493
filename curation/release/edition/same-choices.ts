// Holds a new script against an edition's own on designed tokens, as far as that needs no packing.
import type { Shoal } from "../../../src/api.ts";
import { differingHashes, isDesigned } from "../../common/collection/designs.ts";
import { withProgress } from "../../common/core/progress.ts";
import { ownerTraitsOf } from "../../common/script/abilities.ts";
import {
  areSameChoices,
  type Designed,
  distinctTokens,
  findClash,
  nameToken,
  withExactly,
} from "../../common/tokens/choices.ts";
import { valueIn } from "../../common/tokens/optional.ts";
import { freshSeed, seededHashes } from "../../common/tokens/series.ts";
import { undealtDesigns } from "../../common/tokens/specimens.ts";

type Values = NonNullable<Shoal["values"]>;

interface Trial {
  stars: Designed[];
  /** How many dealt tokens are painted. */
  count: number;
  refuse(difference: string): never;
}

const TRIED = 5000;
const MOST_CHOICES = 4;
/** A designed token may take several packings, so fewer are painted than dealt ones. */
const DESIGNED_SHARE = 0.2;
/** For each trait that an owner may choose. */
const OWNED_TRIES = 3;
/** The digits of a hash that make one random number. */
const DIGITS = 4;

/** One to a few choices, drawn from the digits of a random hash. The first is of this trait. */
function designAtRandom(hash: string, first: string, values: Values): Designed {
  let place = "0x".length;
  const below = (limit: number): number => {
    place += DIGITS;
    return Number.parseInt(hash.slice(place - DIGITS, place), 16) % limit;
  };
  const any = (words: string[]): string => words[below(words.length)];
  const traits = [first, ...Array.from({ length: below(MOST_CHOICES) }, () => any(Object.keys(values)))];
  return { hash, set: Object.fromEntries(traits.map((trait) => [trait, any(values[trait])])) };
}

/** A refusal in other words is the same refusal. */
function outcomeOf(shoal: Shoal, { hash, set }: Designed): string | undefined {
  try {
    return JSON.stringify(shoal.traits(hash, set));
  } catch {
    return undefined;
  }
}

/** For each trait, the first token in which a choice changes it. */
function coverChoices(shoal: Shoal, tokens: Designed[], traits: string[]): Designed[] {
  const changes = ({ hash, set }: Designed, trait: string): boolean =>
    set?.[trait] !== undefined && set[trait] !== valueIn(shoal.traits(hash), trait);
  return traits.flatMap((trait) => tokens.find((token) => changes(token, trait)) ?? []);
}

/** Refuses at the first difference. Gives the designed tokens whose pictures are still to be compared. */
export async function proveChoices(was: Shoal, is: Shoal, { stars, count, refuse }: Trial): Promise<Designed[]> {
  const [other] = differingHashes(was.designs, is.designs);
  if (other) refuse(`it holds other choices for ${other}`);
  const [owned, owning] = [was, is].map((shoal) => ownerTraitsOf(shoal).sort().join(", ") || "nothing");
  if (owned !== owning) refuse(`its owners choose ${owning}, and the edition's choose ${owned}`);
  const { values, designs = {} } = was;
  if (!values) return [];
  const traits = Object.keys(values);
  for (const trait of traits) {
    const lost = values[trait].find((value) => !is.values?.[trait]?.includes(value));
    if (lost) refuse(`${trait}=${lost} can no longer be chosen`);
  }

  const carried = Object.keys(designs).map((hash): Designed => ({ hash }));
  const starred = stars.filter(isDesigned).map(({ hash, set }) => withExactly(was, hash, set));
  const random = seededHashes(freshSeed(), TRIED).map((hash, place) =>
    designAtRandom(hash, traits[place % traits.length], values),
  );
  const tried = [...carried, ...starred, ...random];
  await withProgress("Comparing choices", tried.length, (progress) => {
    for (const token of tried) {
      const [before, after] = [outcomeOf(was, token), outcomeOf(is, token)];
      if (before !== after) {
        refuse(before && after ? `the traits of ${nameToken(token)} differ` : `only one takes ${nameToken(token)}`);
      }
      progress.tick();
    }
  });

  const isTaken = (token: Designed): boolean => !findClash(was, token);
  const taken = random.filter(isTaken);
  // The script may refuse an owner what it allows an artist, and packs to find out.
  for (const trait of ownerTraitsOf(was)) {
    for (const token of random.filter(({ set }) => set?.[trait]).slice(0, OWNED_TRIES)) {
      const [before, after] = [was, is].map(({ artwork }) =>
        artwork?.ownerChoices?.(token.hash, [{ data: token.set }]),
      );
      if (!areSameChoices(before, after)) refuse(`an owner gets another token for ${nameToken(token)}`);
    }
  }
  const sample = [
    ...coverChoices(was, taken, traits),
    ...undealtDesigns(was, freshSeed()),
    ...taken.slice(0, Math.ceil(count * DESIGNED_SHARE)),
  ];
  return distinctTokens([...[...carried, ...starred].filter(isTaken), ...sample]);
}
