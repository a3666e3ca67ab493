// A program that builds the artwork in whose folder it runs, as build.mjs does for a checkout.
import { join } from "node:path";
import { release } from "../../../build/release.ts";
import { exitCodeOf, messageOf } from "../core/errors.ts";
import { HOME } from "../core/home.ts";
import { withFolder } from "../core/lock.ts";

try {
  await withFolder(join(HOME.root, "dist"), () => release(HOME, process.argv.includes("--if-stale")));
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = exitCodeOf(error);
}
