// The page that shows an artwork's build, or any of its sealed editions, from a file: Shoal's own, under another title.
import { escapeUTF8 } from "entities";
import { withDraft } from "../drafts.ts";

export const ARTWORK_PAGE: string = "dist/index.html";

/** @param page Shoal's index.html */
export const printPage = (page: string, title: string, draft?: string): string =>
  withDraft(page, draft)
    .replace("./dist/shoal.min.js", "./script.min.js")
    .replace("./dist/edition-", "./edition-")
    .replace("<title>Shoal</title>", () => `<title>${escapeUTF8(title)}</title>`);
