// An edition that a list states is followed, or warned of, unless it is plainly a copy's number.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { chooseTokens } from "../../../../curation/common/choosing/choose.ts";
import { readUpload } from "../../../../curation/common/choosing/sources.ts";
import { loadEdition } from "../../../../curation/common/script/script.ts";
import { seededHashes } from "../../../../curation/common/tokens/series.ts";
import { scratchFolder } from "../../../support/cli.ts";
import { useStandardError } from "../../../support/stderr.ts";

const [A, B, C] = seededHashes("stated", 3);
const SECOND = await loadEdition(2);
const said = useStandardError();

const textOf = (list: unknown): string => (typeof list === "string" ? list : JSON.stringify(list));
async function editionIn(list: unknown, bundle?: string): Promise<number | undefined> {
  const path = join(scratchFolder(), "list");
  writeFileSync(path, textOf(list));
  return (await chooseTokens([], { hashes: [path], bundle })).tokens[0].edition;
}

test.each([
  `${A} edition 1`,
  `${A} edition-1`,
  `- ${A} (Edition: 1)\n- ${B}`,
  `${A},edition 1`,
  `hash\n${A} edition 1`,
])("%j is followed", async (list) => {
  expect([await editionIn(list), said()]).toEqual([1, ""]);
});

test.each([
  [`hash,Edition\n${A},1`],
  [`Hash;Shoal edition\n${A};edition-1`],
  [`hash,edition\n${A},1\n${B},1\n${C},77`],
  [[{ name: "Shoal #1", token_hash: A, edition: 1 }]],
  [[{ token_hash: A, attributes: [{ trait_type: "Edition", value: 1 }] }]],
  [`${A} better than edition 1`],
  [`${A} # blue, edition 1`],
])("%j is warned of, with the way out", async (list) => {
  expect(await editionIn(list, "edition-1")).toBeUndefined();
  expect(said()).toBe("");
  expect(await editionIn(list)).toBeUndefined();
  expect(said()).toMatch(/says? edition 1\..*"hash" and "edition".*--bundle edition-1/);
  expect((await readUpload(Buffer.from(textOf(list)), "list")).warnings).toHaveLength(1);
});

test.each([
  [`Hash,Edition\n${A},1\n${B},2\n${C},77`, undefined],
  [`Hash,Edition\n${A},1/50`, undefined],
  [`Hash,Edition size\n${A},1`, undefined],
  [`${A} edition 1 of 50`, undefined],
  [[{ token_hash: A, edition: 1, features: SECOND.shoal.traits(A) }], 2],
])("%j needs no word", async (list, edition) => {
  expect([await editionIn(list), said()]).toEqual([edition, ""]);
});

test("a line's edition that is not sealed is a remark, aloud", async () => {
  expect(await editionIn(`${A} edition 77`)).toBeUndefined();
  expect(said()).toContain("line 1 says edition 77");
});
