// The released commit, which the benchmark holds today's work against.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../curation/common/core/files.ts";
import { runScript } from "../../curation/common/script/script.ts";

export const RELEASED_COMMIT = "a4f2a21";

function git(...args: string[]) {
  try {
    return execFileSync("git", args, { cwd: PACKAGE_ROOT, encoding: "utf8", stdio: "pipe" });
  } catch (cause) {
    throw new Error(`The benchmark needs git, and a clone that has commit ${RELEASED_COMMIT}.`, { cause });
  }
}

export const npm = (cwd: string, ...args: string[]) =>
  execFileSync("npm", args, { cwd, encoding: "utf8", stdio: "pipe", shell: process.platform === "win32" });

export const releasedScript = () => runScript(git("show", `${RELEASED_COMMIT}:dist/shoal.min.js`));

/** A clean checkout of a commit, with nothing installed. */
export function clone(commit: string, folder: string) {
  git("clone", "--no-checkout", PACKAGE_ROOT, folder);
  git("-C", folder, "checkout", git("rev-parse", commit).trim());
  return folder;
}

/** Packs a checkout, installs that in a new project, and gives the package's folder there. */
export function install(checkout: string, project: string) {
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), "{}");
  const packed = npm(checkout, "pack", "--silent", "--pack-destination", project).trim();
  npm(project, "install", join(project, packed));
  return join(project, "node_modules/shoal");
}
