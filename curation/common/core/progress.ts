// All that is not a result goes to standard error.
import { SingleBar } from "cli-progress";

export interface Progress {
  /** Counts finished steps. */
  tick(steps?: number): void;
  stop(): void;
}

/** Work that ends sooner than this shows no bar. */
const QUIET_MS = 1000;
const TERMINAL_EVERY_MS = 100;
const LOG_EVERY_MS = 5000;

export function note(message: string): void {
  process.stderr.write(`${message}\n`);
}

export function warn(message: string): void {
  note(`Warning: ${message}`);
}

/** A count with its noun: `1 token`, `2,000 tokens`. */
export function counted(count: number, noun: string, plural: string = `${noun}s`): string {
  return `${count.toLocaleString("en-US")} ${count === 1 ? noun : plural}`;
}

/** Shows progress with the time left: a bar on a terminal, a line every few seconds in a log. */
export function startProgress(label: string, total: number): Progress {
  const terminal = process.stderr.isTTY;
  const started = Date.now();
  let due = started + QUIET_MS;
  let done = 0;
  let bar: SingleBar | undefined;

  const show = (now: number): void => {
    const left = duration(((now - started) / done) * (total - done));
    const status = `${done.toLocaleString("en-US")}/${total.toLocaleString("en-US")}, ${left} left`;
    if (!terminal) {
      note(`${label}: ${status}`);
    } else if (bar) {
      bar.update(done, { status });
    } else {
      // `linewrap` cuts a long line instead of changing a terminal setting, which Ctrl-C would leave changed.
      bar = new SingleBar({ format: "{label} {bar} {status}", barsize: 24, clearOnComplete: true, linewrap: true });
      bar.start(total, done, { label, status });
    }
  };

  return {
    tick(steps = 1): void {
      done += steps;
      const now = Date.now();
      if (now < due || done === 0 || done >= total) return;
      due = now + (terminal ? TERMINAL_EVERY_MS : LOG_EVERY_MS);
      show(now);
    },
    stop: (): void => bar?.stop(),
  };
}

/** Runs `work` with progress shown, and takes the bar away however it ends. */
export async function withProgress<Result>(
  label: string,
  total: number,
  work: (progress: Progress) => Promise<Result> | Result,
): Promise<Result> {
  const progress = startProgress(label, total);
  try {
    return await work(progress);
  } finally {
    progress.stop();
  }
}

/** Runs a stage of long work. The command line gives `withProgress`, and the studio one that its page can show. */
export type Track = typeof withProgress;

export function duration(milliseconds: number): string {
  const seconds = Math.ceil(milliseconds / 1000);
  if (seconds < 60) return `${seconds} s`;
  const minutes = Math.floor(seconds / 60);
  return minutes < 60 ? `${minutes} min ${seconds % 60} s` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
