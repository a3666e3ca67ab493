// Proposes a whole release: chooses by traits, paints what it chose, and chooses again for any that fails.

import type { Traits } from "../../../src/api.ts";
import { starsOf } from "../../common/collection/designs.ts";
import { addStars } from "../../common/collection/edits.ts";
import { type AskedShare, type Collection, outKey, type Pick, pickKey } from "../../common/collection/format.ts";
import type { Edit } from "../../common/collection/store.ts";
import { InputError } from "../../common/core/errors.ts";
import { counted, type Track } from "../../common/core/progress.ts";
import { type Painting, withPainting } from "../../common/devices/painting.ts";
import { sceneDigest } from "../../common/picture/digest.ts";
import { copyScene } from "../../common/picture/measure.ts";
import { paintThumbnail } from "../../common/picture/thumbnail.ts";
import { areTwins } from "../../common/picture/twins.ts";
import { nameOf, titleOf } from "../../common/script/identity.ts";
import type { Script } from "../../common/script/script.ts";
import { type Designed, findClash, listChoices, withExactly } from "../../common/tokens/choices.ts";
import { MEASURED_WIDTH } from "../../common/web/paint/job.ts";
import { resolveShares } from "../shares/resolve.ts";
import { printShare } from "../shares/shares.ts";
import { chooseMany } from "./choose.ts";
import { type Hung, hang } from "./hang.ts";
import { type Candidate, Pool } from "./pool.ts";
import type { Preview, Previews } from "./previews.ts";

/** A token is added only if it is well clear of weak. */
const LEAST_STRENGTH = 1.2;
/** It gives up when it has painted and turned down this many for each token wanted, and this many more. */
const PATIENCE = { forEachToken: 2, more: 30 };

interface Brief {
  ownDriver?: boolean;
  script: Script;
  /** Draws the stars, if one has a choice that `script` leaves out until it is exported. */
  whole?: Script;
  collection: Collection;
  /** The release's size, with the stars that are there. */
  count: number;
  seed: string;
  /** As `--share` takes them. Default: the release's own. */
  shares?: string[];
}

export interface Member extends Hung, Designed {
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

export const starredChoicesOn = ({ picks }: Collection, { edition }: Script): string[][] =>
  starsOf(picks, edition).flatMap(({ set }) => listChoices(set));

function describeStar(star: Pick, script: Script): Omit<Member, keyof Preview> {
  const token = withExactly(script.shoal, star.hash, star.set);
  const clash = token.set && findClash(script.shoal, token);
  if (clash) {
    throw new InputError(
      `${titleOf(script)} has no picture for the star ${star.hash}: ${clash} Change its choices, or take it away.`,
    );
  }
  return { ...token, hashSeed: star.hashSeed, traits: script.shoal.traits(token.hash, token.set), star };
}

/** The same brief and driver give the same release. It saves only previews, so a run that is cut short loses none. */
export async function composeRelease(brief: Brief, previews: Previews, track: Track): Promise<Release> {
  const { script, whole = script, collection, count, seed } = brief;
  const { shoal } = script;
  const stars = collection.picks.filter(({ edition }) => edition === script.edition);
  if (stars.length > count) {
    const held = `There are ${counted(stars.length, "star")} of ${nameOf(script)} already, and none is taken away.`;
    throw new InputError(`${held} Ask for ${stars.length} tokens or more, or use another collection file.`);
  }
  const given = stars.map((star) => describeStar(star, whole));
  const pool = await Pool.open(shoal, seed);
  const saved = (collection.releaseShares ?? []).map(printShare);
  const shares = resolveShares(brief.shares ?? saved, pool.sample);
  const candidates = await pool.shortlist(shares, count, track);
  const hasNewShares = `${shares.map(printShare)}` !== `${saved}`;
  const quotas = pool.quotas(shares, count);

  /** Gives each token its preview, and starts a browser only for those that have none. */
  async function view<Token extends Designed>(
    { driver, map }: Painting,
    label: string,
    tokens: Token[],
    painter: Script = script,
  ): Promise<(Token & Preview)[]> {
    // Another driver's measures differ a little, and could tip a choice.
    const kept = (await previews.findAll(script, tokens)).filter((one) => one.digest && one.driver === driver.name);
    // A release holds a hash once.
    const seen = new Map(kept.map((token) => [token.hash, token]));
    const missing = tokens.filter(({ hash }) => !seen.has(hash));
    const jobs = missing.map((token) => ({ hash: token.hash, script: painter, token }));
    await map(label, jobs, async (page, { token }) => {
      const png = await paintThumbnail(page, token, MEASURED_WIDTH);
      const origin = { digest: sceneDigest(await copyScene(page, token)), driver: driver.name };
      seen.set(token.hash, { ...token, ...(await previews.add(script, token, png, origin)) });
    });
    return tokens.map(({ hash }) => seen.get(hash) as Token & Preview);
  }

  return withPainting([script], { ownDriver: brief.ownDriver, track, pictures: count }, async (painting) => {
    const spent = new Set([...(collection.thrownOut ?? []), ...stars.map(({ hash }) => outKey(hash))]);
    const starred: Member[] = await view(painting, "Painting your stars", given, whole);
    const present = starred.map(({ traits }) => traits);
    const wanted = count - stars.length;
    let added: (Candidate & Preview)[] = [];
    let turnedDown = 0;
    while (added.length < wanted) {
      const left = candidates.filter(({ hash }) => !spent.has(outKey(hash)));
      if (added.length + left.length < wanted || turnedDown > count * PATIENCE.forEachToken + PATIENCE.more) {
        const found = `Only ${stars.length + added.length} of ${counted(count, "token")} were found`;
        throw new Error(`${found}: ${turnedDown} more were weak or too alike. Ask for fewer, or for other shares.`);
      }
      const chosen = chooseMany(left, quotas, present, wanted, added);
      added = added.filter((token) => chosen.includes(token));
      const unseen = chosen.filter(({ hash }) => !spent.has(outKey(hash)));
      const label = turnedDown > 0 ? "Painting replacements" : "Painting";
      for (const token of await view(painting, label, unseen)) {
        spent.add(outKey(token.hash));
        if (isWorthAdding(token, [...starred, ...added])) added.push(token);
        else turnedDown++;
      }
    }
    const members = hang(starred, added);
    return { members, added: members.filter(({ star }) => !star), shares, hasNewShares, turnedDown };
  });
}

/** Stars a release's new tokens in their places, in one edit. */
export function starRelease(file: string, release: Release, { edition, id: scriptId }: Script): Promise<Edit> {
  const { members, added, shares, hasNewShares } = release;
  const picks = added.map(({ hash, hashSeed, digest }) => ({ hash, edition, note: "", hashSeed, digest, scriptId }));
  const order = members.map(({ hash }) => pickKey({ hash, edition }));
  return addStars(file, picks, order, hasNewShares ? shares : undefined);
}
