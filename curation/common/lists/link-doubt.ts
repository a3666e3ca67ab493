// Links that may have shown another script's picture, and do not say whose.
import { IN_ARTWORK } from "../core/home.ts";
import type { ReadToken } from "../tokens/token.ts";
import { ARTWORK_PAGE } from "./link.ts";

const GALLERY_LINK = /#(.*[&;])?token=/;

/** The studio's links to its own build name no script, and nor did those of a gallery with one edition. */
export function doubtAboutLink(link: string, { edition, origin }: ReadToken): string | undefined {
  if (!IN_ARTWORK && !origin?.script && ARTWORK_PAGE.test(link)) {
    return "this looks like a link to an artwork's page, and names no script. If it is, run the command in that artwork's folder, or add --bundle FILE";
  }
  if (edition !== undefined || origin?.script || !GALLERY_LINK.test(link)) return undefined;
  return "this link to a gallery or the studio names no edition. If it showed an older one, add --bundle edition-N";
}
