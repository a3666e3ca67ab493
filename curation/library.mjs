// What `import … from "shoal"` gives.
import { openLibrary } from "./library/open.mjs";

export const { edition, traits, scene } = openLibrary("shoal.min.js");
