import { describe, expect, it } from "vitest";
import { cover, coveredCells, likeness } from "../../../../curation/common/picture/likeness.ts";

const circle = (x, y, r) => ({ square: false, x, y, r, dx: 1, dy: 0, stream: 0, colors: ["#000000"] });
const square = (x, y, r, turn = 0) => ({ ...circle(x, y, r), square: true, dx: Math.cos(turn), dy: Math.sin(turn) });

const cellsOf = (shapes) => coveredCells(shapes, 0.8);

describe("covered cells", () => {
  it("are 8 by 10, row by row", () => {
    const cells = cellsOf([square(2.5 / 8, 1.5 / 8, 0.5 / 8)]);
    expect(cells).toEqual(Array.from({ length: 80 }, (_, cell) => (cell === 8 + 2 ? 1 : 0)));
  });

  it("measure circles, turned squares and dust by their area", () => {
    expect(cover(cellsOf([circle(0.4, 0.7, 0.3)]))).toBeCloseTo((Math.PI * 0.09) / 1.25, 3);
    expect(cover(cellsOf([square(0.5, 0.6, 0.25, 0.7)]))).toBeCloseTo(0.25 / 1.25, 3);
    const dust = Array.from({ length: 10_000 }, (_, n) => circle(0.00971 * (n % 100), 0.01231 * (n / 100), 0.001));
    expect(cover(cellsOf(dust)) / ((10_000 * Math.PI * 1e-6) / 1.25)).toBeCloseTo(1, 1);
  });

  it("count only what the cuts leave of shapes and bands", () => {
    const rightHalf = [{ x: 1000.5, y: 0.6, r: 1000 }];
    expect(cover(cellsOf([{ ...circle(0.5, 0.6, 0.3), cuts: rightHalf }]))).toBeCloseTo((Math.PI * 0.045) / 1.25, 3);
    const holed = { ...square(0.5, 0.6, 0.25, 0.7), cuts: [{ x: 0.5, y: 0.6, r: -0.1 }] };
    expect(cover(cellsOf([holed]))).toBeCloseTo((0.25 - Math.PI * 0.01) / 1.25, 3);
    const band = [0.2, 0.4, 0.6, 0.8].map((x, at) => ({ ...circle(x, 0.6, 0.09), fused: at > 0 }));
    const half = cover(cellsOf(band.map((shape) => ({ ...shape, cuts: rightHalf }))));
    expect(half / cover(cellsOf(band))).toBeCloseTo(0.5, 2);
  });

  it("measure a band whose shapes lie ten radii apart", () => {
    const band = [0.1, 0.5, 0.9].map((x, at) => ({ ...circle(x, 0.2 + x * 0.75, 0.05), fused: at > 0 }));
    expect((cover(cellsOf(band)) * 1.25) / (0.1 + Math.PI * 0.0025)).toBeCloseTo(1, 1.7);
  });

  it("count an overlap once, and nothing past the edge", () => {
    const one = circle(0.5, 0.5, 0.2);
    expect(cellsOf([one, circle(0.5, 0.5, 0.1), circle(-1, 3, 0.5)])).toEqual(cellsOf([one]));
    expect(cover(cellsOf([circle(1, 0, 0.4)]))).toBeCloseTo((Math.PI * 0.16) / 4 / 1.25, 3);
  });
});

describe("likeness", () => {
  it("is Pearson's correlation", () => {
    expect(likeness([0.1, 0.2, 0.3, 0.4], [0.1, 0.3, 0.2, 0.4])).toBeCloseTo(0.8, 12);
    expect(likeness([0, 0.5, 1], [0.2, 0.3, 0.4])).toBeCloseTo(1, 12);
    expect(likeness([0, 0.5, 1], [1, 0.5, 0])).toBeCloseTo(-1, 12);
  });

  it("is 0 for a picture with no composition", () => {
    expect(likeness([0.1, 0.1, 0.1], [0, 0.5, 1])).toBe(0);
  });
});
