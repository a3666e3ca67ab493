// Node cannot read TypeScript, so each of Shoal's programs is compiled at its first start, and again after a change.
// Plain JavaScript, since it runs before anything is compiled.
import { createHash, randomUUID } from "node:crypto";
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { isBuiltin } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

/**
 * @typedef {object} Manifest
 * @property {string} source The program's first TypeScript file.
 * @property {string} start What that became.
 * @property {Record<string, string>} files The state of each file that the program is made from or needs.
 */

const MANIFEST = "manifest.json";
const OWNER_ONLY = 0o700;
const WRITABLE_BY_OTHERS = 0o022;

/**
 * The address of the JavaScript that does what a TypeScript file does, for `import` or a thread.
 * @param {URL} program
 * @returns {Promise<URL>}
 */
export async function compile(program) {
  const source = fileURLToPath(program);
  const folder = join(programsFolder(), createHash("sha256").update(source).digest("hex").slice(0, 16));
  const kept = readManifest(folder);
  const isFresh = kept && Object.entries(kept.files).every(([path, state]) => stateOf(path) === state);
  return pathToFileURL((isFresh ? kept : await compileInto(folder, source)).start);
}

/**
 * Runs a TypeScript file, and gives its exports. One that cannot be compiled ends the process with the reason.
 * @param {URL} program
 */
export async function run(program) {
  process.setSourceMapsEnabled(Boolean(process.env.SHOAL_DEBUG));
  const compiled = await compile(program).catch((error) => {
    console.error(`error: ${error.errors?.[0].detail?.message ?? error.message}`);
    process.exit(1);
  });
  return import(compiled.href);
}

/** An installed package may not be written to. What is kept here is run, so the folder must be the user's own. */
function programsFolder() {
  // Windows has no such number, and gives each user a temporary folder.
  const user = process.getuid?.();
  const folder = join(tmpdir(), `shoal-programs-${user ?? 0}`);
  try {
    mkdirSync(folder, { recursive: true, mode: OWNER_ONLY });
    const { uid, mode } = lstatSync(folder);
    if (user !== undefined && (uid !== user || mode & WRITABLE_BY_OTHERS)) throw new Error("others can write there");
  } catch (error) {
    throw new Error(`Cannot use ${folder} (${error.message}). Set TMPDIR to a folder of your own for temporary files.`);
  }
  return folder;
}

/**
 * Unlike the time of modification, this one cannot be set back by a copy or an install.
 * @param {string} path
 */
function stateOf(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  return `${stats?.ino} ${stats?.size} ${stats?.ctimeMs}`;
}

/**
 * @param {string} folder
 * @returns {Manifest | undefined}
 */
function readManifest(folder) {
  try {
    return JSON.parse(readFileSync(join(folder, MANIFEST), "utf8"));
  } catch {
    return undefined;
  }
}

/**
 * @param {string} folder
 * @param {string} source
 * @returns {Promise<Manifest>}
 */
async function compileInto(folder, source) {
  /** @type {Manifest["files"]} */
  const files = {};
  /** @param {string} path */
  const dependOn = (path) => Object.assign(files, { [path]: stateOf(path) });
  dependOn(fileURLToPath(import.meta.url));
  const { build } = await import(findPackage("esbuild"));
  const { outputFiles } = await build({
    entryPoints: { start: source },
    outdir: folder,
    // Named by their contents, so that a process which still runs the last version keeps its files.
    entryNames: "[name]-[hash]",
    outExtension: { ".js": ".mjs" },
    bundle: true,
    splitting: true,
    sourcemap: true,
    sourcesContent: false,
    platform: "node",
    format: "esm",
    target: "node20",
    tsconfigRaw: {},
    plugins: [inPlace(dependOn)],
    write: false,
    logLevel: "silent",
  });
  removeOrphans();
  mkdirSync(folder, { recursive: true });
  for (const { path, contents } of outputFiles) {
    if (statSync(path, { throwIfNoEntry: false })?.size !== contents.length) writeWhole(path, contents);
    if (path.endsWith(".mjs")) dependOn(path);
  }
  const start = outputFiles.find(({ path }) => path.startsWith(join(folder, "start-")) && path.endsWith(".mjs")).path;
  writeWhole(join(folder, MANIFEST), JSON.stringify({ source, start, files }));
  return { source, start, files };
}

/**
 * Only TypeScript is moved, and it still takes itself to lie where its source does.
 * @param {(path: string) => unknown} dependOn
 * @returns {import("esbuild").Plugin}
 */
function inPlace(dependOn) {
  return {
    name: "in place",
    setup(plugin) {
      plugin.onResolve({ filter: /^[^.]|\.mjs$/ }, ({ path, kind, resolveDir }) => {
        if (kind === "entry-point" || isBuiltin(path)) return undefined;
        const address = path.startsWith(".") ? pathToFileURL(resolve(resolveDir, path)).href : findPackage(path);
        dependOn(fileURLToPath(address));
        return { path: address, external: true };
      });
      plugin.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        // First, so that a file which is saved meanwhile counts as changed.
        dependOn(path);
        const address = JSON.stringify(pathToFileURL(path));
        return { contents: readFileSync(path, "utf8").replaceAll("import.meta.url", () => address), loader: "ts" };
      });
    },
  };
}

/** @param {string} name */
function findPackage(name) {
  try {
    return import.meta.resolve(name);
  } catch {
    throw new Error(`Shoal's packages are not installed: ${name} is missing. In its folder, run: npm install`);
  }
}

/** What was compiled for a checkout or an install that is gone. */
function removeOrphans() {
  const programs = programsFolder();
  for (const folder of readdirSync(programs).map((name) => join(programs, name))) {
    const source = readManifest(folder)?.source;
    if (source && !existsSync(source)) rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * Several commands may start at once.
 * @param {string} path
 * @param {string | Uint8Array} contents
 */
function writeWhole(path, contents) {
  const draft = `${path}.${randomUUID()}.part`;
  writeFileSync(draft, contents);
  renameSync(draft, path);
}
