// What the page may ask about a release, and do to it.

import { setImmediate } from "node:timers/promises";
import { traceOrigins } from "../../../common/choosing/origin.ts";
import { readUpload } from "../../../common/choosing/sources.ts";
import { parseCollection } from "../../../common/collection/check.ts";
import { addStars, askShares, orderPicks } from "../../../common/collection/edits.ts";
import { LARGEST_RELEASE, outKey, type Pick, pickKey } from "../../../common/collection/format.ts";
import { InputError } from "../../../common/core/errors.ts";
import { counted, type Track } from "../../../common/core/progress.ts";
import { allowsOwnDriver } from "../../../common/devices/option.ts";
import { apartness } from "../../../common/picture/twins.ts";
import type { Script } from "../../../common/script/script.ts";
import { hashOfSeed, isHashSeed } from "../../../common/tokens/mintable.ts";
import { freshSeed } from "../../../common/tokens/series.ts";
import { composeRelease } from "../../compose/compose.ts";
import { findOffers } from "../../compose/offers.ts";
import { Pool, releaseReach } from "../../compose/pool.ts";
import { type Preview, Previews } from "../../compose/previews.ts";
import { starRelease } from "../../compose/save.ts";
import { inGroups } from "../../palettes/groups.ts";
import { resolveShares } from "../../shares/resolve.ts";
import { printShare } from "../../shares/shares.ts";
import { type Answers, type Changes, movedTo, type Selection } from "../protocol.ts";
import type { Deed } from "./history.ts";
import { nameChosen } from "./stars.ts";
import { judgeShares } from "./steering.ts";
import type { Workshop } from "./workshop.ts";

/** So many stars are read at once, or compared before the server answers what is waiting. */
const SLICE = 100;

/** The notes of a list that is a collection file, by hash. */
function notesIn(bytes: Buffer): Map<string, string> {
  try {
    const { picks } = parseCollection(new TextDecoder().decode(bytes));
    return new Map(picks.flatMap(({ hash, note }) => (note ? [[hash, note]] : [])));
  } catch {
    // Any other list has none.
    return new Map();
  }
}

export class Release {
  readonly previews = new Previews();
  private readonly pools = new WeakMap<Script, Promise<Pool>>();

  constructor(private readonly workshop: Workshop) {}

  async review(edition: number): Promise<Answers["review"]> {
    const script = this.workshop.builds.ofEdition(edition);
    const stars = await this.starsOf(edition);
    const seen = script ? await this.previewsOf(script, stars) : [];
    const twins: Answers["review"]["twins"] = [];
    for (const [place, { hash, likeness }] of seen.entries()) {
      for (const earlier of seen.slice(0, place)) {
        const apart = apartness(earlier.likeness, likeness);
        if (apart < 1) twins.push({ pair: [earlier.hash, hash], apart });
      }
      if (place % SLICE === SLICE - 1) await setImmediate();
    }
    const previewed = new Set(seen.map(({ hash }) => hash));
    return {
      build: this.workshop.builds.buildOfEdition(edition)?.id,
      previewed: [...previewed],
      missing: stars.flatMap(({ hash }) => (previewed.has(hash) ? [] : hash)),
      weak: seen.flatMap(({ hash, strength }) => (strength < 1 ? hash : [])),
      twins: twins.sort((a, b) => a.apart - b.apart),
    };
  }

  async conflict(texts: string[], size: number): Promise<Answers["conflict"]> {
    const { sample } = await this.pool();
    return { conflict: judgeShares(texts, sample, releaseReach(size), await this.workshop.state()).conflict };
  }

  async offers(thrown: string, place: number, passed: string[]): Promise<Answers["offers"]> {
    const { script } = this.workshop;
    const { releaseShares: shares = [], thrownOut = [] } = await this.workshop.collection();
    const stars = await this.starsOf(script.edition);
    const gap = {
      shares,
      place,
      present: stars.map(({ hash }) => script.shoal.traits(hash)),
      previews: await this.previewsOf(script, stars),
      thrown: script.shoal.traits(thrown),
      spent: new Set([...thrownOut, ...passed, ...stars.map(({ hash }) => outKey(hash))]),
    };
    return findOffers(await this.pool(), gap, (hash) => this.previews.find(script, hash));
  }

  async ask(texts: string[]): Promise<Deed> {
    const shares = resolveShares(texts, (await this.pool()).sample);
    const edit = await askShares(this.file, "releaseShares", shares);
    if (shares.length > 0) return { edit, label: "Changed the shares of the release" };
    return { edit, label: "Cleared the shares of the release", text: "The shares are cleared." };
  }

