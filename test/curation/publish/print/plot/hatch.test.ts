import fc from "fast-check";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { secondsFor, sumOf } from "../../../../../curation/publish/print/plot/effort.ts";
import { namePens } from "../../../../../curation/publish/print/plot/names.ts";
import { apart, clearance, layersIn, lengthOf, PEN, plot, plotOf } from "../../../../support/plot.ts";

const HATCH = { fill: "hatch", pens: 1 } as const;
const grey = (level: number) => `#${level.toString(16).padStart(2, "0").repeat(3)}`;
/** Large enough to make the one pen black, and clear of the top half of the page. */
const BLACK = { square: true, x: 0.5, y: 0.95, r: 0.25, colors: ["#000000"] };
const run = (r: number, more = {}) =>
  [0.2, 0.35, 0.5, 0.65, 0.8].map((x, index) => ({ x, y: 0.3, r, fused: index > 0 || undefined, ...more }));
const linesOf = (shapes, wishes = {}) => plot(shapes, { ...HATCH, ...wishes }).flatMap(({ lines }) => lines);

/** The square millimetres of black that the top half of the page amounts to, as another program draws it. */
async function inkOf(shapes) {
  const { layers } = plotOf([BLACK, ...shapes], HATCH);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="i" xmlns:sodipodi="s" width="2000" height="1200" viewBox="0 0 100 60">${layers}</svg>`;
  const alpha = await sharp(Buffer.from(svg)).extractChannel("alpha").raw().toBuffer();
  return alpha.reduce((sum, level) => sum + level, 0) / 255 / 20 ** 2;
}

describe("a hatched mark has its own tone", () => {
  const specks = (r: number) =>
    Array.from({ length: 3000 }, (_, at) => ({ x: 0.1 + (at % 75) / 95, y: 0.05 + Math.floor(at / 75) / 80, r }));
  const hairlines = Array.from({ length: 120 }, (_, at) => run(0.0006, { y: 0.05 + at / 230 })).flat();

  it.each([
    ["a disc", [{ y: 0.3, r: 0.15 }], Math.PI * 15 ** 2],
    ["a turned square", [{ square: true, y: 0.3, r: 0.12, dx: 0.6, dy: 0.8 }], 24 ** 2],
    ["a band", run(0.05), 60 * 10 + Math.PI * 5 ** 2],
    ["beads near the pen's size", specks(0.0035), 3000 * Math.PI * 0.35 ** 2],
    ["dust far under the pen's size", specks(0.0007), 3000 * Math.PI * 0.07 ** 2],
    ["hairlines", hairlines, 120 * 60 * 0.12],
  ])("as %s", async (_, shapes, area) => {
    for (const level of [0, 150]) {
      const ink = await inkOf(shapes.map((shape) => ({ ...shape, colors: [grey(level)] })));
      expect(Math.abs(ink / area / (1 - level / 255) - 1)).toBeLessThan(0.12);
    }
  });
});

describe("hatching", () => {
  it("runs with the flow, in one stroke for a shape or a straight band", () => {
    for (const square of [true, false]) {
      const [line, ...more] = linesOf([{ square, r: 0.1, dx: 0.6, dy: 0.8 }]);
      const steps = line.slice(1).map(([x, y], at) => [x - line[at][0], y - line[at][1]]);
      const along = steps.filter(([x, y]) => Math.abs(x * 0.8 - y * 0.6) < 0.01);
      expect(more).toEqual([]);
      expect(along.reduce((sum, step) => sum + Math.hypot(...step), 0) / lengthOf(line)).toBeGreaterThan(0.85);
    }
    expect(linesOf(run(0.05, { square: true }))).toHaveLength(1);
  });

  it("leaves a nested shape's hole bare", () => {
    const spots = linesOf([{ r: 0.12, colors: ["#000000", "#ffffff", "#000000"] }]).flat();
    const radii = spots.map((spot) => apart(spot, [50, 50]));
    expect(radii.filter((r) => r > 4 - PEN / 2 + 0.01 && r < 8 + PEN / 2 - 0.01)).toEqual([]);
    expect([Math.min(...radii) < 4, Math.max(...radii) > 11]).toEqual([true, true]);
  });

  it("keeps all its ink on the page and inside the shape", () => {
    const between = (min: number, max: number) => fc.integer({ min, max }).map((value) => value / 1000);
    const shapes = fc.tuple(fc.boolean(), between(0, 1000), between(0, 1250), between(4, 400), between(0, 6283));
    fc.assert(
      fc.property(shapes, ([square, x, y, r, angle]) => {
        const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
        for (const spot of linesOf([{ square, x, y, r, dx, dy }]).flat()) {
          const [u, v] = [spot[0] - 100 * x, spot[1] - 100 * y];
          const reach = square ? Math.max(Math.abs(u * dx + v * dy), Math.abs(v * dx - u * dy)) : Math.hypot(u, v);
          if (!(clearance(spot) > -0.003 && reach + PEN / 2 < 100 * r + 0.003)) expect.fail(`${spot} is astray`);
        }
      }),
      { seed: 6, numRuns: 100 },
    );
  });

  it("keeps a dark token's bold inks bold on white paper", () => {
    const shapes = ["#f8f8f8", "#505058"].map((color, at) => ({ x: 0.3 + at * 0.4, r: 0.1, colors: [color] }));
    const [{ color, lines }] = plot(shapes, { ...HATCH, whitePaper: true }, true);
    const [bold, dim] = lines.toSorted((one, other) => one[0][0] - other[0][0]).map(lengthOf);
    expect(color < "#400000").toBe(true);
    expect(bold).toBeGreaterThan(3 * dim);
  });
});

it.each(["outline", "hatch"] as const)("counts the line and the lifts that a file holds: %s", (fill) => {
  const shapes = [{ r: 0.1 }, { x: 0, r: 0.2, colors: ["#e02010"] }, ...run(0.02)];
  const { layers, efforts } = plotOf(shapes, { fill });
  const lines = layersIn(layers).flatMap((layer) => layer.lines);
  const effort = sumOf(efforts.map(([, effort]) => effort));
  expect(effort.lifts).toBe(lines.length);
  expect(effort.line / lines.reduce((sum, line) => sum + lengthOf(line), 0)).toBeCloseTo(1);
  expect(secondsFor({ line: 4000, travel: 1200, lifts: 100 })).toBeCloseTo(140);
});

it("calls a pen what one would, and tells like ones apart", () => {
  const inks = { "#0c122e": "black", "#18342a": "darkestgreen", "#12317a": "darkblue", "#0d6a7f": "deepteal" };
  const more = { "#ce2935": "red", "#e08845": "orange", "#f3cc5b": "yellow", "#e38a98": "pink", "#808080": "grey" };
  for (const [color, name] of Object.entries({ ...inks, ...more })) expect(namePens([color])).toEqual([name]);
  expect(namePens(["#f15022", "#506476"])).toEqual(["red", "slate"]);
  expect(namePens(Array(16).fill("#3457aa")).join()).not.toMatch(/pale|light|darkest/);
  expect(namePens(["#142a80", "#12317a", "#183888"])).toEqual(["darkestblue", "darkblue", "deepblue"]);
});
