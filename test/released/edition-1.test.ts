// The files in edition-1/ were made by the released commit, 59a7ed1, and are never made again.
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { chooseTokens } from "../../curation/common/choosing/choose.ts";
import { judgePalettes } from "../../curation/common/collection/edits.ts";
import { readCollection } from "../../curation/common/collection/store.ts";
import { loadEdition } from "../../curation/common/script/script.ts";
import { seededHashes } from "../../curation/common/tokens/series.ts";
import { scratchFolder } from "../support/cli.ts";

const HASH = "0x3d80d95d0630a655d8b3eadaa5785104a204b577b0c5bbcc6e8a285cc74d833f";
const released = (name) => fileURLToPath(new URL(`edition-1/${name}`, import.meta.url));
const { shoal } = await loadEdition(1);

test("a released collection opens whole, and is still whole after a change", async () => {
  const file = join(scratchFolder(), "collection.json");
  copyFileSync(released("collection.json"), file);
  const before = JSON.parse(readFileSync(file, "utf8"));
  expect([before.format, before.palettes.length, before.picks.length]).toEqual([1, 3, 2]);
  expect(await readCollection(file)).toEqual({ ...before, format: 2 });

  await judgePalettes(file, [shoal.palette(40_000)], "kept");
  const after = await readCollection(file);
  expect([after.palettes.filter(({ seed }) => seed !== 40_000), after.picks]).toEqual([before.palettes, before.picks]);
});

test("a released print, vector file and star are edition 1's, also beside a bare hash", async () => {
  const files = ["print.png", "print.svg"].map(released);
  const lists = { hashes: [released("collection.json")] };
  const { tokens } = await chooseTokens([...files, HASH], lists, { keepRepeats: true });
  expect(tokens.map(({ edition }) => edition)).toEqual([1, 1, undefined, 1, 1]);
  expect(tokens.slice(0, 4).map(({ hash }) => hash)).toEqual(Array(4).fill(HASH));
});

test("a seed gives its released hashes", () => {
  expect(seededHashes("tide", 2)).toEqual([
    "0xee31154be393d81969a31ef59d31329ce4ae7ce25bd0f5d030ef57d27ac41efc",
    "0x92ee43b449a7da9cfa3478b67677797668ed7f56c2ffe2ce5949597e4a5ca6c1",
  ]);
});
