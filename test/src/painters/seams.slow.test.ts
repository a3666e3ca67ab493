// Seams and bare paper as they are painted, in black ink on white.
import { expect, test } from "vitest";
import { paintThumbnail, paintView } from "../../../curation/common/picture/thumbnail.ts";
import { comparePictures, decodePicture } from "../../../curation/release/check/pictures.ts";
import { depthAt, platesOf } from "../../support/cuts.ts";
import { shoal, tokenWith } from "../../support/tokens.ts";
import { useVisitor } from "../../support/visitor.ts";

const { onPage } = useVisitor();
const hash = tokenWith({ View: "Close", Size: "Monumental", Frame: "Bleed", Light: "None", Fill: "Solid" });
const palette = { seed: 1_000_000, name: "Ink", dark: false, colors: ["#ffffff", "#ffffff", "#000000", "#000000"] };
const SIDE = 300;
/** In pixels: a metre at 300 dpi. */
const METRE = 11_811;
/** Paper has a faint tooth, which leaves it lighter than this. */
const BARE = 235;

/** The pixels of a square around a place. */
async function paint(set, scale, { x, y }, options = {}) {
  const [left, top] = [x, y].map((middle) => Math.round(middle * scale - SIDE / 2));
  const view = { width: SIDE, height: SIDE, options: { palette, scale, left, top, ...options } };
  const { data } = decodePicture(await onPage((page) => paintView(page, { hash, set }, view)));
  return Array.from({ length: SIDE * SIDE }, (_, pixel) => ({
    x: (left + (pixel % SIDE) + 0.5) / scale,
    y: (top + Math.floor(pixel / SIDE) + 0.5) / scale,
    level: data[pixel * 4],
  }));
}

/** A place where a seam halves a large shape, and how far any place lies inside a plate. */
function findSeam(set) {
  const { shapes } = shoal.scene(hash, undefined, set);
  const plates = platesOf(shapes);
  const isHalved = ({ x, y, r, cuts }) =>
    Math.min(x, y, 1 - x, 1 - y) > 0.05 && Math.abs(depthAt(x, y, cuts)) < Math.min(r / 2, 0.005);
  const [halved] = shapes.filter(isHalved).sort((one, other) => other.r - one.r);
  return { halved, depthOf: ({ x, y }) => Math.max(...plates.map((cuts) => depthAt(x, y, cuts))) };
}

const CASES = shoal.values.Material.map((Material, index) => ({
  Material,
  Seams: shoal.values.Seams[index + 1],
  Shape: ["Circles", "Squares"][index % 2],
  Break: ["Band", "None"][index >> 1],
  Finish: "Bare",
}));

test.each(CASES)("no ink lies in a seam, a metre wide, without WebGL or in the swim: %j", async (set) => {
  const { halved, depthOf } = findSeam(set);
  for (const [scale, options] of [
    [METRE, {}],
    [METRE, { painter: "plain" }],
    [1500, { swim: 0.3 }],
  ]) {
    const pixels = await paint(set, scale, halved, options);
    const inSeam = pixels.filter((pixel) => depthOf(pixel) < -1 / scale);
    expect(inSeam.length).toBeGreaterThan(SIDE);
    expect(inSeam.filter(({ level }) => level < BARE).length, JSON.stringify(options)).toBe(0);
    expect(pixels.filter(({ level }) => level < BARE).length).toBeGreaterThan(SIDE * 10);
  }
});

test.each([{}, { painter: "plain" }])("clean ink is solid right up to the knife: %j", async (options) => {
  const set = CASES.at(-1);
  const { halved, depthOf } = findSeam(set);
  const isAtKnife = (pixel) =>
    Math.hypot(pixel.x - halved.x, pixel.y - halved.y) < halved.r * 0.9 && Math.abs(depthOf(pixel) * METRE - 3) < 2;
  const levels = (await paint(set, METRE, halved, options))
    .filter((pixel) => isAtKnife(pixel) && depthAt(pixel.x, pixel.y, halved.cuts) > 0)
    .map(({ level }) => level);
  expect(levels.length).toBeGreaterThan(SIDE);
  expect(Math.max(...levels)).toBeLessThan(40);
});

test.each([{}, { painter: "plain" }])("bare paper has no wash, however dark the water: %j", async (options) => {
  const watery = { ...options, progress: 0, palette: { ...palette, colors: palette.colors.with(1, "#404040") } };
  const darkest = async (Finish) =>
    (await paint({ Finish }, SIDE, { x: 0.5, y: 0.6 }, watery)).reduce(
      (least, { level }) => Math.min(least, level),
      255,
    );
  expect(await darkest("Bare")).toBeGreaterThan(BARE);
  expect(await darkest("Wash")).toBeLessThan(BARE);
});

test("a wall of woodcut tiles has the same tone without WebGL, in the starkest ink", async () => {
  const wall = { Form: "Mosaic", Shape: "Squares", Break: "Dust", Collapse: "Cracks", Seams: "Plates" };
  const set = { ...wall, Material: "Woodcut", Finish: "Bare" };
  const whole = async (options) =>
    decodePicture(await onPage((page) => paintThumbnail(page, { hash, set }, 400, { palette, ...options })));
  expect(comparePictures(await whole({}), await whole({ painter: "plain" }), 50).mean).toBeLessThan(3);
});
