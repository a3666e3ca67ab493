// Putting a finished file in its place, for the build and the tools.
import { renameSync, rmSync, writeFileSync } from "node:fs";
import { rename } from "node:fs/promises";
import { setTimeout } from "node:timers/promises";

/** On Windows a virus scanner or an indexer holds each new file for a moment, and a large one for some seconds. */
const LOCKED: string[] = ["EPERM", "EACCES", "EBUSY"];
const WAITS_MS: number[] = [10, 30, 100, 300, 600, ...Array(14).fill(1000)];

export const isLocked = (error: unknown): boolean => LOCKED.includes((error as NodeJS.ErrnoException).code ?? "");

/** How long to wait after this many failed tries. Throws the error if waiting is no use. */
function waitAfter(tries: number, error: unknown): number {
  if (!isLocked(error) || tries > WAITS_MS.length) throw error;
  return WAITS_MS[tries - 1];
}

export async function renameWhenFree(from: string, to: string): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      return await rename(from, to);
    } catch (error) {
      await setTimeout(waitAfter(tries, error));
    }
  }
}

/** Writes a small file whole or not at all, with no pause in which a signal's handler could run. */
export function replaceFile(path: string, contents: string | Uint8Array): void {
  const draft = `${path}.${process.pid}.part`;
  try {
    writeFileSync(draft, contents, { flush: true });
    for (let tries = 1; ; tries++) {
      try {
        renameSync(draft, path);
        return;
      } catch (error) {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, waitAfter(tries, error));
      }
    }
  } finally {
    rmSync(draft, { force: true });
  }
}