  async compose(count: number, seed: string, track: Track): Promise<Deed> {
    const build = this.workshop.builds.present;
    const collection = await this.workshop.collection();
    const shares = (collection.releaseShares ?? []).map(printShare);
    const release = await composeRelease(
      { script: build.script, collection, count, seed, shares, ownDriver: allowsOwnDriver() },
      this.previews,
      track,
    );
    // By now a quick build has been minified, and its stars belong to the result.
    await this.workshop.keep(build.script);
    const label = `Composed ${counted(release.members.filter(({ star }) => !star).length, "token")}`;
    return { edit: await starRelease(this.file, release, build.script), label, text: `${label} from seed ${seed}.` };
  }

  async select({ edition, keys }: Selection): Promise<{ stars: Pick[]; chosen: Pick[] }> {
    if (!Array.isArray(keys)) throw new InputError('"keys" must be a list.');
    const [stars, wanted] = [await this.starsOf(edition), new Set(keys)];
    const chosen = stars.filter(({ hash }) => wanted.has(outKey(hash)));
    if (chosen.length < wanted.size) throw new InputError("One of those tokens is no longer starred.");
    return { stars, chosen };
  }

  async place({ to, ...selection }: Changes["place"]): Promise<Deed> {
    const { stars, chosen } = await this.select(selection);
    if (!(Number.isInteger(to) && to >= 0)) throw new InputError('"to" must be a whole number from 0.');
    const edit = await orderPicks(this.file, movedTo(stars, new Set(chosen), to));
    return { edit, label: `Moved ${nameChosen(stars, chosen)} to #${Math.min(to, stars.length - chosen.length)}` };
  }

  /** Stars a list's tokens, last and in its order, each in the edition that made it. */
  async load(bytes: Buffer, name: string): Promise<Deed> {
    const { tokens: read, note: leftOut, warnings } = await readUpload(bytes, name, this.workshop.script);
    if (read.length > LARGEST_RELEASE) {
      const most = counted(LARGEST_RELEASE, "token");
      throw new InputError(`${name} holds ${counted(read.length, "token")}. At most ${most} are loaded at once.`);
    }
    const { builds, script: present } = this.workshop;
    const { picks, thrownOut = [] } = await this.workshop.collection();
    const notes = notesIn(bytes);
    const listed = (await traceOrigins(read, present)).map(({ hash, hashSeed, edition, draft }): Pick => {
      const isOwnSeed = isHashSeed(hashSeed) && hashOfSeed(hashSeed) === hash;
      const scriptId = draft ?? (edition === undefined ? present : builds.sealed(`edition-${edition}`).script).id;
      const note = notes.get(hash) ?? "";
      return { hash, edition: edition ?? present.edition, note, ...(isOwnSeed && { hashSeed }), scriptId };
    });
    const starred = new Set(picks.map(pickKey));
    const distinct = [...new Map(listed.map((pick) => [pickKey(pick), pick])).values()];
    const known = distinct.filter((pick) => starred.has(pickKey(pick)));
    const fresh = distinct.filter((pick) => !starred.has(pickKey(pick)));
    const added = fresh.filter(({ hash }) => !thrownOut.includes(outKey(hash)));
    await this.workshop.keep(present);
    const label = `Starred ${counted(added.length, "token")} from ${name}`;
    const remarks = [
      `${label}.`,
      listed.length > fresh.length && `${listed.length - fresh.length} had a star, or came twice.`,
      fresh.length > added.length && `${fresh.length - added.length} that you threw out stayed out.`,
      leftOut,
      ...warnings.map((warning) => `Warning: ${warning}`),
    ];
    return { edit: await addStars(this.file, [...known, ...added]), label, text: remarks.filter(Boolean).join(" ") };
  }

  private get file(): string {
    return this.workshop.options.collectionFile;
  }

  private pool(): Promise<Pool> {
    const { script } = this.workshop;
    const pool = this.pools.get(script) ?? Pool.open(script.shoal, freshSeed());
    this.pools.set(script, pool);
    return pool;
  }

  private async starsOf(edition: number): Promise<Pick[]> {
    return (await this.workshop.collection()).picks.filter((pick) => pick.edition === edition);
  }

  private async previewsOf(script: Script, stars: Pick[]): Promise<(Preview & { hash: string })[]> {
    const seen: (Preview & { hash: string })[] = [];
    for (const group of inGroups(stars, SLICE)) {
      const found = await Promise.all(group.map(({ hash }) => this.previews.find(script, hash)));
      seen.push(...found.flatMap((preview, place) => (preview ? { ...preview, hash: group[place].hash } : [])));
    }
    return seen;
  }
}
