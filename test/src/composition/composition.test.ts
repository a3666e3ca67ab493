import { expect, test } from "vitest";
import { judge, SKETCH_DENSITY } from "../../../src/composition/judge.ts";
import { makeVoid } from "../../../src/composition/void.ts";
import { cutWindows } from "../../../src/composition/windows.ts";
import { distance } from "../../../src/maths/exact.ts";
import { makeRandom } from "../../../src/maths/random.ts";
import { cellCentres } from "../../../src/maths/space.ts";

const randoms = (count: number) => Array.from({ length: count }, (_, salt) => makeRandom("composition", salt));

test("a void takes a part of the picture, and the lanes along its whole shore were one place before it opened", () => {
  const places = cellCentres(120);
  for (const { part, shores } of randoms(30).map(makeVoid)) {
    const sources = places.map(part);
    const share = sources.filter(({ clearance }) => clearance < 0).length / places.length;
    expect(share).toSatisfy((share) => share > 0.03 && share < 0.5);
    const shore = sources.filter(({ clearance }) => clearance > 0 && clearance < 0.001);
    expect(Math.max(...shore.map((source) => distance(source, shore[0])))).toBeLessThan(0.03);
    for (const place of shores) expect(part(place).clearance).toBeGreaterThan(0);
  }
});

test("round windows come in different numbers, and never touch", () => {
  const cuts = randoms(200).map((random) => cutWindows(random, "Discs"));
  expect(new Set(cuts.map(({ length }) => length)).size).toBeGreaterThan(4);
  for (const discs of cuts) {
    expect(discs.length).toBeGreaterThan(1);
    for (const [index, disc] of discs.entries()) {
      for (const other of discs.slice(0, index)) expect(distance(disc, other) - disc.r - other.r).toBeGreaterThan(0.01);
    }
  }
});

test("a companion that presses against the leading body is judged better than one that lies apart", () => {
  const [lead, companion] = [{ rank: 0 }, { rank: 1 }];
  const cells = cellCentres(SKETCH_DENSITY);
  const scoreWithGap = (gap) => {
    const seen = cells.map(({ x }) => {
      const column = Math.floor(x * SKETCH_DENSITY);
      if (column < 4) return lead;
      return column === 4 + gap ? companion : undefined;
    });
    return judge([lead, companion], cells, seen, { cover: 5 / 12, crop: 0 });
  };
  expect(scoreWithGap(0) - scoreWithGap(1)).toBeGreaterThan(0.5);
});
