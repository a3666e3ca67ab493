// artwork.json as artists write it, and each mistake with its line.
import { describe, expect, test } from "vitest";
import { readArtwork } from "../../../build/artwork/read.ts";
import { printSchema } from "../../../build/artwork/schema.ts";
import { prepareArtwork } from "../../../build/artwork/source.ts";
import { readTables } from "../../../build/artwork/tables.ts";
import { OWN_PALETTES, sourcesOf } from "../../support/artwork.ts";

const RUST = { seed: 1_000_009, name: "Rust", dark: true, colors: ["#3b2416", "#4a3020", "#f28c28", "#ffd9a0"] };
const read = (text: string, palettes = OWN_PALETTES) => readArtwork(text, palettes);
/** The title is on line 2, and what is given on line 3. */
const withLines = (...lines: string[]) => `{\n  "title": "Slack Water",\n${lines.join("\n")}\n}`;

test("a title alone has Shoal's own settings", () => {
  expect(read('{ "title": " Slack Water " }')).toEqual({
    ...{ title: "Slack Water", artist: "", statement: "", licence: "", link: "" },
    ...{ aspect: 0.8, wild: 0.02, set: [], families: [], owner: [], controls: true },
  });
});

test("a value stands alone, in a list or by weight, in either case, among comments and last commas", () => {
  const { set, families, owner } = read(
    withLines(
      '"set": { "material": "flat ink", "Quantization": [6, "8"], // angles',
      '  "Break": { "None": 2, "band": 0.5, "Dust": 0 }, },',
      '"families": [{ "name": "Shell", "set": { "Palette": "tide" } }], "owner": ["palette"],',
    ),
  );
  expect(set.map(({ trait, weights, line }) => [trait, Object.fromEntries(weights), line])).toEqual([
    ["Material", { "Flat ink": 1 }, 3],
    ["Quantization", { 6: 1, 8: 1 }, 3],
    ["Break", { None: 2, Band: 0.5, Dust: 0 }, 4],
  ]);
  expect(families).toMatchObject([{ name: "Shell", weight: 1, set: [{ weights: [["Tide", 1]] }] }]);
  expect(owner).toEqual(["Palette"]);
});

test.each([
  ['"1:1"', 1],
  ['"16:9"', 16 / 9],
  ['"9 : 16"', 9 / 16],
  ['"1920x1080"', 16 / 9],
  ['"8:10"', 0.8],
  ["1.5", 1.5],
])("the aspect %s", (given, aspect) => {
  expect(read(withLines(`"aspect": ${given}`)).aspect).toBe(aspect);
});

test.each([
  ['"license": "CC0"', 'There is no setting "license". Did you mean "licence"?'],
  ['"set": { "Shpe": "Squares" }', 'There is no trait "Shpe". Did you mean "Shape"?'],
  ['"set": { "Shape": "Sqares" }', 'Shape has no value "Sqares". Did you mean "Squares"?'],
  ['"set": { "Break": { "Nome": 1 } }', 'Break has no value "Nome". Did you mean "None"?'],
  ['"set": { "Palette": "Tyde" }', 'There is no palette "Tyde". Did you mean "Tide"?'],
  ['"set": { "Palette": ["Tide", "Wild"] }', 'Wild palettes have a setting of their own, "wild"'],
  ['"set": { "Shape": [] }', "Shape has no value with a weight above 0"],
  ['"set": { "Shape": { "Circles": 0 } }', "Shape has no value with a weight above 0"],
  ['"set": { "Shape": { "Circles": -1 } }', "A weight must be a number from 0 to 1,000,000, and is -1."],
  ['"set": { "Shape": { "Circles": "50%" } }', 'A weight must be a number from 0 to 1,000,000, and is "50%".'],
  ['"set": { "Shape": ["Circles", "circles"] }', '"Circles" is listed twice'],
  ['"set": { "Shape": null }', "A value of Shape must be a text in quotes, and is null."],
  ['"title": "Again"', '"title" is given twice, here and on line 2.'],
  ['"aspect": "2:1"', 'is not between 9:16 and 16:9. The nearest is "16:9".'],
  ['"aspect": "1:0"', "is not between 9:16 and 16:9"],
  ['"aspect": "square"', 'The aspect must be width to height, such as "1:1"'],
  ['"wild": 5', "For 5%, write 0.05."],
  ['"controls": "false"', 'controls must be true or false, and is "false".'],
  ['"link": "javascript:alert(1)"', "The link must be an address that begins with https://"],
  ['"artist": "Two\\nlines"', "The artist holds a line break"],
  ['"owner": ["Pallete"]', 'There is no trait "Pallete". Did you mean "Palette"?'],
  ['"families": [{ "name": "A", "wieght": 1 }]', 'A family has no field "wieght". Did you mean "weight"?'],
  ['"families": [{ "weight": 1 }]', 'This family has no "name".'],
  ['"families": [{ "name": "A" }, { "name": "a" }]', 'Two families are named "a".'],
  ['"families": [{ "name": "A", "weight": 0 }]', "No family has a weight above 0"],
  ['"wild": 0 "aspect": "1:1"', "A comma is missing"],
  ['"artist": “Ann”', "straight double quotes"],
])("%s", (line, cause) => {
  expect(() => read(withLines(line))).toThrow("artwork.json, line 3: ");
  expect(() => read(withLines(line))).toThrow(cause);
});

