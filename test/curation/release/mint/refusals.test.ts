// What `mint` does before it needs the chain. The rehearsal itself is in test/system/.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadEdition } from "../../../../curation/common/script/script.ts";
import { mintableToken } from "../../../../curation/common/tokens/mintable.ts";
import { chosenTokens } from "../../../../curation/release/chain/chosen.ts";
import { claimFolder } from "../../../../curation/release/mint/folder.ts";
import { runShoal, scratchFolder } from "../../../support/cli.ts";
import { standIn } from "../../../support/stand-in.ts";
import { writeToyScript } from "../../../support/toy-script.ts";

function mint(code, ...options) {
  const folder = scratchFolder();
  const env = { SHOAL_CHAIN: join(folder, "my $chain") };
  return runShoal(["mint", "--bundle", writeToyScript(folder, code), ...options], { env });
}

test("without the chain packages it prints the line that installs them, with the folder as text", async () => {
  const { code, stderr } = await mint(standIn());
  expect(stderr).toMatch(/^ {2}npm install --prefix '\S+my \$chain' .*@artblocks\/contracts@[\d.]+ .*solc@[\d.]+$/m);
  expect(code).toBe(1);
});

test.each([
  ["a script that would break its page", `${standIn()}"</script>"`, [], "cannot go on chain"],
  ["a list for an open mint", standIn(), ["--hashes", "list.txt"], "--hashes goes with --curated"],
  [
    "a price with a comma",
    standIn(),
    ["--gwei", "0,5"],
    '--gwei takes a number from 0 to 100000, such as 0.5, not "0,5"',
  ],
])("refuses %s", async (_, script, options, words) => {
  expect(await mint(script, ...options)).toMatchObject({ code: 2, stderr: expect.stringContaining(words) });
});

test("replaces an earlier rehearsal's files, and nobody else's", () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "hashes.txt"), "my favourites");
  expect(() => claimFolder(folder)).toThrow("hashes.txt is not from a rehearsal");
  writeFileSync(join(folder, "report.json"), '{ "sales": 3 }');
  expect(() => claimFolder(folder)).toThrow("report.json is not from a rehearsal");
  expect(readFileSync(join(folder, "hashes.txt"), "utf8")).toBe("my favourites");
  writeFileSync(join(folder, "report.json"), '{ "coreVersion": "v3.2.4" }');
  expect(() => claimFolder(folder)).not.toThrow();
});

const [FIRST, SECOND] = [0, 1].map((index) => mintableToken("release", index));
const EDITION_2 = await loadEdition(2);
const UNSEEDED = `0x${"ab".repeat(32)}`;

function choose(picks, list) {
  const [collection, listed] = ["collection.json", "list.json"].map((name) => join(scratchFolder(), name));
  const stars = picks.map((pick) => ({ edition: 2, note: "", ...pick }));
  writeFileSync(collection, JSON.stringify({ format: 2, palettes: [], picks: stars }));
  if (list) writeFileSync(listed, JSON.stringify(list));
  return chosenTokens({ collection, hashes: list && [listed] }, EDITION_2);
}

test("a curated release is the edition's stars in order, or a list, whose seeds may come from the stars", async () => {
  expect(await choose([SECOND, { hash: UNSEEDED, edition: 1 }, FIRST])).toEqual([SECOND, FIRST]);
  expect(await choose([SECOND], [FIRST, { hash: SECOND.hash }])).toEqual([FIRST, SECOND]);
});

test.each([
  ["no stars", [], undefined, "holds no star of edition 2"],
  ["a hash with no seed", [FIRST, { hash: UNSEEDED }], undefined, `No seed is known for:\n  ${UNSEEDED}`],
  ["a seed of another hash", [{ ...FIRST, hashSeed: SECOND.hashSeed }], undefined, `gives ${SECOND.hash}`],
  [
    "numbers in another order",
    [],
    [
      { ...FIRST, number: 1 },
      { ...SECOND, number: 0 },
    ],
    "by its place it is minted as #0",
  ],
  ["a repeat", [], [FIRST, SECOND, FIRST], "the list repeats"],
  ["a star whose scene has changed", [{ ...FIRST, digest: "0123abcd" }], undefined, "starred with other shapes"],
  [
    "a star of a draft that is gone",
    [{ ...FIRST, scriptId: "0123abcd" }],
    undefined,
    "draft 0123abcd, on which it was",
  ],
  ["a list with other traits", [], [{ ...FIRST, traits: { Palette: "Riso" } }], 'its Palette is "Riso"'],
  ["another edition", [], [{ ...FIRST, edition: 1 }], "would draw another picture"],
])("a curated release refuses %s", async (_name, picks, list, words) => {
  await expect(choose(picks, list)).rejects.toThrow(words);
});
