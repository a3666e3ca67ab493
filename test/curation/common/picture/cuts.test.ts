import { expect, test } from "vitest";
import { depthInPlate, scaleWithCuts } from "../../../../curation/common/picture/cuts.ts";
import { sceneDigest } from "../../../../curation/common/picture/digest.ts";

const WHOLE = { square: false, x: 1, y: 0, r: 2, dx: 1, dy: 0, stream: 0, colors: ["#000000"] };
const IN_RING = { ...WHOLE, cuts: [3, -1].map((r) => ({ x: 0, y: 0, r })) };

test("a plate's depth is the distance to its nearest cut, and negative outside", () => {
  expect([0.5, 1.25, 2.5, 4].map((y) => depthInPlate(IN_RING, { x: 0, y }))).toEqual([-0.5, 0.25, 0.5, -1]);
  expect(depthInPlate(WHOLE, { x: 9, y: 9 })).toBe(Infinity);
});

test("cuts are scaled with their shape, and a shape without them gains none", () => {
  expect(scaleWithCuts(IN_RING, 2)).toEqual({ ...WHOLE, x: 2, r: 4, cuts: [6, -2].map((r) => ({ x: 0, y: 0, r })) });
  expect(scaleWithCuts(WHOLE, 2)).toStrictEqual({ ...WHOLE, x: 2, r: 4 });
});

test("a scene's digest changes with its cuts", () => {
  const palette = { seed: 1, name: "Plain", dark: false, colors: [] };
  const shapes = [WHOLE, IN_RING, { ...IN_RING, cuts: [3, -1.5].map((r) => ({ x: 0, y: 0, r })) }];
  expect(new Set(shapes.map((shape) => sceneDigest({ traits: {}, palette, shapes: [shape] }))).size).toBe(3);
});
