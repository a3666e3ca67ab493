// The values that Shoal never deals, each chosen for tokens of several kinds.
import { expect, test } from "vitest";
import { sceneDigest } from "../../../curation/common/picture/digest.ts";
import { findOverlaps } from "../../../curation/common/picture/overlap.ts";
import { runScript } from "../../../curation/common/script/script.ts";
import { findClash, listChoices } from "../../../curation/common/tokens/choices.ts";
import { UNDEALT } from "../../../curation/common/tokens/left-out.ts";
import { untrueTraits } from "../../../curation/curate/survey/truth.ts";
import { NUDGE } from "../../../curation/release/check/engines.ts";
import { dealDesign, designOf } from "../../../src/scene/design.ts";
import { dealGeometry, redesign } from "../../../src/scene/geometry.ts";
import { depthAt, platesOf } from "../../support/cuts.ts";
import { code, shoal, tokenWith } from "../../support/tokens.ts";

const KINDS = [
  { Shape: "Circles", View: "Middle", Size: "Bold", Break: "Band to dust", Quantization: "None", Tone: "Light" },
  { Shape: "Squares", View: "Close", Size: "Monumental", Tone: "Dark" },
].map(tokenWith);
const [CIRCLES, SQUARES] = KINDS;

const sceneOf = (hash, set) => shoal.scene(hash, undefined, set);
const named = (scene) => untrueTraits(scene, { edition: 2 }).map((line) => line.split("=")[0]);
const CHOICES = Object.entries(UNDEALT).flatMap(([trait, values]) => values.map((value) => ({ [trait]: value })));

test.each(CHOICES)("%j overlaps nothing, and is true to its trait", (set) => {
  for (const hash of KINDS) {
    expect(findClash(shoal, { hash, set })).toBeUndefined();
    const scene = sceneOf(hash, set);
    expect(scene.traits).toMatchObject(set);
    expect(findOverlaps(scene.shapes, 1)).toEqual([]);
    expect([...named(scene), ...shoal.unmet(hash, set)]).not.toContain(listChoices(set)[0][0]);
  }
});

test.each([
  [{}, { Seams: "Plates", Shade: "Folds", Accent: "None", Fill: "Concentric", Break: "Lines" }],
  [{ Seams: "Strips" }, { Seams: "Rings" }],
  [
    { Seams: "Rings", Accent: "None" },
    { Seams: "Shards", Accent: "Embers" },
  ],
  [
    { Break: "None", Start: "Anywhere" },
    { Collapse: "Fall", Threads: "None" },
  ],
])("the judges catch a scene with %j that claims %j", (real, claimed) => {
  // An accent shows as one only where it is none of the inks.
  const { name } = shoal.palettes.map(shoal.palette).find(({ colors }) => new Set(colors).size === colors.length);
  const scene = sceneOf(CIRCLES, { ...real, Palette: name });
  expect(named({ ...scene, traits: { ...scene.traits, ...claimed } })).toEqual(
    expect.arrayContaining(Object.keys(claimed)),
  );
});

test("the judge catches lint between large shapes", () => {
  const scene = sceneOf(tokenWith({ Size: "Monumental", Shape: "Circles", Break: "Band" }));
  expect(named({ ...scene, traits: { ...scene.traits, Gaps: "Open" } })).toEqual(["Gaps"]);
});

test("a band that runs into shade keeps clear of its neighbours", () => {
  const hash = "0x147e82faca64a021f4af180c2acbeaa8be6a43478105110702869e353cda8c46";
  expect(findOverlaps(sceneOf(hash, { Shade: "Folds", Shape: "Circles" }).shapes, 1)).toEqual([]);
});

test("light changes the marks' size alone", () => {
  const places = ({ shapes }) => shapes.map(({ x, y }) => [x, y]);
  const [even, lit] = [{ Gaps: "Open" }, { Gaps: "Open", Shade: "Folds" }].map((set) => sceneOf(SQUARES, set));
  expect(places(lit)).toEqual(places(even));
  const shares = lit.shapes.map(({ r }, index) => r / even.shapes[index].r);
  expect([Math.min(...shares) < 0.3, Math.max(...shares)]).toEqual([true, 1]);
});

/** How each loose piece has moved from the slab that it broke from. */
function flightsOf(Collapse) {
  const dealt = dealGeometry(SQUARES, dealDesign(SQUARES));
  const { streams } = redesign(dealt, designOf(SQUARES, { Collapse })).layout();
  return streams
    .filter(({ origin }) => origin)
    .map(({ origin, shapes: [{ x, y }] }) => ({ x: x - origin.x, y: y - origin.y, slab: origin.r }));
}

test("cracked slabs stand, debris falls straight down, and a wake does not", () => {
  const [cracks, fall, wake] = ["Cracks", "Fall", "Wake"].map((kind) => {
    const flights = flightsOf(kind);
    const far = flights.filter(({ x, y, slab }) => Math.hypot(x, y) > slab * 2 + 0.02);
    return { far: far.length / flights.length, down: far.filter(({ x, y }) => y > Math.abs(x)).length / far.length };
  });
  expect(cracks.far).toBe(0);
  expect(Math.min(fall.far, wake.far)).toBeGreaterThan(0.1);
  expect([fall.down > 0.95, wake.down < 0.8]).toEqual([true, true]);
});

test("debris crosses the seams", () => {
  const { shapes } = sceneOf(SQUARES, { Collapse: "Fall", Seams: "Strips" });
  const plates = platesOf(shapes);
  const inSeams = shapes.filter(({ x, y, cuts }) => !cuts && plates.every((plate) => depthAt(x, y, plate) < 0));
  expect(inSeams.length).toBeGreaterThan(10);
});

test.each(KINDS)("concentric rings are several, and uneven: %s", (hash) => {
  const { shapes } = sceneOf(hash, { Fill: "Concentric" });
  const { colors } = shapes.reduce((one, other) => (other.colors.length > 1 && other.r > one.r ? other : one), {
    r: 0,
  });
  const widths = colors
    .join("")
    .match(/(#\w{6})\1*/g)
    .map(({ length }) => length);
  expect(widths.length).toBeGreaterThan(3);
  expect(new Set(widths).size).toBeGreaterThan(1);
});

test("a collapse is the same in an engine that sorts ties the other way", () => {
  const set = { Collapse: "Cracks", Seams: "Plates" };
  const nudged = runScript(NUDGE + code).shoal.scene(SQUARES, undefined, set);
  expect(sceneDigest(nudged)).toBe(sceneDigest(sceneOf(SQUARES, set)));
});
