// Warns where a list states an edition that may be Shoal's, and its token gets another picture.

import { counted } from "../core/progress.ts";
import { nameOf } from "../script/identity.ts";
import { loadScript } from "../script/script.ts";
import type { ReadToken } from "../tokens/token.ts";

/** Call it once features have had their say. `name` is the list's, for messages. */
export async function doubtsAboutEditions(tokens: ReadToken[], name: string): Promise<string[]> {
  const stated = tokens.flatMap(({ edition, origin }) =>
    edition === undefined && !origin?.script && !origin?.traits ? (origin?.stated ?? []) : [],
  );
  if (stated.length === 0) return [];
  const build = await loadScript();
  const others = stated.filter((edition) => build.draft || edition !== build.edition);
  if (others.length === 0) return [];
  const editions = [...new Set(others)].sort((one, other) => one - other);
  const bundle = new Set(stated).size === 1 ? `, or add --bundle edition-${editions[0]}` : "";
  return [
    `in ${name}, ${counted(others.length, "token says", "tokens say")} edition ${editions.join(" or ")}. ` +
      `That may be a copy's number, so ${nameOf(build)} is taken. If it is Shoal's edition, name the fields ` +
      `"hash" and "edition", or write lines such as "HASH edition ${editions[0]}"${bundle}.`,
  ];
}
