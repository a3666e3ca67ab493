// The tokens on which a palette is shown. Two of one kind would show nothing that one does not.
import type { Shoal } from "../../../src/api.ts";
import type { Designed } from "../../common/tokens/choices.ts";

/** The `count` tokens that between them show the most trait values. */
export function mostVaried(shoal: Pick<Shoal, "traits">, tokens: Designed[], count: number): Designed[] {
  const valuesOf = new Map(
    tokens.map((token) => [token, Object.entries(shoal.traits(token.hash, token.set)).map(String)]),
  );
  const shown = new Set<string>();
  const chosen: Designed[] = [];
  while (chosen.length < count && valuesOf.size > 0) {
    const unseen = (values: string[]): number => values.filter((value) => !shown.has(value)).length;
    const [token, values] = [...valuesOf].reduce((best, next) => (unseen(next[1]) > unseen(best[1]) ? next : best));
    for (const value of values) shown.add(value);
    valuesOf.delete(token);
    chosen.push(token);
  }
  return chosen;
}
