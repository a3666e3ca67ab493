// One writer at a time, among all processes, for a file, a folder or anything else that a path can stand for.
import { randomUUID } from "node:crypto";
import { readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { realpath } from "node:fs/promises";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { onInterrupt } from "./cleanup.ts";
import { fileError } from "./errors.ts";
import { guardWrites, makeFolder, prepareOutput, writeWhole } from "./files.ts";
import { parseOrNot } from "./json.ts";
import { note } from "./progress.ts";

export interface Wait {
  /** Gives up after a moment, where nobody is at a terminal to end the wait. */
  briefly?: boolean;
}

interface Lock extends Wait {
  /** The lock itself is a folder, at this path with `.lock` after it. */
  path: string;
  /** What it guards, for messages. */
  what: string;
}

interface Holder {
  pid: number;
  host: string;
}

/** A holder touches its lock this often. */
const TOUCH_MS = 1000;
/** A lock that is untouched for this long was left by a killed process. */
const ABANDONED_MS = 3000;
/** Unless that process is known to be alive: one that packs or minifies runs no timer meanwhile. */
const BUSY_MS = 120_000;
const RETRY_MS = 40;
const QUIET_MS = 1000;
/** Long enough for a killed process's lock to lapse. */
const BRIEFLY_MS = 2 * ABANDONED_MS;

const holderFile = (path: string): string => `${path}.holder.lock`;

function readHolder(path: string): string {
  try {
    return readFileSync(holderFile(path), "utf8");
  } catch {
    return "";
  }
}

/** The process that holds a lock, if it is on this machine and alive. */
function livingHolder(path: string): number | undefined {
  const holder = parseOrNot(readHolder(path)) as Holder | undefined;
  if (holder?.host !== hostname()) return undefined;
  try {
    process.kill(holder.pid, 0);
    return holder.pid;
  } catch {
    return undefined;
  }
}

type Unlock = () => Promise<void>;

/** Nothing where another holds it. A lock that has been untouched for `stale` milliseconds is taken over. */
async function tryLock(path: string, stale: number, onCompromised: () => void): Promise<Unlock | undefined> {
  // Only now, since it listens for Ctrl-C, which then no longer ends a long synchronous loop.
  const { lock } = await import("proper-lockfile");
  return lock(path, { realpath: false, stale, update: TOUCH_MS, onCompromised }).catch((error) => {
    if (error.code === "ELOCKED") return undefined;
    throw error;
  });
}

/** A takeover removes the old lock and makes a new one. Two at once could remove each other's, so they take turns. */
async function tryTakeover(path: string, onCompromised: () => void): Promise<Unlock | undefined> {
  const stale = (): number => (livingHolder(path) ? BUSY_MS : ABANDONED_MS);
  const touched = statSync(`${path}.lock`, { throwIfNoEntry: false })?.mtimeMs;
  if (touched === undefined || Date.now() - touched < stale()) return undefined;
  const endTurn = await tryLock(`${path}.takeover`, ABANDONED_MS, () => {});
  try {
    return endTurn && (await tryLock(path, stale(), onCompromised));
  } finally {
    await endTurn?.();
  }
}

async function take({ path, what, briefly }: Lock, onCompromised: () => void): Promise<Unlock> {
  const began = Date.now();
  let isTold = false;
  for (;;) {
    try {
      const unlock = (await tryLock(path, Infinity, onCompromised)) ?? (await tryTakeover(path, onCompromised));
      if (unlock) return unlock;
    } catch (error) {
      throw fileError("lock", what, error);
    }
    const pid = livingHolder(path);
    const busy = `Another Shoal program${pid ? `, process ${pid},` : ""} is working on ${what}.`;
    const waited = Date.now() - began;
    if (briefly && waited > BRIEFLY_MS) throw new Error(`${busy} Nothing was changed. Try again when it is done.`);
    if (!briefly && !isTold && waited > QUIET_MS) {
      note(`${busy} Waiting for it.`);
      isTold = true;
    }
    await setTimeout(RETRY_MS * Math.random());
  }
}

/** Runs `work` once no other holds the lock. If it is lost all the same, as after Ctrl-Z, `work` writes no more and fails. */
export async function withLock<Result>(lock: Lock, work: () => Promise<Result>): Promise<Result> {
  const { path, what } = lock;
  const holder = JSON.stringify({ pid: process.pid, host: hostname(), hold: randomUUID() });
  let isLost = false;
  const isHeld = (): boolean => !isLost && readHolder(path) === holder;
  const check = (): void => {
    if (!isHeld()) throw new Error(`Another program took over ${what} meanwhile. Run this again.`);
  };
  const unlock = await take(lock, () => {
    isLost = true;
  });
  try {
    writeFileSync(holderFile(path), holder);
  } catch (error) {
    await unlock();
    throw fileError("lock", what, error);
  }
  const withdrawals = [guardWrites(check), onInterrupt(() => isHeld() && rmSync(holderFile(path)))];
  try {
    const result = await work();
    check();
    return result;
  } finally {
    for (const withdraw of withdrawals) withdraw();
    if (isHeld()) {
      rmSync(holderFile(path));
      await unlock();
    }
  }
}

/** For a command that fills a folder, which is made if need be. */
export function withFolder<Result>(folder: string, work: () => Promise<Result>, wait?: Wait): Promise<Result> {
  makeFolder(folder);
  return withLock({ path: join(folder, ".shoal"), what: folder, ...wait }, work);
}

/** Two names for one file must take one lock. Its folder is made if need be. */
export async function lockPathOf(file: string): Promise<string> {
  prepareOutput(file);
  return realpath(file).catch(() => file);
}

/** Writes the text that `rewrite` gives, and returns it. No other process changes the file while `rewrite` reads it. */
export async function rewriteUnderLock(file: string, rewrite: () => Promise<string> | string): Promise<string> {
  return withLock({ path: await lockPathOf(file), what: file, briefly: true }, async () => {
    const text = await rewrite();
    await writeWhole(file, text);
    return text;
  });
}
