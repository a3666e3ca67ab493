// The tokens of a curated release, in order, each with the seed that mints it.
import { collectionPath, readCollection } from "../../common/collection/store.ts";
import { InputError } from "../../common/core/errors.ts";
import { counted, note } from "../../common/core/progress.ts";
import { hashOfSeed, type MintableToken } from "../../common/tokens/mintable.ts";
import { readLists } from "../../common/tokens/sources.ts";
import type { Token } from "../../common/tokens/token.ts";

export interface CuratedOptions {
  hashes?: string[];
  column?: string;
  collection?: string;
}

const NAMED_AT_MOST = 3;

function refuse(tokens: Token[], reason: string): void {
  if (tokens.length === 0) return;
  const more = tokens.length > NAMED_AT_MOST ? [`  and ${tokens.length - NAMED_AT_MOST} more`] : [];
  const lines = [...tokens.slice(0, NAMED_AT_MOST).map(({ hash }) => `  ${hash}`), ...more];
  throw new InputError([`${counted(tokens.length, "token")} cannot be minted. ${reason}`, ...lines].join("\n"));
}

/** A list's tokens, or else the stars of the script's edition. A listed token may have its seed from its star. */
export async function chosenTokens(options: CuratedOptions, edition: number): Promise<MintableToken[]> {
  const file = collectionPath(options.collection);
  const { picks } = await readCollection(file);
  const stars = picks.filter((pick) => pick.edition === edition);
  const tokens: Token[] = options.hashes ? await readLists(options.hashes, options.column) : stars;
  if (tokens.length === 0) {
    const others = picks.length > 0 ? " For those of another edition, name it with --bundle." : "";
    throw new InputError(`${file} holds no star of edition ${edition}. Star some, or give --hashes.${others}`);
  }
  if (!options.hashes && stars.length < picks.length) {
    note(`Left out ${counted(picks.length - stars.length, "star")} of another edition than ${edition}.`);
  }
  refuse(
    tokens.filter((token) => (token.edition ?? edition) !== edition),
    `The script is edition ${edition}, which would draw another picture than was chosen. Name theirs with --bundle.`,
  );
  refuse(
    tokens.filter(({ hash }, index) => tokens.findIndex((other) => other.hash === hash) < index),
    "A release holds each token once, and the list repeats:",
  );
  const seeded = tokens.map(({ hash, hashSeed }) => ({
    hash,
    hashSeed: hashSeed ?? picks.find((pick) => pick.hash === hash && pick.hashSeed)?.hashSeed ?? "",
  }));
  refuse(
    seeded.filter(({ hash, hashSeed }) => !hashSeed || hashOfSeed(hashSeed) !== hash),
    "Art Blocks makes a hash from a 12-byte seed, which cannot be worked out from the hash. Choose among tokens " +
      "from --mintable, or the studio's mintable series. No seed is known for:",
  );
  return seeded;
}
