import { expect, test } from "vitest";
import { shrinkAlike } from "../../../../curation/common/devices/compare.ts";
import { coveringHashes, viewsOf, zoomedView } from "../../../../curation/common/devices/views.ts";
import { runScript } from "../../../../curation/common/script/script.ts";
import { buildArtwork } from "../../../support/artwork.ts";

test.each([
  [4 / 5, [520, 650]],
  [1, [582, 582]],
  [16 / 9, [776, 437]],
  [9 / 16, [437, 777]],
])("at %f the whole is %j, and each crop lies inside the picture, at its shape", (aspect, size) => {
  const corner = { x: 0.95, y: 0.95 / aspect };
  const [whole, ...crops] = viewsOf({ shapes: [{ ...corner, r: 0.001, dx: 1, dy: 0, colors: [] }] }, aspect);
  expect([whole.width, whole.height]).toEqual(size);
  for (const { name, width, height, options } of crops) {
    const { scale, left, top } = options;
    expect([left + width <= scale, top + height <= scale / aspect], name).toEqual([true, true]);
    expect([corner.x * scale - left < width, corner.y * scale - top < height], name).toEqual([true, true]);
  }
  const { height, options } = zoomedView(aspect);
  expect(Math.abs(options.top + height / 2 - options.scale / aspect / 2)).toBeLessThan(1.5);
});

test("an artwork's tokens cover what it deals, and a material that only a designed token has", async () => {
  const star = `0x${"5a".repeat(32)}`;
  const code = await buildArtwork({ set: { Material: "Flat ink" } }, { choices: { [star]: { Material: "Woodcut" } } });
  const { shoal } = runScript(code);
  const others = coveringHashes(shoal).filter((hash) => shoal.traits(hash).Material !== "Flat ink");
  expect(others).toEqual([star]);
});

test("pictures of one format are shrunk to one size, and those of two are not", () => {
  const blank = (width, height) => ({ width, height, data: new Uint8Array(width * height * 4) });
  const heights = (one, other) => shrinkAlike(one, other, 100).map(({ height }) => height);
  expect(heights(blank(300, 187), blank(1200, 750))).toEqual([62, 62]);
  expect(heights(blank(300, 300), blank(400, 500))).toEqual([100, 125]);
});
