// What the studio works on: the present build of the script, and the collection file.
import { EventEmitter } from "node:events";
import { unwatchFile, watchFile } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { type Collection, emptyCollection, FIRST_OWN, keptVerdicts } from "../../../common/collection/format.ts";
import { readCollection } from "../../../common/collection/store.ts";
import { IN_CHECKOUT } from "../../../common/core/checkout.ts";
import { messageOf } from "../../../common/core/errors.ts";
import { counted, note } from "../../../common/core/progress.ts";
import { keptEditions, loadEdition, loadScript, type Script } from "../../../common/core/script.ts";
import { canPaint, paletteOf } from "../../palettes/lookup.ts";
import type { StudioState } from "../protocol.ts";
import { Builds } from "./builds.ts";
import { type Census, takeCensus } from "./census.ts";
import { type BuildListener, HEAD_START_MS, Rebuilder } from "./rebuild.ts";

/** How often the collection is looked at for the command line's edits. Polling outlasts renames and a missing folder. */
const POLL_MS = 400;

export interface WorkshopOptions {
  collectionFile: string;
  /** Another build of the script, which is then never rebuilt. */
  bundle?: string;
  /** A build to pin from the start. */
  against?: string;
  /** Who judges. */
  by?: string;
}

const hasSource = ({ bundle }: WorkshopOptions): boolean => IN_CHECKOUT && bundle === undefined;

/** Emits `change` when `state()` may have changed. */
export class Workshop extends EventEmitter {
  private readonly censuses = new WeakMap<Script, Promise<Census>>();
  /** A census takes a core for seconds, so after a save it lets the first pictures go ahead. */
  private firstPictures: Promise<void> = Promise.resolve();
  private building = false;
  private buildFault?: string;
  private releaseFault?: string;
  private rebuilder?: Rebuilder;
  private readonly announce = (): void => void this.emit("change");

  private constructor(
    readonly options: WorkshopOptions,
    readonly builds: Builds,
  ) {
    super();
    watchFile(options.collectionFile, { interval: POLL_MS }, this.announce);
  }

  static async open(options: WorkshopOptions): Promise<Workshop> {
    const editions = await Promise.all(keptEditions().map(loadEdition));
    // Until the source builds, any script will do to show its fault over.
    const first = await loadScript(options.bundle).catch((error) => {
      if (!hasSource(options) || editions.length === 0) throw error;
      return editions[editions.length - 1];
    });
    // With --bundle, the stars of the newest edition still need its script.
    const newest = options.bundle === undefined ? undefined : await loadScript().catch(() => undefined);
    if (newest && !keptEditions().includes(newest.shoal.edition)) editions.push(newest);

    const builds = new Builds(first, editions);
    if (options.against !== undefined) builds.pin(await loadScript(options.against));
    const workshop = new Workshop(options, builds);
    if (workshop.hasSource) {
      workshop.rebuilder = new Rebuilder(workshop.buildListener());
      await workshop.rebuilder.start();
      builds.forgetEarlier();
    }
    return workshop;
  }

  /** Whether the script shown is the one that this checkout's `src/` builds. */
  get hasSource(): boolean {
    return hasSource(this.options);
  }

  /** In a checkout this may be a draft, which is longer than the release. */
  get script(): Script {
    return this.builds.present.script;
  }

  census(script: Script = this.script): Promise<Census> {
    const census = this.censuses.get(script) ?? this.firstPictures.then(() => takeCensus(script.shoal));
    this.censuses.set(script, census);
    return census;
  }

  pin(pinned: boolean): void {
    if (pinned) this.builds.pin(this.script);
    else this.builds.unpin();
    this.announce();
  }

  /** Read afresh each time, since the command line may have written to it. */
  collection(): Promise<Collection> {
    return readCollection(this.options.collectionFile);
  }

  async state(): Promise<StudioState> {
    let collectionFault: string | undefined;
    const collection = await this.collection().catch((error) => {
      collectionFault = messageOf(error);
      return emptyCollection();
    });
    const { shoal } = this.script;
    return {
      build: this.builds.present.id,
      others: this.builds.others(),
      building: this.building,
      buildFault: this.buildFault,
      releaseFault: this.releaseFault,
      edition: shoal.edition,
      takesOwnPalettes: canPaint(shoal, FIRST_OWN),
      curated: shoal.palettes.map((seed) => shoal.palette(seed)),
      collectionFile: this.options.collectionFile,
      collectionFault,
      kept: keptVerdicts(collection)
        .filter(({ seed }) => canPaint(shoal, seed))
        .map((verdict) => ({ ...paletteOf(verdict, shoal), ...verdict })),
      dropped: collection.palettes.filter(({ verdict }) => verdict === "dropped").map(({ seed }) => seed),
      picks: collection.picks,
      canExport: this.hasSource,
    };
  }

  async close(): Promise<void> {
    this.removeAllListeners();
    unwatchFile(this.options.collectionFile, this.announce);
    await this.rebuilder?.stop();
  }

  private buildListener(): BuildListener {
    const ended = (fault?: string): void => {
      this.building = false;
      this.buildFault = fault;
      this.releaseFault = undefined;
      if (fault) note(`The build failed:\n${fault}`);
      this.announce();
    };
    return {
      started: (): void => {
        this.building = true;
        this.announce();
      },
      drafted: (script): void => {
        this.builds.advance(script);
        this.firstPictures = setTimeout(HEAD_START_MS);
        ended();
      },
      failed: ended,
      released: (script): void => {
        const census = this.censuses.get(this.script);
        if (census) this.censuses.set(script, census);
        this.builds.replaceWithRelease(script);
        note(`Built dist/shoal.min.js: ${counted(script.code.length, "byte")}.`);
      },
      notReleased: (fault): void => {
        this.releaseFault = fault;
        note(`dist/shoal.min.js was not written:\n${fault}`);
        this.announce();
      },
    };
  }
}
