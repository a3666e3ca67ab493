import { expect, test } from "vitest";
import { measureWeakness, shrink } from "../../../../curation/common/picture/weakness.ts";
import { greyPicture } from "../../../support/pixels.ts";

test("shrinking averages areas, parts of pixels too", () => {
  const { data } = shrink(
    greyPicture((x) => [0, 90, 180][x], 3, 3),
    2,
  );
  expect([data[0], data[4]]).toEqual([expect.closeTo(30), expect.closeTo(150)]);
});

test("two halves 100 levels apart have a spread of 50 at both sizes", () => {
  const { detail, structure, strength } = measureWeakness(greyPicture((x) => (x < 100 ? 50 : 150)));
  expect([detail, structure, strength]).toEqual([expect.closeTo(50), expect.closeTo(50), expect.closeTo(2)]);
});

test("confetti has detail and no structure", () => {
  const { detail, structure, strength } = measureWeakness(greyPicture((x, y) => ((x + y) % 2) * 200));
  expect(detail).toBeCloseTo(100);
  expect(structure).toBeLessThan(1);
  expect(strength).toBeLessThan(1);
});

test("a margin does not pass for a picture", () => {
  const framed = greyPicture((x, y) => (x < 16 || y < 16 || x >= 184 || y >= 234 ? 255 : 0));
  expect(measureWeakness(framed).strength).toBeCloseTo(0);
});
