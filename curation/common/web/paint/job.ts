// What passes between a page and its painting workers.
import type { Palette } from "../../../../src/api.ts";
import type { Weakness } from "../../picture/weakness.ts";
import type { Designed } from "../../tokens/choices.ts";

/** Pictures of this width are measured too. One width, so that the figures can be compared. */
export const MEASURED_WIDTH = 400;

/** A part of a picture, in whole pixels. */
export interface Crop {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface PaintJob extends Designed {
  /** The whole picture's. */
  width: number;
  /** A palette, or its seed, to use instead of the token's own. */
  palette?: number | Palette;
  crop?: Crop;
}

interface Fault {
  fault: string;
}

export interface Measures {
  weakness: Weakness;
  /** A digest of the pixels. Another browser or graphics card may round them differently. */
  pixels: string;
}

export type PaintReply = ({ png: Blob; isPlain: boolean } & Pick<Study, "unmet"> & Partial<Measures>) | Fault;

/** Asks what can be known of a token without painting it. */
export interface StudyJob {
  study: Designed;
}

export interface Study {
  /** For `likeness`. */
  cells: number[];
  /** Its `sceneDigest`. */
  digest: string;
  /** Of a designed token, the traits that its picture does not show. */
  unmet: string[];
}

export type StudyReply = Study | Fault;
