// Writes dist/shoal.min.js and dist/fxhash.zip. With --quick it prints an unminified script and writes nothing.
// The steps are in build/.
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { register } from "tsx/esm/api";

register();
const root = fileURLToPath(new URL(".", import.meta.url));
try {
  // --draft is --quick's released name.
  const { quick, draft } = parseArgs({ options: { quick: { type: "boolean" }, draft: { type: "boolean" } } }).values;
  if (quick || draft) {
    const { buildQuickly } = await import("./build/script.ts");
    process.stdout.write(await buildQuickly(root));
  } else {
    const { release } = await import("./build/release.ts");
    await release(root);
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
