// What an artist uploads to a host: a page, and the scripts that it runs.
import { escapeUTF8 } from "entities";
import { zipSync } from "fflate";

/** By name, in the order in which a zip holds them. */
export type Upload = Record<string, string | Uint8Array>;

export const PAGE: string = "index.html";
/** A zip stores local times, so a fixed local date gives the same bytes in every time zone. */
const FIXED_DATE: Date = new Date(2024, 0, 1, 12);

const lines = (tags: string[]): string => tags.map((tag: string): string => `\n    ${tag}`).join("");

/** `head` and `body` are script elements. */
export const uploadPage = (title: string, head: string[], body: string[]): string => `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="color-scheme" content="dark">
    <title>${escapeUTF8(title)}</title>${lines(head)}
  </head>
  <body>
    <main><canvas></canvas></main>${lines(body)}
  </body>
</html>
`;

/** Each script is a file of its own, since a host's content policy may forbid one that stands in the page. */
export const uploadOf = (title: string, code: string, sdk: Upload, adapter: Upload = {}): Upload => {
  const own = { ...adapter, "shoal.min.js": code };
  const tags = (files: Upload): string[] =>
    Object.keys(files).map((name: string): string => `<script src="./${name}"></script>`);
  return { [PAGE]: uploadPage(title, tags(sdk), tags(own)), ...sdk, ...own };
};

export const zipUpload = (files: Upload): Uint8Array =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, file]) => [name, Buffer.from(file)])), {
    level: 9,
    mtime: FIXED_DATE,
  });
