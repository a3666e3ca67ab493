import { createRequire } from "node:module";

// Imported, its nine megabytes would first be searched for the names of its exports.
export const ts: typeof import("typescript") = createRequire(import.meta.url)("typescript");
