// What `import … from "shoal/edition-1"` gives.
import { openLibrary } from "./open.mjs";

export const { edition, traits, scene } = openLibrary("edition-1.min.js");
