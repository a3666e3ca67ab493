import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { type PlotOrder, takeOrder } from "../../../../../curation/publish/print/order.ts";
import { plotScene } from "../../../../../curation/publish/print/plot/layers.ts";
import type { Cut, Shape } from "../../../../../src/api.ts";
import { cutTowards, depthAt, plates } from "../../../../support/cuts.ts";
import { apart, layersIn, lengthOf, PAPER, PEN, plot, type Spot } from "../../../../support/plot.ts";

const INK = "#102030";
const RINGS = Array.from({ length: 20 }, (_, step) => (Math.floor(step / 4) % 2 ? "#ffffff" : INK));
const RIGHT_HALF = [cutTowards(0)];

const band = (r: number, more = {}): Partial<Shape>[] =>
  [0.2, 0.35, 0.5, 0.65, 0.8].map((x, at) => ({ x, r, fused: at > 0 || undefined, ...more }));
const linesOf = (shapes: Partial<Shape>[], cuts: Cut[], wishes = {}) =>
  plot(
    shapes.map((shape) => ({ ...shape, cuts })),
    wishes,
  ).flatMap(({ lines }) => lines);
/** In millimetres: how far the pen's ink stays from the seam, at a line's corners and halfway between them. */
const clearOf = (lines: Spot[][], cuts: Cut[]) =>
  lines
    .flatMap((line) =>
      line.flatMap(([x, y], at) => [
        [x, y],
        [(x + line.at(at && at - 1)[0]) / 2, (y + line.at(at && at - 1)[1]) / 2],
      ]),
    )
    .reduce((least, [x, y]) => Math.min(least, 100 * depthAt(x / 100, y / 100, cuts) - PEN / 2), Infinity);

describe.each(["outline", "hatch"] as const)("a plot's ink, as %s,", (fill) => {
  const dust = Array.from({ length: 900 }, (_, at) => ({
    x: 0.35 + (at % 30) / 100,
    y: 0.35 + Math.floor(at / 30) / 100,
    r: 0.001 + (at % 7) / 2000,
  }));
  // A dark shape sets the pen, so that the pale one has rows far apart, and long steps between them.
  const pale = [
    { r: 0.3, colors: ["#e0e0e0"] },
    { r: 0.2, square: true },
  ];

  it.each<[string, Partial<Shape>[]]>([
    ["a pale disc and a square", pale],
    ["concentric rings", [{ r: 0.3, colors: RINGS }]],
    ["a band", band(0.15)],
    ["hairlines", [0.48, 0.52].flatMap((y) => band(0.0019, { y }))],
    ["dust", dust],
  ])("never lies in a seam: %s", (_, shapes) => {
    let nearest = Infinity;
    const property = fc.property(plates, (cuts) => {
      nearest = Math.min(nearest, clearOf(linesOf(shapes, cuts, { fill, pens: 1 }), cuts));
      expect(nearest).toBeGreaterThan(-0.004);
    });
    fc.assert(property, { seed: 2, numRuns: 15 });
    expect(nearest).toBeLessThan(0.02);
  });
});

describe("an outline", () => {
  it.each<[string, Partial<Shape>[], number]>([
    ["a disc", [{ r: 0.1 }], Math.PI * 10 + 20 - PEN],
    ["a square", [{ r: 0.1, square: true }], 60 - PEN],
    ["a band", band(0.05), 60 + Math.PI * 5 + 10 - PEN],
  ])("is closed along the cut, in one stroke: %s", (_, shapes, length) => {
    const [line, ...more] = linesOf(shapes, RIGHT_HALF);
    expect([more, apart(line[0], line.at(-1))]).toEqual([[], 0]);
    expect(lengthOf(line)).toBeCloseTo(length, 1);
  });

  it("of concentric rings draws the cut edge once", () => {
    const lengths = linesOf([{ r: 0.1, colors: RINGS }], RIGHT_HALF).map(lengthOf);
    const wanted = [2, 4, 6, 8, 10].map((r) => Math.PI * r - PEN + (r === 10 ? 20 : 0));
    expect(lengths.sort((one, other) => one - other)).toEqual(wanted.map((length) => expect.closeTo(length, 1)));
  });

  it("leaves out a plate that is narrower than the pen", () => {
    expect(linesOf([{ r: 0.1 }], [{ x: 0.5, y: 0.5, r: 0.001 }])).toEqual([]);
  });
});

describe("hatching", () => {
  const HATCH = { fill: "hatch", pens: 1 } as const;
  const total = (lines: Spot[][]) => lines.reduce((sum, line) => sum + lengthOf(line), 0);

  it("gives half a mark half of the line", () => {
    for (const shapes of [[{ r: 0.2, dx: 0.6, dy: 0.8 }], [{ r: 0.2, colors: RINGS }], band(0.1)]) {
      expect(total(linesOf(shapes, RIGHT_HALF, HATCH)) / total(linesOf(shapes, [], HATCH))).toBeCloseTo(0.5, 1);
    }
  });

  it("spends no pen on what is cut off", () => {
    const shapes = [
      { x: 0.2, r: 0.25, colors: ["#e02010"] },
      { x: 0.7, r: 0.05 },
    ];
    expect(
      plot(
        shapes.map((shape) => ({ ...shape, cuts: RIGHT_HALF })),
        HATCH,
      ),
    ).toMatchObject([{ color: INK }]);
  });

  it("shows the disc of light where a shape is cut off", () => {
    const shape = { square: false, x: 0.5, y: 0.5, r: 0.2, dx: 1, dy: 0, stream: 0, colors: [INK], cuts: RIGHT_HALF };
    const { layers } = plotScene(
      { traits: {}, palette: { seed: 0, name: "Plain", dark: false, colors: ["#ffffff"] }, shapes: [shape] },
      takeOrder({ format: "plot", fill: "hatch", size: PAPER, margin: 0, penWidth: PEN }, 0.8) as PlotOrder,
      { aspect: 0.8, outliner: () => [] },
      { x: 0.5, y: 0.5, r: 0.15, color: "#f0c040", margin: 0 },
    );
    const across = layersIn(layers)[0]
      .lines.flat()
      .map(([x]) => x);
    expect([Math.min(...across), Math.max(...across)]).toEqual([expect.closeTo(35.2, 1), expect.closeTo(50, 1)]);
  });
});
