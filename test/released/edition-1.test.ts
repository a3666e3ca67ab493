// The files in edition-1/ were made by the released commit, 59a7ed1, and are never made again.
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { readCollection } from "../../curation/common/collection/store.ts";
import { loadEdition, loadScript } from "../../curation/common/script/script.ts";
import { seededHashes } from "../../curation/common/tokens/series.ts";
import { comparePictures, decodePicture } from "../../curation/release/check/pictures.ts";
import { runShoal, scratchFolder } from "../support/cli.ts";

const HASH = "0x3d80d95d0630a655d8b3eadaa5785104a204b577b0c5bbcc6e8a285cc74d833f";
const released = (name) => fileURLToPath(new URL(`edition-1/${name}`, import.meta.url));
const { shoal } = await loadEdition(1);

test("a released collection opens whole, and is still whole after a change", async () => {
  const file = join(scratchFolder(), "collection.json");
  copyFileSync(released("collection.json"), file);
  const before = JSON.parse(readFileSync(file, "utf8"));
  expect([before.format, before.palettes.length, before.picks.length]).toEqual([1, 3, 2]);
  expect(await readCollection(file)).toEqual({ ...before, format: 2 });

  expect((await runShoal(["palettes", "keep", "50000", "--collection", file])).code).toBe(0);
  const after = await readCollection(file);
  expect([after.palettes.slice(0, 3), after.picks]).toEqual([before.palettes, before.picks]);
});

test("a released print, vector file and star are edition 1's, also beside a bare hash", async () => {
  const files = ["print.png", "print.svg"].map(released);
  const { stdout } = await runShoal(["traits", ...files, HASH, "--hashes", released("collection.json"), "--json"]);
  const first = { hash: HASH, edition: 1, traits: { ...shoal.traits(HASH) } };
  expect(JSON.parse(stdout)).toMatchObject([
    first,
    first,
    { hash: HASH, edition: (await loadScript()).edition },
    first,
    { edition: 1 },
  ]);
});

test("a released print is rendered again as it was, without being asked", async () => {
  const out = scratchFolder();
  expect((await runShoal(["render", released("print.png"), "--width", "160", "--out", out])).code).toBe(0);
  const [then, now] = [released("print.png"), join(out, `${HASH}.png`)].map((path) =>
    decodePicture(readFileSync(path)),
  );
  // Another Chromium smooths edges a little differently.
  expect(comparePictures(then, now).mean).toBeLessThan(1);
});

test("a seed gives its released hashes", () => {
  expect(seededHashes("tide", 2)).toEqual([
    "0xee31154be393d81969a31ef59d31329ce4ae7ce25bd0f5d030ef57d27ac41efc",
    "0x92ee43b449a7da9cfa3478b67677797668ed7f56c2ffe2ce5949597e4a5ca6c1",
  ]);
});
