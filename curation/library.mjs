// What `import … from "shoal"` gives.
import { openLibrary } from "./library/open.mjs";

export const { edition, draft, traits, scene } = openLibrary("shoal.min.js");
