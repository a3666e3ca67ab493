// Renders a list in which each token has its own edition's script.

import { type EditionGroup, mapGroups } from "../../common/core/editions.ts";
import type { Token } from "../../common/tokens/token.ts";
import { checkScript } from "./order.ts";
import { type Run, renderTokens } from "./render.ts";

/** One hash in two editions is two pictures, and the older must not take the newer's file. */
export function fileNamer(groups: EditionGroup<Token>[]): (hash: string, edition: number) => string {
  const newest = new Map<string, number>();
  for (const { script, tokens } of groups) {
    for (const { hash } of tokens) newest.set(hash, Math.max(script.shoal.edition, newest.get(hash) ?? -Infinity));
  }
  return (hash, edition) => (newest.get(hash) === edition ? hash : `${hash}.edition-${edition}`);
}

/** Gives each token's path, in the order of the list. */
export function renderEditions(
  groups: EditionGroup<Token>[],
  run: Pick<Run, "order" | "folder" | "force">,
): Promise<string[]> {
  for (const { script } of groups) checkScript(run.order, script.shoal);
  const nameIn = fileNamer(groups);
  return mapGroups(groups, ({ script, tokens }) => {
    const nameOf = (hash: string): string => nameIn(hash, script.shoal.edition);
    return renderTokens({ ...run, script, hashes: tokens.map(({ hash }) => hash), nameOf });
  });
}
