import { expect, test } from "vitest";
import { buildQuickly } from "../../build/script.ts";
import { withPagePool } from "../../curation/common/browser/page-pool.ts";
import { PACKAGE_ROOT } from "../../curation/common/core/files.ts";
import { paintThumbnail } from "../../curation/common/picture/thumbnail.ts";
import { DIGEST } from "../../curation/release/check/engines.ts";
import { code, coveringTokens } from "../support/tokens.ts";

const quick = await buildQuickly(PACKAGE_ROOT);
const hashes = coveringTokens();

test("a quick build and the minified one give the same scenes, to the bit, and the same pixels, for every trait value", async () => {
  const look = async (page, hash) => ({
    picture: (await paintThumbnail(page, { hash }, 64)).toString("base64"),
    scene: await page.evaluate(`(${DIGEST})("${hash}")`),
  });
  const [built, plain] = await Promise.all(
    [code, quick].map((one) => withPagePool(one, ({ map }) => map(hashes, look))),
  );
  for (const part of ["scene", "picture"]) {
    const differing = hashes.filter((_, index) => built[index][part] !== plain[index][part]);
    expect(differing, part).toEqual([]);
    expect(new Set(built.map((token) => token[part])).size, part).toBe(hashes.length);
  }
});
