// What the device test's file holds: all that the command and the page must agree on.
import type { PaintOptions } from "../../../../src/api.ts";
import type { Identity } from "../../../common/script/identity.ts";

/** The id of the element whose text is the kit, as JSON. */
export const KIT_ID = "kit";

export interface View {
  name: string;
  width: number;
  height: number;
  options: PaintOptions;
  /** The share of its pixels that may be off. */
  mostOff: number;
}

export interface Sample extends View {
  /** What the tools painted, as a PNG `data:` address. */
  picture: string;
}

export interface KitToken {
  hash: string;
  /** Its material, finish and relief. */
  name: string;
  /** Its `sceneDigest` in the tools. */
  digest: string;
  /** The first is the whole picture. */
  samples: Sample[];
}

export interface Kit extends Identity {
  code: string;
  sha256: string;
  /** The first is also run in the viewer. */
  tokens: KitToken[];
  /** What the first token shows after `ZOOM_PRESSES` of the key +. */
  zoomed: string;
}

export const ZOOM_PRESSES = 3;
