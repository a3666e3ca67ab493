// One writer at a time for a file, among all processes.
import { realpath } from "node:fs/promises";
import { lock } from "proper-lockfile";
import { fileError } from "./errors.ts";
import { prepareOutput, writeWhole } from "./files.ts";

/** A writer holds the lock for milliseconds. One untouched for this long was left by a killed process. */
const ABANDONED_MS = 5000;
const WAIT = { retries: 400, minTimeout: 5, maxTimeout: 50, randomize: true };

/** Writes the text that `rewrite` gives, and returns it. No other process changes the file while `rewrite` reads it. */
export async function rewriteUnderLock(file: string, rewrite: () => Promise<string> | string): Promise<string> {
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
    const text = await rewrite();
    if (lost) throw new Error(`Another program took the lock on ${file}. Nothing was saved.`);
    await writeWhole(target, text);
    return text;
  } finally {
    if (!lost) await release();
  }
}
