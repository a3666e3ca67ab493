import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InputError } from "../../../../curation/common/core/errors.ts";
import { parseCrop } from "../../../../curation/publish/print/crop.ts";
import { parseBytes } from "../../../../curation/publish/print/film/limit.ts";
import { MOST_PIXELS_A_SIDE, takeOrder, warningsOn } from "../../../../curation/publish/print/order.ts";
import { parseLength, parseMargin, parsePaper, parseSize } from "../../../../curation/publish/print/paper.ts";
import { cutIntoTiles } from "../../../../curation/publish/print/raster/tiles.ts";

describe("paper sizes", () => {
  it.each([
    ["40x50cm", 400, 500],
    ["16x20in", 406.4, 508],
    ["297 X 420 MM", 297, 420],
    ["8.5in×11in", 215.9, 279.4],
    ["a3", 297, 420],
  ])("reads %s", (text, width, height) => {
    expect(parsePaper(text)).toMatchObject({ width: expect.closeTo(width), height: expect.closeTo(height) });
  });

  it.each(["40x50", "40cm", "0x50cm", "-4x5in", "40x50px", "constructor", ""])("refuses %j", (text) => {
    expect(() => parsePaper(text)).toThrow(InputError);
  });

  it("wants a unit on a length", () => {
    expect(parseLength("--margin", "1.5cm")).toBe(15);
    expect(() => parseLength("--margin", "15")).toThrow(/--margin "15" is not a length/);
  });
});

describe("the page", () => {
  it("is all picture at any width", () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 48_000 }), fc.integer({ min: 1, max: 9600 }), (width, dpi) => {
        const page = { width, height: Math.round(width * 1.25) };
        const window = { x: 0, y: 0, ...page };
        expect(takeOrder({ width, dpi }, 0.8).layout).toEqual({ page, window, scale: width, left: 0, top: 0 });
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it("has no border on 4:5 paper, though its sides are rounded to pixels", () => {
    const { page, window } = takeOrder({ size: parsePaper("40x50cm"), dpi: 300 }, 0.8).layout;
    expect(page).toEqual({ width: 4724, height: 5906 });
    expect(window).toEqual({ x: 0, y: 0, ...page });
  });

  it("centres an unstretched picture on any paper, as large as the margin allows", () => {
    const side = fc.integer({ min: 100, max: 1500 });
    fc.assert(
      fc.property(side, side, fc.integer({ min: 0, max: 40 }), (width, height, margin) => {
        const { page, window, scale } = takeOrder({ size: { width, height }, dpi: 254, margin }, 0.8).layout;
        expect(page).toEqual({ width: width * 10, height: height * 10 });
        expect(Math.abs(window.width - scale)).toBeLessThanOrEqual(0.5);
        expect(Math.abs(window.height - scale * 1.25)).toBeLessThanOrEqual(0.5);
        expect(Math.abs(2 * window.x + window.width - page.width)).toBeLessThanOrEqual(1);
        expect(Math.abs(2 * window.y + window.height - page.height)).toBeLessThanOrEqual(1);
        expect(Math.min(window.x, window.y)).toBe(margin * 10);
      }),
      { seed: 2 },
    );
  });

  it("is filled by a crop", () => {
    expect(takeOrder({ width: 1000, crop: parseCrop("0.9, 1.2, 0.1, 0.05") }, 0.8).layout).toMatchObject({
      page: { width: 1000, height: 500 },
      scale: 10_000,
      left: 9000,
      top: 12_000,
    });
  });

  it("is covered exactly once by its tiles, in bands of bounded size", () => {
    const side = fc.integer({ min: 1, max: MOST_PIXELS_A_SIDE });
    fc.assert(
      fc.property(side, side, (width, height) => {
        let y = 0;
        for (const band of cutIntoTiles({ width, height })) {
          let x = 0;
          for (const tile of band) {
            expect([tile.x, tile.y, tile.height]).toEqual([x, y, band[0].height]);
            x += tile.width;
          }
          expect(x).toBe(width);
          expect(width * band[0].height).toBeLessThanOrEqual(24_000_000);
          y += band[0].height;
        }
        expect(y).toBe(height);
      }),
      { seed: 3, numRuns: 20 },
    );
  });
});

