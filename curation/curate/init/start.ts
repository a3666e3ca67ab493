import type { Palette } from "../../../src/api.ts";
import { FIRST_OWN } from "../../common/collection/format.ts";

/** What a new artwork starts from. */
export interface Start {
  /** All of artwork.json but the artist's own words. */
  settings: object;
  palettes: Palette[];
}

/** Each row is the paper, the water, the inks and the accent. An ink that is listed twice takes twice the share. */
export const ownPalettes = (light: Record<string, string>, dark: Record<string, string>): Palette[] =>
  Object.entries({ ...light, ...dark }).map(([name, row], index) => ({
    seed: FIRST_OWN + index,
    name,
    dark: name in dark,
    colors: row.split(" "),
  }));
