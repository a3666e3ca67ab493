// An artwork's script leaves out the values that it never shows. A token that chooses one is drawn by the whole draft.
import { join } from "node:path";
import type { Sources } from "../../../build/artwork/artwork.ts";
import { keepDraft } from "../../../build/drafts.ts";
import { DRAFTS, idOf, readRegister } from "../../../build/register.ts";
import { HOME } from "../core/home.ts";

/** What `--bundle` calls it. */
export const WHOLE = "whole";

/** Builds the artwork with every value, and gives the file. It is kept like any draft, so its pictures can be printed again. */
export async function buildWhole(sources: Sources): Promise<string> {
  const { buildQuickly } = await import("../../../build/script.ts");
  const { prepareArtwork } = await import("../../../build/artwork/source.ts");
  const code = await buildQuickly(HOME.shoal, prepareArtwork(sources, true).standIns, readRegister(HOME.root));
  keepDraft(HOME.root, code);
  return join(HOME.root, DRAFTS, `${idOf(code)}.min.js`);
}
