import { readFileSync } from "node:fs";
import { join } from "node:path";
import { uploadOf, zipUpload } from "./upload.ts";

export const FXHASH_SDK: string = "fxhash.min.js";

/** A page with fxhash's unchanged SDK in its head, and the two scripts beside it. */
export const packFxhash = (root: string, code: string): Uint8Array => {
  const sdk = readFileSync(join(root, "node_modules/@fxhash/project-sdk/dist", FXHASH_SDK));
  return zipUpload(uploadOf("Shoal", code, { [FXHASH_SDK]: sdk }));
};
