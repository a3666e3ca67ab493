// The tokens of a curated release, in order, each with the seed that mints it.

import { readLists } from "../../common/choosing/sources.ts";
import { existingCollectionPath, readCollection } from "../../common/collection/store.ts";
import { InputError } from "../../common/core/errors.ts";
import { counted, note, warn } from "../../common/core/progress.ts";
import { bundleOf, nameOf, titleOf } from "../../common/script/identity.ts";
import type { Script } from "../../common/script/script.ts";
import { hashOfSeed, type MintableToken } from "../../common/tokens/mintable.ts";
import type { Token } from "../../common/tokens/token.ts";
import { findChanges, listedAsTokens, starAsToken } from "../edition/changes.ts";

export interface CuratedOptions {
  hashes?: string[];
  column?: string;
  collection?: string;
  /** Nothing is at stake, so a doubt about the order is only warned of. */
  isRehearsal?: boolean;
}

const NAMED_AT_MOST = 3;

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

/**
 * A list's tokens, or else the stars of the script's edition, if the script draws each as it was chosen. A listed token
 * may have its seed from its star.
 */
export async function chosenTokens(options: CuratedOptions, script: Script): Promise<MintableToken[]> {
  const file = existingCollectionPath(options.collection);
  const { picks } = await readCollection(file);
  const stars = picks.filter(({ edition }) => edition === script.edition).map(starAsToken);
  const tokens = options.hashes ? await readLists(options.hashes, { column: options.column, script }) : stars;
  if (tokens.length === 0) {
    const others =
      "\nTo mint another edition's as they are, name their script with --bundle: shoal edition lists them. Or bring them onto this one, which may draw them otherwise: shoal edition move.";
    throw new InputError(
      `${file} holds no star of ${nameOf(script)}. Star some, or give --hashes.${picks.length > 0 ? others : ""}`,
    );
  }
  if (!options.hashes && stars.length < picks.length) {
    note(`Left out ${counted(picks.length - stars.length, "star")} of another edition than ${nameOf(script)}.`);
  }
  refuse(
    tokens.filter(({ hash }, index) => tokens.findIndex((other) => other.hash === hash) < index),
    "A release holds each token once, and the list repeats:",
  );
  checkNumbers(tokens, options);
  const seeded = tokens.map(({ hash, hashSeed }) => ({
    hash,
    hashSeed: hashSeed ?? picks.find((pick) => pick.hash === hash && pick.hashSeed)?.hashSeed ?? "",
  }));
  refuse(
    seeded
      .filter(({ hash, hashSeed }) => !hashSeed || hashOfSeed(hashSeed) !== hash)
      .map(({ hash, hashSeed }) => ({ hash, why: hashSeed && `the seed ${hashSeed} gives ${hashOfSeed(hashSeed)}` })),
    "Art Blocks makes a hash from a 12-byte seed, which cannot be worked out from the hash. Choose among tokens " +
      "from --mintable, or the studio's mintable series, or give each seed in a column hashSeed. No seed is known for:",
  );
  const changes = await findChanges(options.hashes ? await listedAsTokens(tokens, script) : stars, script);
  const wayOut = options.hashes
    ? `Name their own script with --bundle, or list them anew: shoal traits --hashes FILE --bundle ${bundleOf(script)}`
    : "Take their stars away, or take them as they are now: shoal edition stars --accept";
  refuse(
    tokens.map((token, place) => ({ ...token, why: changes[place] })).filter(({ why }) => why),
    `${titleOf(script)} would draw another picture than was chosen.\n${wayOut}`,
  );
  return seeded;
}
