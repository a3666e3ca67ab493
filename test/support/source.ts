import { cpSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../curation/common/core/files.ts";
import { scratchFolder } from "./cli.ts";

/** A folder with a `src/` that the current test may change and build. */
export function copyOfSource() {
  const root = scratchFolder();
  cpSync(join(PACKAGE_ROOT, "src"), join(root, "src"), { recursive: true });
  return root;
}
