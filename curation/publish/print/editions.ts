// Renders a list in which each token has its own edition's script.

import { InputError } from "../../common/core/errors.ts";
import { withFolder } from "../../common/core/lock.ts";
import { type EditionGroup, mapGroups } from "../../common/script/editions.ts";
import { byAge, type Identity, isSame, slugOf } from "../../common/script/identity.ts";
import { type Designed, describeChoices, fileStem, tokenKey } from "../../common/tokens/choices.ts";
import type { Token } from "../../common/tokens/token.ts";
import { checkScript } from "./order.ts";
import { type Run, renderTokens } from "./render.ts";

/** One token in two editions or drafts is two pictures, and the older must not take the newer's file. */
export function fileNamer(groups: EditionGroup<Token>[]): (token: Designed, script: Identity) => string {
  const newest = new Map<string, { token: Designed; script: Identity }>();
  for (const { script, tokens } of groups.toSorted((one, other) => byAge(one.script, other.script))) {
    for (const token of tokens) {
      const stem = fileStem(token);
      const other = newest.get(stem)?.token ?? token;
      // A name holds only a short digest of the choices.
      if (tokenKey(other) !== tokenKey(token)) {
        throw new InputError(
          `${stem} would name the file of ${describeChoices(other.set)}, and also that of ${describeChoices(token.set)}. Give one of them another --out.`,
        );
      }
      newest.set(stem, { token, script });
    }
  }
  return (token, script) => {
    const stem = fileStem(token);
    return isSame(newest.get(stem)?.script ?? script, script) ? stem : `${stem}.${slugOf(script)}`;
  };
}

/** Gives each token's path, in the order of the list. */
export function renderEditions(
  groups: EditionGroup<Token>[],
  run: Pick<Run, "order" | "folder" | "force" | "ownDriver">,
): Promise<string[]> {
  for (const { script } of groups) checkScript(run.order, script.shoal);
  const nameIn = fileNamer(groups);
  const render = ({ script, tokens }: EditionGroup<Token>): Promise<string[]> =>
    renderTokens({ ...run, script, tokens, nameOf: (token) => nameIn(token, script) });
  return withFolder(run.folder, () => mapGroups(groups, render));
}
