// What the device test's file holds: all that the command and the page must agree on.
import type { View } from "../../../common/devices/compare.ts";
import type { Identity } from "../../../common/script/identity.ts";
import type { Designed } from "../../../common/tokens/choices.ts";

/** The id of the element whose text is the kit, as JSON. */
export const KIT_ID = "kit";

export const headingOf = (title: string): string => `${title} on this device`;

export interface Sample extends View {
  /** What the tools painted, as a PNG `data:` address. */
  picture: string;
}

export interface KitToken extends Designed {
  /** Its material, finish and relief, and any choices. */
  name: string;
  /** Its `sceneDigest` in the tools. */
  digest: string;
  /** The first is the whole picture. */
  samples: Sample[];
}

export interface Kit extends Identity {
  code: string;
  title: string;
  aspect: number;
  sha256: string;
  /** The first is also run in the viewer. */
  tokens: KitToken[];
  /** What the first token shows after `ZOOM_PRESSES` of the key +. None where the viewer has no controls. */
  zoomed?: string;
}
