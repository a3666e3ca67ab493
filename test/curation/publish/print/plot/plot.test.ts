import { wcagContrast } from "culori";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { takeOrder } from "../../../../../curation/publish/print/order.ts";
import type { Shape } from "../../../../../src/api.ts";
import { apart, clearance, lengthOf, PEN, plot, type Spot, travelOf } from "../../../../support/plot.ts";

describe("strokes", () => {
  it("makes a dot of a shape that is narrower than the pen", () => {
    const [{ lines }] = plot([{ r: 0.0019 }, { r: 0.0019, square: true, x: 0.6 }, { r: 0.0021, x: 0.7 }]);
    expect(lines.map(lengthOf)).toEqual([expect.closeTo(0.01, 4), expect.closeTo(0.01, 4), expect.closeTo(1.32, 1)]);
    expect(lines[0][0]).toEqual([50, 50]);
  });

  it("draws each ring of a nested shape, unless it would run into the one around it", () => {
    const sides = (r: number) =>
      plot([{ square: true, r, colors: ["#102030", "#e02010", "#102030", "#e02010"] }], { pens: 1 })[0]
        .lines.map((line) => lengthOf(line) / 4)
        .sort((a, b) => b - a);
    expect(sides(0.04)).toEqual([8, 6, 4, 2]);
    expect(sides(0.01)).toEqual([2, 1]);
  });

  it("draws no line between two rings of one colour", () => {
    const layers = plot([{ square: true, r: 0.03, colors: ["#102030", "#e02010", "#e02010"] }]);
    expect(layers.map(({ lines }) => lines.map(lengthOf))).toEqual([[16], [24]]);
  });

  it("draws all of an outline that is on the page, and nothing else", () => {
    const between = (min: number, max: number) => fc.integer({ min, max }).map((value) => value / 1000);
    const shapes = fc.tuple(fc.boolean(), between(-200, 1200), between(-200, 1450), between(5, 900), between(0, 6283));
    fc.assert(
      fc.property(shapes, ([square, x, y, r, angle]) => {
        const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
        const drawn = plot([{ square, x, y, r, dx, dy }]).flatMap((layer) => layer.lines);
        const reach = ([px, py]: Spot) => {
          const [u, v] = [px - 100 * x, py - 100 * y];
          return square ? Math.max(Math.abs(u * dx + v * dy), Math.abs(v * dx - u * dy)) : Math.hypot(u, v);
        };
        for (const spot of drawn.flat()) {
          if (clearance(spot) < -0.003 || Math.abs(reach(spot) - 100 * r) > 0.003) expect.fail(`${spot} is astray`);
        }
        const outline = Array.from({ length: 4001 }, (_, step): Spot => {
          const [u, v] = [Math.cos((step * Math.PI) / 2000), Math.sin((step * Math.PI) / 2000)];
          const far = (100 * r) / reach([100 * x + u, 100 * y + v]);
          return [100 * x + far * u, 100 * y + far * v];
        });
        const onPage = outline.slice(1).map((spot, at) => (clearance(spot) >= 0 ? apart(spot, outline[at]) : 0));
        const sum = (lengths: number[]) => lengths.reduce((total, length) => total + length, 0);
        expect(Math.abs(sum(drawn.map(lengthOf)) - sum(onPage))).toBeLessThan(1.5 * r);
      }),
      { seed: 4, numRuns: 300 },
    );
  });
});

