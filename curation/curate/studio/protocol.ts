// What the studio's page and its server say to each other.
import type { Palette, Traits } from "../../../src/api.ts";
import type { OwnPalette } from "../../common/collection/edits.ts";
import type { Pick, Verdict } from "../../common/collection/format.ts";
import type { Rarity } from "../../common/tokens/rarity.ts";

export interface BuildInfo {
  /** `/shoal.min.js?build=ID` gives its text. */
  id: string;
  edition: number;
  isDraft: boolean;
  /** What the artist is told: `Edition 2`, `Draft 1a2b3c4d`. */
  title: string;
  /** Of the bytes that would be minted, once they are built. */
  sha256?: string;
  /** What a star that was chosen on it records: its id, or that of an earlier script of its edition. */
  scriptIds: string[];
}

/** A script other than the present one. */
export interface NamedBuild extends BuildInfo {
  /** `pinned`, `previous`, or an `editionName`. */
  name: string;
}

export const editionName = (edition: number): string => `edition-${edition}`;

/** Without an edition, a star of the present script's. */
export interface StarId {
  hash: string;
  edition?: number;
}

/** Sent to every open page whenever the script or the collection changes. */
export interface StudioState {
  /** The present build's id. */
  build: string;
  present: BuildInfo;
  others: NamedBuild[];
  building: boolean;
  /** What the last build printed, if it failed. The script is then still that of the last good one. */
  buildFault?: string;
  /** Why dist/ could not be brought up to date, though the quick build went well. */
  releaseFault?: string;
  edition: number;
  takesOwnPalettes: boolean;
  /** The palettes that the script carries. */
  curated: Palette[];
  collectionFile: string;
  /** Why the collection cannot be read. */
  collectionFault?: string;
  kept: (Palette & Verdict)[];
  dropped: number[];
  /** The stars of every edition, in the artist's order. */
  picks: Pick[];
  /** Whether there is a `src/` to export to. */
  canExport: boolean;
}

/** A saved change. Handing its ticket to `undo` takes it back. */
export interface Saved {
  ticket: string;
  state: StudioState;
}

/** `GET /api/NAME?query`: what each question answers. */
export interface Answers {
  /**
   * `seed`, `mintable`, `where`, `from`, and `kin` with `build` to prefer tokens with that hash's traits.
   * Only a mintable series has `hashSeeds`. `next` is the `from` of the following part.
   */
  tokens: { hashes: string[]; hashSeeds: string[]; next: number };
  /** `seed`. A few unlike tokens on which to judge a palette. */
  trial: string[];
  /** `where`. The hashes of the present edition's stars that pass. */
  starred: string[];
  /** By `pickKey`, each star's traits in its own edition. */
  starTraits: Record<string, Traits>;
  /** `hash`, `build`. */
  traits: Traits;
  /** `where`, `build`. */
  rarity: { rarity: Rarity; facets: Rarity };
  /** `hash`, `build`. The share of all tokens whose traits are more common. */
  rank: { rarerThan: number };
  /** `seed`. */
  palette: Palette;
  /** `top`, `pool`, `tone`, `like`. */
  candidates: { palettes: Palette[]; like?: string[] };
}

/** `POST /api/NAME`: what each change takes, and what it answers. */
export interface Changes {
  /** `colors` are those on the screen, in case the script has been rebuilt since. */
  judge: [{ seed: number; colors: string[]; verdict: Verdict["verdict"]; note?: string }, Saved];
  /** Adds or changes a palette of the artist's own. */
  own: [OwnPalette, Saved];
  /**
   * `build` painted the picture on show. `renew` takes that picture for the one that was starred.
   * Without a `note`, the star keeps its own.
   */
  star: [StarId & { note?: string; hashSeed?: string; look?: string; renew?: boolean; build?: string }, Saved];
  unstar: [StarId, Saved];
  order: [{ stars: StarId[] }, Saved];
  /** Moves the stars of that edition onto the present build. */
  move: [{ from: number }, Saved];
  pin: [{ pinned: boolean }, { state: StudioState }];
  undo: [{ ticket: string }, Saved];
  export: [Record<string, never>, { count: number; state: StudioState }];
}
