import { expect, test } from "vitest";
import { chainFaults } from "../../../../build/limits.ts";
import { printFactorTable } from "../../../../curation/curate/mix/factors.ts";
import { dealAgain } from "../../../../src/scene/steer.ts";

const mixIn = (text) => new Function(`return ${text.split(" = ")[1]}`)();

test("the tries end, though no deal may stand", () => {
  expect(dealAgain("a", [0])).toBe("999/a");
  expect(dealAgain("a", [1])).toBe("a");
});

test("a palette's name stays text in the table", () => {
  const value = 'Été </script> "\\ Math.random(';
  const text = printFactorTable([{ trait: "Palette", value, percent: 5 }], { base: 1, factors: [2], heaviest: 2 });
  expect(mixIn(text)).toEqual([0.5, ["Palette", value, 2]]);
  expect([chainFaults(text), text.includes("Math.random(")]).toEqual([[], false]);
});