describe("a fused run", () => {
  const run = (r: number, more: (index: number) => Partial<Shape> = () => ({})) =>
    [0.2, 0.3, 0.4, 0.5].map((x, index): Partial<Shape> => ({ x, r, fused: index > 0 || undefined, ...more(index) }));

  it.each([
    ["circles", false, 60 + 8 * Math.PI],
    ["squares", true, 60 + 32],
  ])("of %s is one closed line around their hull", (_, square, length) => {
    const [{ lines }] = plot(run(0.04, () => ({ square })));
    expect(lines.map(lengthOf)).toEqual([expect.closeTo(length, 1)]);
    expect(lines[0].at(-1)).toEqual(lines[0][0]);
  });

  it("is one line down its middle where it is narrower than the pen", () => {
    expect(plot(run(0.001))[0].lines.map(lengthOf)).toEqual([expect.closeTo(30)]);
  });

  it("changes pen halfway between two shapes of different inks", () => {
    const layers = plot(run(0.04, (index) => ({ square: true, colors: [index ? "#102030" : "#e02010"] })));
    expect(layers.map(({ lines }) => lines.map(lengthOf))).toEqual([[expect.closeTo(26)], [expect.closeTo(66)]]);
  });

  it("is drawn where a crop shows only what lies between two of its shapes", () => {
    const [{ lines }] = plot(run(0.004), { crop: { x: 0.34, y: 0.4875, width: 0.02, height: 0.025 } });
    expect(lines.map(lengthOf)).toEqual([expect.closeTo(100 - PEN), expect.closeTo(100 - PEN)]);
  });

  it("follows a bend smoothly", () => {
    const turn = (index: number) => ({ x: 0.5 + 0.3 * Math.cos(index * 0.3), y: 0.5 + 0.3 * Math.sin(index * 0.3) });
    const [{ lines }] = plot(
      Array.from({ length: 12 }, (_, at) => ({ ...turn(at), r: 0.04, fused: at > 0 || undefined })),
    );
    const middlePart = lines.flat().filter(([, y]) => y > 65);
    expect(middlePart.length).toBeGreaterThan(50);
    for (const spot of middlePart) expect(Math.abs(apart(spot, [50, 50]) - 30)).toBeCloseTo(4, 1);
  });
});

describe("the sheet", () => {
  it("keeps 10 mm clear unless asked otherwise, and less of a very small one", () => {
    const [{ lines }] = plot([{ r: 0.7 }], { margin: undefined });
    expect(Math.min(...lines.flat().map(clearance))).toBeCloseTo(10);
    expect(takeOrder({ format: "plot", size: { width: 20, height: 25 } }, 0.8).layout.window.x).toBeCloseTo(2);
  });

  it.each([true, false])("shows every ink when it is white, and the token dark is %s", (dark) => {
    const shapes = ["#ffffff", "#ffe040", "#c02010"].map((color, at) => ({ x: 0.2 + at / 5, colors: [color] }));
    const inks = plot(shapes, { whitePaper: true }, dark).map(({ color }) => color);
    expect(inks).toHaveLength(3);
    expect(inks).toContain("#c02010");
    for (const ink of inks) expect(wcagContrast(ink, "white")).toBeGreaterThan(2.2);
  });
});

describe("pens", () => {
  const tones = ["#102050", "#122254", "#0e1e4c", "#f0e0b0", "#f2e2b4"];
  const shapes = [...Array.from({ length: 200 }, (_, at) => tones[at % 5]), "#e02010"].map((color, at) => ({
    x: 0.1 + at / 300,
    colors: [color],
  }));

  it("gives like tones one pen and a rare accent its own, light inks first", () => {
    const layers = plot(shapes, { pens: 3 });
    expect(layers.map(({ lines }) => lines.length)).toEqual([80, 1, 120]);
    expect(layers[1].color).toBe("#e02010");
  });

  it("spends no pen on the holes of nested shapes", () => {
    const layers = plot([{ r: 0.1, colors: ["#102050", "#fbfaf8", "#e02010"] }]);
    expect(layers.map(({ color, lines }) => [color, lines.length])).toEqual([
      ["#e02010", 1],
      ["#102050", 2],
    ]);
  });

  it.each([1, 2, 4, 6, 16])("has a layer for each of %i pens while there are colours for them", (pens) => {
    const layers = plot(shapes, { pens });
    expect(layers).toHaveLength(Math.min(pens, 6));
    expect(layers.flatMap(({ lines }) => lines)).toHaveLength(shapes.length);
  });
});

it("visits scattered dots by a route near the shortest", () => {
  const count = 2000;
  const places = fc.sample(fc.noBias(fc.integer({ min: 1000, max: 99_000 })), { seed: 5, numRuns: 2 * count });
  const dots = Array.from({ length: count }, (_, at) => ({
    x: places[at] / 1e5,
    y: places[count + at] / 1e5,
    r: 1e-4,
  }));
  const [{ lines }] = plot(dots);
  // The shortest tour of n random points in an area A is about 0.72 √(nA). Nearest-first alone is a quarter longer.
  expect(lines).toHaveLength(count);
  expect(travelOf(lines)).toBeLessThan(1.12 * 0.72 * Math.sqrt(count * 98 * 98));
});
