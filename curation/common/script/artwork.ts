// The settings of the artwork that a command works on.
import type { Artwork } from "../../../build/artwork/artwork.ts";
import { HOME } from "../core/home.ts";

/** As artwork.json has them now, which a sealed script may not. Outside an artwork's folder there are none. */
export async function loadArtwork(): Promise<Artwork | undefined> {
  if (!HOME.readSources) return undefined;
  const { prepareArtwork } = await import("../../../build/artwork/source.ts");
  return prepareArtwork(HOME.readSources()).artwork;
}
