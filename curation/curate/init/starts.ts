// What a new artwork may start from.
import type { Palette } from "../../../src/api.ts";
import { loadShoalEdition } from "../../common/script/script.ts";

export interface Start {
  /** All of artwork.json but the artist's own words. */
  settings: object;
  palettes: Palette[];
}

export const STARTS: Record<string, () => Promise<Start>> = {
  /** It deals as edition 2 does. */
  async classic() {
    const { shoal } = await loadShoalEdition(2);
    return {
      settings: { aspect: "4:5", wild: 0.02, set: {}, families: [], controls: true },
      palettes: shoal.palettes.map((seed) => shoal.palette(seed)),
    };
  },
};
