// Writes dist/shoal.min.js and dist/fxhash.zip. With --quick it prints an unminified script and writes nothing.
// The steps are in build/.
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { run } from "./build/compile.mjs";

const root = fileURLToPath(new URL(".", import.meta.url));
try {
  // --draft is --quick's released name.
  const { quick, draft } = parseArgs({ options: { quick: { type: "boolean" }, draft: { type: "boolean" } } }).values;
  if (quick || draft) {
    const { buildQuickly } = await run(new URL("build/script.ts", import.meta.url));
    process.stdout.write(await buildQuickly(root));
  } else {
    const { release } = await run(new URL("build/release.ts", import.meta.url));
    await release(root);
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
