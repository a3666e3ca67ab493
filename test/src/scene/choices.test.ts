// What choices do to a token's traits. Nothing here packs: choices.slow.test.ts looks at the pictures.
import fc from "fast-check";
import { expect, test } from "vitest";
import { isOptional, valueIn, withUnlisted } from "../../../curation/common/tokens/optional.ts";
import { isOrangeOnBrown } from "../../../src/palette/deal.ts";
import { giveWay } from "../../../src/traits/necessity.ts";
import { anyChoices } from "../../support/choices.ts";
import { shoal, someHashes, tokenWith } from "../../support/tokens.ts";

const hashes = someHashes(300);
const traitsOf = (hash, set) => ({ ...shoal.traits(hash, set) });
const changesBy = (hash, set) => {
  const dealt = shoal.traits(hash);
  return Object.fromEntries(Object.entries(shoal.traits(hash, set)).filter(([trait, value]) => dealt[trait] !== value));
};
const refusalOf = (hash, set) => {
  try {
    shoal.traits(hash, set);
  } catch (error) {
    return error.message;
  }
};

test("the script lists every trait and every value that it deals", () => {
  for (const hash of hashes) {
    const traits = shoal.traits(hash);
    expect(Object.keys(traits)).toEqual(Object.keys(shoal.values).filter((trait) => !isOptional(trait)));
    for (const [trait, value] of Object.entries(traits)) expect(shoal.values[trait]).toContain(value);
  }
});

test("any one value can be chosen for any token, but for orange on brown over rings or a spiral", () => {
  const earthy = shoal.palettes.map((seed) => shoal.palette(seed)).filter(isOrangeOnBrown);
  expect(earthy.length).toBeGreaterThan(0);
  for (const hash of [...hashes.slice(0, 5), tokenWith({ Motif: "Rings" })]) {
    const { Motif } = shoal.traits(hash);
    for (const [trait, values] of Object.entries(shoal.values)) {
      for (const value of values) {
        const set = { [trait]: value };
        if (Motif === "None" || !earthy.some(({ name }) => name === value)) {
          expect(valueIn(shoal.traits(hash, set), trait)).toBe(value);
        } else expect(refusalOf(hash, set)).toBe(`Palette=${value} cannot go with Motif=${Motif}.`);
      }
    }
  }
});

test("random choices are all had, or those that are refused are named", () => {
  const seen = { had: 0, refused: 0 };
  const holds = (hash, set) => {
    const refusal = refusalOf(hash, set);
    seen[refusal ? "refused" : "had"]++;
    if (!refusal) return void expect(withUnlisted(traitsOf(hash, set))).toMatchObject(set);
    const named = Object.entries(set).filter((choice) => refusal.includes(choice.join("=")));
    expect(refusal).toMatch(/^\w+=[^=]+ cannot go with \w+=.+\.$/);
    expect(refusalOf(hash, Object.fromEntries(named))).toBeDefined();
  };
  fc.assert(fc.property(fc.constantFrom(...hashes), anyChoices(shoal, 12), holds), { seed: 33, numRuns: 600 });
  expect(Math.min(seen.had, seen.refused)).toBeGreaterThan(50);
});

test("a choice of what was dealt anyway changes nothing", () => {
  // The last one lacks its form's own attractor, which no choice could make it do.
  for (const hash of [...hashes, tokenWith({ Form: "Coral", Attractors: "Whirl" })]) {
    expect(changesBy(hash, shoal.traits(hash))).toEqual({});
    expect(changesBy(hash, { Ground: shoal.traits(hash).Ground })).toEqual({});
  }
});

test.each([
  [{ View: "Far", Shape: "Circles" }, { Motif: "Spiral", Break: "None" }, {}],
  [{ View: "Close" }, { Frame: "Margin" }, {}],
  [{ Material: "Woodcut", Blend: "Gradient" }, { Material: "Flat ink" }, {}],
  [{ Shape: "Circles", Quantization: "None" }, { Shape: "Squares" }, { Alignment: "Turning" }],
  [{ Shape: "Squares", Quantization: "None" }, { Alignment: "Fixed" }, { Quantization: "4" }],
  [{ View: "Close" }, { Size: "Fine" }, { View: "Middle" }],
  [{ View: "Close", Company: "Alone" }, { View: "Far" }, { Size: "Medium" }],
  [{ Blend: "Gradient" }, { Inks: "Partial" }, { Blend: "Steps" }],
  [{ Form: "Halo" }, { Motif: "None" }, { Form: "Drift" }],
])("in a token with %j, only what must gives way to %j", (dealt, set, givenWay) => {
  expect(changesBy(tokenWith(dealt), set)).toEqual({ ...set, ...givenWay });
});

test("a chosen tone takes another palette, and a chosen palette its own tone", () => {
  const hash = tokenWith({ Tone: "Light", Inks: "Whole", Blend: "Steps", Fill: "Solid" });
  const dark = changesBy(hash, { Tone: "Dark" });
  expect(dark).toEqual({ Tone: "Dark", Palette: expect.not.stringMatching(/^Wild$/) });
  expect(changesBy(hash, { Palette: dark.Palette })).toEqual(dark);
  expect(refusalOf(hash, { ...dark, Tone: "Light" })).toBe(`Palette=${dark.Palette} cannot go with Tone=Light.`);
});

test.each([
  [{ Shape: "Circles", Size: "Bold", Alignment: "Fixed" }, "Shape=Circles cannot go with Alignment=Fixed."],
  [{ View: "Far", Size: "Monumental" }, "View=Far cannot go with Size=Monumental."],
  [{ Shape: "Stars" }, 'Shape has no value "Stars".'],
  [{ Palette: "constructor" }, 'Palette has no value "constructor".'],
  [{ Shap: "Squares" }, 'There is no trait "Shap".'],
  [["Shape=Squares"], 'There is no trait "0".'],
])("%j is refused", (set, message) => {
  expect(refusalOf(hashes[0], set)).toBe(message);
  expect(() => shoal.scene(hashes[0], undefined, set)).toThrow(message);
});

test("choices are read in either case, and a list's place is not taken for them", () => {
  const spelled = traitsOf(hashes[0], { Break: "Band to dust", Quantization: "6" });
  expect(traitsOf(hashes[0], { BREAK: " band TO dust", quantization: 6 })).toEqual(spelled);
  expect(hashes.map(shoal.traits)).toEqual(hashes.map((hash) => shoal.traits(hash)));
});

test("a trait that gives way never leaves a later one without a value", () => {
  const { Palette, Tone, ...values } = shoal.values;
  const ruled = ["Form", "View", "Company", "Shape", "Size", "Quantization", "Alignment", "Fill", "Motif"];
  const pairs = ruled.flatMap((trait) => values[trait].map((value) => ({ [trait]: value })));
  for (const hash of hashes.slice(0, 15)) {
    const { Palette, Tone, ...dealt } = shoal.traits(hash);
    for (const set of pairs) expect(giveWay(dealt, set, values)).toMatchObject(set);
  }
});
