import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { loadScript } from "../../../../../curation/common/script/script.ts";

/** What dist/edition-1.min.js gives, whose bytes never change. */
const RELEASED = "99271a7c5c49580c37bae64be1bfcd8aede7bf6bd25daa86cf53d37fffc60719";

test("each of the 46,656 released seeds gives its released name and colours", async () => {
  const { shoal } = await loadScript();
  const digest = createHash("sha256");
  for (let seed = 0; seed < 46_656; seed++) digest.update(JSON.stringify(shoal.palette(seed)));
  expect(digest.digest("hex")).toBe(RELEASED);
});
