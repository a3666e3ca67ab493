// The tokens on which a palette is shown. Two of one kind would show nothing that one does not.
import type { Shoal } from "../../../src/api.ts";

/** The `count` tokens that between them show the most trait values. */
export function mostVaried(shoal: Pick<Shoal, "traits">, hashes: string[], count: number): string[] {
  const valuesOf = new Map(hashes.map((hash) => [hash, Object.entries(shoal.traits(hash)).map(String)]));
  const shown = new Set<string>();
  const chosen: string[] = [];
  while (chosen.length < count && valuesOf.size > 0) {
    const unseen = (values: string[]): number => values.filter((value) => !shown.has(value)).length;
    const [hash, values] = [...valuesOf].reduce((best, next) => (unseen(next[1]) > unseen(best[1]) ? next : best));
    for (const value of values) shown.add(value);
    valuesOf.delete(hash);
    chosen.push(hash);
  }
  return chosen;
}
