// Faults that have broken other tokens: a picture that depends on more, or on less, than its hash.
import { expect, test } from "vitest";
import { paintPixels } from "../../../curation/common/picture/measure.ts";
import { measureWeakness } from "../../../curation/common/picture/weakness.ts";
import { NUDGE } from "../../../curation/release/check/engines.ts";
import { captureToken } from "../../../curation/release/check/hosts.ts";
import { comparePictures, decodePicture } from "../../../curation/release/check/pictures.ts";
import { code, shoal, tokenWith } from "../../support/tokens.ts";
import { HASH, ownPage, pictureIn, useVisitor, WINDOW } from "../../support/visitor.ts";

const { browser, visit, painted, onPage, expectToken } = useVisitor();

const hasNodesScene = async (page) =>
  (await page.evaluate("JSON.stringify([$features, shoal.scene(shoal.hash)])")) ===
  JSON.stringify([shoal.traits(HASH), shoal.scene(HASH)]);

test("inexact functions that are one bit off, and a sort that reverses ties, change nothing", async () => {
  const page = await visit(ownPage(), { before: NUDGE });
  expect(await hasNodesScene(page)).toBe(true);
  await expectToken(await pictureIn(page), WINDOW.width);
});

test("noise in what a canvas reads back changes nothing", async () => {
  const page = await visit(ownPage(), {
    before: `{
      const shake = (bytes) => bytes.forEach((_, at) => { bytes[at] ^= Math.random() * 4; });
      const { getImageData } = CanvasRenderingContext2D.prototype, { readPixels } = WebGL2RenderingContext.prototype;
      CanvasRenderingContext2D.prototype.getImageData = function (...area) {
        const image = getImageData.apply(this, area);
        return shake(image.data), image;
      };
      WebGL2RenderingContext.prototype.readPixels = function (...area) { readPixels.apply(this, area); shake(area[6]); };
    }`,
  });
  expect(await hasNodesScene(page)).toBe(true);
  await expectToken(await pictureIn(page), WINDOW.width);
});

test("one character changed at any position, all zeros and all f each give another picture, and a good one", async () => {
  const zeros = "0".repeat(64);
  const changed = [...zeros].map((_, at) => `${zeros.slice(0, at)}1${zeros.slice(at + 1)}`);
  const traits = await onPage((page) =>
    page.evaluate((hashes) => hashes.map((hash) => JSON.stringify(globalThis.shoal.traits(hash))), [zeros, ...changed]),
  );
  expect(new Set(traits).size).toBe(65);

  const pictures = [];
  for (const hash of [zeros, "f".repeat(64), changed[0], changed[31], changed[63]]) {
    const picture = await onPage((page) => paintPixels(page, { hash }));
    expect(measureWeakness(picture).strength, hash).toBeGreaterThanOrEqual(1);
    for (const other of pictures) expect(comparePictures(picture, other, 50).mean, hash).toBeGreaterThan(10);
    pictures.push(picture);
  }
});

test("the canvas is the same at the finished signal and two seconds later", async () => {
  const seen = await captureToken(browser(), "ABX", code, HASH, { viewport: WINDOW, settle: 2000, delay: 100_000 });
  expect(seen.laterPicture === seen.picture).toBe(true);
  await expectToken(seen.picture, WINDOW.width);
});

test("hash A, then B, then A again gives the first picture", async () => {
  // B leaves another texture filter, another program and a larger canvas behind.
  const first = await painted(HASH, 100);
  await painted(tokenWith({ Finish: "Tiled" }), 150, { time: 0.5 });
  expect((await painted(HASH, 100)).equals(first)).toBe(true);
});

test.each([
  { Size: "Grains", Material: "Watercolour" },
  { Size: "Bold", Fill: "Nested", Finish: "Engraved", Material: "Woodcut" },
])("3000 px shrunk to 300 has the picture and the tone of 300, with %o", async (traits) => {
  const hash = tokenWith(traits);
  const data = await onPage((page) =>
    page.evaluate((hash) => {
      const canvas = Object.assign(document.createElement("canvas"), { width: 3000, height: 3750 });
      globalThis.shoal.paint(canvas, hash);
      const large = canvas.getContext("2d").getImageData(0, 0, 3000, 3750).data;
      const sums = new Uint16Array(300 * 375 * 4);
      for (let y = 0, from = 0; y < 3750; y++) {
        for (let x = 0; x < 3000; x++) {
          const to = (Math.floor(y / 10) * 300 + Math.floor(x / 10)) * 4;
          for (let channel = 0; channel < 4; channel++) sums[to + channel] += large[from++];
        }
      }
      return sums.join();
    }, hash),
  );
  const shrunk = { width: 300, height: 375, data: data.split(",").map((sum) => sum / 100) };
  const small = decodePicture(await painted(hash, 300));
  expect(comparePictures(shrunk, small).mean).toBeLessThan(6);
  expect(comparePictures(shrunk, small, 12).mean).toBeLessThan(3);
});
