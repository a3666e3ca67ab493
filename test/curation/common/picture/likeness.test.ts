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
