import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { abxFaults, chainFaults } from "../../../../build/limits.ts";
import { designsOf, starsOf } from "../../../../curation/common/collection/designs.ts";
import { collectionPath, readCollection } from "../../../../curation/common/collection/store.ts";
import { loadScript } from "../../../../curation/common/script/script.ts";
import { describeDesignExport, printDesign } from "../../../../curation/curate/export/cost.ts";
import { DESIGN_TABLE, printDesignTable } from "../../../../curation/curate/export/table.ts";

const [A, B, C] = [..."abc"].map((digit) => `0x${digit.repeat(64)}`);

test("the table in the source is that of the build's stars", async () => {
  const stars = starsOf((await readCollection(collectionPath())).picks, (await loadScript()).edition);
  expect(readFileSync(DESIGN_TABLE, "utf8"), "run: shoal export").toBe(printDesignTable(designsOf(stars)));
});

test("a table has a line for each designed star, whatever their order, and no empty value", () => {
  const stars = [
    { hash: C, set: { Size: "Bold", Fill: "", Form: "Halo" } },
    { hash: B, set: { Shape: "" } },
    { hash: A, set: { Shape: "Squares" } },
  ];
  const table = printDesignTable(designsOf(stars));
  expect(table).toContain(`{\n  "${A}": { Shape: "Squares" },\n  "${C}": { Form: "Halo", Size: "Bold" },\n};`);
  expect(printDesignTable(designsOf(stars.toReversed()))).toBe(table);
});

test("a palette's name stays text, and no host takes a choice for code", () => {
  const set = { Palette: '海 "</script>\\', Tone: "Dark" };
  const code = `({ ${printDesign(A, set)} })`;
  expect(JSON.stringify(runInNewContext(code))).toBe(JSON.stringify({ [A]: set }));
  expect([chainFaults(code), abxFaults(code).join()]).toEqual([[], expect.not.stringContaining("Tone")]);
});

test("the cost is that of the lines which come and go", () => {
  const squares = { Shape: "Squares" };
  expect(describeDesignExport({ [A]: squares }, { [A]: squares })).toBe("The script has all of these already.");
  expect(describeDesignExport({ [A]: squares })).toBe(
    "Export would add 1 and remove 0: about +86 bytes and +18,748 gas.",
  );
  expect(describeDesignExport({ [A]: { Size: "Bold" } }, { [A]: squares, [B]: squares })).toBe(
    "Export would add 0, change 1 and remove 1: about -91 bytes and -19,838 gas.",
  );
});
