// In a checkout, the script is built again whenever its source changes: at once as a draft, which stays in memory,
// and then at leisure into dist/, so that the command line draws what the studio shows.
import { type ChildProcess, execFile } from "node:child_process";
import { once } from "node:events";
import { constants, setPriority } from "node:os";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { watch } from "chokidar";
import { messageOf } from "../../../common/core/errors.ts";
import { PACKAGE_ROOT } from "../../../common/core/files.ts";
import { note } from "../../../common/core/progress.ts";
import { loadScript, runScript, type Script } from "../../../common/core/script.ts";

/** An editor's save is often several writes. */
const SETTLE_MS = 60;
/** The first pictures have the processor to themselves for this long. */
export const HEAD_START_MS = 1500;
const BUILD_LIMIT_MS = 120_000;
/** Editors' swap, lock and backup files, and our own drafts. */
const SCRATCH_FILE = /(^|[\\/])[.#][^\\/]*$|~$/;
const STACK_LINE = /^(\s+at .*|Node\.js v.*)(\n|$)/gm;

export interface BuildListener {
  started(): void;
  drafted(script: Script): void;
  failed(fault: string): void;
  /** dist/ now holds the last draft, minified. */
  released(script: Script): void;
  notReleased(fault: string): void;
}

const tidy = (printed: string): string => stripVTControlCharacters(printed).replace(STACK_LINE, "").trim();

async function draft(): Promise<Script> {
  // Only a checkout has the build.
  const { buildScript } = await import("../../../../build/script.ts");
  const script = runScript((await buildScript(PACKAGE_ROOT, { draft: true })).code, "src/");
  // A slip that builds but cannot run is reported like a failed build.
  for (const seed of script.shoal.palettes) script.shoal.palette(seed);
  script.shoal.traits("");
  return script;
}

export class Rebuilder {
  private readonly watcher = watch(join(PACKAGE_ROOT, "src"), { ignoreInitial: true, ignored: SCRATCH_FILE });
  /** Counts the changes, since a build of older source is of no use. */
  private round = 0;
  private timer?: NodeJS.Timeout;
  private releasing?: ChildProcess;
  private distIsBehind = false;

  constructor(private readonly listener: BuildListener) {}

  /** Resolves when the first draft is built, or has failed. */
  async start(): Promise<void> {
    await once(this.watcher as unknown as NodeJS.EventEmitter, "ready");
    this.watcher.on("error", (error) => this.listener.failed(`Cannot watch src/ for changes: ${error}`));
    this.watcher.on("all", () => {
      this.abandon();
      this.timer = setTimeout(() => this.build(), SETTLE_MS);
    });
    await this.build();
  }

  stop(): Promise<void> {
    this.abandon();
    if (this.distIsBehind) note("dist/shoal.min.js may be older than src/. Bring it up to date with: npm run build");
    return this.watcher.close();
  }

  private abandon(): void {
    this.round++;
    clearTimeout(this.timer);
    this.releasing?.kill();
  }

  private async build(): Promise<void> {
    const { round } = this;
    this.distIsBehind = true;
    this.listener.started();
    const outcome = await draft().catch((error) => tidy(messageOf(error)));
    if (round !== this.round) return;
    if (typeof outcome === "string") return this.listener.failed(outcome);
    this.listener.drafted(outcome);
    this.timer = setTimeout(() => this.release(round), HEAD_START_MS);
  }

  private release(round: number): void {
    const options = { cwd: PACKAGE_ROOT, timeout: BUILD_LIMIT_MS };
    this.releasing = execFile(process.execPath, ["build.mjs"], options, async (error, _stdout, stderr) => {
      const outcome = error ? tidy(stderr) || error.message : await loadScript().catch(messageOf);
      if (round !== this.round) return;
      if (typeof outcome === "string") return this.listener.notReleased(outcome);
      this.distIsBehind = false;
      this.listener.released(outcome);
    });
    try {
      if (this.releasing.pid) setPriority(this.releasing.pid, constants.priority.PRIORITY_BELOW_NORMAL);
    } catch {
      // Where that is not allowed, the build only shares the processor evenly.
    }
  }
}
