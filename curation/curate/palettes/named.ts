// artwork.json names palettes in its odds, and is the artist's to edit.
import { ARTWORK_FILE, familiesOf } from "../../../build/artwork/artwork.ts";
import { warn } from "../../common/core/progress.ts";
import { loadArtwork } from "../../common/script/artwork.ts";
import { oneLine } from "./show.ts";

/** Of palettes that have just been dropped or renamed. The next export would be refused for them. */
export async function warnIfNamed(names: string[]): Promise<void> {
  // A mistake in artwork.json is told by the next build.
  const artwork = await loadArtwork().catch(() => undefined);
  const settings = new Set(artwork && familiesOf(artwork).flatMap(({ set }) => set));
  for (const { trait, weights, line } of settings) {
    const lost = weights.map(([name]) => name).filter((name) => trait === "Palette" && names.includes(name));
    if (lost.length === 0) continue;
    warn(`${ARTWORK_FILE} names ${oneLine(lost.join(", "))} on line ${line}. Change that line, and then export.`);
  }
}
