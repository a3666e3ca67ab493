// In a checkout, the script is built again whenever its source changes: at once in a quick build, which stays in
// memory, and then at leisure into dist/, so that the command line draws what the studio shows.
import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { constants, setPriority } from "node:os";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { watch } from "chokidar";
import { isFresh } from "../../../../build/record.ts";
import { messageOf } from "../../../common/core/errors.ts";
import { PACKAGE_ROOT } from "../../../common/core/files.ts";
import { HOME } from "../../../common/core/home.ts";
import { counted, note } from "../../../common/core/progress.ts";
import { startBuild, tidyFault } from "../../../common/script/build.ts";
import { nameOf } from "../../../common/script/identity.ts";
import { buildSource } from "../../../common/script/quick.ts";
import { loadBuilt, type Script } from "../../../common/script/script.ts";
import type { StudioState } from "../protocol.ts";
import type { Builds } from "./builds.ts";

/** An editor's save is often several writes. */
const SETTLE_MS = 60;
/** The first pictures have the processor to themselves for this long. */
const HEAD_START_MS = 1500;
/** Editors' swap, lock and backup files, and our own half-written ones. */
const SCRATCH_FILE = /(^|[\\/])[.#][^\\/]*$|~$/;

async function quickScript(): Promise<Script> {
  const script = await buildSource();
  // A slip that builds but cannot run is reported like a failed build.
  for (const seed of script.shoal.palettes) script.shoal.palette(seed);
  script.shoal.traits("");
  return script;
}

async function loadIfFresh(): Promise<Script | undefined> {
  try {
    return isFresh(HOME) ? await loadBuilt() : undefined;
  } catch {
    // A file went while it was being read, or the build will give the reason.
    return undefined;
  }
}

export class Rebuilder {
  state: Pick<StudioState, "building" | "buildFault" | "releaseFault"> = { building: false };
  /** Resolves when the last build's first pictures have had their head start. */
  firstPictures: Promise<void> = Promise.resolve();
  private readonly watcher = watch(join(PACKAGE_ROOT, "src"), { ignoreInitial: true, ignored: SCRATCH_FILE });
  /** Counts the changes, since a build of older source is of no use. */
  private round = 0;
  private timer?: NodeJS.Timeout;
  private releasing?: ChildProcess;
  private distIsBehind = false;
  /** While it is held, whether the source has changed. */
  private held?: { hasChanged: boolean };

  constructor(
    private readonly builds: Builds,
    private readonly announce: () => void,
    private readonly onMinified: (quick: Script, minified: Script) => void,
  ) {}

  /** Resolves when the first quick build is done, or has failed. */
  async start(): Promise<void> {
    await once(this.watcher as unknown as NodeJS.EventEmitter, "ready");
    this.watcher.on("error", (error) => this.ended(`Cannot watch src/ for changes: ${error}`));
    this.watcher.on("all", () => {
      if (this.held) return void Object.assign(this.held, { hasChanged: true });
      this.abandon();
      this.timer = setTimeout(() => this.build(), SETTLE_MS);
    });
    await this.build();
    this.builds.forgetEarlier();
  }

  /** For work that changes the source and builds it too: the studio goes on to that build only when all is done. */
  async holdDuring<Result>(work: () => Promise<Result>): Promise<Result> {
    const held = { hasChanged: false };
    this.held = held;
    try {
      return await work();
    } finally {
      this.held = undefined;
      if (held.hasChanged) {
        this.abandon();
        await this.build();
      }
    }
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
    this.report({ building: true });
    const outcome = await quickScript().catch((error) => tidyFault(messageOf(error)));
    const fresh = await loadIfFresh();
    if (round !== this.round) return;
    if (typeof outcome === "string") return this.ended(outcome);
    this.builds.advance(outcome);
    this.firstPictures = delay(HEAD_START_MS);
    this.ended();
    if (fresh) return this.released(fresh);
    this.timer = setTimeout(() => this.release(round), HEAD_START_MS);
  }

  private report(news: Partial<Rebuilder["state"]>): void {
    Object.assign(this.state, news);
    this.announce();
  }

  private ended(buildFault?: string): void {
    if (buildFault) note(`The build failed:\n${buildFault}`);
    this.report({ building: false, buildFault, releaseFault: undefined });
  }

  /** dist/ now holds the last quick build, minified. */
  private released(script: Script): void {
    this.distIsBehind = false;
    if (this.builds.present.isQuick) this.onMinified(this.builds.present.script, script);
    this.builds.finish(script);
    note(`dist/shoal.min.js is ${nameOf(script)}: ${counted(script.code.length, "byte")}.`);
    this.announce();
  }

  private release(round: number): void {
    this.releasing = startBuild(async ({ fault }) => {
      const outcome = fault ?? (await loadBuilt().catch(messageOf));
      if (round !== this.round) return;
      if (typeof outcome !== "string") return this.released(outcome);
      note(`dist/shoal.min.js was not written:\n${outcome}`);
      this.report({ releaseFault: outcome });
    });
    try {
      if (this.releasing.pid) setPriority(this.releasing.pid, constants.priority.PRIORITY_BELOW_NORMAL);
    } catch {
      // Where that is not allowed, the build only shares the processor evenly.
    }
  }
}
