// A list may or may not mean Shoal's edition. Where no features have settled it and the picture depends on it, we ask.
import { isShared, readName } from "../../../build/names.mjs";
import { InputError } from "../core/errors.ts";
import { IN_ARTWORK } from "../core/home.ts";
import { counted } from "../core/progress.ts";
import { bundleOf } from "../script/identity.ts";
import { findScript, loadScript } from "../script/script.ts";
import type { ReadToken } from "../tokens/token.ts";

function mayBeShoals(name: string): boolean {
  const { edition, id } = readName(name) ?? {};
  return IN_ARTWORK && !id && edition !== undefined && isShared(edition);
}

/** The names that leave no doubt. */
async function namesOf(name: string): Promise<string[]> {
  if (!mayBeShoals(name)) return [name];
  const found = await findScript(name);
  return [...(found?.artwork ? [bundleOf(found)] : []), name.replace("edition", "shoal")];
}

/** `name` is the list's, for messages. */
export async function askAboutScripts(tokens: ReadToken[], name: string): Promise<void> {
  const stated = tokens.flatMap(({ edition, origin }) => (edition === undefined ? (origin?.stated ?? []) : []));
  if (stated.length === 0) return;
  const build = bundleOf(await loadScript());
  const other = stated.find((script) => mayBeShoals(script) || !`${build}-`.startsWith(`${script}-`));
  if (!other) return;
  const saying = stated.filter((script) => script === other).length;
  const names = (await namesOf(other)).join(" or ");
  // --bundle would also redraw the tokens that do not say so.
  const forAll = saying === tokens.length ? `, or add --bundle ${names} for the whole list` : "";
  throw new InputError(
    `In ${name}, ${counted(saying, "token says", "tokens say")} ${other.replace("-", " ")}. That may be a script, or only a copy's number or a remark.\n` +
      `If it is a script, write ${names} in its place, or in a column "script"${forAll}. If not, add --bundle ${build}.`,
  );
}
