// What is known of the released scripts, held against the scripts themselves.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadEdition } from "../../../../curation/common/script/script.ts";
import { flawsOf, losesZeros, releasedFlaws, takesShortHash } from "../../../../curation/release/chain/flaws.ts";
import { identifyHeld } from "../../../../curation/release/chain/held.ts";
import { artBlocksPage } from "../../../../curation/release/check/hosts.ts";
import { runShoal, scratchFolder } from "../../../support/cli.ts";
import { runHere } from "../../../support/in-process.ts";
import { EDITION_1, FIRST_REVISION, SECOND_REVISION, ZERO_TOKEN } from "../../../support/released.ts";
import { standIn } from "../../../support/stand-in.ts";

const present = await loadEdition(2);
const write = (name, text) => {
  const path = join(scratchFolder(), name);
  writeFileSync(path, text);
  return path;
};

test.each([
  ["edition 1", EDITION_1],
  ["an earlier revision of edition 2", FIRST_REVISION],
  ["an earlier revision of edition 2", SECOND_REVISION],
])("%s is named, and has the faults that are listed for it", async (name, file) => {
  const code = readFileSync(file, "utf8");
  expect(await identifyHeld({ chunks: [code] })).toMatchObject({ name });
  expect([takesShortHash(code), code.includes("$renderPreview"), code.includes("random token")]).toEqual([
    true,
    false,
    false,
  ]);
  expect(releasedFlaws(code).join()).toMatch(/zero byte.*is not told.*random token/);
});

test("a script that is on no list is tried", () => {
  expect([flawsOf(present.code), flawsOf(standIn())]).toEqual([[], []]);
  expect(losesZeros(`${readFileSync(SECOND_REVISION, "utf8")};`)).toBe(true);
});

test("edition 1 is refused a token whose hash starts with a zero byte, before any chain is started", async () => {
  const list = write("chosen.json", JSON.stringify([ZERO_TOKEN]));
  expect(await runHere(["mint", "--bundle", "edition-1", "--curated", "--hashes", list])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/^error: The hash of token #0, 0x00e790af.*Edition 1 cannot be fixed/),
  });
});

test("a page that is saved from the chain is read as its whole hash", async () => {
  const page = write("token.html", artBlocksPage(present.code, ZERO_TOKEN.hash, "1000012"));
  const { stdout } = await runShoal(["traits", "--json", page]);
  expect(JSON.parse(stdout)).toMatchObject([{ hash: ZERO_TOKEN.hash, number: 12, edition: 2 }]);
});
