// A trait never claims in silence what the picture does not show.
import type { Page } from "puppeteer-core";
import { warn } from "../core/progress.ts";
import { nameOf } from "../script/identity.ts";
import type { Script } from "../script/script.ts";
import { allChoices, type Designed, describeChoices, describeUnmet, designedOf, tokenKey } from "./choices.ts";

/** A job that paints may be run again. */
const told = new Set<string>();

/** By its own choices, or by those that the script holds for its hash. */
export const isDesigned = (script: Script, token: Designed): boolean =>
  Object.keys(allChoices(script.shoal, token)).length > 0;

/**
 * Warns, once, of the traits that a designed token's picture does not show, and gives them. Any other token costs nothing.
 * @param page one that has just painted the token, and so need not pack it again. With none, `script.shoal` packs,
 * unless this was its last scene.
 */
export async function warnOfUnmet(script: Script, token: Designed, page?: Page): Promise<string[]> {
  if (!isDesigned(script, token)) return [];
  const { hash, set } = token;
  const inPage = page?.evaluate(({ hash, set }) => shoal.unmet?.(hash, set), designedOf(token));
  const unmet = [...((page ? await inPage : script.shoal.unmet?.(hash, set)) ?? [])];
  tellUnmet(script, token, unmet);
  return unmet;
}

/** The same warning, where another thread has asked the script. */
export function tellUnmet(script: Script, token: Designed, unmet: string[]): void {
  const { hash, set } = token;
  const key = `${tokenKey(token)} ${nameOf(script)}`;
  if (unmet.length > 0 && !told.has(key)) {
    told.add(key);
    const choices = describeChoices(allChoices(script.shoal, token));
    warn(`${hash} with ${choices}: ${describeUnmet(unmet, script.shoal.traits(hash, set))}.`);
  }
}
