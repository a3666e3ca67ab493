// What `import … from "shoal/edition-1"` gives.
import { openEdition } from "./open.mjs";

export const { edition, draft, traits, scene } = openEdition(1);
