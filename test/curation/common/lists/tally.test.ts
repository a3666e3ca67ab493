import { expect, test } from "vitest";
import { Tally } from "../../../../curation/common/lists/tally.ts";
import { seededHashes } from "../../../../curation/common/tokens/series.ts";

const HASHES = seededHashes("tally", 3000);
const [A] = HASHES;
const PIECE = 1000;

/** The share of the list that was read when it was refused, or undefined if it never was. */
function refusedAt(list, limit?) {
  const [bytes, tally] = [Buffer.from(list), new Tally("list", limit)];
  for (let at = 0; at < bytes.length; at += PIECE) {
    try {
      tally.add(bytes.subarray(at, at + PIECE));
    } catch (error) {
      expect(error.message).toMatch(/takes at most|over a list's limit/);
      return at / bytes.length;
    }
  }
}

test.each(
  Object.entries({
    lines: HASHES.join("\n"),
    "lines in UTF-16": Buffer.from(`\ufeff${HASHES.join("\r\n")}`, "utf16le"),
    "one line": HASHES.join(" "),
    CSV: `id,hash\n${HASHES.map((hash, id) => `${id},${hash}`).join("\n")}`,
    JSON: JSON.stringify(HASHES),
    "a reply of tokens": JSON.stringify({ data: { tokens: HASHES.map((hash) => ({ hash })) } }, null, 1),
    "JSON objects": JSON.stringify(HASHES.map((hash) => ({ hash }))),
  }),
)("%s: refused long before the end, and not when it is just within the limit", (_, list) => {
  expect(refusedAt(list, { most: 100 })).toBeLessThan(0.4);
  expect(refusedAt(list, { most: HASHES.length })).toBeUndefined();
  expect(refusedAt(list, { most: HASHES.length, keepRepeats: true })).toBeUndefined();
});

test.each(
  Object.entries({
    repeats: `${A}\n`.repeat(3000),
    comments: HASHES.map((hash) => `# ${hash}\n`).join(""),
    receipts: HASHES.map((hash) => `tx: ${hash}\n`).join(""),
    "the sales of one token": HASHES.map((tx) => `${tx},${A}\n`).join(""),
    "a wallet": JSON.stringify(HASHES.map((hash) => ({ hash, features: { Wind: "High" } }))),
    "a reply": JSON.stringify({ transfers: HASHES, tokens: [A] }),
  }),
)("%s: may hold few tokens, and so is read on", (_, list) => {
  expect(refusedAt(list, { most: 100 })).toBeUndefined();
});

test("repeats count where each gets a row, and no list goes on for ever", () => {
  expect(refusedAt(`${A}\n`.repeat(3000), { most: 100, keepRepeats: true })).toBeLessThan(0.1);
  expect(refusedAt("\n".repeat(3e6))).toBeLessThan(0.9);
});
