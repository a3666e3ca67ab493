// The files in edition-2/ were made by the released commit, af6ffb0, and are never made again.
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { chooseTokens } from "../../curation/common/choosing/choose.ts";
import { judgePalettes } from "../../curation/common/collection/edits.ts";
import { readCollection } from "../../curation/common/collection/store.ts";
import { loadEdition } from "../../curation/common/script/script.ts";
import { mintableToken } from "../../curation/common/tokens/mintable.ts";
import { scratchFolder } from "../support/cli.ts";

const HASH = "0x8bc807b9b58496107246ff42c985a4d71bb6d1dea035d9644b0c3c17205d0ddf";
const released = (name) => fileURLToPath(new URL(`edition-2/${name}`, import.meta.url));
const readJson = (name) => JSON.parse(readFileSync(released(name), "utf8"));
const { shoal } = await loadEdition(2);

test("a released collection opens whole, and is still whole after a change", async () => {
  const file = join(scratchFolder(), "collection.json");
  copyFileSync(released("collection.json"), file);
  const before = readJson("collection.json");
  expect([before.format, before.palettes.at(-1).name, before.picks.length]).toEqual([2, "Riso été", 4]);
  expect(await readCollection(file)).toEqual(before);

  await judgePalettes(file, [shoal.palette(40_000)], "kept");
  const after = await readCollection(file);
  expect([after.palettes.filter(({ seed }) => seed !== 40_000), after.picks]).toEqual([before.palettes, before.picks]);
});

test("a mintable series keeps its released tokens", () => {
  const { picks } = readJson("collection.json");
  expect(picks.slice(0, 2)).toMatchObject([mintableToken("tide", 1), mintableToken("tide", 0)]);
});

test("a released print of every format is read as its token of edition 2", async () => {
  const files = ["png", "jpg", "tif", "svg", "plot.svg", "mp4"].map((ending) => released(`print.${ending}`));
  const { tokens } = await chooseTokens(files, {}, { keepRepeats: true });
  expect(tokens).toMatchObject(files.map(() => ({ hash: HASH, edition: 2 })));
});
