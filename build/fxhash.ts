import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";

/** A zip stores local times, so a fixed local date gives the same bytes in every time zone. */
const FIXED_DATE: Date = new Date(2024, 0, 1, 12);

const PAGE: string = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="color-scheme" content="dark">
    <title>Shoal</title>
    <script src="./fxhash.min.js"></script>
  </head>
  <body>
    <main><canvas></canvas></main>
    <script src="./shoal.min.js"></script>
  </body>
</html>
`;

/** A page with fxhash's unchanged SDK in its head, and the two scripts beside it. */
export const packFxhash = (root: string, code: string): Uint8Array => {
  const sdk = readFileSync(join(root, "node_modules/@fxhash/project-sdk/dist/fxhash.min.js"));
  return zipSync(
    { "index.html": strToU8(PAGE), "fxhash.min.js": sdk, "shoal.min.js": strToU8(code) },
    { level: 9, mtime: FIXED_DATE },
  );
};
