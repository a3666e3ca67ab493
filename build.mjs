// Writes dist/shoal.min.js and dist/fxhash.zip. With --quick it prints an unminified script and writes nothing.
// The steps are in build/.
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { run } from "./build/compile.mjs";

const root = fileURLToPath(new URL(".", import.meta.url));
try {
  // --draft is --quick's released name.
  const flag = { type: "boolean" };
  const { values } = parseArgs({ options: { quick: flag, draft: flag, "if-stale": flag } });
  if (values.quick || values.draft) {
    const { buildQuickly } = await run(new URL("build/script.ts", import.meta.url));
    process.stdout.write(await buildQuickly(root));
  } else {
    const { release } = await run(new URL("build/release.ts", import.meta.url));
    const { withFolder } = await run(new URL("curation/common/core/lock.ts", import.meta.url));
    await withFolder(join(root, "dist"), () => release({ root, shoal: root }, values["if-stale"]));
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
