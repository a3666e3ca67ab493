// The chain packages. They are heavy, so no install brings them along, and only a local chain loads them.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { PACKAGE_ROOT } from "../../common/core/files.ts";
import { IN_CHECKOUT } from "../../common/core/home.ts";
import { quoteForShell } from "../../common/core/shell.ts";

export interface ChainPackages {
  /** The path of a file within a package, such as `solc/package.json`. */
  path(file: string): string;
  load<Module>(name: string): Module;
}

const MANIFEST_FOLDER = join(PACKAGE_ROOT, "curation", "mint", "packages");
const VERSIONS: Record<string, string> = JSON.parse(
  readFileSync(join(MANIFEST_FOLDER, "package.json"), "utf8"),
).dependencies;

export const cacheFolder = (): string => join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "shoal");

/** Where they are installed: beside their manifest in a checkout, else in the cache, to leave node_modules alone. */
const homeFolder = (): string =>
  process.env.SHOAL_CHAIN || (IN_CHECKOUT ? MANIFEST_FOLDER : join(cacheFolder(), "chain"));

function installLine(home: string): string {
  const prefix = quoteForShell(home);
  if (home === MANIFEST_FOLDER) return `npm ci --prefix ${prefix}`;
  const wanted = Object.entries(VERSIONS).map(([name, version]) => `${name}@${version}`);
  return `npm install --prefix ${prefix} --legacy-peer-deps --ignore-scripts --save-exact ${wanted.join(" ")}`;
}

export function findChainPackages(): ChainPackages {
  const home = resolve(homeFolder());
  const path = (file: string): string => join(home, "node_modules", file);
  const isInstalled = ([name, version]: [string, string]): boolean =>
    existsSync(path(`${name}/package.json`)) &&
    JSON.parse(readFileSync(path(`${name}/package.json`), "utf8")).version === version;
  if (!Object.entries(VERSIONS).every(isInstalled)) {
    throw new Error(`A local chain needs the chain packages (110 MB). Install them with:\n\n  ${installLine(home)}\n`);
  }
  return { path, load: createRequire(join(home, "package.json")) };
}
