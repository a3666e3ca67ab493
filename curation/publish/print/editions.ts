// Renders a list in which each token has its own edition's script.

import { InputError } from "../../common/core/errors.ts";
import { withFolder } from "../../common/core/lock.ts";
import { warn } from "../../common/core/progress.ts";
import { aspectOf } from "../../common/script/abilities.ts";
import { type EditionGroup, mapGroups } from "../../common/script/editions.ts";
import { byAge, type Identity, isSame, namerAmong, slugOf } from "../../common/script/identity.ts";
import { type Designed, describeChoices, fileStem, tokenKey } from "../../common/tokens/choices.ts";
import type { Token } from "../../common/tokens/token.ts";
import { checkBorder } from "./border.ts";
import { checkScript, type Order, takeOrder, type Wishes, warningsOn } from "./order.ts";
import { writePenFiles } from "./plot/pen-files.ts";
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

/** Each group's order, in its own script's format. Where the formats differ, a refusal or a warning names its script. */
function takeOrders(groups: EditionGroup<Token>[], wishes: Wishes): Order[] {
  const isMixed = new Set(groups.map(({ script }) => aspectOf(script.shoal))).size > 1;
  const nameOf = namerAmong(groups.map(({ script }) => script));
  const warnings = new Set<string>();
  const orders = groups.map(({ script }) => {
    try {
      const order = takeOrder(wishes, aspectOf(script.shoal));
      for (const warning of warningsOn(order, wishes))
        warnings.add(isMixed ? `for ${nameOf(script)}, ${warning}` : warning);
      return order;
    } catch (error) {
      throw isMixed && error instanceof InputError ? new InputError(`For ${nameOf(script)}: ${error.message}`) : error;
    }
  });
  for (const [index, { script }] of groups.entries()) checkScript(orders[index], script.shoal);
  checkBorder(
    orders.map(({ layout }) => layout),
    wishes.border,
  );
  for (const warning of warnings) warn(warning);
  return orders;
}

/** Gives each token's path, in the order of the list, with any pens' files after it. Nothing is written unless every script can fill its order. */
export function renderEditions(
  groups: EditionGroup<Token>[],
  { wishes, ...run }: { wishes: Wishes } & Pick<Run, "folder" | "force" | "ownDriver">,
): Promise<string[]> {
  const orders = takeOrders(groups, wishes);
  const nameIn = fileNamer(groups);
  const render = (group: EditionGroup<Token>): Promise<string[]> => {
    const { script, tokens } = group;
    const order = orders[groups.indexOf(group)];
    return renderTokens({ ...run, script, tokens, order, nameOf: (token) => nameIn(token, script) });
  };
  return withFolder(run.folder, async () => {
    const paths = await mapGroups(groups, render);
    return wishes.penFiles ? writePenFiles(run.folder, paths) : paths;
  });
}
