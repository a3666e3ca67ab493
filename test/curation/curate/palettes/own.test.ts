import { expect, test } from "vitest";
import { describeExport } from "../../../../curation/curate/palettes/cost.ts";
import { lostInks, proposeRoles } from "../../../../curation/curate/palettes/roles.ts";
import { shoal } from "../../../support/tokens.ts";

const INKS = ["#ff48b0", "#0078bf", "#ffe800", "#00a95c"];

test("a white among the colours becomes the paper, and every ink stays exact", () => {
  const { paper, ramp, accent } = proposeRoles([...INKS, "#ffffff"]);
  expect([paper, [...ramp, accent].sort()]).toEqual(["#ffffff", INKS.toSorted()]);
  expect(proposeRoles(["#fff3c0", "#ffe0e0"]).paper).toBe("#101216");
  expect(proposeRoles(["#123456"])).toMatchObject({ ramp: ["#123456"], accent: "#123456" });
});

test.each([
  ["Lichen", "#2f3e2e #6b7f4f #b5b682 #d98e32", "#d98e32"],
  ["sea blues", "#0b2545 #3d6a99 #a9c4dd #e8a598", "#e8a598"],
  ["greys", "#161616 #55524e #c9c4ba #a8665a", "#a8665a"],
  ["one hue", "#10233f #2a5caa #c5d5ee", "#2a5caa"],
  ["no hue", "#000000 #222222 #333333 #aaaaaa", "#aaaaaa"],
])("the accent of %s stands apart by its colour, and only then by its lightness", (_name, inks, accent) => {
  expect(proposeRoles(inks.split(" "), { paper: "#f3f0e4" }).accent).toBe(accent);
});

test("an ink that is lost on its paper is warned of, and kept", () => {
  const roles = proposeRoles(["#123456", "#fefdf8", "#ffe800"], { paper: "#ffffff" });
  expect([...roles.ramp, roles.accent]).toContain("#fefdf8");
  expect(lostInks(roles).sort()).toEqual([
    "#fefdf8 is lost on the paper #ffffff.",
    "#ffe800 is as light as the paper #ffffff: fine marks will be lost.",
  ]);
});

test("an export's cost is told in bytes and gas", () => {
  const [one, other] = [160, 46_126].map((seed) => shoal.palette(seed));
  expect(describeExport([one], [one])).toBe("The script has all of these already.");
  expect(describeExport([one, other], [one])).toBe("Export would add 1 and remove 0: about +6 bytes and +1,308 gas.");
});
