import fc from "fast-check";
import { expect, test } from "vitest";
import { findOverlaps } from "../../../../curation/common/picture/overlap.ts";

const circle = (x, y, r) => ({ square: false, x, y, r, dx: 1, dy: 0 });
const square = (x, y, r, angle = 0) => ({ square: true, x, y, r, dx: Math.cos(angle), dy: Math.sin(angle) });
const DIAMOND = Math.PI / 4;

test.each([
  ["circles", (gap) => circle(2 + gap, 0, 1), circle(0, 0, 1)],
  ["a circle at a square's side", (gap) => circle(2 + gap, 0.5, 1), square(0, 0, 1)],
  ["a circle at a square's corner", (gap) => circle(4 + gap, 5, 5), square(0, 0, 1)],
  ["squares side by side", (gap) => square(2 + gap, 0.3, 1), square(0, 0, 1)],
  ["a corner at a side", (gap) => square(1 + Math.SQRT2 + gap, 0, 1, DIAMOND), square(0, 0, 1)],
  ["turned squares in a row", (gap) => square(Math.SQRT2 + gap, Math.SQRT2, 1, DIAMOND), square(0, 0, 1, DIAMOND)],
])("%s may touch, but not overlap by a ten-millionth", (_, near, fixed) => {
  expect(findOverlaps([fixed, near(0)])).toEqual([]);
  expect(findOverlaps([fixed, near(-1e-7)])).toEqual([[0, 1]]);
  expect(findOverlaps([near(-1e-7), fixed])).toEqual([[0, 1]]);
});

test.each([
  ["a circle inside a square", square(0, 0, 1), circle(0.2, 0, 0.1)],
  ["a square inside a circle", circle(0, 0, 1), square(0.2, 0, 0.1)],
  ["a square inside a square", square(0, 0, 1), square(0.2, 0, 0.1, 1)],
  ["one square twice", square(0, 0, 1, 1), square(0, 0, 1, 1)],
  ["squares crossed into a star, with no corner inside", square(0, 0, 1), square(0, 0, 1, DIAMOND)],
])("finds %s", (_, one, other) => {
  expect(findOverlaps([one, other])).toEqual([[0, 1]]);
  expect(findOverlaps([other, one])).toEqual([[0, 1]]);
});

test("any two shapes that hold one point overlap, and none on two sides of a line do", () => {
  const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((step) => min + ((max - min) * step) / 1000);
  const parts = fc.tuple(fc.boolean(), between(0.01, 1), between(0, 7), between(-0.7, 0.7), between(-0.7, 0.7));
  const aroundOrigin = ([isSquare, r, angle, x, y]) => (isSquare ? square : circle)(x * r, y * r, r, angle);
  const beside = (side, [isSquare, r, angle, , y]) => {
    const reach = isSquare ? Math.abs(Math.cos(angle)) + Math.abs(Math.sin(angle)) : 1;
    return (isSquare ? square : circle)(side * r * reach, y * r, r, angle);
  };
  // Turned, so that bounding boxes cannot give the answer.
  const turned = ({ x, y, dx, dy, ...shape }) => ({
    ...shape,
    ...{ x: 0.6 * x - 0.8 * y, y: 0.8 * x + 0.6 * y, dx: 0.6 * dx - 0.8 * dy, dy: 0.8 * dx + 0.6 * dy },
  });
  const property = fc.property(parts, parts, (one, other) => {
    expect(findOverlaps([one, other].map(aroundOrigin))).toHaveLength(1);
    expect(findOverlaps([beside(-1, one), beside(1, other)].map(turned))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("finds the one stray among 40,000 squares that touch", () => {
  const floor = Array.from({ length: 40_000 }, (_, at) =>
    square((at % 200) / 200, Math.floor(at / 200) / 200, 1 / 400),
  );
  expect(findOverlaps([...floor, circle(0.5, 0.5, 0.001)])).toEqual([[20_100, 40_000]]);
});

test("a shape with no valid outline is an error, not a pass", () => {
  for (const broken of [circle(Number.NaN, 0, 1), circle(0, 0, 0), { ...square(0, 0, 1), dx: 2 }]) {
    expect(() => findOverlaps([circle(0, 0, 1), broken])).toThrow("Shape 1 has no valid outline");
  }
});
