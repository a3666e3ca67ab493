// `npm run goldens`: chooses tokens that cover the traits, and paints them with the newest sealed edition.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { PNG } from "pngjs";
import { withPagePool } from "../../curation/common/browser/page-pool.ts";
import { paintThumbnail } from "../../curation/common/picture/thumbnail.ts";
import { coveringTokens } from "../support/tokens.ts";
import { FOLDER, GOLDEN_WIDTH, goldenHashes, newest, pathOf } from "./goldens.ts";

const WITHOUT_ALPHA = { colorType: 2 } as const;

const hashes = coveringTokens(undefined, newest.shoal);
const pictures = await withPagePool(newest.code, ({ map }) =>
  map(hashes, (page, hash) => paintThumbnail(page, { hash }, GOLDEN_WIDTH)),
);
mkdirSync(FOLDER, { recursive: true });
for (const hash of goldenHashes()) rmSync(pathOf(hash));
for (const [index, hash] of hashes.entries()) {
  writeFileSync(pathOf(hash), PNG.sync.write(PNG.sync.read(pictures[index]), WITHOUT_ALPHA));
}
console.log(`Wrote ${hashes.length} goldens to ${FOLDER}. Look at them before you commit.`);
