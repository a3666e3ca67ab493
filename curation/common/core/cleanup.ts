// Work that must be undone however the process ends: a browser, a chain, a half-written file.
import { constants } from "node:os";

type Cleanup = () => unknown;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const PATIENCE_MS = 3000;

const cleanups = new Set<Cleanup>();
let interrupted = false;

/**
 * Runs `cleanup` on Ctrl-C, on a kill and on exit, newest first. Returns the function that withdraws it.
 * A signal waits a moment for a promise, but a plain exit cannot: do what matters before the first `await`.
 */
export function onInterrupt(cleanup: Cleanup): () => void {
  if (cleanups.size === 0 && !interrupted) listen("on");
  cleanups.add(cleanup);
  return () => {
    if (cleanups.delete(cleanup) && cleanups.size === 0 && !interrupted) listen("off");
  };
}

/** True once a signal has come. Errors after that are the cleanup's own doing, and not worth reporting. */
export function wasInterrupted(): boolean {
  return interrupted;
}

// With nothing to undo there is no listener, so Ctrl-C ends even a long synchronous loop at once.
function listen(method: "on" | "off"): void {
  for (const signal of SIGNALS) process[method](signal, stop);
  process[method]("exit", runCleanups);
}

function runCleanups(): Promise<unknown> {
  const pending = [...cleanups].reverse();
  cleanups.clear();
  return Promise.allSettled(pending.map(async (cleanup) => cleanup()));
}

async function stop(signal: (typeof SIGNALS)[number]): Promise<void> {
  // Under npm, one Ctrl-C arrives twice: from the terminal, and passed on.
  if (interrupted) return;
  interrupted = true;
  await Promise.race([runCleanups(), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
  process.exit(128 + constants.signals[signal]);
}
