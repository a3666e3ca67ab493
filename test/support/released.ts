// The released scripts that are not the present one, and a token that they misread on chain.
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../curation/common/core/files.ts";
import { hashOfSeed } from "../../curation/common/tokens/mintable.ts";

export const EDITION_1 = join(PACKAGE_ROOT, "dist/edition-1.min.js");
/** Edition 2 as af6ffb0 released it, and as a4f2a21 did. */
export const [FIRST_REVISION, SECOND_REVISION] = ["shoal.min.js", "revised.min.js"].map((name) =>
  join(PACKAGE_ROOT, "test/released/edition-2", name),
);

const hashSeed = "0x8702f0312d28930045386e29";
/** Its hash starts with 0x00e790af. */
export const ZERO_TOKEN = { hash: hashOfSeed(hashSeed), hashSeed };
