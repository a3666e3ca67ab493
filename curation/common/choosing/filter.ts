// `--where` on named tokens: each is judged by the traits that its own edition gives it.

import { InputError } from "../core/errors.ts";
import { counted } from "../core/progress.ts";
import { groupByEdition, mapGroups } from "../script/editions.ts";
import { byAge } from "../script/identity.ts";
import type { Token } from "../tokens/token.ts";
import { describeFilter, type Filter, matches, parseWhere } from "./where.ts";

/** One edition may lack another's trait or value, so a condition is refused only if no edition in the list knows it. */
export async function filterTokens(tokens: Token[], conditions: string[], bundle?: string): Promise<Token[]> {
  if (conditions.length === 0) return tokens;
  const groups = await groupByEdition(tokens, bundle);
  const filter: Filter = new Map();
  for (const condition of conditions) {
    const faults: unknown[] = [];
    const newestFirst = groups.toSorted((one, other) => byAge(other.script, one.script));
    for (const group of newestFirst) {
      try {
        for (const [trait, values] of parseWhere([condition], group.script.shoal, group.tokens)) {
          filter.set(trait, new Set([...(filter.get(trait) ?? []), ...values]));
        }
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        faults.push(error);
      }
    }
    if (faults.length === groups.length) throw faults[0];
  }
  const passes = await mapGroups(groups, ({ script, tokens }) =>
    tokens.map(({ hash, set }) => matches(filter, script.shoal.traits(hash, set))),
  );
  if (passes.includes(true)) return tokens.filter((_, index) => passes[index]);
  throw new InputError(`None of the ${counted(tokens.length, "token")} named has ${describeFilter(filter)}.`);
}
