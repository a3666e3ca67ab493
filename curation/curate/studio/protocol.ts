// What the studio's page and its server say to each other.

import type { Artwork } from "../../../build/artwork/artwork.ts";
import { type Identity, isShared, readName } from "../../../build/names.mjs";
import type { Choices, Palette, Traits } from "../../../src/api.ts";
import type { OwnPalette } from "../../common/collection/edits.ts";
import type { AskedShare, Pick, Verdict } from "../../common/collection/format.ts";
import type { Rarity } from "../../common/rarity/rarity.ts";
import type { Choosable, Designed } from "../../common/tokens/choices.ts";
import type { Design, Variant } from "../../common/tokens/variants.ts";
import type { Batch } from "../../common/web/deal.ts";
import type { Offer } from "../compose/offers.ts";
import type { Conflict } from "../shares/conflict.ts";

export interface BuildInfo extends Choosable {
  /** `/shoal.min.js?build=ID` gives its text. */
  id: string;
  edition: number;
  isDraft: boolean;
  /** What the artist is told: `Edition 2`, `Draft 1a2b3c4d`. */
  title: string;
  /** The title that a collector sees. */
  workTitle: string;
  /** The same, only where it is an artwork's script. */
  artwork?: string;
  /** Its pictures' width over their height. */
  aspect: number;
  /** Of the bytes that would be minted, once they are built. */
  sha256?: string;
  /** What a star that was chosen on it records: its id, or that of an earlier script of its edition. */
  scriptIds: string[];
}

/** A script other than the present one. */
export interface NamedBuild extends BuildInfo {
  /** `pinned`, `previous`, `unmixed`, or an `editionName`. */
  name: string;
}

export const editionName = (edition: number): string => `edition-${edition}`;

/** In an artwork, a link that says only edition 1 or 2 is to Shoal's own: the artwork's links all hold an id. */
export function meantBy(name: string, { artwork }: Identity): string {
  const { edition, id } = readName(name) ?? {};
  return artwork && edition !== undefined && !id && isShared(edition) ? `shoal-${edition}` : name;
}

/** Without an edition, a star of the present script's. */
export interface StarId {
  hash: string;
  edition?: number;
}

/** Stars of one edition, each by its `outKey`, which is short enough for thousands to fit a request. */
export interface Selection {
  edition: number;
  keys: string[];
}

/** The order in which the chosen stand together, the first of them at `to`. */
export function movedTo<Star>(stars: Star[], chosen: Set<Star>, to: number): Star[] {
  return stars.filter((star) => !chosen.has(star)).toSpliced(to, 0, ...stars.filter((star) => chosen.has(star)));
}

export interface Job {
  id: string;
  kind: "compose" | "mix";
  /** Set when it has ended. */
  outcome?: Outcome & { fault?: boolean };
}

/** artwork.json, which the script may not have caught up with. */
export interface ArtworkState {
  file: string;
  /** As it last was without a mistake. `format` is the aspect as it is written, and `values` all that can be set. */
  read?: { settings: Artwork; format: string; values: Record<string, string[]> };
  /** While it has one, the page does not change it. */
  mistake?: string;
}

/** The settings that stand by themselves, and what the artist calls them. */
export const ARTWORK_FIELDS = {
  title: "title",
  artist: "artist",
  statement: "statement",
  licence: "licence",
  link: "link",
  aspect: "format",
  wild: "share of wild palettes",
  controls: "viewer's controls",
};

/** Sent to every open page whenever the script or the collection changes. */
export interface StudioState {
  /** Counts up while the server runs. States come as events and as replies, which may overtake each other. */
  serial: number;
  /** The current script's id. */
  build: string;
  present: BuildInfo;
  others: NamedBuild[];
  building: boolean;
  /** The script is ahead of the stars until it is done. */
  exporting: boolean;
  /** What the last build printed, if it failed. The script is then still that of the last good one. */
  buildFault?: string;
  /** Why dist/ could not be brought up to date, though the quick build went well. */
  releaseFault?: string;
  /** What the last build into dist/ warned of. */
  buildWarnings?: string[];
  /** Only in an artwork's folder, and without --bundle. */
  artwork?: ArtworkState;
  edition: number;
  takesOwnPalettes: boolean;
  /** The palettes that the script carries. */
  curated: Palette[];
  collectionFile: string;
  /** Why the collection cannot be read. */
  collectionFault?: string;
  kept: (Palette & Verdict)[];
  dropped: number[];
  /** No seed gives these again, so the page offers them. */
  droppedOwn: Palette[];
  /** The stars of every edition, in the artist's order. */
  picks: Pick[];
  releaseShares: AskedShare[];
  mixShares: AskedShare[];
  /** The one that is running, or else the last. */
  job?: Job;
  /** Whether there is a `src/` or an artwork to export to. */
  canExport: boolean;
  /** The labels of the steps that would be undone and redone, and the candidates that the steps have skipped. */
  history: { undo?: string; redo?: string; skipped: number[] };
}

export const NO_EXPORT = "Export works only in a checkout or an artwork, without --bundle.";

export const runningJob = ({ job }: StudioState): Job | undefined => (job?.outcome ? undefined : job);

export type Direction = "undo" | "redo";

/** New values for parts of the page's address. An empty list removes the part. */
export type AddressParts = Record<string, string[]>;

/** What came of a change. */
export interface Outcome {
  /** Names its step in the history. Handing it to `undo` takes that step back. */
  ticket?: string;
  /** For the artist. */
  text?: string;
  /** The text leaves something to the artist, and so stays until it is dismissed. */
  isWarning?: boolean;
  /** Where the page shows it. */
  address?: AddressParts;
  /** How many palettes were exported. */
  count?: number;
}

