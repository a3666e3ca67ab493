import fc from "fast-check";
import { expect, test } from "vitest";
import { loadEdition } from "../../../../curation/common/script/script.ts";
import { findConflict, refuseConflict } from "../../../../curation/curate/shares/conflict.ts";
import { fitGently } from "../../../../curation/curate/shares/fit.ts";
import { missedShares, movedValues } from "../../../../curation/curate/shares/moved.ts";
import { resolveShares } from "../../../../curation/curate/shares/resolve.ts";
import { Sample, USUAL_SAMPLE } from "../../../../curation/curate/shares/sample.ts";
import { conditionOf, printShare, readShare, WIDE } from "../../../../curation/curate/shares/shares.ts";

const sample = await new Sample((await loadEdition(2)).shoal).grow(USUAL_SAMPLE);
const REACH = { cap: 48, of: "a mix" };
const ask = (...texts) => resolveShares(texts, sample);

test("a share is read in any case, with a percent sign or a decimal comma, and a value may hold a colon", () => {
  expect(ask("size=MONUMENTAL:15%", " Break = band to dust : 2,5 ").map(printShare)).toEqual([
    "Size=Monumental:15",
    "Break=Band to dust:2.5",
  ]);
  expect(readShare("Palette=Night: 2=3:40")).toEqual({ trait: "Palette", value: "Night: 2=3", percent: 40 });
});

test("a named share overrules that of wide, on either side of it", () => {
  const expected = WIDE.map((share) => (share.value === "Monumental" ? { ...share, percent: 5 } : share));
  expect(ask("Size=Monumental:5", "WIDE")).toEqual(expected);
  expect(ask("wide", "Size=Monumental:5")).toEqual(expected);
  expect(ask("none")).toEqual([]);
});

test.each([
  [["Size=Fine"], "Trait=Value:PERCENT"],
  [["Size=Fine:-1"], "Trait=Value:PERCENT"],
  [["Size=Fine:101"], "from 0 to 100"],
  [["Hue=Red:5"], "The traits are: Form, View"],
  [["Size=Huge:5"], "The values of Size are: Bold, Fine"],
  [["Size=Fine:5", "size=fine:6"], "two shares of one value"],
])("%j is refused", (texts, cause) => {
  expect(() => ask(...texts)).toThrow(cause);
});

test.each([
  [["Size=Monumental:15", "View=Close:40"], "Size=Monumental comes with View=Close", [27.5, 27.5]],
  [["View=Far:60", "Size=Bold:60", "Ground=Mist:30"], "View=Far never comes with Size=Bold.", [50, 50, 30]],
  [["Size=Fine:70", "Size=Bold:60"], "The shares of Size add up to 130%", [55, 45]],
  [["Field=Dual:10", "Field=Single:10"], "Every value of Field is named", [50, 50]],
  [["Shape=Circles:100", "Alignment=None:0"], "Shape=Circles comes with Alignment=None", [50, 50]],
  [["Size=Monumental:0", "View=Close:40"], "View=Close comes with Size=Monumental", [0, 0]],
  [["Quantization=4:100"], "comes up in 0.6% of tokens, and a mix can make a token at most 48 times", [26.1]],
])("%j cannot hold, and the cause and the nearest are given", (texts, cause, percents) => {
  const conflict = findConflict(sample, ask(...texts), REACH);
  expect(conflict.cause).toContain(cause);
  expect(conflict.cause).not.toContain("Ground");
  expect(conflict.nearest.map(({ percent }) => percent)).toEqual(percents);
});

test("the nearest shares are given as flags that a shell takes", () => {
  expect(() => refuseConflict(sample, ask("Material=Flat ink:90", "Material=Woodcut:30"), REACH)).toThrow(
    'The nearest that can: --share "Material=Flat ink:80" --share Material=Woodcut:20',
  );
});

test("a share that came with wide is named so, and the advice keeps wide", () => {
  expect(() => refuseConflict(sample, ask("wide", "View=Close:21"), REACH)).toThrow(
    /^wide's Size=Monumental:17 and View=Close:21 .*\n.*: --share Size=Monumental:19 --share wide --share View=Close:19$/,
  );
});

test("any shares are met, or else their nearest are, within the cap, and 0% is exact", () => {
  const values = [...sample.columns].flatMap(([trait, { values }]) =>
    [...values.keys()].slice(0, 6).map((value) => ({ trait, value })),
  );
  const share = fc.tuple(fc.constantFrom(...values), fc.nat(100)).map(([value, percent]) => ({ ...value, percent }));
  const property = fc.property(
    fc.uniqueArray(share, { minLength: 1, maxLength: 6, selector: conditionOf }),
    (asked) => {
      const shares = findConflict(sample, asked, REACH)?.nearest ?? asked;
      expect(findConflict(sample, shares, REACH)).toBeUndefined();
      const weights = fitGently(sample, shares, REACH).weights();
      const { traits } = sample.weigh(weights);
      expect(weights.every((weight) => weight <= REACH.cap)).toBe(true);
      for (const { trait, value, percent } of shares) {
        expect(Math.abs(traits[trait][value].share * 100 - percent)).toBeLessThanOrEqual(percent > 0 ? 0.2 : 0);
      }
    },
  );
  fc.assert(property, { seed: 20, numRuns: 40 });
});

test("wide holds in few deals, and what moves with a share is told", () => {
  expect(fitGently(sample, WIDE, REACH)).toMatchObject({ isMet: true, heaviest: expect.toSatisfy((n) => n < 15) });
  const shares = ask("Size=Monumental:15");
  const [first] = movedValues(sample.weigh(), sample.weigh(fitGently(sample, shares, REACH).weights()), shares);
  expect(first).toEqual({ trait: "View", value: "Close", by: expect.closeTo(-0.32, 1) });
});

test.each([
  [50, 10_150, false],
  [50, 8_600, true],
  [2, 420, false],
  [2, 200, true],
  [2, undefined, true],
  [0, undefined, false],
  [0, 1, true],
  [100, 19_999, true],
])("a share of %d percent, with %s of 20,000 dealt, is missed: %s", (percent, count, isMissed) => {
  const counted = { total: 20_000, traits: { Tone: count ? { Dark: { count, share: count / 20_000 } } : {} } };
  expect(missedShares([{ trait: "Tone", value: "Dark", percent }], counted)).toHaveLength(Number(isMissed));
});
