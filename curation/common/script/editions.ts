// One list may hold tokens of several editions, and each is drawn by its own edition's script.
import type { Identity } from "./identity.ts";
import { bundleFor, loadScript, type Script } from "./script.ts";

export interface EditionGroup<Token> {
  script: Script;
  tokens: Token[];
  /** Where each of the tokens stands in the whole list. */
  places: number[];
}

/**
 * Gives a function that finds the script that draws a token, and loads each only once. A token that names no edition
 * gets the current script. `bundle`, as `--bundle` gives it, overrules every token's edition.
 */
export function scriptFinder(bundle?: string): (token: Partial<Identity>) => Promise<Script> {
  const byName = new Map<string | undefined, Script>();
  return async (token) => {
    const name = bundle ?? (token.edition === undefined ? undefined : bundleFor(token as Identity));
    if (!byName.has(name)) {
      const script = await loadScript(name);
      // A bare hash and a token that names the current script have the same script.
      byName.set(name, [...byName.values()].find(({ code }) => code === script.code) ?? script);
    }
    return byName.get(name) as Script;
  };
}

/** Splits a list by the script that draws each token, in the order in which the scripts are first needed. */
export async function groupByEdition<Token extends Partial<Identity>>(
  tokens: readonly Token[],
  bundle?: string,
): Promise<EditionGroup<Token>[]> {
  const scriptOf = scriptFinder(bundle);
  const groups = new Map<Script, EditionGroup<Token>>();
  for (const [place, token] of tokens.entries()) {
    const script = await scriptOf(token);
    const group = groups.get(script) ?? { script, tokens: [], places: [] };
    groups.set(script, group);
    group.tokens.push(token);
    group.places.push(place);
  }
  return [...groups.values()];
}

/** Runs `work` on one group after another, and gives its results, one a token, in the order of the whole list. */
export async function mapGroups<Token, Result>(
  groups: readonly EditionGroup<Token>[],
  work: (group: EditionGroup<Token>) => Result[] | Promise<Result[]>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const group of groups) {
    for (const [index, result] of (await work(group)).entries()) results[group.places[index]] = result;
  }
  return results;
}
