// An edition that a list states is followed, refused or asked about, unless it is plainly a copy's number.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { chooseTokens } from "../../../../curation/common/choosing/choose.ts";
import { readUpload } from "../../../../curation/common/choosing/sources.ts";
import { loadEdition } from "../../../../curation/common/script/script.ts";
import { seededHashes } from "../../../../curation/common/tokens/series.ts";
import { scratchFolder } from "../../../support/cli.ts";
import { useStandardError } from "../../../support/stderr.ts";

const [A, B, C, D] = seededHashes("stated", 4);
const [FIRST, SECOND] = await Promise.all([1, 2].map(loadEdition));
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
  `hash edition\n${A} 1`,
  `Hash;Shoal edition\n${A};edition-1`,
  `hash,script\n${A},dist/edition-1.min.js`,
  `hash,edition\n${A},first`,
  { edition: "one", hashes: [A] },
  `hash,scriptId\n${A},${FIRST.sha256.slice(0, 8)}`,
  { script: "edition-1", tokens: [{ token_hash: A }] },
  { script: { sha256: FIRST.sha256 }, tokens: [{ hash: A }] },
  { edition: 1, tokens: [{ hash: A, Edition: 77 }] },
  { groups: [1, 2].map((edition) => ({ edition, hashes: [edition === 1 ? A : B] })) },
])("%j is followed", async (list) => {
  expect([await editionIn(list), said()]).toEqual([1, ""]);
});

test.each([
  [`hash,Edition\n${A},1`],
  [`Shoal, edition 1\nhash\n${A}`],
  [`# edition 1\n${A}`],
  [{ "edition 1": [{ hash: A }] }],
  [`hash,edition\n${A},1\n${B},1\n${C},77`],
  [[{ name: "Shoal #1", token_hash: A, edition: 1 }]],
  [[{ token_hash: A, attributes: [{ trait_type: "Edition", value: 1 }] }]],
  [`${A} better than edition 1`],
  [`${A} # blue, edition 1`],
  [`Token hash,Notes\n${A},drawn with edition-1`],
  [`Collection,Token hash\nShoal Edition 1,${A}`],
  [{ title: "My Shoals, edition 1", hashes: [A] }],
  [[{ name: "Shoal (Edition 1) #12", token_hash: A }]],
  [`${A} first edition`],
  [`${A} (ed. 1)`],
  [`Shoal Edition I\nhash\n${A}`],
  [`Hash,Ed.\n${A},1`],
  [`hash,script\n${A},edition_1`],
  [`hash,version\n${A},v1`],
  [`Token hash;Shoal version\n${A};1`],
  [`${A} Shoal v1`],
])("%j is a question, which --bundle answers", async (list) => {
  expect(await editionIn(list, "edition-1")).toBeUndefined();
  expect(said()).toBe("");
  const question = /says? edition 1\..*write edition-1 .*column "script".*--bundle edition-2/s;
  await expect(editionIn(list)).rejects.toThrow(question);
  await expect(readUpload(Buffer.from(textOf(list)), "list")).rejects.toThrow(question);
});

test("where only some tokens name an edition, the question does not offer to draw them all by it", async () => {
  const question = await editionIn(`Hash,Edition\n${A},2\n${B},2\n${C},1`).catch(({ message }) => message);
  expect(question).toContain("write edition-1 in its place");
  expect(question).not.toContain("--bundle edition-1");
  await expect(editionIn(`Hash,Edition\n${A},1\n${B},1`)).rejects.toThrow("--bundle edition-1 for the whole list");
  expect(await editionIn(`Hash,Edition\n${C},edition-1\n${A},2\n${B},2`)).toBe(1);
});

test("--bundle warns that it overrules the edition which a list surely states", async () => {
  await editionIn(`${A} edition-2`, "edition-1");
  expect(said()).toMatch(/was made by edition 2\. It is drawn by .*edition 1, as --bundle asks/);
});

test.each([
  [{ hash: A, edition: 3 }, `${A} is said to be of edition 3, and there is no edition 3 here`],
  [`hash,edition\n${A},1\n${B},2\n${C},3`, /no edition 3/],
  [`Hash,Edition\n${A},3`, /says edition 3/],
  [`${A} edition-3-0123abcd`, /0123abcd.*not here/],
  [{ draft: "0123abcd", hashes: [A] }, /0123abcd.*not here/],
  [`hash,edition,scriptId\n${A},2,0123abcd`, /0123abcd.*not here/],
  [`${A} # from draft 0123abcd`, /says draft 0123abcd/],
  [`Token hash,Notes\n${A},from draft 0123abcd`, /says draft 0123abcd/],
  [`Token hash,Notes\n${A},proof from edition-3-0123abcd`, /says edition 3-0123abcd/],
  [`hash,script,edition\n${A},edition-1,2`, /edition 2, and of edition 1/],
])("%j is never drawn by another script", async (list, reason) => {
  await expect(editionIn(list)).rejects.toThrow(reason);
});

test.each([
  [`Hash,Edition\n${A},1\n${B},2\n${C},77`, undefined],
  [`Hash,Edition\n${A},1\n${B},2\n${C},3`, undefined],
  [`hash,edition\n${A},1\n${B},2\n${C},3\n${D},4`, undefined],
  [`Hash,Edition\n${A},500\n${B},500`, undefined],
  [`Hash,Edition\n${A},Edition 3 of 50`, undefined],
  [`Hash,Edition\n${A},2`, undefined],
  [`hash,script\n${A},p5js`, undefined],
  [`Hash,Edition\n${A},1/50`, undefined],
  [`Hash,Edition size\n${A},1`, undefined],
  [`${A} edition 1 of 50`, undefined],
  [`Hash,Notes\n${A},the edition I like best`, undefined],
  [`Hash,Notes\n${A},"an edition of 500, signed. 1 left"`, undefined],
  [`hash,version\n${A},V3`, undefined],
  [`hash,version\n${A},v2`, undefined],
  [{ version: 1, hashes: [A] }, undefined],
  [[{ token_hash: A, description: "My first edition", features: SECOND.shoal.traits(A) }], 2],
  [[{ token_hash: A, edition: 1, features: SECOND.shoal.traits(A) }], 2],
])("%j needs no word", async (list, edition) => {
  expect([await editionIn(list), said()]).toEqual([edition, ""]);
});

test("a line's edition that is not sealed is a remark, aloud", async () => {
  expect(await editionIn(`${A} edition 77`)).toBeUndefined();
  expect(said()).toContain("line 1 says edition 77");
});
