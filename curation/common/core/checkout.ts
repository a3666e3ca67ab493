import { sep } from "node:path";
import { PACKAGE_ROOT } from "./files.ts";

/** False when Shoal is an installed package, in whose folder nothing may be written. */
export const IN_CHECKOUT = !PACKAGE_ROOT.split(sep).includes("node_modules");
