// The collection on disk. Every change reads the file afresh under a lock, so no writer works from an old copy.
import { readFile, realpath } from "node:fs/promises";
import { join, resolve } from "node:path";
import { lock } from "proper-lockfile";
import { IN_CHECKOUT } from "../core/checkout.ts";
import { fileError, InputError, messageOf } from "../core/errors.ts";
import { PACKAGE_ROOT, prepareOutput, writeWhole } from "../core/files.ts";
import { checkCollection, parseCollection } from "./check.ts";
import { type Collection, emptyCollection, printCollection } from "./format.ts";

/** A writer holds the lock for milliseconds. One untouched for this long was left by a killed process. */
const ABANDONED_MS = 5000;
const WAIT = { retries: 400, minTimeout: 5, maxTimeout: 50, randomize: true };

/** The file that `--collection` names, else the checkout's, else one in the current folder. */
export function collectionPath(named?: string): string {
  return resolve(named ?? (IN_CHECKOUT ? join(PACKAGE_ROOT, "curation", "collection.json") : "shoal-collection.json"));
}

/** A file that is not there is an empty collection. One that cannot be understood is an error. */
export async function readCollection(file: string): Promise<Collection> {
  let bytes: Buffer;
  try {
    bytes = await readFile(file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return emptyCollection();
    throw fileError("read", file, error);
  }
  try {
    // Strict, because a guess at a damaged note would be saved over the real one.
    return parseCollection(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch (error) {
    throw new InputError(`Cannot read the collection ${file}: ${messageOf(error)}. It was left as it is.`);
  }
}

let lastUpdate: Promise<unknown> = Promise.resolve();

/** Saves what `change` makes of the collection as it is now. One process's updates happen in the order asked for. */
export function updateCollection(file: string, change: (current: Collection) => Collection): Promise<Collection> {
  const update = lastUpdate.then(() => updateUnderLock(file, change));
  lastUpdate = update.catch(() => {});
  return update;
}

async function updateUnderLock(file: string, change: (current: Collection) => Collection): Promise<Collection> {
  prepareOutput(file);
  // Two names for one file must take one lock.
  const target = await realpath(file).catch(() => file);
  let lost = false;
  const onCompromised = (): void => {
    lost = true;
  };
  const release = await lock(target, { realpath: false, stale: ABANDONED_MS, retries: WAIT, onCompromised }).catch(
    (error: NodeJS.ErrnoException) => {
      throw error.code === "ELOCKED"
        ? new Error(`Another program keeps ${file} locked. Nothing was saved.`)
        : fileError("lock", file, error);
    },
  );
  try {
    const changed = change(await readCollection(file));
    try {
      checkCollection(changed);
    } catch (error) {
      throw new InputError(`Nothing was saved: ${messageOf(error)}.`);
    }
    if (lost) throw new Error(`Another program took the lock on ${file}. Nothing was saved.`);
    const text = printCollection(changed);
    await writeWhole(target, text);
    return JSON.parse(text);
  } finally {
    if (!lost) await release();
  }
}
