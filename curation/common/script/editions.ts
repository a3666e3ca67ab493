// One list may hold tokens of several editions, and each is drawn by its own edition's script.
import { bundleOf, type Identity } from "./identity.ts";
import { loadScript, type Script } from "./script.ts";

export interface EditionGroup<Token> {
  script: Script;
  tokens: Token[];
  /** Where each of the tokens stands in the whole list. */
  places: number[];
}

/**
 * Splits a list by the script that draws each token, in the order in which the scripts are first needed. A token that
 * names no edition gets the present build. `bundle`, as `--bundle` gives it, overrules every token's edition.
 */
export async function groupByEdition<Token extends Partial<Identity>>(
  tokens: readonly Token[],
  bundle?: string,
): Promise<EditionGroup<Token>[]> {
  const groups: EditionGroup<Token>[] = [];
  const byName = new Map<string | undefined, EditionGroup<Token>>();
  for (const [place, token] of tokens.entries()) {
    const name = bundle ?? (token.edition === undefined ? undefined : bundleOf(token as Identity));
    let group = byName.get(name);
    if (!group) {
      const script = await loadScript(name);
      // A bare hash and a token that names the present build have the same script.
      group = groups.find((other) => other.script.code === script.code) ?? { script, tokens: [], places: [] };
      if (group.tokens.length === 0) groups.push(group);
      byName.set(name, group);
    }
    group.tokens.push(token);
    group.places.push(place);
  }
  return groups;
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
