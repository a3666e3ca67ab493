// The tokens of a curated release, in order, each with the seed that mints it.

import { setImmediate } from "node:timers/promises";
import { Overlay, spellOwn } from "../../common/choosing/set.ts";
import { readLists } from "../../common/choosing/sources.ts";
import { starsOf } from "../../common/collection/designs.ts";
import type { Pick } from "../../common/collection/format.ts";
import { existingCollectionPath, readCollection } from "../../common/collection/store.ts";
import { InputError } from "../../common/core/errors.ts";
import { IN_ARTWORK } from "../../common/core/home.ts";
import { counted, note, warn, withProgress } from "../../common/core/progress.ts";
import { quoteForShell } from "../../common/core/shell.ts";
import { fullNameOf, nameOf, titleOf } from "../../common/script/identity.ts";
import { bundleFor, type Script } from "../../common/script/script.ts";
import {
  allChoices,
  areSameChoices,
  carriedChoices,
  type Designed,
  describeChoices,
  withChoices,
} from "../../common/tokens/choices.ts";
import { hashOfSeed, type MintableToken } from "../../common/tokens/mintable.ts";
import type { Token } from "../../common/tokens/token.ts";
import { warnOfUnmet } from "../../common/tokens/unmet.ts";
import { askOf, type Chosen, findChanges, listedAsTokens, starAsToken } from "../edition/changes.ts";

export interface CuratedOptions {
  hashes?: string[];
  column?: string;
  collection?: string;
  set?: string[];
  bundle?: string;
  /** Nothing is at stake, so a doubt about the order is only warned of. */
  isRehearsal?: boolean;
}

/** Its choices are all that the script holds for its hash. */
export type ChosenToken = MintableToken & Designed;

const NAMED_AT_MOST = 3;

/** In an artwork's folder the stars are the artwork's, though an edition of Shoal has the same number. */
export const starsFor = (picks: Pick[], script: Script): Pick[] =>
  IN_ARTWORK && !script.artwork ? [] : starsOf(picks, script.edition);

function refuse(tokens: (Token & { why?: string })[], reason: string): void {
  if (tokens.length === 0) return;
  const more = tokens.length > NAMED_AT_MOST ? [`  and ${tokens.length - NAMED_AT_MOST} more`] : [];
  const named = tokens.slice(0, NAMED_AT_MOST).map(({ hash, why }) => `  ${hash}${why ? `: ${why}` : ""}`);
  throw new InputError(
    [`${counted(tokens.length, "token")} cannot be minted. ${reason}`, ...named, ...more].join("\n"),
  );
}

/** Tokens are minted in the order of the rows, from #0, whatever numbers a list gives them. */
function checkNumbers(tokens: Token[], { isRehearsal }: CuratedOptions): void {
  const place = tokens.findIndex(({ number }, place) => number !== undefined && number !== place);
  if (place < 0) return;
  const doubt = `The list calls ${tokens[place].hash} #${tokens[place].number}, but by its place it is minted as #${place}.`;
  const numbers = tokens.flatMap(({ number }) => number ?? []);
  if (isRehearsal || numbers.every((number, at) => at === 0 || number > numbers[at - 1])) warn(doubt);
  else throw new InputError(`${doubt} Sort the rows by their numbers, or take the numbers out.`);
}

function refuseRepeats(tokens: Chosen[]): void {
  const repeats = tokens.flatMap((token) => {
    const first = tokens.find(({ hash }) => hash === token.hash) as Chosen;
    if (first === token) return [];
    const [once, again] = [first, token].map(({ choices }) => describeChoices(choices));
    return { ...token, why: once === again ? undefined : `once with ${once}, and once with ${again}` };
  });
  refuse(repeats, "A release holds each token once, and the list repeats:");
}

