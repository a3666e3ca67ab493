// In a checkout or an artwork, the script is built again whenever its source changes: at once in a quick build, which
// stays in memory, and then at leisure into dist/, so that the command line draws what the studio shows.
import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { constants, setPriority } from "node:os";
import { join, resolve, sep } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { type FSWatcher, watch } from "chokidar";
import { ARTWORK_FILE, EXPORTED } from "../../../../build/artwork/artwork.ts";
import { isFresh } from "../../../../build/record.ts";
import { REGISTER } from "../../../../build/register.ts";
import { messageOf } from "../../../common/core/errors.ts";
import { PACKAGE_ROOT } from "../../../common/core/files.ts";
import { BUILT, HOME, IN_ARTWORK, IN_CHECKOUT } from "../../../common/core/home.ts";
import { counted, note } from "../../../common/core/progress.ts";
import { startBuild, tidyFault } from "../../../common/script/build.ts";
import { nameOf } from "../../../common/script/identity.ts";
import { buildSource } from "../../../common/script/quick.ts";
import { loadBuilt, type Script } from "../../../common/script/script.ts";
import type { StudioState } from "../protocol.ts";
import type { Build, Builds } from "./builds.ts";

/** An editor's save is often several writes. */
const SETTLE_MS = 60;
/** The first pictures have the processor to themselves for this long. */
const HEAD_START_MS = 1500;
/** Editors' swap, lock and backup files, and our own half-written ones. */
const SCRATCH_FILE = /(^|[\\/])[.#][^\\/]*$|~$/;

const SOURCE = join(PACKAGE_ROOT, "src");
const REGISTER_FILE = join(HOME.root, REGISTER);
const ARTWORK_FILES = [
  REGISTER_FILE,
  ...[ARTWORK_FILE, ...Object.values(EXPORTED)].map((file) => join(HOME.root, file)),
];
const WATCHED = IN_ARTWORK ? `${ARTWORK_FILE} and exported/` : "src/";
const BUILD_COMMAND = IN_ARTWORK ? "shoal build" : "npm run build";

const isWithin = (folder: string, path: string): boolean => path === folder || path.startsWith(folder + sep);

/** An artwork's files are watched by way of their folder, since an editor or git may put new ones in their place. */
function watchSource(): FSWatcher {
  const folders = [...(IN_ARTWORK ? [HOME.root] : []), ...(IN_CHECKOUT ? [SOURCE] : [])];
  const ignored = (given: string): boolean => {
    const path = resolve(given);
    return isWithin(SOURCE, path) ? SCRATCH_FILE.test(path) : !ARTWORK_FILES.some((file) => isWithin(path, file));
  };
  return watch(folders, { ignoreInitial: true, ignored });
}

async function quickScripts(): Promise<[script: Script, whole?: Script]> {
  const [script, whole] = await Promise.all([buildSource(), IN_ARTWORK ? buildSource({}, true) : undefined]);
  // A slip that builds but cannot run is reported like a failed build.
  for (const seed of script.shoal.palettes) script.shoal.palette(seed);
  script.shoal.traits("");
  return [script, whole];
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
  state: Pick<StudioState, "building" | "buildFault" | "releaseFault" | "buildWarnings"> = { building: false };
  /** Resolves when the last build's first pictures have had their head start. */
  firstPictures: Promise<void> = Promise.resolve();
  private readonly watcher = watchSource();
  /** Counts the changes, since a build of older source is of no use. */
  private round = 0;
  private timer?: NodeJS.Timeout;
  private releasing?: ChildProcess;
  private distIsBehind = false;
  /** The last build that dist/ has held. */
  private lastReleased?: Build;
  /** While it is held, whether the source has changed. */
  private held?: { hasChanged: boolean };

  constructor(
    private readonly builds: Builds,
    private readonly announce: () => void,
    private readonly onMinified: (quick: Script, minified: Script) => void,
  ) {}

  /** Resolves when the first quick build is done, or has failed. */
  async start(): Promise<void> {
    if (!this.builds.present.isQuick) this.lastReleased = this.builds.present;
    await once(this.watcher as unknown as NodeJS.EventEmitter, "ready");
    this.watcher.on("error", (error) => this.ended(`Cannot watch ${WATCHED} for changes: ${error}`));
    this.watcher.on("all", (event, path) => {
      if (event === "addDir") return;
      if (this.held) return void Object.assign(this.held, { hasChanged: true });
      this.abandon();
      // The register may change a script's number, and never its pictures.
      if (resolve(path) !== REGISTER_FILE) this.distIsBehind = true;
      this.timer = setTimeout(() => (this.distIsBehind ? this.build() : this.release(this.round)), SETTLE_MS);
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
    if (this.distIsBehind) note(`${BUILT} may be older than ${WATCHED}. Bring it up to date with: ${BUILD_COMMAND}`);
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
    const outcome = await quickScripts().catch((error) => tidyFault(messageOf(error)));
    const fresh = await loadIfFresh();
    if (round !== this.round) return;
    if (typeof outcome === "string") return this.ended(outcome);
    this.builds.advance(...outcome);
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
    this.report({ building: false, buildFault, releaseFault: undefined, buildWarnings: undefined });
  }

  /** dist/ now holds the last quick build, minified. */
  private released(script: Script, buildWarnings?: string[]): void {
    this.distIsBehind = false;
    if (this.builds.present.isQuick) this.onMinified(this.builds.present.script, script);
    this.builds.finish(script);
    this.lastReleased = this.builds.present;
    note(`${BUILT} is ${nameOf(script)}: ${counted(script.code.length, "byte")}.`);
    this.report({ buildWarnings });
  }

  /** Only the whole build finds settings whose tokens belie their traits. The quick build's pictures are then no good. */
  private refused(mistake: string): void {
    if (this.lastReleased && this.lastReleased !== this.builds.present) this.builds.retreat(this.lastReleased);
    this.ended(mistake);
  }

  private release(round: number): void {
    this.releasing = startBuild(async ({ fault, isMistake, warnings }) => {
      const outcome = fault ?? (await loadBuilt().catch(messageOf));
      if (round !== this.round) return;
      if (typeof outcome !== "string") return this.released(outcome, warnings);
      if (isMistake) return this.refused(outcome);
      note(`${BUILT} was not written:\n${outcome}`);
      this.report({ releaseFault: outcome });
    });
    try {
      if (this.releasing.pid) setPriority(this.releasing.pid, constants.priority.PRIORITY_BELOW_NORMAL);
    } catch {
      // Where that is not allowed, the build only shares the processor evenly.
    }
  }
}
