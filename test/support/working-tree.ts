import { execFileSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../curation/common/core/files.ts";

/** Copies what a clone would hold if all were committed now. */
export function copyWorkingTree(folder: string) {
  const listing = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  const paths = execFileSync("git", listing, { cwd: PACKAGE_ROOT, encoding: "utf8" }).split("\0");
  for (const path of paths.filter((path) => path && existsSync(join(PACKAGE_ROOT, path)))) {
    cpSync(join(PACKAGE_ROOT, path), join(folder, path));
  }
}
