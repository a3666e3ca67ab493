// Every tool works from a built script, and knows from its bytes whether it is an edition or a draft.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { constants, createContext, runInContext } from "node:vm";
import { describeName, findNamed, isAmong, isShared, type Known, knownAs, readName } from "../../../build/names.mjs";
import {
  DRAFTS,
  digestsOf,
  identifyCode,
  idOf,
  markOf,
  readRegister,
  sealedFile,
  sha256Of,
} from "../../../build/register.ts";
import type { Shoal } from "../../../src/api.ts";
import { InputError, messageOf } from "../core/errors.ts";
import { PACKAGE_ROOT, readInput } from "../core/files.ts";
import { BUILT, HOME, IN_ARTWORK } from "../core/home.ts";
import { note } from "../core/progress.ts";
import { buildIfStale } from "./build.ts";
import { refuseChoices } from "./choiceless.ts";
import { bundleOf, type Identity, identityOf, isSame, isShoalEdition, nameAll, titleOf } from "./identity.ts";
import { buildWhole, WHOLE } from "./whole.ts";

const BUILT_SCRIPT = join(HOME.root, BUILT);
const LOAD_LIMIT_MS = 5000;
export const SHOAL_EDITIONS = [1, 2];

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

/** A command loads its script many times. */
const said = new Set<string>();

export function noteOnce(text: string): void {
  if (!said.has(text)) note(text);
  said.add(text);
}

/** Loads the current script, or what `--bundle` names: a file, or a script by any of its names. */
export async function loadScript(bundle?: string): Promise<Script> {
  if (bundle === undefined) {
    await buildIfStale();
    const script = await loadBuilt();
    if (script.draft) noteOnce(`The build is draft ${script.draft}, not a sealed edition.`);
    return script;
  }
  if (bundle === WHOLE && HOME.readSources) return readScript(await buildWhole(HOME.readSources()));
  const { edition, id, isShoals } = readName(bundle) ?? {};
  if (edition !== undefined && !id) {
    if (isShoals) return loadShoalEdition(edition);
    if (!isShoalsNumber(edition)) return loadEdition(edition);
    noteOnce(`This artwork has no edition ${edition}, so Shoal's own is taken.`);
    return loadShoalEdition(edition);
  }
  // A file may have a digest for its name.
  const isFile = !id || (bundle.toLowerCase() === id && existsSync(bundle));
  const script = await (isFile ? readScript(bundle) : findScript(bundle));
  if (script) return script;
  throw new InputError(
    `There is no ${describeName(bundle)} here. \`shoal edition\` lists the editions, and drafts are in ${DRAFTS}.`,
  );
}

/** In an artwork `--bundle edition-N` means its own edition. One that it lacks may be Shoal's. */
const isShoalsNumber = (edition: number): boolean =>
  IN_ARTWORK && SHOAL_EDITIONS.includes(edition) && !sealedEditions().includes(edition);

/** What `--bundle` takes for this script in this folder, for advice. A list names it by `bundleOf`. */
export const bundleFor = (script: Identity): string =>
  IN_ARTWORK && isShoalEdition(script) ? `shoal-${script.edition}` : bundleOf(script);

/** The last build, however old. */
export async function loadBuilt(): Promise<Script> {
  if (!existsSync(BUILT_SCRIPT))
    throw new Error(`${BUILT_SCRIPT} is missing. Build it with: ${IN_ARTWORK ? "shoal build" : "npm run build"}`);
  return readScript(BUILT_SCRIPT);
}

/** The oldest first. */
export const sealedEditions = (): number[] => readRegister(HOME.root).map(({ edition }) => edition);

/** One of the artwork's editions, or outside an artwork one of the checkout's. */
export const loadEdition = (edition: number): Promise<Script> => loadSealed(HOME.root, edition);

/** Edition 1 or 2 of Shoal itself, wherever the command runs. */
export const loadShoalEdition = (edition: number): Promise<Script> => loadSealed(PACKAGE_ROOT, edition);

