// What stands beside a hash: its number in a list, its script in a link or a printed row.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readArguments } from "../../../../curation/common/choosing/sources.ts";
import { parseHashList } from "../../../../curation/common/lists/read.ts";
import { readHash } from "../../../../curation/common/tokens/hash.ts";
import { mintableToken } from "../../../../curation/common/tokens/mintable.ts";
import { seededHashes } from "../../../../curation/common/tokens/series.ts";
import { useStandardError } from "../../../support/stderr.ts";

const { hash: A, hashSeed } = mintableToken("beside", 0);
const HASHES = seededHashes("beside", 3);
const GALLERY = "https://example.org/site/index.html";
const said = useStandardError();

const read = (list) => parseHashList(list, "list");
const withNumbers = (cells) => read(`token id;hash\n${cells.map((cell, at) => `${cell};${HASHES[at]}`).join("\n")}`);

test("numbers from pandas", () => {
  const list = readFileSync(new URL("samples/token-numbers-with-point.csv", import.meta.url), "utf8");
  expect(read(list).tokens.map(({ number }) => number)).toEqual([1, 2, 3]);
});

test.each([
  [
    ["0.0", "2,00", '="3"'],
    [0, 2, 3],
  ],
  [
    ["7000012.0", "7.000013e+06", "7,000,014.00"],
    [12, 13, 14],
  ],
  [
    ["7.000.012", "7\u202f000\u202f013", "7'000'014"],
    [12, 13, 14],
  ],
  [
    ["999", "1.000", "1.001"],
    [999, 1000, 1001],
  ],
  [
    ["1.000", "2.000", "3.000"],
    [1, 2, 3],
  ],
])("the numbers %j", (cells, numbers) => {
  const { tokens, warnings } = withNumbers(cells);
  expect([tokens.map(({ number }) => number), warnings]).toEqual([numbers, []]);
});

test("a row takes its number from the next column that has one, and an error in its first cell is no comment", () => {
  const rows = ["Tide #1,7000001", "Untitled,7000002", "#N/A,7000003"].map((row, at) => `${row},${HASHES[at]}`);
  expect(read(["name,token id,hash", ...rows].join("\n")).tokens.map(({ number }) => number)).toEqual([1, 2, 3]);
});

test.each(["7.00E+06", "1.5", "1.000"])("%s alone is no number, aloud", (cell) => {
  expect(withNumbers([cell])).toEqual({ tokens: [{ hash: HASHES[0] }], warnings: [expect.stringContaining(cell)] });
});

test.each([
  [`${GALLERY}#token=${A}&of=1`, { edition: 1 }],
  [`file:///site/#where=Form=Wave&amp;of=2&amp;token=${A}`, { edition: 2 }],
  [`index.html#token=${A}&of=draft-0123abcd&hashSeed=${hashSeed}`, { origin: { script: "0123abcd" }, hashSeed }],
  [`index.html?hash=${A}&edition=1`, { edition: 1 }],
  [`index.html?hash=${A}&amp;edition=1`, { edition: 1 }],
  [`https://example.org/?token=${HASHES[0]}&of=1&hash=${A}`, {}],
])("the link %s", async (link, details) => {
  const tokens = [{ hash: A, ...details }];
  expect(await readArguments([link])).toEqual(tokens);
  const lists = [link, `- see [this](${link}) first`, `note,hash\nx,${link}`, `hash,link\n${A},${link}`, `["${link}"]`];
  for (const list of lists) expect([read(list).tokens, read(list).warnings], list).toEqual([tokens, []]);
});

test("a gallery's link with no edition gets a warning, and one with a bad one an error", async () => {
  expect(await readArguments([`${GALLERY}#token=${A}`])).toEqual([{ hash: A }]);
  expect(said()).toContain("names no edition");
  expect(readHash(`${GALLERY}#token=${A}&of=one`).fault).toContain("no edition or draft");
});

test.each([
  [`   7  ${A}  1  edition-1`, { edition: 1 }],
  [`7 ${A} 1 edition-1`, { edition: 1 }],
  [`3  #12 ${A}  31.5  Form=Wave  #12  1  ${hashSeed}  edition-1`, { edition: 1, number: 12, hashSeed }],
  [`${A}  3  0123abcd  draft-0123abcd`, { origin: { script: "0123abcd" } }],
  [`${A}  #4  3  edition-3-0123abcd`, { edition: 3, number: 4, origin: { script: "edition-3-0123abcd" } }],
  [`${A} draft-0123abcd`, { origin: { script: "0123abcd" } }],
  [`${A},${"Wave,".repeat(20)}#4,3,${hashSeed},0123abcd`, { origin: { script: "0123abcd" }, hashSeed }],
])("the printed row %s keeps its script without its headings", (row, details) => {
  expect(read(row)).toEqual({ tokens: [{ hash: A, ...details }], warnings: [] });
});

test("a hash keeps the seed that stands beside it, if that is its own", () => {
  for (const list of [`${A} ${hashSeed}`, `${hashSeed},${A}`, `hash,seed\n${A},${hashSeed}`]) {
    expect(read(list).tokens, list).toEqual([{ hash: A, hashSeed }]);
  }
  expect(read(`${HASHES[0]} ${hashSeed}`).tokens).toEqual([{ hash: HASHES[0] }]);
});
