// Tokens with choices, as the page asks about them.
import type { Choices, Shoal } from "../../../../src/api.ts";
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
import { normaliseHash } from "../../../common/tokens/hash.ts";
import { seededHashes } from "../../../common/tokens/series.ts";
import { isDesigned } from "../../../common/tokens/unmet.ts";
import { traitsIfAny, traitsOf } from "../../../common/tokens/variants.ts";
import { splitCondition } from "../../../common/web/facets.ts";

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