/** A chain gives the script only a hash, so what the script holds for it is what is minted. */
function refuseOtherChoices(tokens: Chosen[], script: Script, { hashes, set, bundle }: CuratedOptions): void {
  const overlay = new Overlay(set);
  const others = tokens.flatMap((token) => {
    const asked = askOf(script, token);
    const wanted = allChoices(script.shoal, overlay.layOver({ ...asked, set: spellOwn(asked, script) }, script));
    const held = carriedChoices(script.shoal, token.hash);
    if (areSameChoices(wanted, held)) return [];
    return { ...token, why: `it has ${describeChoices(wanted)}, and the script holds ${describeChoices(held)}` };
  });
  overlay.refuseIdle();
  const steps = [
    hashes || set ? "Star each with just its choices in the studio, and then run" : "Put the stars' choices in with",
    ": shoal export, and then shoal edition seal",
    bundle === undefined ? "" : ". Then leave out --bundle",
  ];
  refuse(
    others,
    `A chain gives the script only a hash, and ${nameOf(script)} does not hold the same choices.\n${steps.join("")}`,
  );
}

/** A list may be older than a design. */
function warnOfOtherStars(tokens: ChosenToken[], stars: Chosen[]): void {
  const starred = new Map(stars.map(({ hash, choices }) => [hash, choices]));
  for (const { hash, set } of tokens) {
    if (!starred.has(hash) || areSameChoices(starred.get(hash), set)) continue;
    warn(`${hash} is minted with ${describeChoices(set)}, though its star has ${describeChoices(starred.get(hash))}.`);
  }
}

async function warnOfUnmetDesigns(tokens: ChosenToken[], script: Script): Promise<void> {
  const designed = tokens.filter(({ set }) => set);
  await withProgress("Packing designed tokens", designed.length, async (progress) => {
    for (const token of designed) {
      await warnOfUnmet(script, token);
      progress.tick();
      await setImmediate();
    }
  });
}

/**
 * A list's tokens, or else the stars of the script's edition, if the script draws each as it was chosen. A listed token
 * may have its seed from its star.
 */
export async function chosenTokens(options: CuratedOptions, script: Script): Promise<ChosenToken[]> {
  const file = existingCollectionPath(options.collection);
  const { picks } = await readCollection(file);
  const stars = starsFor(picks, script).map(starAsToken);
  const listed = options.hashes && (await readLists(options.hashes, { column: options.column, script }));
  const tokens = listed ? await listedAsTokens(listed, script) : stars;
  if (tokens.length === 0) {
    const others =
      "\nTo mint another edition's as they are, name their script with --bundle: shoal edition lists them. Or bring them onto this one, which may draw them otherwise: shoal edition move.\n" +
      `If you moved the stars after you sent this script, give --hashes their list from: shoal traits --hashes ${quoteForShell(file)} --bundle ${quoteForShell(bundleFor(script))} --json`;
    throw new InputError(
      `${file} holds no star of ${IN_ARTWORK ? fullNameOf(script) : nameOf(script)}. Star some, or give --hashes.${picks.length > 0 ? others : ""}`,
    );
  }
  if (!options.hashes && stars.length < picks.length) {
    note(`Left out ${counted(picks.length - stars.length, "star")} of another edition than ${nameOf(script)}.`);
  }
  refuseRepeats(tokens);
  checkNumbers(tokens, options);
  const seeded = tokens.map(({ hash, hashSeed }) => ({
    hash,
    hashSeed: hashSeed ?? picks.find((pick) => pick.hash === hash && pick.hashSeed)?.hashSeed ?? "",
    ...withChoices(carriedChoices(script.shoal, hash)),
  }));
  refuse(
    seeded
      .filter(({ hash, hashSeed }) => !hashSeed || hashOfSeed(hashSeed) !== hash)
      .map(({ hash, hashSeed }) => ({ hash, why: hashSeed && `the seed ${hashSeed} gives ${hashOfSeed(hashSeed)}` })),
    "Art Blocks makes a hash from a 12-byte seed, which cannot be worked out from the hash. Choose among tokens " +
      "from --mintable, or the studio's mintable series, or give each seed in a column hashSeed. No seed is known for:",
  );
  refuseOtherChoices(tokens, script, options);
  const changes = await findChanges(tokens, script);
  const wayOut = options.hashes
    ? `Name their own script with --bundle, or list them anew: shoal traits --hashes FILE --bundle ${bundleFor(script)}`
    : "Take their stars away, or take them as they are now: shoal edition stars --accept";
  refuse(
    tokens.map((token, place) => ({ ...token, why: changes[place] })).filter(({ why }) => why),
    `${titleOf(script)} would draw another picture than was chosen.\n${wayOut}`,
  );
  warnOfOtherStars(seeded, stars);
  await warnOfUnmetDesigns(seeded, script);
  return seeded;
}
