import { existsSync } from "node:fs";
import { join, sep } from "node:path";
import { PACKAGE_ROOT } from "./files.ts";

/** False when Shoal is an installed package, in whose folder nothing may be written. */
export const IN_CHECKOUT = !PACKAGE_ROOT.split(sep).includes("node_modules");

/** A package that was unpacked by hand may be written in, but has nothing to build from. */
export const HAS_SOURCE = IN_CHECKOUT && existsSync(join(PACKAGE_ROOT, "build.mjs"));
