import fc from "fast-check";
import { describe, expect, test } from "vitest";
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

describe("with cuts", () => {
  const cut = (shape, ...cuts) => ({ ...shape, cuts });
  const [leftOf, rightOf] = [-1000, 1000].map((way) => (x) => ({ x: x + way, y: 0, r: 1000 }));

  test.each([
    ["circles", circle],
    ["squares", (x, y, r) => square(x, y, r, 0.3)],
  ])("%s on two plates overlap only where the plates do", (_, make) => {
    const across = (one, other) => findOverlaps([cut(make(0.1, 0, 0.4), one), cut(make(-0.1, 0, 0.4), other)]);
    expect(across(leftOf(0), rightOf(0))).toEqual([]);
    expect(across(leftOf(1e-7), rightOf(0))).toEqual([[0, 1]]);
    expect(across({ x: 0, y: 0, r: 0.1 }, { x: 0, y: 0, r: -0.1 })).toEqual([]);
    expect(across({ x: 0, y: 0, r: 0.1 + 1e-7 }, { x: 0, y: 0, r: -0.1 })).toEqual([[0, 1]]);
  });

  test("an overlap on one plate counts, unless it is cut off", () => {
    const within = (edge) => findOverlaps([circle(0, -0.9, 1), circle(0, 0.9, 1)].map((one) => cut(one, edge)));
    expect(within(leftOf(-0.43))).toEqual([[0, 1]]);
    expect(within(leftOf(-0.44))).toEqual([]);
  });

  test("a band's necks are cut with it", () => {
    const band = [cut(circle(-1, 0, 0.1), leftOf(0)), { ...cut(circle(1, 0, 0.1), leftOf(0)), fused: true }];
    expect(findOverlaps([...band, circle(0.3, 0, 0.1)])).toEqual([]);
    expect(findOverlaps([...band, circle(-0.3, 0, 0.1)], 1)).toEqual([[0, 2]]);
  });

  test("the answer is that of a fine grid of probes", () => {
    const between = (min, max) => fc.integer({ min: 0, max: 997 }).map((step) => min + ((max - min) * step) / 997);
    const cuts = fc
      .tuple(between(0, 7), between(-0.5, 0.5), fc.constantFrom(0.4, -0.4, 1, -1, 1000))
      .map(([angle, off, r]) => ({ x: (r + off) * Math.cos(angle), y: (r + off) * Math.sin(angle), r }));
    const shapes = fc
      .tuple(fc.boolean(), between(-0.4, 0.4), between(0.2, 0.6), between(0, 7), fc.array(cuts, { maxLength: 3 }))
      .map(([isSquare, x, r, angle, cuts]) => cut((isSquare ? square : circle)(x, 0, r, angle), ...cuts));
    const depthAt = (px, py, { square, x, y, r, dx, dy, cuts }) => {
      const [u, v] = [(px - x) * dx + (py - y) * dy, (py - y) * dx - (px - x) * dy];
      const inCuts = cuts.map(({ x, y, r }) => r - Math.sign(r) * Math.hypot(px - x, py - y));
      return Math.min(r - (square ? Math.max(Math.abs(u), Math.abs(v)) : Math.hypot(u, v)), ...inCuts);
    };
    const step = 0.03;
    const property = fc.property(shapes, shapes, (one, other) => {
      let deepest = -1;
      for (let x = -1.3; x < 1.3; x += step) {
        for (let y = -0.9; y < 0.9; y += step) {
          deepest = Math.max(deepest, Math.min(depthAt(x, y, one), depthAt(x, y, other)));
        }
      }
      fc.pre(deepest > 1e-6 || deepest < -step);
      expect(findOverlaps([one, other])).toHaveLength(deepest > 0 ? 1 : 0);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test("a broken cut is an error, not a pass", () => {
    expect(() => findOverlaps([cut(circle(0, 0, 1), leftOf(Number.NaN))])).toThrow("Shape 0 has no valid cut");
  });
});
