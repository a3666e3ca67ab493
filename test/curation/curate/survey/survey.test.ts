import fc from "fast-check";
import { expect, test } from "vitest";
import {
  apartness,
  areTwins,
  likenessOf,
  nearestPairs,
  TWIN_DISTANCE,
} from "../../../../curation/common/picture/twins.ts";
import { measureVariety } from "../../../../curation/curate/survey/variety.ts";
import { makeRandom } from "../../../../src/maths/random.ts";
import { greyPicture } from "../../../support/pixels.ts";

test("the search for near pairs agrees with trying them all", () => {
  const points = fc.array(fc.array(fc.integer({ min: 0, max: 20 }), { minLength: 4, maxLength: 4 }), { maxLength: 20 });
  fc.assert(
    fc.property(points, (points) => {
      const all = points
        .flatMap((a, index) =>
          points.slice(0, index).map((b) => Math.hypot(...a.map((value, at) => value - b[at])) / 2),
        )
        .sort((a, b) => a - b);
      const { nearest, twins } = nearestPairs(
        points.map((point) => Float32Array.from(point)),
        3,
        5.01,
      );
      expect(nearest.map(({ distance }) => distance)).toEqual(
        all.slice(0, 3).map((distance) => expect.closeTo(distance)),
      );
      expect(twins).toBe(all.filter((distance) => distance < 5.01).length);
    }),
    { seed: 1 },
  );
});

test("one layout at two contrasts is a twin in grey, and not in colour", () => {
  const pictures = [(x) => x, (x) => 120 + x / 4, (_x, y) => y].map((level) => likenessOf(greyPicture(level)));
  const find = (measure) =>
    nearestPairs(
      pictures.map((picture) => picture[measure]),
      1,
      TWIN_DISTANCE[measure],
    );
  expect(find("grey")).toMatchObject({ twins: 1, nearest: [{ first: 0, second: 1 }] });
  expect(find("colour").twins).toBe(0);
});

test("variety fails on a form that is one picture, and on pictures that are all as full", () => {
  const next = makeRandom("variety", 1);
  const random = Array.from({ length: 600 }, () => Array.from({ length: 80 }, () => next(0, 99)));
  const varied = random.map((cells, index) => ({
    form: index % 20 ? "Drift" : "Halo",
    cells: cells.map((share) => (share / 99) * ((index % 15) / 10 + 0.05)),
  }));
  expect(measureVariety(varied)).toMatchObject({ passed: true, likeness: expect.closeTo(0, 1) });
  const templated = measureVariety(varied.map((token) => (token.form === "Halo" ? varied[0] : token)));
  expect([templated.passed, templated.forms[0]]).toEqual([
    false,
    { form: "Halo", count: 30, likeness: expect.closeTo(1) },
  ]);
  const even = random.map((cells) => ({ form: "Drift", cells: cells.map((share) => share / 99) }));
  expect([measureVariety(even).passed, measureVariety(even.slice(1)).passed]).toEqual([false, undefined]);
});

test("two are too alike only if both their colours and their masses agree", () => {
  const likenessWith = (paper, ink, isInked) => {
    const colourAt = (at) => [...(isInked(at % 24, Math.floor(at / 24)) ? ink : paper), 255];
    return likenessOf({ width: 24, height: 30, data: [...Array(24 * 30).keys()].flatMap(colourAt) });
  };
  const [cream, grey, red] = [
    [245, 240, 225],
    [190, 190, 190],
    [200, 40, 30],
  ];
  const disc = (across) => (x, y) => Math.hypot(x - across, y - 14) < 6;
  const pale = likenessWith(cream, grey, disc(8));
  expect(apartness(pale, likenessWith(cream, grey, disc(8.5)))).toBeLessThan(1);
  expect(apartness(pale, likenessWith(cream, grey, disc(16)))).toBeGreaterThan(1);
  expect(apartness(pale, likenessWith(cream, red, disc(8)))).toBeGreaterThan(1);
  // The survey objects to one layout in two palettes, so compose does too.
  expect(areTwins(pale, likenessWith(cream, red, disc(8)))).toBe(true);
});
