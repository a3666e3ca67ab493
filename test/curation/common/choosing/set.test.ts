// `--set`, on a script that holds choices for one hash.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { chooseTokens } from "../../../../curation/common/choosing/choose.ts";
import { InputError } from "../../../../curation/common/core/errors.ts";
import { loadScript } from "../../../../curation/common/script/script.ts";
import { linkChoices } from "../../../../curation/common/tokens/choices.ts";
import { seededHashes } from "../../../../curation/common/tokens/series.ts";
import { choosingToy } from "../../../support/choosing-toy.ts";
import { runShoal } from "../../../support/cli.ts";
import { useStandardError } from "../../../support/stderr.ts";

const [LOW, HIGH, HELD] = ["1", "9", "b"].map((digit) => `0x${digit.repeat(64)}`);
const folder = mkdtempSync(join(tmpdir(), "test-shoal-"));
afterAll(() => rmSync(folder, { recursive: true }));
const bundle = join(folder, "toy.js");
writeFileSync(bundle, choosingToy(["Plain", "Dusk", "Dusk (late)", "Rust"], { [HELD]: { Size: "Very large" } }));
const said = useStandardError();
const choose = async (named, options) => (await chooseTokens(named, { bundle, ...options })).tokens;

test("it lies over a link's choice of that trait, and comes before --where", async () => {
  const link = `?hash=${LOW}&set=Size=Huge&set=Shape=Squares`;
  expect(await choose([link, HIGH], { set: ["size=very LARGE"], where: ["Shape=Squares", "Size=Very large"] })).toEqual(
    [{ hash: LOW, set: { Shape: "Squares", Size: "Very large" } }],
  );
  expect(await choose([], { count: 2, set: ["Pose=Upright"], where: ["Pose=Upright"] })).toHaveLength(2);
  const never = { count: 2, set: ["Shape=Squares"], where: ["Shape=Circles"] };
  await expect(choose([], never)).rejects.toThrow("none can meet --where");
});

test("an empty value lets go of the token's choice, or of the script's", async () => {
  expect(await choose([`?hash=${LOW}&set=Size=Huge`, HELD, HIGH], { set: ["Size="] })).toEqual([
    { hash: LOW },
    { hash: HELD, set: { Size: "" } },
    { hash: HIGH },
  ]);
});

test("it can mend a clash in a link", async () => {
  const link = `?hash=${LOW}&set=Pose=Upright&set=Shape=Squares`;
  expect(await choose([link], { set: ["Pose=Free"] })).toEqual([
    { hash: LOW, set: { Pose: "Free", Shape: "Squares" } },
  ]);
});

test.each([
  [["Shape"], "--set takes Trait=Value"],
  [["Shade=Folds"], "The traits are: Shape, Size"],
  [["Shape=Stars"], "Its values are: Circles, Squares"],
  [["Shape=Circles", "shape=squares"], "chosen twice"],
  [["Shape=Squares", "Pose=Upright"], "Shape=Squares cannot go with Pose=Upright"],
  [["Shape="], "--set Shape= has no value"],
  [["Shape=Squares"], "Edition 1 takes no choices", "edition-1"],
])("%j is bad input", async (set, fault, script = bundle) => {
  for (const [named, count] of [[[LOW]], [[], 3]]) {
    const choice = choose(named, { count, set, bundle: script });
    await expect(choice).rejects.toThrow(fault);
    await expect(choice).rejects.toBeInstanceOf(InputError);
  }
});

test("a hash that clashes is named, or passed over where it was drawn", async () => {
  const set = ["Palette=Rust"];
  await expect(choose([HIGH, LOW], { set })).rejects.toThrow(`${LOW} cannot be drawn. Palette=Rust cannot go with`);
  const able = seededHashes("clash", 40).filter((hash) => !/[0-7]$/.test(hash));
  const drawn = await choose([], { count: 8, seed: "clash", set });
  expect(drawn).toEqual(able.slice(0, 8).map((hash) => ({ hash, set: { Palette: "Rust" } })));
  expect(said()).toMatch(/Passed over \d+ hash/);
});

test.each([
  ["Dusk).", "Dusk"],
  ["Dusk%20(late)", "Dusk (late)"],
  ["Dusk+(late)).", "Dusk (late)"],
])("the marks that end a link in %s belong to a name that has them", async (text, Palette) => {
  expect(await choose([`?hash=${LOW}&set=Palette=${text}`])).toEqual([{ hash: LOW, set: { Palette } }]);
  expect(linkChoices({ Palette })).toMatch(/\w$/);
});

test("a file's record is held against its own choices, without those of --set", async () => {
  const { shoal } = await loadScript("edition-2");
  const set = { Shape: "Squares" };
  const list = join(folder, "list.json");
  writeFileSync(list, JSON.stringify([{ hash: LOW, edition: 2, set, traits: shoal.traits(LOW, set) }]));
  expect(await choose([], { hashes: [list], set: ["Shape=Circles"], bundle: undefined })).toEqual([
    { hash: LOW, edition: 2, set: { Shape: "Circles" } },
  ]);
});

test("traits says what a picture does not show, or that the list is too long to check", async () => {
  const huge = ["--bundle", bundle, "--set", "Size=Huge"];
  const [one, many] = await Promise.all([
    runShoal(["traits", LOW, ...huge]),
    runShoal(["traits", "--count", "21", ...huge]),
  ]);
  expect(one.stderr).toContain(`${LOW} with Size=Huge: its picture does not show Size=Huge.`);
  expect(many.stderr).toContain("Not checked");
  expect(many.stderr).not.toContain("does not show");
});

test("rarity counts designed traits, and ranks one designed token among the dealt", async () => {
  const rarity = async (...args) =>
    JSON.parse((await runShoal(["rarity", "--json", "--bundle", bundle, "--set", "Size=Huge", ...args])).stdout);
  const [drawn, alone] = await Promise.all([rarity("--count", "30"), rarity(LOW)]);
  expect(drawn.traits.Size).toEqual({ Huge: { count: 30, share: 1 } });
  expect(Object.keys(alone.traits.Size)).toEqual(["Small"]);
  expect(alone.ranks).toMatchObject([{ hash: LOW, set: { Size: "Huge" }, rank: 1 }]);
});

test("a choice that the script adds to a designed token is named, and one that the token has let go is not", async () => {
  await choose([`?hash=${HELD}&set=Size=`, `?hash=${LOW}&set=Shape=Squares`, HELD], {});
  expect(said()).toBe("");
  await choose([`?hash=${HELD}&set=Shape=Squares`], {});
  expect(said()).toContain("adds Size=Very large, which was exported for this hash. --set Size= clears that.");
});
