// The token that a picture shows: by its stamp, or else by its name.
import { basename } from "node:path";
import { isShared, stemOf } from "../../../build/names.mjs";
import { InputError } from "../core/errors.ts";
import { IN_ARTWORK } from "../core/home.ts";
import { parseOrNot } from "../core/json.ts";
import { note, warn } from "../core/progress.ts";
import { findOwnTitle } from "../script/own.ts";
import { isNamedWithChoices, withChoices } from "../tokens/choices.ts";
import { normaliseHash, readHash } from "../tokens/hash.ts";
import { isHashSeed } from "../tokens/mintable.ts";
import type { Chosen, ReadToken } from "../tokens/token.ts";
import type { Bytes } from "./bytes.ts";
import { findStamp } from "./find.ts";
import type { Stamp } from "./stamp.ts";

/** Only edition 1's viewer puts no number before the hash. A copy or a conversion keeps that much of the name. */
const SAVED_BY_EDITION_1 = /(?<![a-z\d])shoal-([^a-z\d]*)[a-z\d]{51,66}(?![a-z\d])(.*)$/i;
/** What came with a hash from a message, before the number that a browser gives a second copy. */
const STRAY_MARKS = /^[^a-z\d\s]+?( ?\(\d+\))?\.[a-z]+$/i;
/** What a later viewer saves: "shoal", or an artwork's title and "edition"; then the number, and the hash. */
const SAVED_BY_VIEWER = /^(?:(?:.*-)?shoal|(.+)-edition)-(\d+|draft)-(?:0x[\da-f]{64}|o[a-zA-Z\d]{50})\b.*\.png$/;

export function pictureToken(bytes: Bytes, path: string): ReadToken {
  const name = basename(path);
  const named = hashInName(name);
  const stamp = findStamp(bytes);
  if (stamp) {
    const hash = normaliseHash(stamp.hash);
    if (named && named !== hash) warn(`${path} is named for one token and stamped as another. The stamp is followed.`);
    return { hash, ...stampedChoices(stamp, path), ...stampedDetails(stamp) };
  }
  if (isNamedWithChoices(name)) {
    throw new InputError(
      `${path} is named as a token with choices, but the stamp that held them is lost: another program has saved it ` +
        "since. Give its hash, with --set for each choice.",
    );
  }
  if (!named) {
    throw new InputError(
      `${path} carries no token's hash, in a stamp or in its name: Shoal did not export it, or another program ` +
        "has saved it since.",
    );
  }
  const [isSaved, before, after] = SAVED_BY_EDITION_1.exec(name) ?? [];
  if (isSaved) {
    note(`${path} has no stamp, so by its name it was saved from edition 1's viewer. --bundle names another script.`);
    if (before || STRAY_MARKS.test(after)) {
      warn(
        `${path} has marks beside its hash, for which that viewer drew another picture. The hash alone is followed.`,
      );
    }
    return { hash: named, edition: 1 };
  }
  const maker = makerInName(name);
  warn(
    maker.edition || maker.origin
      ? `${path} has no stamp, so only its name says whose it is. --bundle names another script.`
      : `${path} has no stamp. Its name gives the hash but not the edition, which --bundle can set.`,
  );
  return { hash: named, ...maker };
}

/** Only what tells one work from another. Among Shoal's own, an artist's build once used the same numbers. */
function makerInName(name: string): Pick<ReadToken, "edition" | "origin"> {
  const [, stem, figure] = SAVED_BY_VIEWER.exec(name.normalize()) ?? [];
  const edition = figure === "draft" ? {} : { edition: Number(figure) };
  const own = stem && findOwnTitle((title) => stemOf(title.normalize()) === stem);
  if (!stem || (stem === "shoal" && !own)) return IN_ARTWORK && isShared(Number(figure)) ? edition : {};
  return own && figure === "draft" ? {} : { ...edition, origin: { artwork: own || stem } };
}

/** The most exact name that a stamp has for its script. */
export function stampedScript({ edition, extra = {} }: Stamp): string {
  const id = [extra.script, extra.mark, extra.draft].find((name) => typeof name === "string" && name !== "");
  if (id === undefined) return `edition-${edition}`;
  return extra.draft ? `draft-${id}` : id;
}

/** The viewer, which gives its mark in place of a digest, writes the title as JSON. */
export function stampedTitle({ extra: { artwork, script } = {} }: Stamp): string | undefined {
  const title = (script === undefined && parseOrNot(artwork)) || artwork;
  return title ? String(title) : undefined;
}

function stampedChoices({ set = {} }: Stamp, path: string): Chosen {
  if (set?.constructor !== Object || Object.values(set).some((value) => typeof value !== "string")) {
    throw new InputError(`The choices in the stamp of ${path} are damaged. Give its hash, with --set for each choice.`);
  }
  return Object.keys(set).length > 0 ? { ...withChoices(set), chosenAt: () => path } : {};
}

function stampedDetails(stamp: Stamp): Omit<ReadToken, "hash"> {
  const { edition, traits, extra: { number, hashSeed } = {} } = stamp;
  const artwork = stampedTitle(stamp);
  const origin = {
    script: stampedScript(stamp),
    ...(artwork && { artwork }),
    ...(Object.keys(traits ?? {}).length > 0 && { traits }),
  };
  return {
    edition,
    ...(/^\d{1,15}$/.test(number) && { number: Number(number) }),
    ...(isHashSeed(hashSeed) && { hashSeed }),
    origin,
  };
}

/** Servers and caches name a file by its checksum, so bare hex digits count only after the word "shoal". */
function hashInName(name: string): string | undefined {
  const words = name.split(/[^a-z\d]+/i);
  const meant = words.filter((word, index) => /^(0x|o)/i.test(word) || /^shoal$/i.test(words[index - 1] ?? ""));
  const hashes = new Set(meant.flatMap((word) => readHash(word).hash ?? []));
  return hashes.size === 1 ? [...hashes][0] : undefined;
}
