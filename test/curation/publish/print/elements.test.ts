import fc from "fast-check";
import sharp from "sharp";
import { expect, it } from "vitest";
import { scaleWithCuts } from "../../../../curation/common/picture/cuts.ts";
import { bandElements, shapeElements } from "../../../../curation/publish/print/elements.ts";
import type { Cut, Shape } from "../../../../src/api.ts";
import { between, cutTowards, depthAt, plates } from "../../../support/cuts.ts";

const SIDE = 120;
const [RED, BLUE] = ["#ff0000", "#0000ff"];
const DISC = { square: false, x: 0.5, y: 0.5, r: 0.4, dx: 1, dy: 0, stream: 0, colors: [RED] };
const RINGS = Array.from({ length: 20 }, (_, step) => (Math.floor(step / 4) % 2 ? BLUE : RED));

const elementsOf = (shape: Partial<Shape>, scale = SIDE, isConcentric = true) =>
  shapeElements(scaleWithCuts({ ...DISC, ...shape }, scale), scale, isConcentric);

const draw = (elements: string[]) =>
  sharp(
    Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="${SIDE}" height="${SIDE}">${elements.join("")}</svg>`),
  )
    .raw()
    .toBuffer();

/** The pixels that are not as the whole mark has them inside the cuts, or not bare outside. Those on a cut are left out. */
async function strayPixels(whole: string[], cut: string[], cuts: Cut[]) {
  const [expected, drawn] = await Promise.all([draw(whole), draw(cut)]);
  return Array.from({ length: SIDE * SIDE }, (_, pixel) => pixel).filter((pixel) => {
    const depth = SIDE * depthAt(((pixel % SIDE) + 0.5) / SIDE, (Math.floor(pixel / SIDE) + 0.5) / SIDE, cuts);
    const inkOf = (data: Buffer, channel: number) => (data[pixel * 4 + channel] * data[pixel * 4 + 3]) / 255;
    const isOff = [0, 2].some((channel) => Math.abs(inkOf(expected, channel) - inkOf(drawn, channel)) > 90);
    return depth < -1 ? drawn[pixel * 4 + 3] > 0 : depth > 1 && isOff;
  });
}

it("leaves of any shape what lies inside its cuts, and nothing else", async () => {
  const shapes = fc.tuple(
    fc.boolean(),
    between(0.3, 0.7),
    between(0.05, 0.4),
    between(0, 7),
    fc.constantFrom([RED], RINGS),
  );
  const property = fc.asyncProperty(shapes, plates, async ([square, x, r, angle, colors], cuts) => {
    const shape = { square, x, r, dx: Math.cos(angle), dy: Math.sin(angle), colors };
    expect(await strayPixels(elementsOf(shape), elementsOf({ ...shape, cuts }), cuts)).toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

it("cuts a band's outline even where it crosses itself", async () => {
  const edge = fc.array(fc.record({ x: between(0, SIDE), y: between(0, SIDE) }), { minLength: 3, maxLength: 3 });
  const property = fc.asyncProperty(edge, edge, plates, async (left, right, cuts) => {
    const stretch = { left, right, middle: left, r: 1, color: RED };
    const cut = bandElements([{ ...stretch, cuts: scaleWithCuts({ ...DISC, cuts }, SIDE).cuts }], SIDE);
    expect(await strayPixels(bandElements([stretch], SIDE), cut, cuts)).toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

it.each([
  ["along a ring's own edge", [{ x: 0.5, y: 0.5, r: 0.4 }]],
  ["wholly within it", [0.3, -0.1].map((r) => ({ x: 0.5, y: 0.5, r }))],
  ["through its corners", [cutTowards(Math.PI / 4)]],
])("cuts a shape %s", async (_, cuts) => {
  for (const square of [false, true]) {
    expect(await strayPixels(elementsOf({ square }), elementsOf({ square, cuts }), cuts)).toEqual([]);
  }
});

it("writes each piece as one closed outline, and a straight cut to a micron without its radius", () => {
  const cuts = [cutTowards(0.3)];
  const [element] = elementsOf({ cuts }, 1000);
  expect(element).toMatch(/^<path d="M[^M]*Z" fill/);
  expect(new Set(element.match(/A[\d.]+/g))).toEqual(new Set(["A400"]));
  const corners = [...element.matchAll(/L([\d.]+) ([\d.]+)/g)].map(([, x, y]) => [+x / 1000, +y / 1000]);
  const middles = corners
    .slice(1)
    .map(([x, y], at) => depthAt((x + corners[at][0]) / 2, (y + corners[at][1]) / 2, cuts));
  expect(middles.length).toBeGreaterThan(3);
  expect(Math.max(...middles.map(Math.abs))).toBeLessThan(2e-6);
  // A round cut that is wider than the strip leaves a piece on either side of it.
  const strip = [cutTowards(0, -0.05), cutTowards(Math.PI, -0.05), { x: 0.5, y: 0.5, r: -0.1 }];
  expect(elementsOf({ cuts: strip })[0].match(/M[^M]*Z/g)).toHaveLength(2);
  expect(elementsOf({ cuts: [cutTowards(0, 0.41)] })).toEqual([]);
});

it("shows no hairline of one ring's ink along the cut edge of another", async () => {
  // The cut runs down the middle of a column of pixels. Rows 24 to 29 lie within the second ring.
  const drawn = await draw(elementsOf({ colors: RINGS, cuts: [cutTowards(0, 0.5 / SIDE)] }));
  const at = (26 * SIDE + SIDE / 2) * 4;
  expect([...drawn.subarray(at, at + 4)]).toEqual([0, 0, 255, expect.closeTo(128, -1.5)]);
});

it("writes only the rings that show, except for the shapes of released tokens", () => {
  expect(elementsOf({ colors: RINGS })).toHaveLength(5);
  expect(elementsOf({ colors: [RED, BLUE, BLUE] }, SIDE, false)).toHaveLength(3);
});
