import { expect, test } from "vitest";
import { isRatioOf, spellRatio } from "../../../../curation/release/chain/ratio.ts";

test.each([
  [4 / 5, "0.8"],
  [1, "1"],
  [16 / 9, "1.77777778"],
  [9 / 16, "0.5625"],
  [7 / 5, "1.4"],
  [2 / 3, "0.66666667"],
])("%f is sent as %s", (aspect, text) => {
  expect(spellRatio(aspect)).toBe(text);
});

test("any format is sent in digits that the core takes, and that verify passes", () => {
  for (let width = 900; width <= 2844; width++) {
    const text = spellRatio(width / 1600.1);
    expect(text).toMatch(/^\d(\.\d{1,9})?$/);
    expect(isRatioOf(text, width / 1600.1), text).toBe(true);
  }
});

test.each([
  [16 / 9, ["1.78", "1.780", "1.778", "1.777", "1.7777777", "1.777777778"], ["1.8", "1.77", "1.779", "2", "0.5625"]],
  [9 / 16, ["0.56", ".5625", "0.563", "0.562"], ["0.6", "0.57", "0.561", "1.78"]],
  [2 / 3, ["0.67", "0.667", "0.666"], ["0.7", "0.66", "1.5"]],
  [1, ["1", "1.", "1.00", "01"], ["0.8", "1.001", "0.999", ""]],
  [4 / 5, ["0.8", ".8", "0.80"], ["0.801", "0.799", "1", "1.25", "4:5"]],
])("for %f, a dashboard may hold %j, and not %j", (aspect, fair, wrong) => {
  expect([...fair, ...wrong].filter((text) => isRatioOf(text, aspect))).toEqual(fair);
});
