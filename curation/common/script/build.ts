// In a checkout or an artwork, no tool works from a build that is older than its source.
import { type ChildProcess, execFile } from "node:child_process";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { isFresh } from "../../../build/record.ts";
import { onInterrupt } from "../core/cleanup.ts";
import { BAD_INPUT, InputError } from "../core/errors.ts";
import { PACKAGE_ROOT } from "../core/files.ts";
import { BUILT, HAS_SOURCE, HOME, IN_ARTWORK } from "../core/home.ts";
import { type Wait, withLock } from "../core/lock.ts";
import { note, warn } from "../core/progress.ts";

const BUILD_LIMIT_MS = 300_000;
/** A stack, and the news that the build had to wait for another. */
const NO_FAULT = /^(\s+at .*|Node\.js v.*|.* Waiting for it\.)(\n|$)/gm;
const BUILDER = IN_ARTWORK ? ["build/run.mjs", "curation/common/script/build-artwork.ts"] : ["build.mjs"];

export interface BuildOutcome {
  /** What it says of the script. */
  report: string;
  /** What it printed, if it failed. */
  fault?: string;
  /** Whether the fault is a mistake in the artwork's files. */
  isMistake?: boolean;
  /** What it warned of, if it did not fail. */
  warnings?: string[];
}

export const tidyFault = (printed: string): string => stripVTControlCharacters(printed).replace(NO_FAULT, "").trim();

/** For work that changes the source or the register, or must find them as it left them. The build has a lock of its own. */
export function withSource<Result>(work: () => Promise<Result>, wait?: Wait): Promise<Result> {
  // Where there is no source, the work says so in its own words.
  if (!HAS_SOURCE) return work();
  const what = `this ${IN_ARTWORK ? "artwork" : "checkout"}'s script`;
  return withLock({ path: join(HOME.root, "dist/source"), what, ...wait }, work);
}

/** Builds in a process of its own, and passes its warnings on. */
export function startBuild(ended: (outcome: BuildOutcome) => void, ifStale: boolean = true): ChildProcess {
  const words = [...BUILDER.map((file) => join(PACKAGE_ROOT, file)), ...(ifStale ? ["--if-stale"] : [])];
  const build = execFile(
    process.execPath,
    words,
    { cwd: HOME.root, timeout: BUILD_LIMIT_MS },
    (error, report, stderr) => {
      withdraw();
      if (error)
        return ended({ report, fault: tidyFault(stderr) || error.message, isMistake: error.code === BAD_INPUT });
      const warnings = stderr.match(/(?<=^Warning: ).*/gm) ?? [];
      for (const warning of warnings) warn(warning);
      ended({ report, warnings });
    },
  );
  const withdraw = onInterrupt(() => void build.kill());
  return build;
}

/** Gives the build's report. */
export async function build(ifStale: boolean): Promise<string> {
  const { report, fault, isMistake } = await new Promise<BuildOutcome>((ended) => startBuild(ended, ifStale));
  if (fault === undefined) return report;
  if (isMistake) throw new InputError(fault);
  throw new Error(`The source does not build:\n${fault}\nFix it, or name a script with --bundle.`);
}

export async function buildIfStale(news: string = `${BUILT} is out of date. Building it.`): Promise<void> {
  if (!HAS_SOURCE || isFresh(HOME)) return;
  note(news);
  await build(true);
}
