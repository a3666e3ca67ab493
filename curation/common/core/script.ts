// Every tool works from the built file, so what the artist approves is what gets minted.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { constants, createContext, runInContext } from "node:vm";
import type { Shoal } from "../../../src/api.ts";
import { InputError, messageOf } from "./errors.ts";
import { PACKAGE_ROOT, readInput } from "./files.ts";

const DIST = join(PACKAGE_ROOT, "dist");
export const BUILT_SCRIPT = join(DIST, "shoal.min.js");
const EDITION_NAME = /^edition-(\d+)$/i;
const KEPT_FILE = /^edition-(\d+)\.min\.js$/;
const LOAD_LIMIT_MS = 5000;

export interface Script {
  /** The file's text, for pages. */
  code: string;
  /** The script running in this process: all but `paint` works. */
  shoal: Shoal;
  /** Where it was read from, if from a file. */
  file?: string;
}

/** Loads the built script, or what `--bundle` names: a file, or an edition such as `edition-1`. */
export async function loadScript(bundle?: string): Promise<Script> {
  const edition = EDITION_NAME.exec(bundle ?? "")?.[1];
  if (edition) return loadEdition(Number(edition));
  if (bundle === undefined && !existsSync(BUILT_SCRIPT)) {
    throw new Error(`${BUILT_SCRIPT} is missing. Build it with: npm run build`);
  }
  return readScript(bundle ?? BUILT_SCRIPT);
}

/** The released editions whose scripts are kept in dist/, the oldest first. */
export function keptEditions(): number[] {
  const names = existsSync(DIST) ? readdirSync(DIST) : [];
  return names.flatMap((name) => KEPT_FILE.exec(name)?.slice(1).map(Number) ?? []).sort((a, b) => a - b);
}

/** The script of an edition: the kept one, or else the built one if that is its edition. */
export async function loadEdition(edition: number): Promise<Script> {
  const kept = keptEditions();
  if (kept.includes(edition)) return readScript(join(DIST, `edition-${edition}.min.js`));
  const built = await loadScript();
  if (built.shoal.edition === edition) return built;
  const here = [...new Set([...kept, built.shoal.edition])].map((number) => `edition-${number}`).join(" and ");
  throw new InputError(`There is no script of edition ${edition} here, only ${here}. Name a script with --bundle.`);
}

async function readScript(path: string): Promise<Script> {
  return { ...runScript((await readInput(path)).toString("utf8"), path), file: path };
}

/** Runs a script's text under a global object of its own, so that two editions can be loaded side by side. */
export function runScript(code: string, name: string = "shoal.min.js"): Script {
  // An ordinary context intercepts each use of a global such as Math, which makes packing many times slower.
  const world = createContext(constants.DONT_CONTEXTIFY);
  try {
    runInContext(code, world, { filename: name, timeout: LOAD_LIMIT_MS });
  } catch (error) {
    throw new InputError(`${name} is not a build of Shoal's script: ${messageOf(error)}.`);
  }
  const shoal: Shoal | undefined = world.shoal;
  if (typeof shoal?.traits !== "function" || typeof shoal.paint !== "function") {
    throw new InputError(`${name} is not a build of Shoal's script: it does not define shoal.traits and shoal.paint.`);
  }
  return { code, shoal };
}
