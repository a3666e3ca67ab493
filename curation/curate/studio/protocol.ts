// What the studio's page and its server say to each other.
import type { Palette, Traits } from "../../../src/api.ts";
import type { OwnPalette } from "../../common/collection/edits.ts";
import type { Pick, Verdict } from "../../common/collection/format.ts";
import type { Rarity } from "../../common/tokens/rarity.ts";

/** A script other than the present one. */
export interface NamedBuild {
  /** `pinned`, `previous`, or an `editionName`. */
  name: string;
  id: string;
  edition: number;
}

export const editionName = (edition: number): string => `edition-${edition}`;

/** Without an edition, a star of the present script's. */
export interface StarId {
  hash: string;
  edition?: number;
}

/** Sent to every open page whenever the script or the collection changes. */
export interface StudioState {
  /** The present script's id. `/shoal.min.js?build=ID` gives any build's text. */
  build: string;
  others: NamedBuild[];
  building: boolean;
  /** What the last build printed, if it failed. The script is then still that of the last good one. */
  buildFault?: string;
  /** Why dist/ could not be brought up to date, though the draft was built. */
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
  /** `renew` takes the picture as it is now for the one that was starred. */
  star: [StarId & { note: string; hashSeed?: string; look?: string; renew?: boolean }, Saved];
  unstar: [StarId, Saved];
  order: [{ stars: StarId[] }, Saved];
  pin: [{ pinned: boolean }, { state: StudioState }];
  undo: [{ ticket: string }, Saved];
  export: [Record<string, never>, { count: number; state: StudioState }];
}
