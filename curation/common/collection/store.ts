// The collection on disk. Every change reads the file afresh under a lock, so no writer works from an old copy.
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { fileError, InputError, messageOf } from "../core/errors.ts";
import { PACKAGE_ROOT } from "../core/files.ts";
import { HOME, IN_ARTWORK, IN_CHECKOUT } from "../core/home.ts";
import { lockPathOf, rewriteUnderLock, type Wait, withLock } from "../core/lock.ts";
import { counted, warn } from "../core/progress.ts";
import { oneAtATime } from "../core/turns.ts";
import { printable } from "../tokens/hash.ts";
import { checkCollection, parseCollection } from "./check.ts";
import { type Collection, emptyCollection, printCollection } from "./format.ts";
import { findOtherWork, refuseOtherStars, withOwnTitle } from "./whose.ts";

export const ARTWORK_COLLECTION = "collection.json";

/** The file that `--collection` names, else the artwork's or the checkout's, else one in the current folder. */
export function collectionPath(named?: string): string {
  if (IN_ARTWORK) return resolve(named ?? join(HOME.root, ARTWORK_COLLECTION));
  return resolve(named ?? (IN_CHECKOUT ? join(PACKAGE_ROOT, "curation", "collection.json") : "shoal-collection.json"));
}

/** The same, for a command that begins no collection. A mistyped name must not pass for an empty one. */
export function existingCollectionPath(named?: string): string {
  if (named === undefined || existsSync(named)) return collectionPath(named);
  throw new InputError(`Cannot read the collection ${resolve(named)}: there is no such file.`);
}

/** The same, for a command that writes nothing, but is a first step towards a new collection too. */
export function plannedCollectionPath(named?: string): string {
  if (named !== undefined && !existsSync(named)) warn(`There is no ${resolve(named)} yet, so it is taken as empty.`);
  return collectionPath(named);
}

const warnedOf = new Set<string>();

/** The collection as it is used here, and as it is stored. They differ where its stars are another work's. */
async function open(file: string): Promise<{ collection: Collection; stored: Collection; other?: string }> {
  const stored = await readStored(file);
  const title = await findOtherWork(stored, resolve(file) === collectionPath());
  if (title === undefined) return { collection: stored, stored };
  const other = `${file} holds ${counted(stored.picks.length, "star")} of "${printable(title)}", which is not the work in this folder`;
  if (!warnedOf.has(file)) warn(`${other}. Its palettes are used, and its stars are left out.`);
  warnedOf.add(file);
  return { collection: { ...stored, picks: [] }, stored, other };
}

/** A file that is not there is an empty collection. One that cannot be understood is an error. */
export const readCollection = async (file: string): Promise<Collection> => (await open(file)).collection;

async function readStored(file: string): Promise<Collection> {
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

/** For long work that reads all the stars and then writes what it made of them. Single edits go on meanwhile. */
export async function withStars<Result>(file: string, work: () => Promise<Result>, wait?: Wait): Promise<Result> {
  return withLock({ path: `${await lockPathOf(file)}.stars`, what: `the stars in ${file}`, ...wait }, work);
}

/** Both are read under one lock, so they differ by this edit alone. */
export interface Edit {
  before: Collection;
  collection: Collection;
}

/** One process's edits happen in the order asked for. */
const inTurn = oneAtATime();

/** Replaces the fields that `change` gives, from the collection as it is now. */
export async function edit(file: string, change: (current: Collection) => Partial<Collection>): Promise<Edit> {
  let before = emptyCollection();
  let hidden: Partial<Collection> = {};
  const rewrite = async (): Promise<string> => {
    const { collection, stored, other } = await open(file);
    [before, hidden] = [collection, other ? { picks: [] } : {}];
    const changed = { ...before, ...change(before) };
    if (other && changed.picks.length > 0) {
      throw new InputError(
        `Nothing was starred, since ${other}. Use another collection, or empty its "picks". If the artwork has only ` +
          'been renamed, put its title in "starredIn".',
      );
    }
    try {
      checkCollection(changed);
    } catch (error) {
      throw new InputError(`Nothing was saved: ${messageOf(error)}.`);
    }
    await refuseOtherStars(before.picks, changed.picks);
    return printCollection(other ? { ...changed, picks: stored.picks } : withOwnTitle(changed));
  };
  const text = await inTurn(() => rewriteUnderLock(file, rewrite));
  return { before, collection: { ...JSON.parse(text), ...hidden } };
}
