// What a new artwork may start from.
import { loadShoalEdition } from "../../common/script/script.ts";
import { QUIET } from "./quiet.ts";
import type { Start } from "./start.ts";
import { STRATA } from "./strata.ts";

export const STARTS: Record<string, () => Promise<Start>> = {
  /** It deals as edition 2 does. */
  async classic() {
    const { shoal } = await loadShoalEdition(2);
    return {
      settings: { aspect: "4:5", wild: 0.02, set: {}, families: [], controls: true },
      palettes: shoal.palettes.map((seed) => shoal.palette(seed)),
    };
  },
  strata: async () => STRATA,
  quiet: async () => QUIET,
};
