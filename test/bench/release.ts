// The released commit, which the benchmark holds today's work against.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../curation/common/core/files.ts";
import { runScript } from "../../curation/common/script/script.ts";

const RELEASED_COMMIT = "af6ffb0";

export const releasedScript = () =>
  runScript(readFileSync(join(PACKAGE_ROOT, "test/released/edition-2/shoal.min.js"), "utf8"));

/** Puts it into `folder`, with the packages of its own lock file. */
export function checkOutRelease(folder: string) {
  const archive = join(folder, "release.tar");
  try {
    execFileSync("git", ["archive", "--output", archive, RELEASED_COMMIT], { cwd: PACKAGE_ROOT, stdio: "pipe" });
  } catch (cause) {
    throw new Error(`The commands' benchmark needs a clone that has commit ${RELEASED_COMMIT}.`, { cause });
  }
  execFileSync("tar", ["-xf", archive, "-C", folder]);
  execFileSync("npm", ["ci", "--omit=dev"], { cwd: folder, stdio: "pipe", shell: process.platform === "win32" });
}
