// The sealed scripts give the scenes and the pictures that the released commits gave.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sceneDigest } from "../../curation/common/picture/digest.ts";
import { fromDataUrl } from "../../curation/common/picture/thumbnail.ts";
import { loadEdition } from "../../curation/common/script/script.ts";
import { DIGEST } from "../../curation/release/check/engines.ts";
import { comparePictures, decodePicture } from "../../curation/release/check/pictures.ts";
import { runShoal, scratchFolder } from "../support/cli.ts";
import { useVisitor } from "../support/visitor.ts";

/**
 * The script of edition 2 that has passed every case below. Only a change of Node or of the browser can fail it, and a
 * sample shows that. Any other script gets every case: put its SHA-256 here once it has passed.
 */
const PROVED = "10c0109fe96b634eacfe88fc0271d7b75126f8af632dda1aede0b6ab427c935e";
/** What a still picture may move by, on average. */
const LEVELS = 0.5;
/** Edition 1 is drawn on a 2D canvas, whose edges another Chromium smooths a little differently. */
const EDITION_1_LEVELS = 1;

const released = (name) => join(import.meta.dirname, name);
const readJson = (name) => JSON.parse(readFileSync(released(`edition-2/${name}`), "utf8"));
const apart = (one, other) => comparePictures(decodePicture(one), decodePicture(other)).mean;
const { code, shoal, sha256 } = await loadEdition(2);
const { onPage } = useVisitor(code);
const casesOf = (all, step: number) => all.filter((_, place) => sha256 !== PROVED || place % step === 0);

const scenes = casesOf(Object.entries(readJson("scenes.json")), 30);

test(`${scenes.length} of 300 hashes keep their traits and scenes, to the bit`, { timeout: 900_000 }, () => {
  expect(scenes).toHaveLength(sha256 === PROVED ? 10 : 300);
  // In this process, whose larger nursery makes packing quicker.
  const digestOf = new Function("shoal", `return ${DIGEST}`)(shoal);
  expect(scenes.map(([hash]) => [hash, digestOf(hash)])).toEqual(scenes);
});

test("a released star still has the scene that was starred", async () => {
  for (const { hash, edition, digest } of readJson("collection.json").picks) {
    expect(sceneDigest((await loadEdition(edition)).shoal.scene(hash))).toBe(digest);
  }
});

// Every seventh gives each material, and both whole pictures and close-ups.
test.each(casesOf(readJson("pictures.json"), 7))("$file is painted as it was", async (picture) => {
  const paint = ({ hash, width, height, options }) => {
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    globalThis.shoal.paint(canvas, hash, options);
    return canvas.toDataURL();
  };
  const now = fromDataUrl(await onPage((page) => page.evaluate(paint, picture)));
  expect(apart(readFileSync(released(`edition-2/pictures/${picture.file}`)), now)).toBeLessThan(LEVELS);
});

test("a released print of either edition is rendered again as it was, without being asked", async () => {
  const prints = [1, 2].map((edition) => released(`edition-${edition}/print.png`));
  const { code, stdout } = await runShoal(["render", ...prints, "--width", "160", "--out", scratchFolder()]);
  expect(code).toBe(0);
  const [first, second] = prints.map((print, place) =>
    apart(readFileSync(print), readFileSync(stdout.split("\n")[place])),
  );
  expect(first).toBeLessThan(EDITION_1_LEVELS);
  expect(second).toBeLessThan(LEVELS);
});