async function loadSealed(root: string, edition: number): Promise<Script> {
  const register = readRegister(root);
  const sealed = register.find((one) => one.edition === edition);
  if (!sealed) {
    const others = register.length > 0 ? `only ${nameAll(register)}` : "since none is sealed yet";
    throw new InputError(`There is no edition ${edition} here, ${others}. Name a script with --bundle.`);
  }
  const file = join(root, sealedFile(edition));
  const code = existsSync(file) ? readFileSync(file, "utf8") : "";
  if (sha256Of(code) === sealed.sha256) return { ...runScript(code, file), file };
  throw new Error(
    `${file} is not the script that was sealed as edition ${edition}. Restore it from git, or install again.`,
  );
}

/** Every sealed script that a command can draw with: in an artwork its own and then Shoal's, the oldest first. */
export const loadAllEditions = (): Promise<Script[]> =>
  Promise.all([...sealedEditions().map(loadEdition), ...(IN_ARTWORK ? SHOAL_EDITIONS.map(loadShoalEdition) : [])]);

/** The script that draws what the named one drew, if it is here: an edition, the build or a kept draft. */
export async function findScript(name: string): Promise<Script | undefined> {
  const sealed = findNamed(name, knownEditions(HOME.root));
  if (sealed && !readName(name)?.isShoals) return loadEdition(sealed.edition);
  const shoals = findNamed(name, knownShoalEditions());
  if (shoals) return loadShoalEdition(shoals.edition);
  const found = [BUILT, ...keptDrafts()].find((file) => isAmong(name, digestsIn(HOME.root, file)));
  return found === undefined ? undefined : readScript(join(HOME.root, found));
}

export function keptDrafts(): string[] {
  const kept = existsSync(join(HOME.root, DRAFTS)) ? readdirSync(join(HOME.root, DRAFTS)) : [];
  return kept.filter((file) => file.endsWith(".min.js")).map((file) => join(DRAFTS, file));
}

/** The artist's own, the oldest first: kept drafts from before scripts had a mark, own editions, and the present draft. */
export async function loadOwnScripts(): Promise<Script[]> {
  // First, since a build keeps the script that it replaces.
  const built = await loadScript();
  const unmarked = keptDrafts()
    .map((file) => join(HOME.root, file))
    .filter((path) => !markOf(readFileSync(path, "utf8")));
  const editions = sealedEditions().filter((edition) => !isShared(edition));
  return Promise.all([...unmarked.map(readScript), ...editions.map(loadEdition), ...(built.draft ? [built] : [])]);
}

/** The register lacks the mark of an edition's present script, which is read from the script. */
function knownEditions(root: string): Known[] {
  return readRegister(root)
    .map(knownAs)
    .map((known) => ({ ...known, digests: [...known.digests, ...digestsIn(root, sealedFile(known.edition))] }));
}

const knownShoalEditions = (): Known[] => knownEditions(PACKAGE_ROOT).filter(isShoalEdition);

/** A script with all that a file or a link may know it by, for `findNamed`. */
export function knownOf(script: Script): Known {
  const sealed = knownEditions(rootOf(script.shoal)).find((known) => isSame(known, script));
  return sealed ?? { ...identityOf(script), digests: digestsOf(script.code) };
}

/** Whose register may list a script. Shoal's own editions are the same wherever they are read. */
const rootOf = ({ artwork }: Shoal): string => (artwork ? HOME.root : PACKAGE_ROOT);

function digestsIn(root: string, file: string): string[] {
  const path = join(root, file);
  return existsSync(path) ? digestsOf(readFileSync(path, "utf8")) : [];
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
  const register = readRegister(rootOf(shoal));
  const identity = identifyCode(code, register, shoal.edition, shoal.artwork && shoal.title);
  if (!shoal.values) refuseChoices(shoal, titleOf(identity));
  return { code, sha256: sha256Of(code), id: idOf(code), shoal, ...identity };
}
