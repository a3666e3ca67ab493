// In a checkout, the script is built again whenever its source changes: at once in a quick build, which stays in
// memory, and then at leisure into dist/, so that the command line draws what the studio shows.
import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { constants, setPriority } from "node:os";
import { join } from "node:path";
import { watch } from "chokidar";
import { isFresh } from "../../../../build/record.ts";
import { messageOf } from "../../../common/core/errors.ts";
import { PACKAGE_ROOT } from "../../../common/core/files.ts";
import { note } from "../../../common/core/progress.ts";
import { startBuild, tidyFault } from "../../../common/script/build.ts";
import { loadBuilt, runScript, type Script } from "../../../common/script/script.ts";

/** An editor's save is often several writes. */
const SETTLE_MS = 60;
/** The first pictures have the processor to themselves for this long. */
export const HEAD_START_MS = 1500;
/** Editors' swap, lock and backup files, and our own half-written ones. */
const SCRATCH_FILE = /(^|[\\/])[.#][^\\/]*$|~$/;

export interface BuildListener {
  started(): void;
  builtQuickly(script: Script): void;
  failed(fault: string): void;
  /** dist/ now holds the last quick build, minified. */
  released(script: Script): void;
  notReleased(fault: string): void;
}

async function quickScript(): Promise<Script> {
  // Only a checkout has the build.
  const { buildQuickly } = await import("../../../../build/script.ts");
  const script = runScript(await buildQuickly(PACKAGE_ROOT), "src/");
  // A slip that builds but cannot run is reported like a failed build.
  for (const seed of script.shoal.palettes) script.shoal.palette(seed);
  script.shoal.traits("");
  return script;
}

async function loadIfFresh(): Promise<Script | undefined> {
  try {
    return isFresh(PACKAGE_ROOT) ? await loadBuilt() : undefined;
  } catch {
    // A file went while it was being read, or the build will give the reason.
    return undefined;
  }
}

export class Rebuilder {
  private readonly watcher = watch(join(PACKAGE_ROOT, "src"), { ignoreInitial: true, ignored: SCRATCH_FILE });
  /** Counts the changes, since a build of older source is of no use. */
  private round = 0;
  private timer?: NodeJS.Timeout;
  private releasing?: ChildProcess;
  private distIsBehind = false;

  constructor(private readonly listener: BuildListener) {}

  /** Resolves when the first quick build is done, or has failed. */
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
    const outcome = await quickScript().catch((error) => tidyFault(messageOf(error)));
    const fresh = await loadIfFresh();
    if (round !== this.round) return;
    if (typeof outcome === "string") return this.listener.failed(outcome);
    this.listener.builtQuickly(outcome);
    if (fresh) return this.released(fresh);
    this.timer = setTimeout(() => this.release(round), HEAD_START_MS);
  }

  private released(script: Script): void {
    this.distIsBehind = false;
    this.listener.released(script);
  }

  private release(round: number): void {
    this.releasing = startBuild(async (fault) => {
      const outcome = fault ?? (await loadBuilt().catch(messageOf));
      if (round !== this.round) return;
      if (typeof outcome === "string") this.listener.notReleased(outcome);
      else this.released(outcome);
    });
    try {
      if (this.releasing.pid) setPriority(this.releasing.pid, constants.priority.PRIORITY_BELOW_NORMAL);
    } catch {
      // Where that is not allowed, the build only shares the processor evenly.
    }
  }
}
