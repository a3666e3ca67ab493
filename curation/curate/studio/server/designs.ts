// Tokens with choices, as the page asks about them.
import type { Choices, Shoal, Traits } from "../../../../src/api.ts";
import { InputError } from "../../../common/core/errors.ts";
import { titleOf } from "../../../common/script/identity.ts";
import type { Script } from "../../../common/script/script.ts";
import {
  allChoices,
  type Designed,
  describeUnmet,
  findClash,
  listChoices,
  spellChoices,
  withChoices,
  withExactly,
} from "../../../common/tokens/choices.ts";
import { normaliseHash, quote } from "../../../common/tokens/hash.ts";
import { valueIn, withUnlisted } from "../../../common/tokens/optional.ts";
import { seededHashes } from "../../../common/tokens/series.ts";
import { isDesigned } from "../../../common/tokens/unmet.ts";
import { splitCondition } from "../../../common/web/facets.ts";
import type { Answers, Variant } from "../protocol.ts";

/** Choices that this many hashes refuse are taken to clash whatever the hash. */
const CLASH_TRIES = 200;

/** @param texts each as `Trait=Value` */
export const choicesIn = (script: Script, texts: string[]): Choices | undefined =>
  withChoices(spellChoices(script.shoal, titleOf(script), texts.map(splitCondition))).set;

/** The token that a query names. Its choices may clash. */
export const tokenIn = (script: Script, query: URLSearchParams, hash = "hash", set = "set"): Designed => ({
  hash: normaliseHash(query.get(hash) ?? ""),
  ...withChoices(choicesIn(script, query.getAll(set))),
});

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

/** A request's `set`, which may be anything. */
export function readSet(set: Choices = {}): Choices {
  if (set?.constructor !== Object || Object.values(set).some((value) => typeof value !== "string")) {
    throw new InputError('"set" must hold traits with their values, as in { "Shape": "Squares" }.');
  }
  return set;
}

/** The token as its star holds it: with all its choices, so that it does not lean on the script's table. */
export function asStarred(script: Script, { hash, set }: Designed): Designed {
  const { shoal } = script;
  const token = { hash, ...withChoices(spellChoices(shoal, titleOf(script), listChoices(readSet(set)))) };
  if (token.set) traitsOf(shoal, token);
  return withExactly(shoal, hash, allChoices(shoal, token));
}

/** A clause on the traits that a designed token's picture does not show, if there are any. It packs. */
export function findUnmet(script: Script, token: Designed): string | undefined {
  const unmet = (isDesigned(script, token) && script.shoal.unmet?.(token.hash, token.set)) || [];
  return unmet.length > 0 ? describeUnmet(unmet, traitsOf(script.shoal, token)) : undefined;
}

/** Why no hash can have these choices, if none can. */
export function findSureClash(shoal: Shoal, set?: Choices): string | undefined {
  const hashes = set ? seededHashes("clash", CLASH_TRIES) : [];
  const isSure = set && hashes.every((hash) => !traitsIfAny(shoal, { hash, set }));
  return isSure ? findClash(shoal, { hash: hashes[0], set }) : undefined;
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

export function describeDesign(shoal: Shoal, token: Designed): Answers["design"] {
  const traits = traitsIfAny(shoal, token);
  const dealt = traitsOf(shoal, withExactly(shoal, token.hash));
  return traits ? { traits, dealt } : { traits: shoal.traits(token.hash), dealt, clash: findClash(shoal, token) };
}

/** The token in each value of one trait. */
export function listVariants(shoal: Shoal, token: Designed, trait: string): Variant[] {
  const { values = {} } = shoal;
  if (!Object.hasOwn(values, trait)) throw new InputError(`There is no trait ${quote(trait)} to choose.`);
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
