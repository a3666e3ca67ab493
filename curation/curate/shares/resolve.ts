// Holds asked shares against the values that a script has.

import { listed, same } from "../../common/choosing/where.ts";
import type { AskedShare } from "../../common/collection/format.ts";
import { InputError } from "../../common/core/errors.ts";
import { quote } from "../../common/tokens/hash.ts";
import { OPTIONAL_TRAITS } from "../../common/tokens/optional.ts";
import type { Sample } from "./sample.ts";
import { conditionOf, printShare, readShare, WIDE, withShare } from "./shares.ts";

/** The fit solves an equation for each. */
const MOST_SHARES = 300;

function spell(share: AskedShare, { columns }: Sample): AskedShare {
  const [trait, column] = [...columns].find(([name]) => same(name, share.trait)) ?? [];
  if (trait === undefined || !column) {
    const optional = OPTIONAL_TRAITS.find((name) => same(name, share.trait));
    if (optional)
      throw new InputError(`${optional} is not generated, so it has no shares. An artwork can set its odds.`);
    throw new InputError(`There is no trait ${quote(share.trait)}. The traits are: ${[...columns.keys()].join(", ")}.`);
  }
  const value = [...column.values.keys()].find((name) => same(name, share.value));
  if (value !== undefined) return { trait, value, percent: share.percent };
  const values = listed(column.values.keys());
  throw new InputError(`No token has ${trait}=${quote(share.value)}. The values of ${trait} are: ${values}.`);
}

/** The shares as the script spells them. A named one overrules that of `wide`, and `none` asks for nothing. */
export function resolveShares(texts: string[], sample: Sample): AskedShare[] {
  if (texts.length > MOST_SHARES) throw new InputError(`At most ${MOST_SHARES} shares can be asked for.`);
  const isSet = (text: string, name: string): boolean => same(text.trim(), name);
  const named = texts
    .filter((text) => !isSet(text, "wide") && !isSet(text, "none"))
    .map((text) => spell(readShare(text), sample));
  for (const share of named) {
    const rival = named.find((other) => conditionOf(other) === conditionOf(share) && other.percent !== share.percent);
    if (rival) throw new InputError(`${printShare(share)} and ${printShare(rival)} ask for two shares of one value.`);
  }
  const ready = texts.some((text) => isSet(text, "wide")) ? WIDE.map((share) => spell(share, sample)) : [];
  return named.reduce(withShare, ready);
}

/** As much of `wide` as the script has values for. */
export const wideIn = ({ columns }: Sample): AskedShare[] =>
  WIDE.filter(({ trait, value }) => columns.get(trait)?.values.has(value));
