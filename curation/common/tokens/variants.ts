// What other choices would make of a token. Pure, so the studio's server and a site's page answer alike.
import type { Choices, Shoal, Traits } from "../../../src/api.ts";
import { InputError } from "../core/errors.ts";
import { hasOwn } from "../core/records.ts";
import { allChoices, type Designed, findClash, listChoices, withExactly } from "./choices.ts";
import { quote } from "./hash.ts";
import { valueIn, withUnlisted } from "./optional.ts";

export interface Design {
  /** With a `clash`, those of the bare hash. */
  traits: Traits;
  /** Its traits with no choice at all. */
  dealt: Traits;
  clash?: string;
}

/** A token in one value of a trait, with its other choices as they are. */
export interface Variant {
  value: string;
  /** All its choices. The value that the token has anyway is none of them. */
  set?: Choices;
  /** The other traits that give way to it, each with its new value. */
  changes: Traits;
  /** Why it cannot be had. */
  clash?: string;
}

/** Nothing where its choices clash, or are no longer this script's. */
export function traitsIfAny(shoal: Shoal, { hash, set }: Designed): Traits | undefined {
  try {
    return shoal.traits(hash, set);
  } catch (error) {
    if (!set) throw error;
    return undefined;
  }
}

/** Refuses choices that clash. */
export function traitsOf(shoal: Shoal, token: Designed): Traits {
  const traits = traitsIfAny(shoal, token);
  if (!traits) throw new InputError(`${findClash(shoal, token)}`);
  return traits;
}

const differing = (traits: Traits, from: Traits): Traits =>
  Object.fromEntries(Object.entries(withUnlisted(traits)).filter(([trait, value]) => valueIn(from, trait) !== value));

const isEmpty = (traits: Traits): boolean => Object.keys(traits).length === 0;

/** The same picture, without the choices of what was dealt anyway, so that it is starred as the token that it is. */
export function withoutIdle(shoal: Shoal, token: Designed): Designed {
  const designed = (choices: Choices): Designed => withExactly(shoal, token.hash, choices);
  const [traits, dealt] = [traitsOf(shoal, token), traitsOf(shoal, designed({}))];
  let choices = allChoices(shoal, token);
  for (const [trait, value] of listChoices(choices)) {
    const others = { ...choices, [trait]: "" };
    const without = value === valueIn(dealt, trait) && traitsIfAny(shoal, designed(others));
    if (without && isEmpty(differing(without, traits))) choices = others;
  }
  return designed(choices);
}

export function describeDesign(shoal: Shoal, token: Designed): Design {
  const traits = traitsIfAny(shoal, token);
  const dealt = traitsOf(shoal, withExactly(shoal, token.hash));
  return traits ? { traits, dealt } : { traits: shoal.traits(token.hash), dealt, clash: findClash(shoal, token) };
}

/** The token in each value of one trait. */
export function listVariants(shoal: Shoal, token: Designed, trait: string): Variant[] {
  const { values = {} } = shoal;
  if (!hasOwn(values, trait)) throw new InputError(`There is no trait ${quote(trait)} to choose.`);
  const having = (value: string): Designed =>
    withExactly(shoal, token.hash, { ...allChoices(shoal, token), [trait]: value });
  const unchosen = traitsIfAny(shoal, having(""));
  return values[trait].map((value) => {
    const traits = traitsIfAny(shoal, having(value));
    if (!traits) return { value, changes: {}, clash: findClash(shoal, having(value)) };
    const { [trait]: own, ...changes } = differing(traits, unchosen ?? traits);
    const isIdle = unchosen && own === undefined && isEmpty(changes);
    return { value, set: having(isIdle ? "" : value).set, changes };
  });
}
