import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onInterrupt } from "./cleanup.ts";
import { fileError } from "./errors.ts";
import { warn } from "./progress.ts";

interface Scratch {
  folder: string;
  /** Give it to a program that works in the folder, and the program is killed before the folder goes. */
  signal: AbortSignal;
  remove(): void;
}

/** A temporary folder that goes with `remove`, on Ctrl-C, or when this process ends. */
export function makeScratch(): Scratch {
  const folder = makeTemporaryFolder(join(tmpdir(), "shoal-"));
  const killer = new AbortController();
  const clear = (): boolean => {
    killer.abort();
    try {
      rmSync(folder, { recursive: true, force: true, maxRetries: 5, retryDelay: 50 });
      return true;
    } catch {
      return false;
    }
  };
  const withdraw = onInterrupt(() => clear() || warn(`${folder} is still in use, so it was left. You may delete it.`));
  // Windows keeps a program's files locked for a while after its end. The folder then has a second try, at exit.
  const remove = (): void => {
    if (clear()) withdraw();
  };
  return { folder, signal: killer.signal, remove };
}

/** A new folder whose path begins with `prefix`, which lies in the system's temporary folder. */
export function makeTemporaryFolder(prefix: string): string {
  try {
    return mkdtempSync(prefix);
  } catch (error) {
    throw new Error(`${fileError("write in", tmpdir(), error).message} Set TMPDIR to a folder for temporary files.`);
  }
}

export async function withScratch<Result>(work: (scratch: Scratch) => Promise<Result>): Promise<Result> {
  const scratch = makeScratch();
  try {
    return await work(scratch);
  } finally {
    scratch.remove();
  }
}
