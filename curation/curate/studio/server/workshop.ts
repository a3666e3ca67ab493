// What the studio works on: the current script of the script, and the collection file.
import { EventEmitter } from "node:events";
import { unwatchFile, watchFile } from "node:fs";
import { join } from "node:path";
import { keepDraft } from "../../../../build/drafts.ts";
import { REGISTER } from "../../../../build/register.ts";
import type { Choices, Traits } from "../../../../src/api.ts";
import {
  type Collection,
  emptyCollection,
  FIRST_OWN,
  keptVerdicts,
  ownVerdicts,
  type Pick,
} from "../../../common/collection/format.ts";
import { readCollection } from "../../../common/collection/store.ts";
import { InputError, messageOf } from "../../../common/core/errors.ts";
import { HAS_SOURCE, HOME, IN_ARTWORK } from "../../../common/core/home.ts";
import { note, warn } from "../../../common/core/progress.ts";
import { oneAtATime } from "../../../common/core/turns.ts";
import { nameOf } from "../../../common/script/identity.ts";
import { buildSource } from "../../../common/script/quick.ts";
import { loadBuilt, loadEdition, loadScript, type Script, sealedEditions } from "../../../common/script/script.ts";
import { linkChoices } from "../../../common/tokens/choices.ts";
import { freshSeed } from "../../../common/tokens/series.ts";
import { Pool } from "../../compose/pool.ts";
import { Previews } from "../../compose/previews.ts";
import { canPaint, paletteOf } from "../../palettes/lookup.ts";
import type { StudioState } from "../protocol.ts";
import { ArtworkFile } from "./artwork-file.ts";
import { type Build, Builds, buildOf, describeBuild, designerOf, quickBuildOf } from "./builds.ts";
import { type Census, sampleTraits, takeCensus } from "./census.ts";
import { History } from "./history.ts";
import { Jobs } from "./jobs.ts";
import { Rebuilder } from "./rebuild.ts";

/** How often files are looked at for the command line's edits. Polling outlasts renames and a missing folder. */
const POLL_MS = 400;
const REGISTER_FILE = join(HOME.root, REGISTER);

export interface WorkshopOptions {
  collectionFile: string;
  /** Another build of the script, which is then never rebuilt. */
  bundle?: string;
  /** A build to pin from the start. */
  against?: string;
  /** Who judges. */
  by?: string;
}

const hasSource = ({ bundle }: WorkshopOptions): boolean => HAS_SOURCE && bundle === undefined;

/** The scripts that stars may be on. With --bundle, those on the present draft still need that too. */
async function loadEditions({ bundle }: WorkshopOptions): Promise<Script[]> {
  const built = bundle === undefined ? undefined : await loadBuilt().catch(() => undefined);
  return [...(await Promise.all(sealedEditions().map(loadEdition))), ...(built?.draft ? [built] : [])];
}

/** Until the source builds, any script will do to show its fault over. With none, that fault is thrown. */
async function loadFirst(options: WorkshopOptions, editions: Script[]): Promise<Build> {
  const script = await (hasSource(options) ? loadBuilt().catch(() => editions.at(-1)) : loadScript(options.bundle));
  // Stars are kept by their edition's number, which Shoal's own editions share with the artwork's.
  if (script && IN_ARTWORK && !script.artwork) {
    throw new InputError(`${options.bundle} is not an artwork's script. To compare with it, give it to --against.`);
  }
  return script ? buildOf(script) : quickBuildOf(await buildSource());
}

/** Emits `change` when `state()` may have changed. */
export class Workshop extends EventEmitter {
  private statesRead = 0;
  /** While an export runs, the stars as they were at its start. */
  private exporting?: Pick[];
  private readonly inTurn = oneAtATime();
  private rebuilder?: Rebuilder;
  readonly previews = new Previews();
  readonly announce = (): void => void this.emit("change");
  readonly history: History;
  readonly jobs: Jobs;
  readonly artwork?: ArtworkFile;
  private readonly followSeal = (): void => {
    loadEditions(this.options)
      .then((editions) => this.builds.follow(editions))
      .then(() => note(`The editions have changed. The studio shows ${nameOf(this.script)}.`))
      .then(this.announce, (error) => warn(messageOf(error)));
  };

  private constructor(
    readonly options: WorkshopOptions,
    readonly builds: Builds,
  ) {
    super();
    this.history = new History(options.collectionFile, this.announce);
    this.jobs = new Jobs(this.history, this.announce);
    if (IN_ARTWORK && hasSource(options)) this.artwork = new ArtworkFile();
    watchFile(options.collectionFile, { interval: POLL_MS }, this.announce);
    watchFile(REGISTER_FILE, { interval: POLL_MS }, this.followSeal);
  }

