// Links into the site and out of it.
import { linkValueOf, readLink } from "../../../../build/names.mjs";
import { linkChoices } from "../../../common/tokens/choices.ts";
import { pagePath } from "../catalogue.ts";
import { catalogue, type Token } from "./tokens.ts";

/** A link to give to others, which leads to the site's own address where that is known. */
export const siteLink = (path: string): string =>
  new URL(path, catalogue.url ?? location.href.replace(/[?#].*/, "")).href;

export const shareAddress = ({ hash, set, source }: Token): string =>
  `#token=${hash}${linkChoices(set)}&of=${linkValueOf(catalogue.sources[source])}`;

/** A chat finds the token's picture in its page. What follows the # leads on to the site, and tells a command the token. */
export const shareLink = (token: Token): string => siteLink(pagePath(token.name) + shareAddress(token));

/** A mail program may escape a link's & for HTML, or the whole of what follows its #. */
function unescaped(fragment: string): string {
  const isEncoded = !fragment.includes("=") && /%3D/i.test(fragment);
  return (isEncoded ? `#${new URLSearchParams(`_=${fragment.slice(1)}`).get("_")}` : fragment).replaceAll("&amp;", "&");
}

/** Follows a pasted link to an unminted token or to a list of them. */
export function followToExplore(link: string): boolean {
  const fragment = catalogue.explore && /#(?:\S*&)?view=(explore|favourites)&\S*\w/.exec(link)?.[0];
  if (fragment) location.hash = fragment;
  return Boolean(fragment);
}

/** A token's own page is asked with `?hash=…&edition=1`, and people carry that over. The site says `#token=…&of=1`. */
export function respellAddress(): void {
  const mended = unescaped(location.hash);
  if (mended !== location.hash) history.replaceState(null, "", mended);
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
