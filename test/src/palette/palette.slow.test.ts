import { expect, test } from "vitest";
import { loadScript } from "../../../curation/common/script/script.ts";
import { along, fromHex, lightness, toHex } from "../../../src/palette/colour.ts";
import {
  CURATED,
  dealPalette,
  findPalette,
  isMidTone,
  isOrangeOnBrown,
  paletteTraits,
  SEED_COUNT,
} from "../../../src/palette/deal.ts";
import { nameOf } from "../../../src/palette/grow.ts";
import { lightTokens, shoal, someHashes } from "../../support/tokens.ts";

const RELEASED = 46_656;
// An odd step meets both tones. A system test compares every released seed.
const STEP = 13;
const sample = Array.from({ length: SEED_COUNT / STEP }, (_, index) => findPalette(index * STEP));
const released = [...sample, ...CURATED.map(findPalette)].filter(({ seed }) => seed < RELEASED);
const dealt = someHashes(20_000).map((hash) => dealPalette(hash));
const wild = dealt.filter((palette) => paletteTraits(palette).Palette === "Wild");
const seedsWhere = (holds, palettes = sample) => palettes.filter(holds).map(({ seed }) => seed);

test("a colour is written with six digits, and cut off at either end", () => {
  expect([toHex([0, 1.4, 15.5]), toHex([258, -5, 128])]).toEqual(["#000110", "#ff0080"]);
});

test("a ramp blends between its stops, and holds its ends", () => {
  const stops = [[0], [100], [50]];
  expect([-1, 0.25, 0.5, 1, 2].flatMap((place) => along(stops, place))).toEqual([0, 50, 100, 50, 50]);
});

test("a ramp of one colour is that colour all along", () => {
  expect([0, 0.4, 1].flatMap((place) => along([[7]], place))).toEqual([7, 7, 7]);
});

test("a released seed gives its released name, colours and tone", async () => {
  const first = (await loadScript("edition-1")).shoal;
  const hasMoved = (palette) =>
    JSON.stringify(palette) !== JSON.stringify(first.palette(palette.seed)) ||
    paletteTraits(palette).Tone !== (palette.dark ? "Dark" : "Light");
  expect(seedsWhere(hasMoved, released)).toEqual([]);
});

test("the built script grows the same palettes as its source", () => {
  expect(seedsWhere((palette) => JSON.stringify(palette) !== JSON.stringify(shoal.palette(palette.seed)))).toEqual([]);
});

test("any seed gives a paper, a water, 1 to 12 inks and an accent, and a number past them gives none", () => {
  expect(seedsWhere(({ colors }) => !/^(#[0-9a-f]{6}){4,15}$/.test(colors.join("")))).toEqual([]);
  for (const seed of [-1, SEED_COUNT, Number.NaN]) expect(() => findPalette(seed)).toThrow(`the seed ${seed}`);
});

test("every ink stands out from the paper on the side that `dark` says, and the accent on either", () => {
  const isFaint = ({ dark, colors }) => {
    const [paper, , ...ramp] = colors.map((color) => lightness(fromHex(color)));
    const accent = ramp.pop();
    return ramp.some((ink) => (dark ? ink - paper : paper - ink) < 40) || Math.abs(accent - paper) < 30;
  };
  expect(seedsWhere(isFaint).slice(0, 10)).toEqual([]);
});

test("no two seeds share a name", () => {
  expect(new Set(Array.from({ length: SEED_COUNT }, (_, seed) => nameOf(seed))).size).toBe(SEED_COUNT);
});

test("a saturated paper is Vivid, whichever way its inks go", () => {
  const toneOn = (paper, dark) => paletteTraits({ seed: 0, name: "", dark, colors: [paper] }).Tone;
  expect([toneOn("#ee502a", false), toneOn("#15369f", true)]).toEqual(["Vivid", "Vivid"]);
  expect([toneOn("#ffffff", false), toneOn("#0a1230", true)]).toEqual(["Light", "Dark"]);
});

test("no printed seed and no wild token is orange on brown", () => {
  const on = (paper) => isOrangeOnBrown({ dark: true, colors: [paper, paper, "#f08030", "#ffffff"] });
  expect([on("#301c12"), on("#101830")]).toEqual([true, false]);
  expect(seedsWhere((palette) => palette.seed >= RELEASED && isOrangeOnBrown(palette))).toEqual([]);
  expect(seedsWhere(isOrangeOnBrown, wild)).toEqual([]);
});

test("rings and spirals are never orange on brown, and far views never on a paper of middle tone", () => {
  const byName = new Map(CURATED.map(findPalette).map((palette) => [palette.name, palette]));
  const tokens = someHashes(2000).map((hash) => shoal.traits(hash));
  const some = (has, holds) =>
    tokens.some((traits) => has(traits) && traits.Palette !== "Wild" && holds(byName.get(traits.Palette)));
  expect([true, false].map((is) => some(({ Motif }) => (Motif !== "None") === is, isOrangeOnBrown))).toEqual([
    false,
    true,
  ]);
  expect([true, false].map((is) => some(({ View }) => (View === "Far") === is, isMidTone))).toEqual([false, true]);
});

test("the curated palettes are dealt evenly, and about 2% of tokens are wild, from every family", () => {
  const even = (dealt.length * 0.98) / CURATED.length;
  for (const seed of CURATED) {
    expect(Math.abs(seedsWhere((one) => one.seed === seed, dealt).length - even)).toBeLessThan(5 * Math.sqrt(even));
  }
  expect(wild.length / dealt.length).toBeCloseTo(0.02, 2);
  expect(new Set(wild.map(({ seed }) => Math.floor(seed / 5184))).size).toBe(SEED_COUNT / 5184);
});

test("another palette moves no shape", () => {
  const [one, other] = [10, 11].map((seed) => shoal.scene(lightTokens(1)[0], seed).shapes);
  const outlines = (shapes) => JSON.stringify(shapes, ["square", "x", "y", "r", "dx", "dy"]);
  expect(outlines(one) === outlines(other)).toBe(true);
  expect(one[0].colors).not.toEqual(other[0].colors);
});
