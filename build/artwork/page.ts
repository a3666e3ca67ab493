// The page that shows an artwork's build, or any of its sealed editions, from a file: Shoal's own, under another title.
import { escapeUTF8 } from "entities";
import { withDraft, withEditions } from "../drafts.ts";
import type { Sealed } from "../names.mjs";
import type { Artwork } from "./artwork.ts";

export const ARTWORK_PAGE: string = "dist/index.html";

/** @param page Shoal's index.html */
export const printPage = (
  page: string,
  { title, controls }: Pick<Artwork, "title" | "controls">,
  register: Sealed[],
  draft?: string,
): string =>
  withEditions(withDraft(page, draft), register)
    .replace("`There is no ", `\`\${title} has no `)
    .replace("./dist/shoal.min.js", "./script.min.js")
    .replace("`./dist/", "`./")
    // With no panel, the script says its warnings at the top, and the foot of the window is free.
    .replace("fixed;top:0", controls ? "$&" : "fixed;bottom:0")
    .replace("<title>Shoal</title>", () => `<title>${escapeUTF8(title)}</title>`);
