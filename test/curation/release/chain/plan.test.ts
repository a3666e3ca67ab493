// The parts of a plan that need no chain. The rest is in test/system/curation/release/chain.
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { id } from "ethers";
import fc from "fast-check";
import { expect, test } from "vitest";
import { chooseChunks, cutScript } from "../../../../curation/release/chain/plan/cut.ts";
import { clearFolder } from "../../../../curation/release/chain/plan/folder.ts";
import { ACCOUNT_GAS, GAS_CAP, inBatches } from "../../../../curation/release/chain/plan/gas.ts";
import { checksumOf } from "../../../../curation/release/chain/plan/safe.ts";
import { pagesToOpen } from "../../../../curation/release/chain/verify.ts";
import { scratchFolder } from "../../../support/cli.ts";

const LIMIT = { fewest: (length) => Math.ceil(length / 4), fits: async (piece) => piece.length <= 4 };

test("a script is cut into even pieces that join again", () => {
  expect(cutScript("abcdefgh", 3)).toEqual(["abc", "def", "gh"]);
});

test.each([
  ["nothing", "", "abcd efgh ij"],
  ["its first chunk", "abcd", "abcd efgh ij"],
  ["a start that was cut elsewhere", "ab cde", "ab cde fgh ij"],
  ["all of it, cut elsewhere", "ab cde fghi j", "ab cde fghi j"],
  ["all of it, and a chunk twice", "abcd efgh ij ij", "abcd efgh ij"],
  ["other cuts, and a chunk that lost a byte", "ab cd fghi j", "ab cde fghi j"],
  ["another script", "zz zz zz zz zz", "abcd efgh ij"],
])("a project that holds %s keeps what it can", async (_name, held, chunks) => {
  expect((await chooseChunks(held.split(" ").filter(Boolean), "abcdefghij", LIMIT)).join(" ")).toBe(chunks);
});

test("whatever a project holds, and wherever the sending stops, planning again ends in the script", async () => {
  const text = (maxLength) => fc.string({ unit: fc.constantFrom("a", "b"), minLength: 1, maxLength });
  const property = fc.asyncProperty(fc.array(text(4), { maxLength: 7 }), text(22), async (start, code) => {
    const held = [...start];
    for (let steps = 0; held.join("") !== code; steps++) {
      expect(steps).toBeLessThan(start.length + code.length);
      const chunks = await chooseChunks(held, code, LIMIT);
      expect([chunks.join(""), chunks.every(({ length }) => length > 0 && length <= 4)]).toEqual([code, true]);
      const next = chunks.findIndex((chunk, index) => chunk !== held[index]);
      if (held.length > chunks.length) held.pop();
      else held[next] = chunks[next];
    }
  });
  await fc.assert(property, { seed: 21, numRuns: 500 });
});

test("batches keep the order, and each fits in a transaction unless it is one step", () => {
  const property = fc.property(fc.array(fc.record({ gas: fc.integer({ min: 21_000, max: 20e6 }) })), (steps) => {
    const batches = inBatches(steps);
    expect(batches.flat()).toEqual(steps);
    for (const batch of batches.filter(({ length }) => length !== 1)) {
      expect(batch.reduce((sum, { gas }) => sum + gas, ACCOUNT_GAS)).toBeLessThanOrEqual(GAS_CAP);
    }
  });
  fc.assert(property, { seed: 21 });
  expect(inBatches([5e6, 5e6, 5e6, 5e6].map((gas) => ({ gas }))).map(({ length }) => length)).toEqual([3, 1]);
});

test("a Safe's file has the Transaction Builder's checksum, which leaves out the name", () => {
  const batch = { version: "1.0", createdAt: 5, meta: { name: "any" }, transactions: [{ to: "a", data: "b" }, {}] };
  expect(checksumOf(batch)).toBe(
    id('{["createdAt","meta","transactions","version"]5,{["name"]null,},[{["data","to"]"b","a",},{[]}],"1.0",}'),
  );
});

test("an earlier plan's files are cleared, and nobody else's", async () => {
  const folder = scratchFolder();
  const write = (name, value) => writeFileSync(join(folder, name), JSON.stringify(value));
  write("notes.json", {});
  write("safe-1.json", { meta: { name: "Shoal 1 of 1" } });
  write("safe-2.json", { meta: { name: "Slack Water 2 of 2: project 7 on Ethereum (1)" } });
  write("transactions.json", [{ description: "Rent", amount: 900 }]);
  await expect(clearFolder(folder)).rejects.toThrow("transactions.json is not from a plan");
  expect(readdirSync(folder)).toHaveLength(4);
  write("transactions.json", [{ description: "Set the aspect ratio", estimate: 59_750 }]);
  await clearFolder(folder);
  expect(readdirSync(folder)).toEqual(["notes.json"]);
  write("safe-1.json", { meta: { name: "Rent 1 of 12" } });
  await expect(clearFolder(folder)).rejects.toThrow("safe-1.json is not from a plan");
});

test("verify opens the first page, the last, some between, and each whose hash starts with a zero byte", () => {
  const hashes = Array.from(
    { length: 101 },
    (_, number) => ({ 7: "0x00e7", 8: "0x0e70", 93: "0x0000" })[number] ?? "0xab",
  );
  expect([pagesToOpen(hashes, 3), pagesToOpen(hashes, 1), pagesToOpen(hashes.slice(0, 2), 6)]).toEqual([
    [0, 7, 50, 93, 100],
    [0, 7, 93],
    [0, 1],
  ]);
});
