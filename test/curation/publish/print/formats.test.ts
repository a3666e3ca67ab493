// Orders for pictures that are not 4:5.
import { expect, it } from "vitest";
import { parseCrop } from "../../../../curation/publish/print/crop.ts";
import { levelFor } from "../../../../curation/publish/print/film/h264.ts";
import { placeLight } from "../../../../curation/publish/print/marks.ts";
import { takeOrder, type Wishes } from "../../../../curation/publish/print/order.ts";
import { parseSize } from "../../../../curation/publish/print/paper.ts";

const [WIDE, TALL] = [16 / 9, 9 / 16];
const sidesOf = (wishes: Wishes, aspect: number) => Object.values(takeOrder(wishes, aspect).layout.page).join("x");

it.each([
  [0.8, "2400x3000", "1080x1350"],
  [1, "2400x2400", "1080x1080"],
  [WIDE, "4266x2400", "1920x1080"],
  [TALL, "2400x4267", "1080x1920"],
  [1.4, "3360x2400", "1512x1080"],
  [1.618, "3884x2400", "1748x1080"],
])("at %f the default print is %s, and the default film %s", (aspect, print, film) => {
  expect([sidesOf({}, aspect), sidesOf({ format: "mp4" }, aspect)]).toEqual([print, film]);
});

it.each([WIDE, TALL, 1.4, 1.2, 1.6, 2 / 3])("at %f each width has the viewer's height, and no border", (aspect) => {
  for (let width = 1; width < 400; width++) {
    const page = { width, height: Math.round(width * (1 / aspect)) };
    expect(takeOrder({ width }, aspect).layout).toMatchObject({ page, window: page, scale: width });
    expect(takeOrder({ size: { ...page, unit: "px" } }, aspect).layout).toMatchObject({ page, window: page });
  }
});

it.each([
  ["A3", WIDE, "420x297"],
  ["A3", 1, "297x420"],
  ["A3", 0.8, "297x420"],
  ["A3-portrait", WIDE, "297x420"],
  ["a3 landscape", TALL, "420x297"],
  ["297x420mm", WIDE, "297x420"],
])("%s for a picture of %f lies as %s", (size, aspect, sides) => {
  expect(sidesOf({ format: "plot", size: parseSize(size) }, aspect)).toBe(sides);
  expect(JSON.stringify(takeOrder({ size: parseSize(size) }, aspect))).not.toContain("turns");
});

it("holds a crop against the picture's own height, which may be typed rounded", () => {
  expect(() => takeOrder({ crop: parseCrop("0,0,1,0.6") }, WIDE)).toThrow("1 wide and 0.5625 high");
  expect(() => takeOrder({ crop: parseCrop("0,0,1,0.716") }, 1.4)).toThrow("reaches outside");
  expect(sidesOf({ width: 14_000, crop: parseCrop("0,0,1,0.715") }, 1.4)).toBe("14000x10000");
  expect(takeOrder({ width: 90, crop: parseCrop("0,1.5,0.1,0.2") }, TALL).layout).toMatchObject({ top: 1350 });
  expect(takeOrder({ size: parseSize("900x900px"), crop: true }, WIDE).layout).toMatchObject({
    scale: 1600,
    left: 350,
  });
});

it("limits a zoom and a hatch by the picture's area", () => {
  const zoom = { width: 1200, crop: parseCrop("0,0,0.001,0.001") };
  expect(takeOrder(zoom, WIDE).layout.scale).toBe(1_200_000);
  expect(() => takeOrder(zoom, TALL)).toThrow("the limit is 838,525");
  const hatch: Wishes = { format: "plot", fill: "hatch", size: parseSize("A0"), penWidth: 0.05 };
  expect(() => takeOrder(hatch, WIDE)).toThrow("at most 14,907 pen widths");
});

it("takes a film of 4K either way up, and cuts an odd row", () => {
  expect(levelFor(takeOrder({ format: "mp4", width: 3840 }, WIDE).layout.page)).toBe(51);
  expect(sidesOf({ format: "mp4", width: 2160 }, TALL)).toBe("2160x3840");
  expect(() => takeOrder({ format: "mp4", width: 2320 }, TALL)).toThrow("too large for a film");
  expect(sidesOf({ format: "mp4", width: 1000 }, WIDE)).toBe("1000x562");
});

it("cuts a plot's disc of light at the picture's own margin", () => {
  const { layout } = takeOrder({ width: 1600 }, WIDE);
  const { frame } = placeLight({ x: 0.5, y: 0.5, r: 0.3, color: "#000000", margin: 0.0625 }, layout, WIDE);
  expect(frame).toEqual({ x: 100, y: 100, width: 1400, height: 700 });
});
