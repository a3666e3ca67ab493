// An artwork's odds mean what they say.
import fc from "fast-check";
import { expect, test } from "vitest";
import { prepareArtwork } from "../../../build/artwork/source.ts";
import { loadEdition, runScript } from "../../../curation/common/script/script.ts";
import { seededHash } from "../../../curation/common/tokens/series.ts";
import { VALUES } from "../../../src/scene/choices.ts";
import { leftBeside } from "../../../src/traits/necessity.ts";
import { buildArtwork, OWN_PALETTES, sourcesOf } from "../../support/artwork.ts";

const hashes = (count: number) => Array.from({ length: count }, (_, index) => seededHash("families", index));
const open = async (settings: object, tables?) => runScript(await buildArtwork(settings, tables)).shoal;
const OWN = { palettes: OWN_PALETTES };
const SLACK_WATER = {
  wild: 0,
  set: { Material: "Flat ink", Break: { None: 2, Band: 1 }, Palette: { Tide: 1, Night: 3 } },
  families: [
    { name: "Shell", weight: 1, set: { View: "Far", Motif: "Spiral", Break: "Dust" } },
    { name: "Wall", weight: 3, set: { Shape: ["Squares", "Mixed streams"] } },
    { name: "Spare", weight: 0, set: { Form: "Halo" } },
  ],
};

function sharesOf(tokens: Record<string, string>[], trait: string) {
  const shares: Record<string, number> = {};
  for (const token of tokens) shares[token[trait]] = (shares[token[trait]] ?? 0) + 100 / tokens.length;
  return shares;
}

function expectShares(tokens: Record<string, string>[], trait: string, wanted: Record<string, number>) {
  const shares = sharesOf(tokens, trait);
  expect(Object.keys(shares).sort()).toEqual(Object.keys(wanted).sort());
  for (const value in wanted) expect(Math.abs(shares[value] - wanted[value]), `${trait}=${value}`).toBeLessThan(1);
}

test("over 20,000 hashes each share is within a point of its weight, and what is left out never occurs", async () => {
  const shoal = await open(SLACK_WATER, OWN);
  const tokens = hashes(20_000).map((hash) => shoal.traits(hash));
  const ofFamily = (name: string) => tokens.filter(({ Family }) => Family === name);
  expectShares(tokens, "Family", { Shell: 25, Wall: 75 });
  expectShares(tokens, "Material", { "Flat ink": 100 });
  expectShares(tokens, "Break", { None: 50, Band: 25, Dust: 25 });
  expectShares(tokens, "Palette", { Tide: 25, Night: 75 });
  expectShares(ofFamily("Wall"), "Shape", { Squares: 50, "Mixed streams": 50 });
  expectShares(ofFamily("Shell"), "Motif", { Spiral: 100 });
  // What is not set is still dealt, and by the usual taste.
  expect(Object.keys(sharesOf(tokens, "Form"))).toHaveLength(VALUES.Form.length);
  expectShares(ofFamily("Shell"), "Spacing", { Tight: 100 });
});

test("a wild palette has its share, also where a setting makes palettes give way", async () => {
  const shoal = await open({ wild: 0.1, set: { Tone: "Dark" } }, OWN);
  const tokens = hashes(6000).map((hash) => shoal.traits(hash));
  expectShares(tokens, "Palette", { Night: 90, Wild: 10 });
  expectShares(tokens, "Tone", { Dark: 100 });
});

test("with no setting an artwork deals as edition 2 does, with choices too", async () => {
  const [shoal, released] = [await open({}), (await loadEdition(2)).shoal];
  for (const set of [undefined, { Form: "Circuit", Shape: "Squares" }]) {
    const traitsOf = (script) => JSON.stringify(hashes(1500).map((hash) => script.traits(hash, set)));
    expect(traitsOf(shoal)).toBe(traitsOf(released));
  }
});

test("a family can be chosen, and a star's or a caller's choice overrules its settings", async () => {
  const [hash, starred] = hashes(2);
  const shoal = await open(SLACK_WATER, { ...OWN, choices: { [starred]: { Material: "Woodcut", Break: "Fault" } } });
  expect(shoal.traits(hash, { Family: "spare" })).toMatchObject({ Family: "Spare", Form: "Halo", Motif: "Rings" });
  expect(shoal.traits(hash, { Family: "Shell", View: "Close" })).toMatchObject({ Size: "Monumental", Motif: "Spiral" });
  expect(shoal.traits(starred)).toMatchObject({ Material: "Woodcut", Break: "Fault" });
  expect([...shoal.values.Material]).toEqual(["Woodcut", "Flat ink"]);
  expect(() => shoal.traits(hash, { Material: "Watercolour" })).toThrow('Material has no value "Watercolour"');
  expect(() => shoal.traits(hash, { Palette: "Wild" })).toThrow('Palette has no value "Wild"');
});

test("grown palettes are dealt alike with the grower and without it", async () => {
  const { shoal: released } = await loadEdition(2);
  const palettes = released.palettes.slice(0, 20).map((seed) => released.palette(seed));
  const [without, grower] = [await open({ wild: 0 }, { palettes }), await open({ wild: 1e-12 }, { palettes })];
  expect([without.seedCount, grower.seedCount]).toEqual([0, released.seedCount]);
  const dealt = (shoal) => JSON.stringify([hashes(500).map(shoal.traits), shoal.palettes.map(shoal.palette)]);
  expect(dealt(without)).toBe(dealt(grower));
});

test("where every palette is orange on brown, no token has rings or spirals", async () => {
  const rust = { seed: 1_000_000, name: "Rust", dark: true, colors: ["#3b2416", "#4a3020", "#f28c28", "#ffd9a0"] };
  const shoal = await open({ wild: 0 }, { palettes: [rust] });
  const tokens = hashes(500).map((hash) => shoal.traits(hash));
  expect([sharesOf(tokens, "Motif"), sharesOf(tokens, "Fill")].map(Object.keys)).toEqual([["None"], ["Solid"]]);
});

test("any settings that are not refused are dealt as they say, and break no necessity", async () => {
  const traits = Object.keys(VALUES).filter((trait) => trait !== "Palette");
  const aSet = fc
    .subarray(traits, { minLength: 1, maxLength: 7 })
    .chain((some) =>
      fc.record(
        Object.fromEntries(some.map((trait) => [trait, fc.subarray(VALUES[trait], { minLength: 1, maxLength: 2 })])),
      ),
    );
  const isSound = (set: object) => {
    try {
      return Boolean(prepareArtwork(sourcesOf({ set }, OWN)));
    } catch {
      return false;
    }
  };
  const sets = fc.sample(aSet, { seed: 34, numRuns: 200 }).filter(isSound).slice(0, 64);
  expect(sets).toHaveLength(64);
  const shoal = await open({ wild: 0, families: sets.map((set, index) => ({ name: `${index}`, set })) }, OWN);
  for (const hash of hashes(2500)) {
    const { Family, Palette, Tone, ...token } = shoal.traits(hash);
    const untrue = Object.entries(sets[Family]).filter(
      ([trait, values]) => !values.includes({ Tone, ...token }[trait]),
    );
    expect(untrue, hash).toEqual([]);
    const left = leftBeside(Object.entries(token), VALUES);
    expect(
      Object.keys(token).filter((trait) => `${left[trait]}` !== token[trait]),
      hash,
    ).toEqual([]);
  }
});