export interface Saved extends Outcome {
  state: StudioState;
}

/** The status of a change that is made only if it is asked for again, with `anyway`. */
export const DOUBTED = 409;

/** `GET /api/NAME?query`: what each question answers. Beside a `hash`, each `set` is one of its choices: `Trait=Value`. */
export interface Answers {
  /**
   * `seed`, `mintable`, `where`, `from`, and `kin` with `build` to prefer tokens with that hash's traits.
   * `set` is chosen for every token, and `kinSet` for the kin. Only a mintable series has `hashSeeds`, and only one with
   * choices `sets`. `next` is the `from` of the following part. `clash` says why no hash can have the choices.
   */
  tokens: Batch;
  /** `seed`. A few unlike tokens on which to judge a palette. */
  trial: string[];
  /** `where`. The hashes of the present edition's stars that pass. */
  starred: string[];
  /** By `pickKey`, each star's traits in its own edition. */
  starTraits: Record<string, Traits>;
  /** `hash`, `build`. */
  traits: Traits;
  /** `hash`, `build`. */
  design: Design;
  /** `hash`, `build`, `trait`. */
  variants: Variant[];
  /** `where`, `build`. The `facets` are of tokens with the choices of `set`, and the `rarity` of those that are dealt. */
  rarity: { build: string; rarity: Rarity; facets: Rarity };
  /** `hash`, `build`. The share of all tokens whose traits are more common. */
  rank: { rarerThan: number };
  /** `seed`. */
  palette: Palette;
  /** `top`, `pool`, `tone`, `like`. */
  candidates: { palettes: Palette[]; like?: string[] };
  /** `edition`. Which of its stars `/preview` has a picture of, and what those show. The nearest twins come first. */
  review: {
    build?: string;
    previewed: string[];
    missing: string[];
    weak: string[];
    twins: { pair: [string, string]; apart: number }[];
  };
  /** `share`, `count`. Whether a release of that size can have those shares. */
  conflict: { conflict?: Conflict };
  /** `hash` of the token that was thrown out, its `place`, and the `outKey` of each offer that was `passed` over. */
  offers: Offer[];
  /** `share`. What a mix would deal. `build` paints the `samples`, and `isMixed` tells of the current script. */
  steer: {
    asked: string[];
    dealt: Rarity;
    mixed: Rarity;
    conflict?: Conflict;
    samples: string[];
    build: string;
    isMixed: boolean;
  };
  /** Of the job that is running. */
  progress: { label: string; done: number; total: number; left?: string };
}

/** `POST /api/NAME`: what each change takes. Each answers with `Saved`. */
export interface Changes {
  /** `colors` are those on the screen, in case the script has been rebuilt since. */
  judge: { seed: number; colors: string[]; verdict: Verdict["verdict"]; note?: string };
  skip: { seed: number };
  /** Drops every kept palette that is not the artist's own. */
  dropGrown: Record<string, never>;
  /** Adds or changes a palette of the artist's own. */
  own: OwnPalette;
  /**
   * `build` painted the picture on show. `renew` takes that picture for the one that was starred.
   * Without a `note`, the star keeps its own. A star of the hash moves to the choices of `set`, unless `isNote`.
   * A token whose picture does not show one of its traits is starred only with `anyway`.
   */
  star: StarId & {
    set?: Choices;
    note?: string;
    isNote?: boolean;
    hashSeed?: string;
    look?: string;
    renew?: boolean;
    anyway?: boolean;
    build?: string;
  };
  unstar: StarId;
  order: { stars: StarId[] };
  /** Moves the stars of that edition onto the current script. */
  move: { from: number };
  /** Moves stars so that they stand together, the first at `to`. */
  place: Selection & { to: number };
  throwOut: Selection;
  /** Stars a token at a place in the order. */
  insert: { hash: string; hashSeed: string; build: string; place: number };
  /** Saves the release's shares, as `--share` takes them. */
  ask: { shares: string[] };
  /** Makes a step of a change to the mix's shares, which only the page's address holds until they are exported. */
  steer: { from: string[]; to: string[] };
  /** These two start a job. */
  compose: { count: number; seed: string };
  mix: { shares: string[] };
  stop: Record<string, never>;
  pin: { pinned: boolean };
  export: Record<string, never>;
  /** These six change artwork.json. */
  setting: { name: keyof typeof ARTWORK_FIELDS; value: string | number | boolean };
  /**
   * One value of a trait, in a family's `set` or else the artwork's. It gets the `weight`, or takes the place and the
   * weight of the value that it comes `instead` of. With neither, it goes.
   */
  value: { family?: string; trait: string; value: string; weight?: number; instead?: string };
  /** `like` is a designed token of the current script. */
  addFamily: { name: string; like?: Designed };
  weighFamily: { family: string; weight: number };
  renameFamily: { family: string; name: string };
  /** One that stars or shares name is removed only with `anyway`. */
  removeFamily: { family: string; anyway?: boolean };
  /** Without a ticket, the last step. */
  undo: { ticket?: string };
  redo: Record<string, never>;
  /** Gives up the step that would be undone or redone next. */
  forget: { direction: Direction };
}

/** What the server does for each of these changes. */
export type Changers<Names extends keyof Changes = keyof Changes> = {
  [Name in Names]: (body: Changes[Name]) => Promise<Outcome> | Promise<void>;
};

export const MOST_UPLOAD_BYTES = 20_000_000;

/** `POST /api/NAME?query` with a file's bytes: what each answers. */
export interface Uploads {
  /** `build`, `hash`, `set`. A PNG of the token at `MEASURED_WIDTH`. */
  preview: Record<string, never>;
  /** `name`. Any hash list. */
  list: Saved;
}
