// The files in edition-2/ were made by the released commit, af6ffb0, and are never made again.
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { readCollection } from "../../curation/common/collection/store.ts";
import { sceneDigest } from "../../curation/common/picture/digest.ts";
import { fromDataUrl } from "../../curation/common/picture/thumbnail.ts";
import { loadEdition } from "../../curation/common/script/script.ts";
import { mintableToken } from "../../curation/common/tokens/mintable.ts";
import { DIGEST } from "../../curation/release/check/engines.ts";
import { comparePictures, decodePicture } from "../../curation/release/check/pictures.ts";
import { runShoal, scratchFolder } from "../support/cli.ts";
import { useVisitor } from "../support/visitor.ts";

const HASH = "0x8bc807b9b58496107246ff42c985a4d71bb6d1dea035d9644b0c3c17205d0ddf";
/** What a still picture may move by, on average. */
const LEVELS = 0.5;
const released = (name) => fileURLToPath(new URL(`edition-2/${name}`, import.meta.url));
const readJson = (name) => JSON.parse(readFileSync(released(name), "utf8"));
const apart = (one, other) => comparePictures(decodePicture(one), decodePicture(other)).mean;
const { code, shoal } = await loadEdition(2);
const { onPage } = useVisitor(code);

test("300 hashes keep their traits and scenes, to the bit", { timeout: 300_000 }, () => {
  const scenes = readJson("scenes.json");
  const hashes = Object.keys(scenes);
  expect(hashes).toHaveLength(300);
  // In this process, whose larger nursery makes packing quicker.
  const digestOf = new Function("shoal", `return ${DIGEST}`)(shoal);
  expect(hashes.map(digestOf)).toEqual(Object.values(scenes));
});

test.each(readJson("pictures.json"))("$file is painted as it was", async (picture) => {
  const paint = ({ hash, width, height, options }) => {
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    globalThis.shoal.paint(canvas, hash, options);
    return canvas.toDataURL();
  };
  const now = fromDataUrl(await onPage((page) => page.evaluate(paint, picture)));
  expect(apart(readFileSync(released(`pictures/${picture.file}`)), now)).toBeLessThan(LEVELS);
});

test("a released collection opens whole, and is still whole after a change", async () => {
  const file = join(scratchFolder(), "collection.json");
  copyFileSync(released("collection.json"), file);
  const before = readJson("collection.json");
  expect([before.format, before.palettes.at(-1).name, before.picks.length]).toEqual([2, "Riso été", 4]);
  expect(await readCollection(file)).toEqual(before);

  expect((await runShoal(["palettes", "keep", "50000", "--collection", file])).code).toBe(0);
  const after = await readCollection(file);
  expect([after.palettes.filter(({ seed }) => seed !== 50_000), after.picks]).toEqual([before.palettes, before.picks]);
});

test("a released star still has the scene that was starred, and a mintable series its tokens", async () => {
  const { picks } = readJson("collection.json");
  for (const { hash, edition, digest } of picks) {
    expect(sceneDigest((await loadEdition(edition)).shoal.scene(hash))).toBe(digest);
  }
  expect(picks.slice(0, 2)).toMatchObject([mintableToken("tide", 1), mintableToken("tide", 0)]);
});

test("a released print of every format is read as its token of edition 2", async () => {
  const files = ["png", "jpg", "tif", "svg", "plot.svg", "mp4"].map((ending) => released(`print.${ending}`));
  const { stdout } = await runShoal(["traits", ...files, "--json"]);
  expect(JSON.parse(stdout)).toMatchObject(files.map(() => ({ hash: HASH, edition: 2, traits: shoal.traits(HASH) })));
});

test("a released print is rendered again as it was", async () => {
  const out = scratchFolder();
  expect((await runShoal(["render", released("print.png"), "--width", "160", "--out", out])).code).toBe(0);
  expect(apart(readFileSync(released("print.png")), readFileSync(join(out, `${HASH}.png`)))).toBeLessThan(LEVELS);
});
