import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { buildScript } from "../../../../build/script.ts";
import { runScript } from "../../../../curation/common/script/script.ts";
import { runShoal, scratchFolder } from "../../../support/cli.ts";
import { copyOfSource } from "../../../support/source.ts";
import { shoal, someHashes } from "../../../support/tokens.ts";

const INKS = ["#ff48b0", "#0078bf", "#ffe800", "#00a95c"];
const NAME = 'Été "</script>" \\ Math.random(';

test("own colours are added, edited, listed, dropped and exported, and reach the script exactly", async () => {
  const [root, collection] = [copyOfSource(), join(scratchFolder(), "collection.json")];
  const table = join(root, "src/palette/seeds.ts");
  const palettes = (...args) => runShoal(["palettes", ...args, "--collection", collection]);
  writeFileSync(collection, '{ "format": 1, "palettes": [], "picks": [] }');

  expect((await palettes("add", "Riso", INKS.join(" "), "--paper", "#fff")).stdout).toMatch(/^kept 1000000 Riso\n/);
  expect(await palettes("add", "riso", "#000")).toMatchObject({ code: 2, stderr: expect.stringContaining("already") });
  await palettes("edit", "Riso", "--rename", NAME, "--water", "eeeeff");
  await palettes("add", "Second", "#000");
  expect((await palettes("drop", "second")).stdout).toBe("dropped 1000001 Second\n");
  const listed = JSON.parse((await palettes("list", "--json")).stdout);
  expect(listed).toMatchObject([{ seed: 1_000_000, name: NAME }]);
  const { colors } = listed[0];
  expect([colors.slice(0, 2), colors.slice(2).sort()]).toEqual([["#ffffff", "#eeeeff"], INKS.toSorted()]);

  expect((await palettes("export", "--out", table)).code).toBe(0);
  expect(readFileSync(table, "utf8")).toMatch(/^[^<\u0080-\uffff]*$/);
  const built = runScript((await buildScript(root, { quick: true })).code).shoal;
  const hash = someHashes(9).find((one) => built.traits(one).Palette === NAME);
  const [own, before] = [built.scene(hash), shoal.scene(hash)];
  expect([...own.palette.colors]).toEqual(colors);
  const outlines = ({ shapes }) => JSON.stringify(shapes, ["x", "y", "r"]);
  expect(outlines(own) === outlines(before)).toBe(true);
});
