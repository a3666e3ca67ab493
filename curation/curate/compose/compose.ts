// Proposes a whole release: chooses by traits, paints what it chose, and chooses again for any that fails.

import type { Page } from "puppeteer-core";
import type { Traits } from "../../../src/api.ts";
import type { Driver } from "../../common/browser/driver.ts";
import { openPagePool, type PagePool } from "../../common/browser/page-pool.ts";
import { addStars, type Edit } from "../../common/collection/edits.ts";
import { type AskedShare, type Collection, outKey, type Pick, pickKey } from "../../common/collection/format.ts";
import { InputError } from "../../common/core/errors.ts";
import { counted, type Track } from "../../common/core/progress.ts";
import { withDriver } from "../../common/devices/choose.ts";
import { sceneDigest } from "../../common/picture/digest.ts";
import { paintThumbnail } from "../../common/picture/thumbnail.ts";
import { areTwins } from "../../common/picture/twins.ts";
import { nameOf } from "../../common/script/identity.ts";
import type { Script } from "../../common/script/script.ts";
import { MEASURED_WIDTH } from "../../common/web/paint/job.ts";
import { resolveShares } from "../shares/resolve.ts";
import { printShare } from "../shares/shares.ts";
import { chooseMany } from "./choose.ts";
import { type Hung, hang } from "./hang.ts";
import { type Candidate, Pool } from "./pool.ts";
import type { Preview, Previews } from "./previews.ts";
import { setQuotas } from "./quotas.ts";

/** A token is added only if it is well clear of weak. */
const LEAST_STRENGTH = 1.2;
/** It gives up when it has painted and turned down this many for each token wanted, and this many more. */
const PATIENCE = { forEachToken: 2, more: 30 };

interface Brief {
  ownDriver?: boolean;
  script: Script;
  collection: Collection;
  /** The release's size, with the stars that are there. */
  count: number;
  seed: string;
  /** As `--share` takes them. Default: the release's own. */
  shares?: string[];
}

export interface Member extends Hung {
  hash: string;
  hashSeed?: string;
  traits: Traits;
  /** Its star, if it had one before. */
  star?: Pick;
}

export interface Release {
  /** In order. */
  members: Member[];
  /** Those that had no star, in order. */
  added: Member[];
  shares: AskedShare[];
  /** Whether the collection held other shares at the start. If not, saving these would undo any edit made since. */
  hasNewShares: boolean;
  /** How many were looked at and left out. */
  turnedDown: number;
}

export const isWorthAdding = (preview: Preview, others: Preview[]): boolean =>
  preview.strength >= LEAST_STRENGTH && !others.some((other) => areTwins(preview.likeness, other.likeness));

/** Gives each token its preview, and starts a browser only for those that have none. */
class Previewer {
  private pages?: PagePool;

  constructor(
    private readonly script: Script,
    private readonly driver: Driver,
    private readonly previews: Previews,
    private readonly track: Track,
  ) {}

  async view<Token extends { hash: string }>(label: string, tokens: Token[]): Promise<(Token & Preview)[]> {
    const found: (Preview | undefined)[] = [];
    for (const { hash } of tokens) found.push(await this.previews.find(this.script, hash));
    // Another driver's measures differ a little, and could tip a choice.
    const isOurs = (preview?: Preview): boolean => !!preview?.digest && preview.driver === this.driver.name;
    const missing = [...tokens.keys()].filter((place) => !isOurs(found[place]));
    if (missing.length > 0) this.pages ??= await openPagePool(this.script.code, { driver: this.driver });
    await this.track(label, missing.length, (progress) =>
      this.pages?.map(missing, async (page, place) => {
        found[place] = await this.paint(page, tokens[place].hash);
        progress.tick();
      }),
    );
    return tokens.map((token, place) => ({ ...token, ...(found[place] as Preview) }));
  }

  async close(): Promise<void> {
    await this.pages?.close();
  }

  private async paint(page: Page, hash: string): Promise<Preview> {
    const png = await paintThumbnail(page, hash, MEASURED_WIDTH);
    // The page has just packed the scene, and copying it costs a tenth of packing it again here.
    const scene = await page.evaluate((hash) => JSON.stringify(globalThis.shoal.scene(hash)), hash);
    return this.previews.add(this.script, hash, png, {
      digest: sceneDigest(JSON.parse(scene)),
      driver: this.driver.name,
    });
  }
}

/** The same brief and driver give the same release. It saves only previews, so a run that is cut short loses none. */
export async function composeRelease(brief: Brief, previews: Previews, track: Track): Promise<Release> {
  const { script, collection, count, seed } = brief;
  const { shoal } = script;
  const stars = collection.picks.filter(({ edition }) => edition === script.edition);
  if (stars.length > count) {
    const held = `There are ${counted(stars.length, "star")} of ${nameOf(script)} already, and none is taken away.`;
    throw new InputError(`${held} Ask for ${stars.length} tokens or more, or use another collection file.`);
  }
  const pool = await Pool.open(shoal, seed);
  const saved = (collection.releaseShares ?? []).map(printShare);
  const shares = resolveShares(brief.shares ?? saved, pool.sample);
  const candidates = await pool.shortlist(shares, count, track);
  const hasNewShares = `${shares.map(printShare)}` !== `${saved}`;
  const quotas = setQuotas(shares, pool.expected(shares), count);

  async function select(previewer: Previewer): Promise<Release> {
    const spent = new Set([...(collection.thrownOut ?? []), ...stars.map(({ hash }) => outKey(hash))]);
    const given = stars.map((star) => ({ ...star, traits: shoal.traits(star.hash), star }));
    const starred: Member[] = await previewer.view("Painting your stars", given);
    const present = starred.map(({ traits }) => traits);
    const wanted = count - stars.length;
    let added: (Candidate & Preview)[] = [];
    let turnedDown = 0;
    while (added.length < wanted) {
      const left = candidates.filter(({ hash }) => !spent.has(outKey(hash)));
      if (added.length + left.length < wanted || turnedDown > count * PATIENCE.forEachToken + PATIENCE.more) {
        const found = `Only ${stars.length + added.length} of ${counted(count, "token")} were found`;
        throw new Error(`${found}: ${turnedDown} more were weak or twins. Ask for fewer, or for other shares.`);
      }
      const chosen = chooseMany(left, quotas, present, wanted, added);
      added = added.filter((token) => chosen.includes(token));
      const unseen = chosen.filter(({ hash }) => !spent.has(outKey(hash)));
      const label = turnedDown > 0 ? "Painting replacements" : "Painting";
      for (const token of await previewer.view(label, unseen)) {
        spent.add(outKey(token.hash));
        if (isWorthAdding(token, [...starred, ...added])) added.push(token);
        else turnedDown++;
      }
    }
    const members = hang(starred, added);
    return { members, added: members.filter(({ star }) => !star), shares, hasNewShares, turnedDown };
  }
  return withDriver([script], { ownDriver: brief.ownDriver, track, pictures: count }, (driver) => {
    const previewer = new Previewer(script, driver, previews, track);
    return select(previewer).finally(() => previewer.close());
  });
}

/** Stars a release's new tokens in their places, in one edit. */
export function starRelease(file: string, release: Release, { edition, id: scriptId }: Script): Promise<Edit> {
  const { members, added, shares, hasNewShares } = release;
  const picks = added.map(({ hash, hashSeed, digest }) => ({ hash, edition, note: "", hashSeed, digest, scriptId }));
  const order = members.map(({ hash }) => pickKey({ hash, edition }));
  return addStars(file, picks, order, hasNewShares ? shares : undefined);
}