  static async open(options: WorkshopOptions): Promise<Workshop> {
    const editions = await loadEditions(options);
    const builds = new Builds(await loadFirst(options, editions), editions);
    if (options.against !== undefined) builds.pin(await loadScript(options.against));
    const workshop = new Workshop(options, builds);
    if (workshop.hasSource) workshop.rebuilder = new Rebuilder(builds, workshop.announce, workshop.restamp);
    await workshop.rebuilder?.start();
    return workshop;
  }

  /** Whether the script shown is the one that this checkout or artwork builds. */
  get hasSource(): boolean {
    return hasSource(this.options);
  }

  /** With a source this may be a quick build, which is longer than the minified one. */
  get script(): Script {
    return this.builds.present.script;
  }

  /** A census takes a core for seconds, so after a save it lets the first pictures go ahead. */
  census(build: Build): Promise<Census> {
    build.census ??= Promise.resolve(this.rebuilder?.firstPictures).then(() => takeCensus(build.script.shoal));
    return build.census;
  }

  /** The traits of the census's hashes, with these choices made for all. */
  designedSample(build: Build, set: Choices): Promise<Traits[]> {
    const choices = linkChoices(set);
    if (build.designed?.choices !== choices)
      build.designed = { choices, sample: sampleTraits(designerOf(build).shoal, set) };
    return build.designed.sample;
  }

  pool(): Promise<Pool> {
    this.builds.present.pool ??= Pool.open(this.script.shoal, freshSeed());
    return this.builds.present.pool;
  }

  /** An export takes a whole build, and moves the stars onto it. Every page sees the build and the stars change at once. */
  whileExporting<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.inTurn(async () => {
      this.exporting = (await this.collection()).picks;
      this.announce();
      try {
        return await (this.rebuilder?.holdDuring(work) ?? work());
      } finally {
        this.exporting = undefined;
        this.announce();
      }
    });
  }

  /** A draft that a star names must still be here when the source has moved on. */
  keep({ code }: Script): void {
    if (this.hasSource) keepDraft(HOME.root, code);
  }

  /** Read afresh each time, since the command line may have written to it. */
  collection(): Promise<Collection> {
    return readCollection(this.options.collectionFile);
  }

  async starsOf(edition: number): Promise<Pick[]> {
    return (await this.collection()).picks.filter((pick) => pick.edition === edition);
  }

  async state(): Promise<StudioState> {
    const serial = ++this.statesRead;
    let collectionFault: string | undefined;
    const collection = await this.collection().catch((error) => {
      collectionFault = messageOf(error);
      return emptyCollection();
    });
    const { shoal } = this.script;
    return {
      serial,
      build: this.builds.present.id,
      present: describeBuild(this.builds.present),
      others: this.builds.others(),
      building: false,
      exporting: this.exporting !== undefined,
      ...this.rebuilder?.state,
      artwork: this.artwork?.describe(),
      edition: this.script.edition,
      takesOwnPalettes: canPaint(shoal, FIRST_OWN),
      curated: shoal.palettes.map((seed) => shoal.palette(seed)),
      collectionFile: this.options.collectionFile,
      collectionFault,
      kept: keptVerdicts(collection)
        .filter(({ seed }) => canPaint(shoal, seed))
        .map((verdict) => ({ ...paletteOf(verdict, shoal), ...verdict })),
      dropped: collection.palettes.filter(({ verdict }) => verdict === "dropped").map(({ seed }) => seed),
      droppedOwn: ownVerdicts(collection)
        .filter(({ seed, verdict }) => verdict === "dropped" && canPaint(shoal, seed))
        .map((verdict) => paletteOf(verdict, shoal)),
      picks: this.exporting ?? collection.picks,
      releaseShares: collection.releaseShares ?? [],
      mixShares: collection.mixShares ?? [],
      job: this.jobs.latest,
      canExport: this.hasSource,
      history: this.history.describe(),
    };
  }

  async close(): Promise<void> {
    this.removeAllListeners();
    this.jobs.stop();
    unwatchFile(this.options.collectionFile, this.announce);
    unwatchFile(REGISTER_FILE, this.followSeal);
    await this.rebuilder?.stop();
  }

  /** Stars that were given before the minifying ended belong to its result, which may even be a sealed edition. */
  private readonly restamp = (quick: Script, { edition, id }: Script): void => {
    const amend = (pick: Pick): Partial<Pick> | undefined =>
      pick.scriptId === quick.id ? { edition, scriptId: id } : undefined;
    this.collection()
      .then(({ picks }) => (picks.some(amend) ? this.history.amendPicks(amend) : undefined))
      .catch((error) => warn(messageOf(error)));
  };
}
