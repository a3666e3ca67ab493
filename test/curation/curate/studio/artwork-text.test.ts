// The page's edits in a file that an artist has laid out and commented.
import { expect, test } from "vitest";
import { prepareArtwork } from "../../../../build/artwork/source.ts";
import { emptyCollection } from "../../../../curation/common/collection/format.ts";
import { runScript } from "../../../../curation/common/script/script.ts";
import { seededHash } from "../../../../curation/common/tokens/series.ts";
import { meantBy } from "../../../../curation/curate/studio/protocol.ts";
import { addFamily, putField, putValue, removeFamily } from "../../../../curation/curate/studio/server/artwork-text.ts";
import { renameInCollection, settingsLike } from "../../../../curation/curate/studio/server/families.ts";
import { buildArtwork, HOSTILE_TITLE, sourcesOf } from "../../../support/artwork.ts";

const WRITTEN = `// Mine
{
\t"Title": "Slack Water", // for now
\t"set": {
\t\t"break": ["none" /* calm */, "Band"], // no dust
\t\t"Material": "Flat ink" // cheap, too
\t},
\t"families": [
\t\t{ "name": "Shell", "set": { "View": "Far", "Motif": "Spiral" } }, // the first
\t\t// Rare
\t\t{
\t\t\t"name": "Wall",
\t\t\t"weight": 3,
\t\t},
\t]
}
`;

const value = (edit: Parameters<typeof putValue>[1]) => (text: string) => putValue(text, edit);

const CASES: [name: string, edit: (text: string) => string, from: string, to: string][] = [
  ["a title", (text) => putField(text, "title", HOSTILE_TITLE), '"Slack Water"', JSON.stringify(HOSTILE_TITLE)],
  ["a new setting", (text) => putField(text, "wild", 0), "\t]\n", '\t],\n\t"wild": 0\n'],
  [
    "a family's first weight",
    (text) => putField(text, "weight", 2, "Shell"),
    '"Spiral" } }',
    '"Spiral" }, "weight": 2 }',
  ],
  [
    "a new trait",
    value({ trait: "Light", value: "Disc", weight: 1 }),
    '"Flat ink" // cheap, too\n',
    '"Flat ink", // cheap, too\n\t\t"Light": "Disc"\n',
  ],
  [
    "a family's first trait",
    value({ family: "Wall", trait: "Shape", value: "Squares", weight: 1 }),
    '"weight": 3,\n',
    '"weight": 3,\n\t\t\t"set": { "Shape": "Squares" },\n',
  ],
  ["another value", value({ trait: "Break", value: "Fault", instead: "None" }), '"none"', '"Fault"'],
  [
    "a second value",
    value({ trait: "Material", value: "Woodcut", weight: 1 }),
    '"Flat ink"',
    '["Flat ink", "Woodcut"]',
  ],
  [
    "a weight in a list",
    value({ trait: "Break", value: "Band", weight: 3 }),
    '["none" /* calm */, "Band"]',
    '{ "none": 1 /* calm */, "Band": 3 }',
  ],
  ["a list's last value", value({ trait: "Break", value: "Band" }), ', "Band"]', "]"],
  ["a trait in a line", value({ family: "Shell", trait: "View", value: "Far" }), '"View": "Far", ', ""],
  ["a line's last trait", value({ family: "Shell", trait: "Motif", value: "Spiral" }), ', "Motif": "Spiral"', ""],
  [
    "the last trait",
    value({ trait: "Material", value: "Flat ink" }),
    ', // no dust\n\t\t"Material": "Flat ink" //',
    " // no dust\n\t\t//",
  ],
  [
    "a new family",
    (text) => addFamily(text, "Reef", [{ trait: "View", weights: [["Far", 1]] }]),
    "\t]\n",
    '\t\t{ "name": "Reef", "weight": 1, "set": { "View": "Far" } },\n\t]\n',
  ],
  ["a family", (text) => removeFamily(text, "wall"), '\t\t{\n\t\t\t"name": "Wall",\n\t\t\t"weight": 3,\n\t\t},\n', ""],
];

test.each(CASES)("an edit of %s changes nothing else, with either line ending", (_name, edit, from, to) => {
  expect(WRITTEN).toContain(from);
  for (const ending of ["\n", "\r\n"]) {
    const edited = edit(WRITTEN.replaceAll("\n", ending));
    expect(edited).toBe(WRITTEN.replace(from, () => to).replaceAll("\n", ending));
    expect(() => prepareArtwork({ settings: edited })).not.toThrow();
  }
});

test("the first family gets a line of its own, and takes it away again", () => {
  const empty = '{\n    "title": "T",\n    "families": []\n}';
  const one = addFamily(empty, "A", []);
  expect(one).toBe(
    '{\n    "title": "T",\n    "families": [\n        { "name": "A", "weight": 1, "set": {} }\n    ]\n}',
  );
  expect(removeFamily(one, "A")).toBe(empty);
  expect(() => removeFamily(empty, "A")).toThrow('no longer has a family "A"');
});

test("a token's family keeps what it inherits, but for what its choices rule out", async () => {
  const settings = {
    set: { Material: "Woodcut", View: ["Far", "Middle"] },
    families: [
      { name: "Shell", set: { Shape: { Circles: 2, Squares: 1, "Mixed shapes": 3 }, Light: "Disc", Frame: "Wide" } },
    ],
  };
  const { shoal } = runScript(await buildArtwork(settings));
  const token = {
    hash: seededHash("a", 0),
    set: { Alignment: "Turning", Frame: "Bleed", Size: "Monumental", Palette: "Wild" },
  };
  const set = settingsLike(shoal, token, prepareArtwork(sourcesOf(settings)).artwork);
  expect(Object.fromEntries(set.map(({ trait, weights }) => [trait, Object.fromEntries(weights)]))).toEqual({
    View: { Close: 1 },
    Shape: { Squares: 1, "Mixed shapes": 3 },
    Light: { Disc: 1 },
    Alignment: { Turning: 1 },
    Frame: { Bleed: 1 },
    Size: { Monumental: 1 },
  });
});

test("a family's new name goes to its shares and the draft's stars, and not to a sealed edition's", () => {
  const star = (edition: number) => ({ hash: seededHash("a", 0), edition, note: "", set: { Family: "Shell" } });
  const share = { trait: "Family", value: "Shell", percent: 30 };
  const collection = { ...emptyCollection(), picks: [star(2), star(99)], releaseShares: [share] };
  expect(renameInCollection(collection, "Shell", "Conch")).toEqual({
    picks: [star(2), { ...star(99), set: { Family: "Conch" } }],
    releaseShares: [{ ...share, value: "Conch" }],
  });
  expect(renameInCollection(collection, "Shell")).toEqual({ picks: [star(2), { ...star(99), set: undefined }] });
});

test("in an artwork, a link with only the number 2 is to Shoal's edition", () => {
  const artwork = { edition: 2, artwork: "Slack Water" };
  expect(meantBy("edition-2", artwork)).toBe("shoal-2");
  expect(meantBy("edition-2-1a2b3c4d", artwork)).toBe("edition-2-1a2b3c4d");
  expect(meantBy("edition-2", { edition: 3 })).toBe("edition-2");
});
