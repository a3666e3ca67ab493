// A curated release against the choices that its script holds.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runScript } from "../../../../curation/common/script/script.ts";
import { mintableToken } from "../../../../curation/common/tokens/mintable.ts";
import { chosenTokens } from "../../../../curation/release/chain/chosen.ts";
import { scratchFolder } from "../../../support/cli.ts";
import { designableArt } from "../../../support/designable-art.ts";
import { runHere } from "../../../support/in-process.ts";
import { writeToyScript } from "../../../support/toy-script.ts";

const [DESIGNED, PLAIN] = [0, 1].map((index) => mintableToken("designed", index));
const SQUARES = { Shape: "Squares" };

function artWith(set) {
  const tables = `const KEPT_SEEDS = [], OWN_PALETTES = [], DESIGNS = ${JSON.stringify({ [DESIGNED.hash]: set })};`;
  return tables + designableArt().replace(/^import .*/gm, "");
}
const script = runScript(artWith(SQUARES));

function filesOf(list, stars = []) {
  const [collection, listed] = ["collection.json", "list.json"].map((name) => join(scratchFolder(), name));
  const picks = stars.map((star) => ({ ...star, edition: script.edition, note: "" }));
  writeFileSync(collection, JSON.stringify({ format: 3, palettes: [], picks }));
  writeFileSync(listed, JSON.stringify(list));
  return { collection, hashes: [listed] };
}
const choose = (list, set) => chosenTokens({ ...filesOf(list), set }, script);

test("a listed token has the script's choices, whether or not the list or --set repeats them", async () => {
  const designed = { ...DESIGNED, set: SQUARES };
  expect(await choose([DESIGNED, PLAIN])).toEqual([designed, PLAIN]);
  expect(await choose([{ ...DESIGNED, set: { shape: "squares" } }])).toEqual([designed]);
  expect(await choose([DESIGNED], ["shape=squares"])).toEqual([designed]);
});

test.each([
  [
    "choices that the script lacks",
    [{ ...PLAIN, set: SQUARES }],
    undefined,
    "Squares, and the script holds no choices",
  ],
  ["a further choice", [{ ...DESIGNED, set: { Fill: "Striped" } }], undefined, "it has Fill=Striped, Shape=Squares"],
  ["a choice that is let go", [{ ...DESIGNED, set: { shape: "" } }], undefined, "it has no choices, and the script"],
  ["an edition's dealt token", [{ ...DESIGNED, edition: 2 }], undefined, "it has no choices, and the script"],
  ["--set that the script lacks", [DESIGNED, PLAIN], ["Shape=Squares"], `${PLAIN.hash}: it has Shape=Squares`],
  ["--set that lets go", [DESIGNED], ["Shape="], "it has no choices, and the script"],
  ["a hash twice", [PLAIN, { ...PLAIN, set: SQUARES }], undefined, "once with no choices, and once with Shape=Squares"],
])("a curated release refuses %s", async (_name, list, set, words) => {
  await expect(choose(list, set)).rejects.toThrow(words);
});

test("a token that does not show its choice is warned of, and so is a list that leaves out a star's design", async () => {
  const { collection, hashes } = filesOf([DESIGNED, PLAIN], [{ ...PLAIN, set: SQUARES }]);
  const folder = scratchFolder();
  const bundle = writeToyScript(folder, artWith({ Shape: "Rings" }));
  const words = ["mint", "--curated", "--hashes", ...hashes, "--collection", collection, "--bundle", bundle];
  const { stderr } = await runHere(words, { env: { SHOAL_CHAIN: join(folder, "none") } });
  expect(stderr).toContain(`${DESIGNED.hash} with Shape=Rings: its picture does not show Shape=Rings`);
  expect(stderr).toContain(`${PLAIN.hash} is minted with no choices, though its star has Shape=Squares`);
});

test("an open mint takes no --set", async () => {
  expect(await runHere(["mint", "--set", "Shape=Squares"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--set goes with --curated"),
  });
});