describe("a size in pixels", () => {
  it.each(["1920x1080px", "1920 × 1080 PX", "1920pxx1080px", "1920x1080"])("stands the picture in %s", (text) => {
    for (const format of ["png", "svg", "mp4"] as const) {
      expect(takeOrder({ format, size: parseSize(text) }, 0.8)).toMatchObject({
        layout: { page: { width: 1920, height: 1080 }, window: { x: 528, y: 0, width: 864, height: 1080 } },
      });
    }
  });

  it("is exact, and is filled by any crop, from inside the picture", () => {
    const side = fc.integer({ min: 100, max: 5000 });
    const crops = fc.constantFrom(true as const, parseCrop("0.5,0.5,0.5,0.75"), parseCrop("0,0,1,0.1"));
    fc.assert(
      fc.property(
        side,
        side,
        fc.integer({ min: 1, max: 1200 }),
        fc.nat(40),
        crops,
        (width, height, dpi, edge, crop) => {
          const size = parseSize(`${width}x${height}px`);
          const { page, window, scale, left, top } = takeOrder(
            {
              size,
              dpi,
              crop,
              margin: parseMargin(`${edge}px`),
            },
            0.8,
          ).layout;
          expect(page).toEqual({ width, height });
          expect(window).toEqual({ x: edge, y: edge, width: width - 2 * edge, height: height - 2 * edge });
          expect(Math.min(left, top, scale - left - window.width, scale * 1.25 - top - window.height)).toBeGreaterThan(
            -1,
          );
        },
      ),
      { seed: 7 },
    );
    expect(takeOrder({ size: parseSize("1920x1080"), crop: true }, 0.8).layout).toMatchObject({
      scale: 1920,
      top: 660,
    });
  });

  it.each([
    [{ crop: parseCrop("0,0.3,1,0.56") }, []],
    [{ crop: parseCrop("0,0,0.5,0.5") }, [expect.stringContaining("trimmed to its middle 0.500 x 0.281")]],
    [{ format: "mp4", size: parseSize("801x600px") }, [expect.stringContaining("800 x 600")]],
    [{ format: "mp4", maxSize: 10e6 }, []],
    [{ format: "mp4", maxSize: 2e6 }, [expect.stringMatching(/blur.*--size 1\d{3}x7\d\dpx/)]],
  ] as const)("is warned of where it gives less than it seems: %j", (more, warnings) => {
    const wishes = { size: parseSize("1920x1080px"), ...more };
    expect(warningsOn(takeOrder(wishes, 0.8), wishes)).toEqual(warnings);
  });
});

it("reads a film's most bytes", () => {
  expect(["10MB", "2.5 m", "500kB", "8MiB", "70000"].map(parseBytes)).toEqual([1e7, 2.5e6, 5e5, 8 * 2 ** 20, 70_000]);
  for (const text of ["", "0", "-1MB", "1,5MB", "10Mbit"]) expect(() => parseBytes(text)).toThrow(InputError);
});

describe("an order that cannot be filled", () => {
  it.each([
    [{ width: 48_001 }, /48,001 x 60,001 px is too large: the limit is 60,000/],
    [{ size: parsePaper("600x100cm") }, /too large/],
    [{ size: parsePaper("1x1mm"), dpi: 1 }, /0 x 0 px/],
    [{ width: 100, size: parsePaper("A4") }, /not both/],
    [{ size: parsePaper("A4"), margin: 105 }, /no room/],
    [{ crop: parseCrop("0,0,0.00001,0.00001") }, /--crop zooms/],
    [{ format: "jpeg" as const, width: 48_001 }, /the limit is 60,000/],
    [{ format: "tiff" as const, width: 33_500 }, /too large for a TIFF.* 1,400 megapixels/],
    [{ format: "mp4" as const, width: 2600 }, /too large for a film/],
    [{ format: "mp4" as const, width: 4200, crop: parseCrop("0,0,1,0.1") }, /4,096 px on either side/],
    [{ format: "mp4" as const, width: 15 }, /too small for a film/],
    [{ pens: 3 }, /--format plot/],
    [{ fill: "hatch" as const }, /--format plot/],
    [{ size: parseSize("40x50") }, /needs a unit/],
    [{ size: parseSize("841x1189") }, /needs a unit/],
    [{ format: "plot" as const, size: parseSize("1920x1080") }, /needs a unit/],
    [{ crop: true as const }, /Add --size/],
    [{ maxSize: 1e6 }, /--format mp4/],
    [{ format: "mp4" as const, maxSize: 10 }, /No film of this size fits in 10 bytes/],
    [{ format: "plot" as const, fill: "hatch" as const, penWidth: 0.01 }, /at most 10,000 pen widths/],
    [{ format: "plot" as const, penWidth: 0 }, /--pen-width/],
    [{ format: "plot" as const, size: parsePaper("2000x100cm") }, /10,000 mm/],
  ])("says why: %j", (wishes, reason) => {
    expect(() => takeOrder(wishes, 0.8)).toThrow(reason);
    expect(() => takeOrder(wishes, 0.8)).toThrow(InputError);
  });

  it.each(["0,0,1", "0,,1,1", "a,b,c,d", "0,0,0,1", "-0.1,0,0.5,0.5", "0,1,1,0.3", "100,100,500,500"])(
    "explains the units of --crop %s",
    (text) => {
      expect(() => takeOrder({ crop: parseCrop(text) }, 0.8)).toThrow(/1 wide and 1.25 high/);
    },
  );
});
