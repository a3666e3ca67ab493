// What the collection file holds, and how it is laid out. Pages import this too.
import type { Choices } from "../../../src/api.ts";
import { digestOf } from "../picture/digest.ts";

/** A file has format 3 only while a star has choices, which an earlier Shoal would leave out of its picture. */
export const FORMAT_VERSION = 3;
export const FORMAT_WITHOUT_CHOICES = 2;
/** An artist's own palette has a number from here up, which stands wherever a seed does. */
export const FIRST_OWN = 1_000_000;
export const LAST_NUMBER = 9_999_999;
export const LONGEST_NOTE = 10_000;
export const LONGEST_NAME = 60;
/** The longest ramp of an own palette. */
export const MOST_INKS = 12;
/** The most tokens that are composed, or loaded from a list, at once. */
export const LARGEST_RELEASE = 2000;

export interface Verdict {
  seed: number;
  /** An own palette's name. A seed grows its name with its colours. */
  name?: string;
  verdict: "kept" | "dropped";
  /** Of a seed, the colours that were judged, so that a change to the generator cannot pass unseen. */
  colors: string[];
  /** Who judged. */
  by: string;
  note: string;
}

interface OwnVerdict extends Verdict {
  name: string;
}

/** Names a starred token. A chain gives a hash one picture, so an edition holds one star of it, whatever its choices. */
export interface PickId {
  hash: string;
  /** A star on a draft has the number that sealing the draft would give. */
  edition: number;
}

/** A token that the artist starred. */
export interface Pick extends PickId {
  /** All its choices, and with an empty value any of its script's own that it lets go. See `withExactly`. */
  set?: Choices;
  note: string;
  /** The 12 bytes whose keccak is the hash, as `0x` and 24 hex digits. Only with them can the token be minted. */
  hashSeed?: string;
  /** A digest of its scene when it was starred, in hex, which shows whether the picture has changed since. */
  digest?: string;
  /** Two digests: of the browser that painted it then, and of its pixels. They show a change that the scene lacks. */
  look?: string;
  /** The id of the script that draws it as it was starred. Read it with `scriptIdOf`. */
  scriptId?: string;
}

/** How many tokens the artist wants to have one value of a trait. */
export interface AskedShare {
  trait: string;
  value: string;
  percent: number;
}

export interface Collection {
  format: number;
  /** The title of the artwork whose stars these are. Shoal's own have none. */
  starredIn?: string;
  /** By ascending seed. */
  palettes: Verdict[];
  /** In the artist's order, which is the order of a release. */
  picks: Pick[];
  /** What the release was composed to. */
  releaseShares?: AskedShare[];
  /** What an open mint is steered to. */
  mixShares?: AskedShare[];
  /** The `outKey` of each token that was thrown out of the release. */
  thrownOut?: string[];
}

export const emptyCollection = (): Collection => ({ format: FORMAT_WITHOUT_CHOICES, palettes: [], picks: [] });

/** Whether a value can number a palette. Which numbers a script knows is the script's to say. */
export const isSeed = (value: unknown): value is number =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) <= LAST_NUMBER;

export const isOwn = (seed: number): boolean => seed >= FIRST_OWN;

export const verdictKey = ({ seed }: { seed: number }): string => `seed ${seed}`;
export const pickKey = ({ hash, edition }: PickId): string => `${hash} of edition ${edition}`;
export const picksByKey = (picks: Pick[]): Map<string, Pick> => new Map(picks.map((pick) => [pickKey(pick), pick]));
/** Not the hash itself: the file is also a hash list, and no reader of it may take these for tokens. */
export const outKey = (hash: string): string => digestOf(hash);
/** An artist may have added a field of this name, with something else in it. */
export const scriptIdOf = ({ scriptId }: Pick): string | undefined =>
  typeof scriptId === "string" && /^[0-9a-f]{8}$/.test(scriptId) ? scriptId : undefined;
/** Names that differ only in case, or in how an accent is encoded, are one name. */
export const nameKey = (name: string): string => name.trim().normalize().toLowerCase();

export const keptVerdicts = (collection: Collection): Verdict[] =>
  collection.palettes.filter(({ verdict }) => verdict === "kept");

export const ownVerdicts = (collection: Collection): OwnVerdict[] =>
  collection.palettes.filter((entry): entry is OwnVerdict => isOwn(entry.seed));

/** One entry a line, so that one verdict is one line of a diff. Fields added by hand are kept. */
export function printCollection(collection: Collection): string {
  const format = collection.picks.some(({ set }) => set) ? FORMAT_VERSION : FORMAT_WITHOUT_CHOICES;
  const sorted = { ...collection, format, palettes: collection.palettes.toSorted((a, b) => a.seed - b.seed) };
  const print = (value: unknown): string =>
    Array.isArray(value) && value.length > 0
      ? `[\n${value.map((entry) => `    ${JSON.stringify(entry)}`).join(",\n")}\n  ]`
      : JSON.stringify(value);
  const fields = Object.entries(sorted)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `  ${JSON.stringify(name)}: ${print(value)}`);
  return `{\n${fields.join(",\n")}\n}\n`;
}