test("every mistake is told at once, in the order of the lines", () => {
  expect(() => read(withLines('"wild": 2,', '"set": { "View": "Farr" },', '"aspekt": 1'))).toThrow(
    /^artwork.json, line 3: .*\nartwork.json, line 4: .*\nartwork.json, line 5: .*$/,
  );
});

describe("settings that could deal a token which cannot be", () => {
  test("are named in pairs, with both lines and the family", () => {
    const text = withLines(
      '"set": { "Size": ["Monumental", "Fine"] },',
      '"families": [{ "name": "Shell", "set": { "View": "Far" } }]',
    );
    expect(() => read(text)).toThrow(
      /^artwork.json, line 4: View=Far cannot go with Size=Monumental \(line 3\), .* in the family "Shell" [^\n]*$/,
    );
  });

  test("unless the family overrules the one, or its weight is 0", () => {
    const family = '"families": [{ "name": "Shell", "set": { "View": "Far", "Size": "Fine" } }]';
    expect(read(withLines('"set": { "Size": "Monumental" },', family)).families).toHaveLength(1);
    expect(read(withLines('"set": { "View": "Far", "Size": { "Fine": 1, "Monumental": 0 } }')).set).toHaveLength(2);
  });

  test.each([
    ['"Tone": "Vivid"', 'No palette can show Tone=Vivid: for one, "Tide" is Light.'],
    ['"Palette": ["Tide", "Night"], "Tone": "Dark"', 'Tone=Dark beside Palette=Tide: "Tide" is Light.'],
    ['"Palette": "Rust", "Form": "Halo"', 'Form=Halo beside Palette=Rust: "Rust" is orange on brown'],
    ['"Palette": "Rust", "Fill": "Nested"', '"Rust" is orange on brown'],
    ['"Palette": "Rust", "Blend": "Gradient"', '"Rust" has too few inks'],
  ])("for want of a palette: %s", (set, cause) => {
    expect(() => read(withLines(`"set": { ${set} }`), [...OWN_PALETTES, RUST])).toThrow(cause);
  });
});

test("a damaged table is named, with the command that writes it again", () => {
  expect(() => readTables({ settings: "", palettes: "<<<<<<< HEAD" })).toThrow(
    /palettes.json is damaged.*shoal export/,
  );
  expect(() => readTables({ settings: "", mix: "[]" })).toThrow(/mix.json is damaged.*shoal mix/);
});

test("the schema offers each setting that the reader takes, and every value that it offers is read", () => {
  const { properties, definitions } = JSON.parse(printSchema(OWN_PALETTES));
  expect(Object.keys(properties).sort()).toEqual(["$schema", ...Object.keys(read('{ "title": "A" }'))].sort());
  const traits = Object.entries(definitions.set.properties).filter(([trait]) => trait !== "Tone");
  expect(traits).toHaveLength(30);
  for (const [trait, { anyOf }] of traits) {
    for (const value of anyOf[0].enum) {
      const { set } = read(JSON.stringify({ title: "A", set: { [trait]: value } }));
      expect(set[0].weights).toEqual([[`${value}`, 1]]);
    }
  }
});

test("the order of the settings, and words that are not in the script, change none of its source", () => {
  const sourceOf = (settings: object) => prepareArtwork(sourcesOf(settings)).standIns;
  const source = sourceOf({ set: { View: ["Far", "Middle"], Break: { None: 2, Band: 1 } } });
  expect(sourceOf({ set: { Break: { Band: 1, None: 2 }, View: ["Middle", "Far"] }, artist: "A" })).toEqual(source);
  expect(sourceOf({ set: { View: ["Far", "Middle"], Break: { None: 1, Band: 2 } } })).not.toEqual(source);
});
