// A list may or may not mean Shoal's edition. Where no features have settled it and the picture depends on it, we ask.
import { InputError } from "../core/errors.ts";
import { counted } from "../core/progress.ts";
import { bundleOf } from "../script/identity.ts";
import { loadScript } from "../script/script.ts";
import type { ReadToken } from "../tokens/token.ts";

/** `name` is the list's, for messages. */
export async function askAboutScripts(tokens: ReadToken[], name: string): Promise<void> {
  const stated = tokens.flatMap(({ edition, origin }) => (edition === undefined ? (origin?.stated ?? []) : []));
  if (stated.length === 0) return;
  const build = bundleOf(await loadScript());
  const other = stated.find((script) => !`${build}-`.startsWith(`${script}-`));
  if (!other) return;
  const count = counted(stated.filter((script) => script === other).length, "token says", "tokens say");
  throw new InputError(
    `In ${name}, ${count} ${other.replace("-", " ")}. That may be its script, or only a copy's number or a remark.\n` +
      `If it is the script, write ${other} in a column "script" or straight after each hash, or add --bundle ${other} ` +
      `for the whole list. If not, add --bundle ${build}.`,
  );
}
