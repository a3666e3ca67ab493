// The traits that a scene cannot settle, because they speak of the field or the relief.
import { expect, test } from "vitest";
import { bearing, offLattice } from "../../../curation/curate/survey/truth/streams.ts";
import { readBody } from "../../../src/composition/body.ts";
import { pinch, whirl } from "../../../src/field/warps.ts";
import { readTable } from "../../../src/maths/table.ts";
import { packLayout } from "../../../src/packing/layout.ts";
import { countFalseClaims, coverCorrection } from "../../../src/scene/claims.ts";
import { dealDesign } from "../../../src/scene/design.ts";
import { dealGeometry } from "../../../src/scene/geometry.ts";
import { tokenWith } from "../../support/tokens.ts";

const PLAIN = { Form: "Drift", View: "Middle", Company: "Alone", Quantization: "None" };

/** A token's layout, and a way to pack its very bodies again under other traits. */
function layoutWith(traits) {
  const hash = tokenWith(traits);
  const design = dealDesign(hash);
  const { character } = design;
  const { composition, chart, streams } = dealGeometry(hash, design).layout();
  const repack = (changes) => packLayout(hash, composition, chart, { ...character, Break: "None", ...changes });
  return { character, streams, composition, chart, repack };
}
const shapesOf = (streams) => streams.flatMap(({ shapes }) => shapes);
const shareOf = (items, test) => items.filter(test).length / items.length;

test("the relief pushes a Contour flow's streams off their body's lanes, and a Current's keep to them", () => {
  const { composition, chart, repack } = layoutWith({ ...PLAIN, Flow: "Contour", Break: "Dust" });
  const laneOf = (shape) => readBody(composition.lead, shape, composition.field.trace(shape)).bearing.across;
  const pushes = (Flow) =>
    repack({ Flow }).flatMap(({ shapes: [first, ...rest] }) => {
      const rise = rest.length ? readTable(chart.height, rest.at(-1)) - readTable(chart.height, first) : 0;
      return Math.abs(rise) > 0.2 ? (laneOf(first) - laneOf(rest.at(-1))) / rise : [];
    });
  expect(shareOf(pushes("Contour"), (push) => push > 0.05)).toBeGreaterThan(0.9);
  expect(shareOf(pushes("Current"), (push) => Math.abs(push) < 0.02)).toBeGreaterThan(0.9);
});

test("a Dual field weaves a second flow across the first, and a Single one has none", () => {
  const { streams, repack } = layoutWith({ ...PLAIN, Field: "Dual" });
  const weft = shapesOf(streams.filter(({ isWeft }) => isWeft));
  expect(weft.length / shapesOf(streams).length).toSatisfy((share) => share > 0.05 && share < 0.6);
  const { flow } = streams[0].school.weaves[0];
  const crosses = (shape) =>
    Math.abs(flow.read(shape).normal.x * shape.dx + flow.read(shape).normal.y * shape.dy) > 0.5;
  expect(shareOf(weft, crosses)).toBeGreaterThan(0.6);
  expect(repack({ Field: "Single" }).some(({ isWeft }) => isWeft)).toBe(false);
});

test("a Whirl turns the field about its eye, and a Star draws it straight through", () => {
  const [eye, place] = [
    { x: 0.5, y: 0.5, r: 0.2 },
    { x: 0.55, y: 0.5 },
  ];
  const [turned, drawn] = [whirl(eye, 0.3)(place), pinch(eye, 3)(place)];
  expect(Math.hypot(turned.x - eye.x, turned.y - eye.y)).toBeCloseTo(0.05, 5);
  expect(offLattice(bearing(eye, turned), 1)).toBeGreaterThan(0.2);
  expect([drawn.y, drawn.x > 0.65]).toEqual([0.5, true]);
});

test.each([
  ["None", 0],
  ["Whirl", 1],
  ["Star", 1],
  ["Several", 2],
])("the attractors %s are %i, each with shapes about it", (Attractors, count) => {
  const { composition, streams } = layoutWith({ ...PLAIN, Attractors, Break: "Band", Start: "Shallows" });
  const { eyes } = composition.field;
  const isFelt = (eye) => shapesOf(streams).some(({ x, y, r }) => Math.hypot(x - eye.x, y - eye.y) < r + 0.15);
  expect(eyes.map(isFelt)).toEqual(Array(count).fill(true));
});

test("streams that may start Anywhere run far out to sea, and those of the Shallows hardly do", () => {
  const { chart, repack } = layoutWith({ ...PLAIN, Start: "Anywhere" });
  const atSea = (Start) => shapesOf(repack({ Start })).filter((shape) => readTable(chart.shoal, shape) < -0.08).length;
  expect(atSea("Anywhere")).toBeGreaterThan(atSea("Shallows") * 2 + 20);
});

test.each(["Blocks", "Discs"])("streams lie only inside a few %s", (Start) => {
  const { composition, streams } = layoutWith({ Start, Break: "Band" });
  const { lead, field } = composition;
  expect(lead.windows.length).toSatisfy((count) => count >= 2 && count <= 8);
  expect(lead.windows.every(({ r, halfWidth }) => (Start === "Discs" ? halfWidth : r) === 0)).toBe(true);
  expect(shareOf(shapesOf(streams), (shape) => readBody(lead, shape, field.trace(shape)).clearance > 0)).toBe(1);
});

test("along a Fault the field has slipped, with streams on both sides and none across", () => {
  const { composition, streams } = layoutWith({ ...PLAIN, Break: "Fault" });
  const slip = (shape) => {
    const source = composition.field.trace(shape);
    return { x: source.x - shape.x, y: source.y - shape.y };
  };
  const hasSlipped = (shape) => Math.hypot(slip(shape).x, slip(shape).y) > 0.03;
  expect(shareOf(shapesOf(streams), hasSlipped)).toSatisfy((share) => share > 0.05 && share < 0.95);
  const jumps = (from, to) => Math.hypot(slip(from).x - slip(to).x, slip(from).y - slip(to).y) > 0.06;
  expect(shareOf(streams, ({ shapes }) => shapes.slice(1).some((shape, at) => jumps(shapes[at], shape)))).toBeLessThan(
    0.02,
  );
});

test("a layout that belies a trait is found out before it is shown", () => {
  const { streams, character, composition } = layoutWith({ ...PLAIN, Break: "Dust", Shape: "Circles", Motif: "None" });
  expect(countFalseClaims({ streams, composition }, character)).toBe(0);
  for (const claim of [{ View: "Close" }, { View: "Far" }, { Break: "Band" }, { Shape: "Mixed streams" }]) {
    expect(
      countFalseClaims({ streams, composition }, { ...character, ...claim }),
      JSON.stringify(claim),
    ).toBeGreaterThan(0);
  }
  const unseen = { bodies: [...composition.bodies, { rank: 1 }], field: { eyes: [{ x: 9, y: 9 }] } };
  expect(countFalseClaims({ streams, composition: unseen }, character), "a second body, and an attractor").toBe(2);
});

test("the next try is told to cover more after too little, less after too much, and otherwise the same", () => {
  const covering = (share) => [{ shapes: [{ square: true, x: 0.5, y: 0.6, r: Math.sqrt(share * 1.25) / 2 }] }];
  const correction = (share, View) => coverCorrection(covering(share), { View, Break: "None" });
  expect([0.05, 0.1, 0.2].map((share) => Math.sign(correction(share, "Far") - 1))).toEqual([1, 0, -1]);
  expect([0, 0.1, 0.9].map((share) => correction(share, "Middle"))).toEqual([1.7, 1.7, 1]);
});
