// Writes dist/shoal.min.js and dist/fxhash.zip. With --draft it prints a quick, unminified script and writes nothing.
// The steps are in build/.
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { register } from "tsx/esm/api";

register();
const root = fileURLToPath(new URL(".", import.meta.url));
try {
  if (parseArgs({ options: { draft: { type: "boolean" } } }).values.draft) {
    const { buildScript } = await import("./build/script.ts");
    process.stdout.write((await buildScript(root, { draft: true })).code);
  } else {
    const { release } = await import("./build/release.ts");
    await release(root);
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
