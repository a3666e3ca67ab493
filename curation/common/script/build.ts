// In a checkout, no tool works from a build that is older than the source.
import { type ChildProcess, execFile } from "node:child_process";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { isFresh } from "../../../build/record.ts";
import { HAS_SOURCE } from "../core/checkout.ts";
import { onInterrupt } from "../core/cleanup.ts";
import { PACKAGE_ROOT } from "../core/files.ts";
import { type Wait, withLock } from "../core/lock.ts";
import { note } from "../core/progress.ts";

const BUILD_LIMIT_MS = 300_000;
const STACK_LINE = /^(\s+at .*|Node\.js v.*)(\n|$)/gm;

export const tidyFault = (printed: string): string => stripVTControlCharacters(printed).replace(STACK_LINE, "").trim();

/** For work that changes `src/` or the register, or must find them as it left them. The build has a lock of its own. */
export function withSource<Result>(work: () => Promise<Result>, wait?: Wait): Promise<Result> {
  // Where there is no source, the work says so in its own words.
  if (!HAS_SOURCE) return work();
  return withLock({ path: join(PACKAGE_ROOT, "dist/source"), what: "this checkout's script", ...wait }, work);
}

/** Runs `npm run build` in a process of its own. `ended` is given what it printed, if it failed. */
export function startBuild(ended: (fault?: string) => void): ChildProcess {
  const options = { cwd: PACKAGE_ROOT, timeout: BUILD_LIMIT_MS };
  const build = execFile(process.execPath, ["build.mjs", "--if-stale"], options, (error, _stdout, stderr) => {
    withdraw();
    ended(error ? tidyFault(stderr) || error.message : undefined);
  });
  const withdraw = onInterrupt(() => void build.kill());
  return build;
}

export async function buildIfStale(
  news: string = "dist/shoal.min.js is behind its source. Building it.",
): Promise<void> {
  if (!HAS_SOURCE || isFresh(PACKAGE_ROOT)) return;
  note(news);
  const fault = await new Promise<string | undefined>(startBuild);
  if (fault === undefined) return;
  throw new Error(`The source does not build:\n${fault}\nMend it, or name a script with --bundle.`);
}
