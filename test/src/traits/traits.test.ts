import { expect, test } from "vitest";
import { loadEdition } from "../../../curation/common/script/script.ts";
import { FORMS, formNamed } from "../../../src/forms/forms.ts";
import { deal } from "../../../src/maths/random.ts";
import { shoal, someHashes } from "../../support/tokens.ts";

const hashes = someHashes(6000);
const all = hashes.map((hash) => shoal.traits(hash));
const valuesIn = (tokens) =>
  new Set(tokens.flatMap((traits) => Object.entries(traits).map((trait) => trait.join("="))));

test("every released trait value still occurs", async () => {
  const released = (await loadEdition(1)).shoal;
  const promised = [...valuesIn(hashes.map((hash) => released.traits(hash)))];
  const second = (await loadEdition(2)).shoal;
  const [sealed, now] = [valuesIn(hashes.map((hash) => second.traits(hash))), valuesIn(all)];
  expect(promised.filter((value) => !sealed.has(value))).toEqual([]);
  // The palettes of a later edition are the artist's to drop.
  expect(promised.filter((value) => !now.has(value) && !value.startsWith("Palette="))).toEqual([]);
});

test("the traits that other people's scripts rely on have these values", () => {
  const valuesOf = (trait) => [...new Set(all.map((traits) => traits[trait]))].sort();
  expect(valuesOf("Material")).toEqual(["Flat ink", "Watercolour", "Woodcut"]);
  expect(valuesOf("View")).toEqual(["Close", "Far", "Middle"]);
  expect(valuesOf("Company")).toEqual(["All-over", "Alone", "Pair", "Several"]);
  expect(valuesOf("Form")).toEqual(FORMS.map(({ name }) => name).sort());
});

test.each([
  ["a dual field", ({ Field }) => Field === "Dual"],
  ["quantized directions", ({ Quantization }) => Quantization !== "None"],
  ["a spiral", ({ Motif }) => Motif === "Spiral"],
])("%s occurs in at least four forms", (_name, has) => {
  expect(new Set(all.filter(has).map(({ Form }) => Form)).size).toBeGreaterThanOrEqual(4);
});

test("every form's companions are forms", () => {
  for (const { companions } of FORMS) for (const name of companions) expect(formNamed(name).name).toBe(name);
  expect(() => formNamed("Kraken")).toThrow("No form is named Kraken.");
});

test("a new form, or a new weight, moves only the tokens that gain it, and about its share of them", () => {
  const odds = Object.fromEntries(FORMS.map(({ name, weight }) => [name, weight]));
  const total = FORMS.reduce((sum, { weight }) => sum + weight, 0);
  const moved = (changed) =>
    hashes.flatMap((_, bits) => (deal(bits, changed) === deal(bits, odds) ? [] : deal(bits, changed)));
  const gained = moved({ ...odds, Kraken: 5 });
  expect(new Set(gained)).toEqual(new Set(["Kraken"]));
  expect(gained.length / hashes.length).toBeCloseTo(5 / (total + 5), 1.7);
  expect(new Set(moved({ ...odds, Drift: odds.Drift * 2 }))).toEqual(new Set(["Drift"]));
});

test("a far view has neither grains, which are too faint there, nor nested beads, which are too few", () => {
  const far = all.filter(({ View }) => View === "Far");
  expect(new Set(far.map(({ Size, Fill }) => `${Size}, ${Fill}`))).toEqual(new Set(["Fine, Solid", "Medium, Solid"]));
});
