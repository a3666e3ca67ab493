// Renders a list in which each token has its own edition's script.

import { withFolder } from "../../common/core/lock.ts";
import { type EditionGroup, mapGroups } from "../../common/script/editions.ts";
import { byAge, type Identity, isSame, slugOf } from "../../common/script/identity.ts";
import type { Token } from "../../common/tokens/token.ts";
import { checkScript } from "./order.ts";
import { type Run, renderTokens } from "./render.ts";

/** One hash in two editions or drafts is two pictures, and the older must not take the newer's file. */
export function fileNamer(groups: EditionGroup<Token>[]): (hash: string, script: Identity) => string {
  const newest = new Map<string, Identity>();
  for (const { script, tokens } of groups.toSorted((one, other) => byAge(one.script, other.script))) {
    for (const { hash } of tokens) newest.set(hash, script);
  }
  return (hash, script) => (isSame(newest.get(hash) ?? script, script) ? hash : `${hash}.${slugOf(script)}`);
}

/** Gives each token's path, in the order of the list. */
export function renderEditions(
  groups: EditionGroup<Token>[],
  run: Pick<Run, "order" | "folder" | "force" | "ownDriver">,
): Promise<string[]> {
  for (const { script } of groups) checkScript(run.order, script.shoal);
  const nameIn = fileNamer(groups);
  const render = ({ script, tokens }: EditionGroup<Token>): Promise<string[]> =>
    renderTokens({ ...run, script, tokens, nameOf: (hash) => nameIn(hash, script) });
  return withFolder(run.folder, () => mapGroups(groups, render));
}
