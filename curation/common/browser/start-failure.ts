// Over a pipe, Puppeteer says only "Target closed" of a browser that dies at its start, and keeps the process to itself.
import type { ChildProcess } from "node:child_process";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { setTimeout } from "node:timers/promises";

export interface Listener {
  /** All that the program has written to standard error, and how it ended, if it does so in a moment. */
  heard(): Promise<{ text: string; ending?: string }>;
  stop(): void;
}

const KEPT_CHARACTERS = 1 << 16;
const PATIENCE_MS = 2000;
const LINES_SHOWN = 4;
const LONGEST_LINE = 600;
/** As in `[123:123:0101/120000.000:FATAL:zygote_host_impl_linux.cc:128] `. */
const LOG_PREFIX = /^\[[^\]]*\] */;
const STACK_LINE = /^(#\d+ |\s+\w+: [\da-f]{16}|\[end of stack trace\])/;

/** Listens to the next program that is started with `mark` in one of its arguments. */
export function listenFor(mark: string): Listener {
  let text = "";
  let ended: Promise<string | undefined> = Promise.resolve(undefined);
  const onChild = (message: unknown): void => {
    const child = (message as { process: ChildProcess }).process;
    // The process is announced before it has its arguments.
    process.nextTick(() => {
      if (!child.spawnargs?.some((argument) => argument.includes(mark))) return;
      child.stderr?.on("data", (data) => {
        text = (text + data).slice(-KEPT_CHARACTERS);
      });
      ended = new Promise((resolve) => {
        child.once("close", (code, signal) => resolve(`it ended with ${signal ?? `exit code ${code}`}`));
        // Puppeteer does not listen for this, so it would end our own process.
        child.once("error", (error) => resolve(`the system cannot run it (${error.message})`));
      });
    });
  };
  subscribe("child_process", onChild);
  return {
    async heard() {
      const ending = await Promise.race([ended, setTimeout(PATIENCE_MS, undefined, { ref: false })]);
      return { text, ending };
    },
    stop: () => unsubscribe("child_process", onChild),
  };
}

/** The few lines of a browser's log that say why it stopped: the fatal ones, or else the last. */
export function reasonIn(log: string): string {
  const lines = log.split(/\r?\n/).filter((line) => line.trim() && !STACK_LINE.test(line));
  const isFatal = (line: string): boolean => LOG_PREFIX.exec(line)?.[0].includes("FATAL") ?? false;
  // A fatal line may say only "Check failed", after a plain one that says what did.
  const fatal = lines
    .slice(0, lines.findLastIndex(isFatal) + 1)
    .filter((line) => isFatal(line) || !LOG_PREFIX.test(line));
  const told = new Set(
    (fatal.length > 0 ? fatal : lines).map((line) => line.replace(LOG_PREFIX, "").slice(0, LONGEST_LINE)),
  );
  return [...told].slice(-LINES_SHOWN).join("\n");
}
