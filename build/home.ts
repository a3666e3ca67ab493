// What is built, and where: Shoal itself in its checkout, or an artwork in its own folder.
import type { Sources } from "./artwork/artwork.ts";

export interface Home {
  /** The folder that holds `dist/`. */
  root: string;
  /** The folder that holds Shoal's `src/` and `build/`. */
  shoal: string;
  /** Only an artwork has this. It gives its files as they are now. */
  readSources?(): Sources;
}

/** Within `root`. */
export const builtFile = ({ readSources }: Home): string => (readSources ? "dist/script.min.js" : "dist/shoal.min.js");
