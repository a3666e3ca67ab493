// Files are written whole or not at all: beside their place under another name, then renamed.
import { randomBytes } from "node:crypto";
import { accessSync, closeSync, constants, existsSync, mkdirSync, openSync, rmSync, statSync } from "node:fs";
import { chmod, readFile, realpath, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { isLocked, renameWhenFree } from "../../../build/replace.ts";
import { onInterrupt } from "./cleanup.ts";
import { fileError, InputError } from "./errors.ts";

/** The checkout, or the package's folder under node_modules, where nothing may be written. */
export const PACKAGE_ROOT = resolve(fileURLToPath(import.meta.url), "../../../..");

/** Text, bytes, or pieces of them as they come (a stream or a generator), for files too large to hold. */
type Contents = string | Uint8Array | Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

/** Reads a file that the user named. */
export async function readInput(path: string): Promise<Buffer> {
  try {
    return await readFile(path);
  } catch (error) {
    throw fileError("read", path, error);
  }
}

export function makeFolder(path: string): void {
  try {
    makeEachFolder(resolve(path));
    accessSync(path, constants.W_OK);
  } catch (error) {
    throw fileError("write in", path, error);
  }
}

/** One level at a time: asked for all at once, Node reports a read-only disk as a missing folder. */
function makeEachFolder(path: string): void {
  if (dirname(path) !== path && !existsSync(dirname(path))) makeEachFolder(dirname(path));
  try {
    mkdirSync(path);
  } catch (error) {
    if (!existsSync(path) || !statSync(path).isDirectory()) throw error;
  }
}

/** Makes a file's folder and refuses a path that cannot be written. Call it before long work. */
export function prepareOutput(path: string): void {
  makeFolder(dirname(path));
  const isFile = existsSync(path) ? statSync(path).isFile() : !path.endsWith("/");
  if (!isFile) throw new InputError(`Cannot write ${path}: it is not a file.`);
}

const guards = new Set<() => void>();

/** Has `guard` called before any file is put in its place, which it prevents by throwing. Returns what withdraws it. */
export function guardWrites(guard: () => void): () => void {
  guards.add(guard);
  return () => void guards.delete(guard);
}

/** Writes a file, and its folder if need be. After an error or Ctrl-C, what was at `path` is as it was. */
export async function writeWhole(path: string, contents: Contents): Promise<void> {
  prepareOutput(path);
  const target = await realpath(path).catch(() => path);
  const draft = join(dirname(target), `.${basename(target)}.${randomBytes(4).toString("hex")}.part`);
  const discard = (): void => rmSync(draft, { force: true });
  const withdraw = onInterrupt(discard);
  let isWritten = false;
  try {
    // Made at once and never again, so that no write still under way can bring back a discarded draft.
    closeSync(openSync(draft, "wx"));
    await writeFile(draft, contents, { flag: "r+", flush: true });
    if (existsSync(target)) await chmod(draft, (await stat(target)).mode);
    for (const guard of guards) guard();
    isWritten = true;
    await renameWhenFree(draft, target);
  } catch (error) {
    if (isWritten && isLocked(error)) {
      throw new Error(
        `Cannot write ${path}: another program holds it, or it is not yours. The finished file is saved as ${draft}`,
      );
    }
    if (existsSync(draft)) discard();
    throw (error as NodeJS.ErrnoException).syscall ? fileError("write", path, error) : error;
  } finally {
    withdraw();
  }
}
