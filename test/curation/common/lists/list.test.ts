import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { decodeText } from "../../../../curation/common/core/text.ts";
import { parseHashList } from "../../../../curation/common/lists/read.ts";
import { seededHashes } from "../../../../curation/common/tokens/series.ts";

const [A, B, X, Y] = seededHashes("lists", 4);
const TEZOS = "ooj2HmX8dgniNPuPRcapyXBn9vYpsNwgD1uwx98SLceF6iCZJZK";
const WALLET = X.slice(0, 42);
const SHORT = A.slice(0, -2);

function read(list: string | Buffer, column?: string) {
  const { tokens, warnings } = parseHashList(decodeText(Buffer.from(list), "list"), "list", column);
  return { hashes: tokens.map(({ hash }) => hash), warnings };
}

describe("the same two hashes are read, with no warning, from", () => {
  test.each(
    Object.entries({
      "lines with comments": `# mine, "all\n\n${A} # blue, like ${X}\n// sold: ${Y}\n#${Y}\n  ${B}  \n`,
      "other spellings": `'${A.slice(2).toUpperCase()}'\n"${B}",\n`,
      "one line": `${A} ${B}`,
      "one line with commas": `${A}, ${B}\n`,
      "bullets and remarks": `- ${A}\n2. the blue one: **${B}** (sold)\n`,
      links: `https://example.org/?hash=${A}\nipfs://Qm/?fxhash=${B}&fxminter=${WALLET}\n`,
      "one column": `Hash\n${A}\n${B}`,
      "a transaction and a wallet": `Txhash,Owner,tokenHash\n${X},${WALLET},${A}\n${Y},${WALLET},${B}`,
      "a heading that names the platform": `Hash (Art Blocks),Purchase\n${A},${X}\n${B},${Y}`,
      "a column for each platform": `Art Blocks,fxhash\n${A},\n,${B}`,
      "a list for each platform": JSON.stringify({ "Art Blocks": [A], fxhash: [B] }),
      "a platform's list beside another": JSON.stringify({ "Art Blocks": [{ hash: A }], Elsewhere: [{ hash: B }] }),
      "a seed beside a block's hash": `blockHash;seed\n${X};${A}\n${Y};${B}`,
      "a title": `Hashes of my wallet,,\nExported,2024,\n,,\nid,tx,hash\n1,${X},${A}\n2,${Y},${B}\n,,\n`,
      "semicolons and decimal commas": `sep=;\nPreis;Token-Hash\n1,5;${A}\n2,25;${B}`,
      tabs: `name\tGeneration hash\nShoal, #1\t${A}\n5" print\t${B}`,
      "a column of numbers headed #": `#,tx,hash\n1,${X},${A}\n2,${Y},${B}`,
      "rows numbered with #": `Token,Hash\n#1,${A}\n#2,${B}`,
      "a commented row": `id,hash\n1,${A}\n# 2,${X}\n3,${B}`,
      "a note over two lines": `note, hash\n"first\n# second", "${A}"\nx,${B}`,
      "no headings": `1,${WALLET},${A}\n2,${WALLET},${B}`,
      "a hash beside its link": `hash,link hash\n${A},https://example.org/?hash=${A}\n${B},?hash=${B}`,
      "two files joined": `id,hash\n1,${A}\n\ufeffid,hash\n2,${B}`,
      Markdown: `| id | hash |\n| -- | :-- |\n| 1 | \`${A}\` |\n| 2 | \`${B}\` |`,
      "the table that traits prints": `hash  Shape\n${A}  Circles\n${B}  Mixed by stream`,
      "the table that sheet prints": `tile  hash\n   1  ${A}\n   2  ${B}`,
      "coloured output": `\x1b[32m${A}\x1b[0m\n${B}`,
      "JSON strings": JSON.stringify([A, B]),
      "JSON objects": JSON.stringify([A, B].map((hash) => ({ tx: { hash: X }, hash, traits: { Shape: "Circles" } }))),
      "JSON inside an answer": JSON.stringify({ data: { tags: ["a"], tokens: [{ hash: A }, { hash: B }] } }),
      "JSON lines": `{"hash":"${A}"}\n{"hash":"${B}"}\n`,
      "JSON in a fence, with a last comma": `\`\`\`json\n["${A}",\n"${B}",\n]\n\`\`\``,
    }),
  )("%s", (_form, list) => {
    expect(read(list)).toEqual({ hashes: [A, B], warnings: [] });
  });
});

test("encodings and line endings make no difference", () => {
  for (const encoding of ["utf8", "utf16le", "utf16be", "windows-1252"]) {
    for (const addBOM of [false, true]) {
      for (const ending of ["\n", "\r\n", "\r"]) {
        const text = ["Num\u00e9ro;Cl\u00e9;Autre", `1;\u201c${A}\u201d;${X}`, `2;${TEZOS};${Y}`].join(ending);
        expect(read(iconv.encode(text, encoding, { addBOM }), "cl\u00e9").hashes).toEqual([A, TEZOS]);
      }
    }
  }
});

