import { expect, test } from "vitest";
import { loadScript } from "../../../../../curation/common/script/script.ts";

test("each of the 46,656 released seeds gives its released name and colours", async () => {
  const [first, built] = await Promise.all([loadScript("edition-1"), loadScript()]);
  const seeds = Array.from({ length: 46_656 }, (_, seed) => seed);
  const hasMoved = (seed) => JSON.stringify(built.shoal.palette(seed)) !== JSON.stringify(first.shoal.palette(seed));
  expect(seeds.filter(hasMoved)).toEqual([]);
});
