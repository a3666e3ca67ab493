// Random tokens: those of a series that can have the choices of `--set`, and that then meet `--where`.
import { InputError } from "../core/errors.ts";
import { counted, note, withProgress } from "../core/progress.ts";
import type { Script } from "../script/script.ts";
import { tryTraits } from "../tokens/choices.ts";
import type { Token } from "../tokens/token.ts";
import type { Overlay } from "./set.ts";
import { describeAlternatives, describeFilter, matches, parseWhere, sampleTokens } from "./where.ts";

export type Series = (index: number) => Token;

/**
 * A search gives up when it has tried this many hashes for each match, and this many more. What one token in 5,000
 * has is then missed once in 3,000 searches.
 */
const TRIES_FOR_A_MATCH = 40_000;
/** Choices that this many hashes refuse, one after another, are taken to clash whatever the hash. */
const MOST_CLASHES = 200;

/** The series without the tokens that are passed over. It holds for the first `count`. */
export async function drawFrom(
  dealt: Series,
  count: number,
  script: Script,
  overlay: Overlay,
  where: string[] = [],
): Promise<Series> {
  if (overlay.isEmpty && where.length === 0) return dealt;
  const { shoal } = script;
  const set = overlay.isEmpty ? undefined : overlay.choicesFor(script);
  const series: Series = set ? (index) => overlay.layOver(dealt(index), script) : dealt;
  const filter = parseWhere(where, shoal, set && where.length > 0 ? sampleTokens(shoal, set) : []);
  for (const [trait, values] of filter) {
    if (!set?.[trait] || values.has(set[trait])) continue;
    throw new InputError(`--set gives every token ${trait}=${set[trait]}, so none can meet --where.`);
  }
  const places: number[] = [];
  const clashes = { first: "", all: 0, running: 0 };
  await withProgress("Finding tokens", count, (progress) => {
    for (let index = 0; places.length < count; index++) {
      if (index >= TRIES_FOR_A_MATCH * (places.length + 1)) {
        const found = `${places.length || "None"} of ${counted(index, "token")} had ${describeFilter(filter)}`;
        throw new InputError(`${found}.\n${describeAlternatives(filter, shoal, set)}`);
      }
      const { traits, clash } = tryTraits(shoal, series(index));
      clashes.running = clash ? clashes.running + 1 : 0;
      if (clashes.running === MOST_CLASHES) throw new InputError(`${clash}`);
      if (!traits) {
        clashes.first ||= clash;
        clashes.all++;
      } else if (matches(filter, traits)) {
        places.push(index);
        progress.tick();
      }
    }
  });
  overlay.refuseIdle();
  if (clashes.all > 0) {
    note(`Passed over ${counted(clashes.all, "hash", "hashes")} that cannot have these choices. ${clashes.first}`);
  }
  return (index) => series(places[index]);
}
