// Every tool works from a built script, and knows from its bytes whether it is an edition or a draft.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { constants, createContext, runInContext } from "node:vm";
import { BUILT } from "../../../build/record.ts";
import {
  DRAFTS,
  identify,
  idOf,
  isAmong,
  namesOf,
  readRegister,
  sealedFile,
  sha256Of,
} from "../../../build/register.ts";
import type { Shoal } from "../../../src/api.ts";
import { InputError, messageOf } from "../core/errors.ts";
import { PACKAGE_ROOT, readInput } from "../core/files.ts";
import { note } from "../core/progress.ts";
import { buildIfStale } from "./build.ts";
import { type Identity, nameAll } from "./identity.ts";

const BUILT_SCRIPT = join(PACKAGE_ROOT, BUILT);
const EDITION_NAME = /^edition-(\d+)$/i;
const DRAFT_NAME = /^draft-([\da-f]+)$/i;
const LOAD_LIMIT_MS = 5000;

/** Its `edition` and `draft` say what it is. `shoal.edition` says only what it can do. */
export interface Script extends Identity {
  /** The file's text, for pages. */
  code: string;
  sha256: string;
  /** The start of its SHA-256. */
  id: string;
  /** The script running in this process: all but `paint` works. */
  shoal: Shoal;
  /** Where it was read from, if from a file. */
  file?: string;
}

let announced: string | undefined;

/** Loads the present build, or what `--bundle` names: a file, `edition-1`, or `draft-` and an id. */
export async function loadScript(bundle?: string): Promise<Script> {
  if (bundle === undefined) {
    await buildIfStale();
    const script = await loadBuilt();
    if (script.draft && script.draft !== announced) note(`The build is draft ${script.draft}, not a sealed edition.`);
    announced = script.draft;
    return script;
  }
  const [edition, draft] = [EDITION_NAME, DRAFT_NAME].map((name) => name.exec(bundle)?.[1]);
  if (edition) return loadEdition(Number(edition));
  const script = await (draft ? findScript(draft.toLowerCase()) : readScript(bundle));
  if (!script) throw new InputError(`There is no draft ${draft} here. The drafts that are kept are in ${DRAFTS}.`);
  return script;
}

/** The last build, however old. */
export async function loadBuilt(): Promise<Script> {
  if (!existsSync(BUILT_SCRIPT)) throw new Error(`${BUILT_SCRIPT} is missing. Build it with: npm run build`);
  return readScript(BUILT_SCRIPT);
}

/** The oldest first. */
export const sealedEditions = (): number[] => readRegister(PACKAGE_ROOT).map(({ edition }) => edition);

export async function loadEdition(edition: number): Promise<Script> {
  const register = readRegister(PACKAGE_ROOT);
  const sealed = register.find((one) => one.edition === edition);
  if (!sealed) {
    throw new InputError(
      `There is no edition ${edition} here, only ${nameAll(register)}. Name a script with --bundle.`,
    );
  }
  const file = join(PACKAGE_ROOT, sealedFile(edition));
  const code = existsSync(file) ? readFileSync(file, "utf8") : "";
  if (sha256Of(code) === sealed.sha256) return { ...runScript(code, file), file };
  throw new Error(
    `${file} is not the script that was sealed as edition ${edition}. Restore it from git, or install again.`,
  );
}

/** The script that draws what this SHA-256, id or mark drew, if it is here: an edition, the build or a kept draft. */
export async function findScript(id: string): Promise<Script | undefined> {
  for (const { edition, sha256, aliases } of readRegister(PACKAGE_ROOT)) {
    if (isAmong(id, [sha256, ...aliases, ...namesIn(sealedFile(edition))])) return loadEdition(edition);
  }
  const kept = existsSync(join(PACKAGE_ROOT, DRAFTS)) ? readdirSync(join(PACKAGE_ROOT, DRAFTS)) : [];
  const drafts = kept.filter((name) => name.endsWith(".min.js")).map((name) => join(DRAFTS, name));
  const found = [BUILT, ...drafts].find((file) => isAmong(id, namesIn(file)));
  return found === undefined ? undefined : readScript(join(PACKAGE_ROOT, found));
}

function namesIn(file: string): string[] {
  const path = join(PACKAGE_ROOT, file);
  return existsSync(path) ? namesOf(readFileSync(path, "utf8")) : [];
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
  const identity = identify(code, readRegister(PACKAGE_ROOT), shoal.edition);
  return { code, sha256: sha256Of(code), id: idOf(code), shoal, ...identity };
}
