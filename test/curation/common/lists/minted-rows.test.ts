// The list of `chain tokens`, whole and in parts.
import { expect, test } from "vitest";
import { parseHashList } from "../../../../curation/common/lists/read.ts";

const [ONE, OTHER] = ["ab", "cd"].map((digits) => `0x${digits.repeat(32)}`);
const ROWS = `${ONE}  #7      edition-1\n${OTHER}  #12     draft-0123abcd\n`;

test.each([
  ["with its headings", `hash  number  edition\n${ROWS}`],
  ["without them", ROWS],
  ["with its spaces squeezed", ROWS.replace(/ +/g, " ")],
  ["through a spreadsheet", `hash,number,edition\n${ROWS.replace(/ +/g, ",")}`],
  ["with tabs and no headings", ROWS.replace(/ +/g, "\t")],
])("each row keeps its number and its script, %s", (_name, text) => {
  expect(parseHashList(text, "minted.txt").tokens).toEqual([
    { hash: ONE, number: 7, edition: 1 },
    { hash: OTHER, number: 12, origin: { script: "0123abcd" } },
  ]);
});

test("a remark that mentions an edition names none, and is kept only for a question", () => {
  expect(parseHashList(`${ONE} # looked better in edition-1`, "notes.txt").tokens).toEqual([
    { hash: ONE, origin: { stated: "edition-1" } },
  ]);
});
