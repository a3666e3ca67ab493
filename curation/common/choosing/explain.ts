// Which choices of an owner would give the features that a list records. The script is asked about each guess.
import type { Choices, Shoal, Traits } from "../../../src/api.ts";
import { ownerTraitsOf } from "../script/abilities.ts";
import type { Script } from "../script/script.ts";
import { allChoices, areSameChoices, carriedChoices, type Designed, tryTraits } from "../tokens/choices.ts";
import { isOptional, OPTIONAL, OPTIONAL_TRAITS, valueIn, withUnlisted } from "../tokens/optional.ts";
import { isSameValue, recordedValue } from "./values.ts";

/** Any of the changed traits may have been chosen, or have given way to another. Every way is tried, up to this many. */
const MOST_CHANGED = 12;

/** Features are judged once for their script and once for their choices, and a guess may take a packing. */
const explained = new Map<string, Choices[]>();

/** Choices that a file spells out are not guessed at, unless they only repeat the script's own. */
export const hasOwnChoices = (shoal: Shoal, token: Designed): boolean =>
  !areSameChoices(allChoices(shoal, token), carriedChoices(shoal, token.hash));

/** Whether a token has all that is recorded of it. */
export function hasFeatures(shoal: Shoal, hash: string, set: Choices | undefined, recorded: Traits): boolean {
  const { traits } = tryTraits(shoal, { hash, set });
  const isKept = ([name, value]: string[]): boolean => isSameValue(recordedValue(recorded, name) ?? value, value);
  return traits !== undefined && Object.entries(withUnlisted(traits)).every(isKept);
}

/** A token leaves out an optional trait that has its usual value. So a record of all the others speaks of those too. */
export function withImplied(recorded: Traits, dealt: Traits): Traits {
  const isMissing = (trait: string): boolean => recordedValue(recorded, trait) === undefined;
  if (Object.keys(dealt).some((trait) => !isOptional(trait) && isMissing(trait))) return recorded;
  return {
    ...recorded,
    ...Object.fromEntries(OPTIONAL_TRAITS.filter(isMissing).map((trait) => [trait, OPTIONAL[trait][0]])),
  };
}

const subsetsOf = <Item>(items: Item[]): Item[][] =>
  Array.from({ length: 2 ** items.length }, (_, bits) => items.filter((_item, at) => (bits >> at) & 1));

function search(shoal: Shoal, hash: string, recorded: Traits): Choices[] {
  const dealt = shoal.traits(hash);
  const whole = withImplied(recorded, dealt);
  if (hasFeatures(shoal, hash, undefined, whole)) return [];
  const owned: string[][] = [];
  for (const trait of ownerTraitsOf(shoal)) {
    const given = recordedValue(whole, trait);
    if (given === undefined) continue;
    const value = shoal.values?.[trait].find((each) => isSameValue(given, each));
    if (value === undefined) return [];
    owned.push([trait, value]);
  }
  // Another family or form deals the other traits afresh.
  const family = owned.filter(([trait, value]) => trait === "Family" && value !== dealt.Family);
  const bases = [family, [...family, ...owned.filter(([trait]) => trait === "Form")]].map(
    (choices) => tryTraits(shoal, { hash, set: Object.fromEntries(choices) }).traits ?? dealt,
  );
  const changed = owned.filter(
    ([trait, value]) => trait !== "Family" && bases.some((base) => valueIn(base, trait) !== value),
  );
  if (changed.length > MOST_CHANGED) return [];
  const isStarred = Object.keys(shoal.designs?.[hash] ?? {}).length > 0;

  const tryBeside = (kept: string[][]): Choices[] =>
    subsetsOf(changed).flatMap((chosen) => {
      const data = Object.fromEntries([...kept, ...chosen]);
      // Traits cost little. But only the script knows which of a star's own choices give way.
      if (!isStarred && !hasFeatures(shoal, hash, data, whole)) return [];
      const set = shoal.artwork?.ownerChoices?.(hash, [{ data }]);
      return set && hasFeatures(shoal, hash, set, whole) ? [{ ...set }] : [];
    });
  const found = tryBeside(family);
  // An owner may also choose what was dealt, and another trait must then give way.
  return found.length > 0 ? found : tryBeside(owned.filter((choice) => !changed.includes(choice)));
}

/** Each `set` by which an owner could have given a token these features, the shortest first. None if it has them as dealt. */
export function explainFeatures({ shoal, id }: Script, hash: string, recorded: Traits): Choices[] {
  if (ownerTraitsOf(shoal).length === 0) return [];
  const key = JSON.stringify([id, hash, recorded]);
  const sets = explained.get(key) ?? search(shoal, hash, recorded);
  explained.set(key, sets);
  return sets.toSorted((one, other) => Object.keys(one).length - Object.keys(other).length);
}