test("whatever stands in the other columns, the hashes come out", () => {
  const notes = fc.array(fc.string({ unit: fc.constantFrom(..."a1 ,;\t|\"'#/\n\u00e9") }), { minLength: 1 });
  fc.assert(
    fc.property(notes, fc.constantFrom(",", ";", "\t"), (notes, delimiter) => {
      const hashes = seededHashes("rows", notes.length);
      const rows = notes.map((note, index) => [index, note, X, hashes[index], note]);
      const list = stringify([["id", "note", "tx hash", "hash", "again"], ...rows], { delimiter });
      expect(read(list).hashes).toEqual(hashes);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("--column takes a heading or a number", () => {
  const list = `Old hash,New hash\n${A},${X}\n${B},${Y}`;
  expect(read(list, "new_hash").hashes).toEqual([X, Y]);
  expect(read(list, "1").hashes).toEqual([A, B]);
  expect(() => read(list, "third")).toThrow('Its columns are 1 ("Old hash"), 2 ("New hash")');
});

test.each([
  ["two columns could be meant", `a,b\n${A},${X}\n${B},${Y}`, /columns 1 \("a"\), 2 \("b"\).*--column/],
  ["two columns have no headings", `${A} ${X}\n${B} ${Y}`, /columns 1, 2.*--column/],
  ["there are only transactions", `id,txHash\n1,${X}`, /not tokens'.*--column/],
  ["the first hash is bad", `${SHORT}\n${B}`, /line 1: .*too short by 2/],
  ["the first hash is a stub", `0x12\n${B}`, /line 1: .*too short by 62/],
  ["the first line is an address", `${WALLET}\n${B}`, /line 1: .*an address/],
  ["the only line is a word", "hello", /line 1: "hello"/],
  ["a word follows the heading", `id,hash\n1,no hash yet\n2,${B}`, /line 2: "no hash yet"/],
  ["several are bad", `# top\n${A}\n\nnope\n${SHORT}`, /line 4: "nope".*\n.*line 5/],
  ["a cell is empty", `tx,hash\n${X},${A}\n${Y},`, /line 3: there is no hash in "hash"/],
  ["every hash is bad, beside sound others", `proof,hash\n${X},${SHORT}`, /line 2: .*too short/],
  ["a bad hash follows a long note", `note,hash\n"a\nb",${A}\nc,${SHORT}`, /line 4: /],
  ["a quote is left open", `hash,note\n${A},x\n${B},"oops\n${X},y`, /line 3: a quote opens/],
  ["a JSON item is bad", JSON.stringify([B, SHORT], null, 1), /line 3, item 2: .*too short/],
  ["a JSON item has no hash", JSON.stringify([{ hash: A }, { id: 2 }]), /item 2: there is no hash/],
  ["a collection has no stars", JSON.stringify({ palettes: [{ seed: 0 }], picks: [] }), /holds no hashes/],
  ["a lone JSON record is bad", JSON.stringify({ hash: SHORT, tags: [] }), /too short/],
  ["JSON is cut off", `[\n"${A}",\n"${B}`, /line 3, is not valid JSON/],
  ["JSON has two lists", JSON.stringify({ kept: [A], sold: [B] }), /several lists of hashes \(kept, sold\)/],
  ["there are only headings", "id,hash\n", /holds no hashes/],
  ["the file is empty", "", /holds no hashes/],
  [
    "a heading that begins with hash may be another's",
    `Hash (Order of Things),Bought\n${A},${X}`,
    /columns 1 .*, 2 .*--column/,
  ],
  ["a heading of two words stands above lines of two", `tx hash\n1 ${X}\n2 ${Y}`, /not tokens'.*--column/],
  ["there are too many lines", "\n".repeat(3e6), /over a list's limit of 2,500,000/],
  ["there are too many items", `[${"{},".repeat(3e6)}]`, /over a list's limit of 2,500,000/],
])("a list is refused when %s", (_case, list, message) => {
  expect(() => read(list)).toThrow(message);
});

test.each([
  ["a title that could be a bad hash", `My favourites\n${A}\n${B}`, /line 1 .*"My favourites"/],
  ["a first line that speaks of hashes", `not-a-hash\n${A}\n${B}`, /line 1 .*"not-a-hash"/],
  ["a name that says nothing", `transaction_hash,Wert\n${X},${A}\n${Y},${B}`, /"Wert" is taken for/],
  ["a row of totals", `id,hash,price\n1,${A},2\n2,${B},3\nTotal,,5`, /line 4 .*totals/],
])("%s gets a warning", (_case, list, warning) => {
  expect(read(list)).toEqual({ hashes: [A, B], warnings: [expect.stringMatching(warning)] });
});

test.each([
  ["a row that could be a comment", `id,hash\n1,${A}\n#2,${X}\n3,${B}`, "1 hash on line 3"],
  ["a hash inside a quoted note", `hash,note\n${A},"big\n${X},small"\n${B},`, "1 hash on line 3"],
  ["remarks", `${A} # like ${X}\n${B}\n// ${Y.slice(2)}`, "1 hash on line 1 and 1 hash on line 3"],
  ["transactions", `tx,hash\n${X},${A}\n${Y},${B}`, `2 hashes in "tx" (transactions' hashes)`],
  ["a less sure column", `hash,Purchase\n${A},${X}\n${B},`, '1 hash in "Purchase"'],
  ["a receipt's line", `${A}\nTx: ${X}\n${B}`, `1 hash in "tx" (transactions' hashes)`],
  ["a damaged hash in another list", JSON.stringify({ tokens: [A, B], more: [X.slice(0, -2)] }), "1 hash on line 1"],
  ["a field that is given twice", `[{"hash":"${X}",\n"hash":"${A}"},"${B}"]`, "1 hash on line 1"],
])("what is not taken is named: %s", (_case, list, named) => {
  expect(read(list).hashes).toEqual([A, B]);
  expect(parseHashList(list, "list").note).toBe(`Other hashes were ignored in list: ${named}.`);
});

test("the note is short, and there is none where every hash is a token's or its script's", () => {
  const comments = seededHashes("comments", 500).map((hash) => `# ${hash}\n`);
  expect(parseHashList(comments.join("") + A, "list").note).toMatch(/on line 5 and 495 more\.$/);
  const report = { script: { sha256: X.slice(2) }, tokens: [{ hash: A, image: `${A.slice(2)}.png` }] };
  expect(parseHashList(JSON.stringify(report), "list").note).toBeUndefined();
});
