// Links into the site and out of it.
import { linkValueOf, readLink } from "../../../../build/names.mjs";
import { linkChoices } from "../../../common/tokens/choices.ts";
import { pagePath } from "../catalogue.ts";
import { catalogue, type Token } from "./tokens.ts";

/** A link to give to others, which leads to the site's own address where that is known. */
export const siteLink = (path: string): string =>
  new URL(path, catalogue.url ?? location.href.replace(/[?#].*/, "")).href;

/** A chat finds the token's picture in its page. What follows the # leads on to the site, and tells a command the token. */
export function shareLink(token: Token): string {
  const { hash, set, name, source } = token;
  return siteLink(`${pagePath(name)}#token=${hash}${linkChoices(set)}&of=${linkValueOf(catalogue.sources[source])}`);
}

/** A token's own page is asked with `?hash=…&edition=1`, and people carry that over. The site says `#token=…&of=1`. */
export function respellAddress(): void {
  const before = location.hash.slice(1);
  const parts = new URLSearchParams(`${location.search}&${before}`);
  const hash = parts.get("token") ?? parts.get("hash") ?? parts.get("fxhash");
  if (hash === null) return;
  const script = readLink(`#${parts}`).name;
  const isSpelled = new URLSearchParams(before).has("token") && (parts.has("of") || !script);
  if (isSpelled) return;
  for (const part of ["hash", "fxhash", "edition", "draft"]) parts.delete(part);
  parts.set("token", hash);
  if (script) parts.set("of", script.replace("edition-", ""));
  history.replaceState(null, "", `${location.pathname}#${parts}`);
}
