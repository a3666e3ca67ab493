// Made-up files in the shape of real ones, each of which was once misread.
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { chooseTokens } from "../../../../curation/common/choosing/choose.ts";
import { readUpload } from "../../../../curation/common/choosing/sources.ts";
import { seededHashes } from "../../../../curation/common/tokens/series.ts";
import { useStandardError } from "../../../support/stderr.ts";

const ONE = "0x94d53aa4279bdbb777efbf59f7580bfe0f6ef477ad891dc6dd62377b0891b6c9";
const TWO = "0xfae39cac1c12596754669a01a4494754493b35968b230a458aa5cc6728afbd98";
const said = useStandardError();

const read = async (name) =>
  (await chooseTokens([], { hashes: [fileURLToPath(new URL(`samples/${name}`, import.meta.url))] })).tokens;

test.each([
  ["art-blocks-key-dropped.json", [ONE, TWO].map((hash, at) => ({ hash, edition: 2, number: at + 1 }))],
  ["art-blocks-label.txt", [ONE, TWO].map((hash) => ({ hash }))],
  ["edition-1-at-top.json", [ONE, TWO].map((hash) => ({ hash, edition: 1 }))],
  ["edition-1-script-column.csv", [ONE, TWO].map((hash) => ({ hash, edition: 1 }))],
])("%s gives both tokens, with no word", async (name, tokens) => {
  expect([await read(name), said()]).toEqual([tokens, ""]);
});

test("Art Blocks is no block, and the purchase's hash is named as left out", async () => {
  expect(await read("art-blocks-heading-takes-tx.csv")).toEqual([{ hash: ONE, number: 1 }]);
  expect(said()).toMatch(/^Other hashes were ignored in .*: 1 hash in "Purchase"\.\n$/);
});

test("another checkout's edition is refused", async () => {
  await expect(read("tokens-of-edition-3.json")).rejects.toThrow("no edition 3 here");
});

test("a token that is not yet signed does not stop a wallet", async () => {
  expect(await read("wallet-with-unsigned-token.json")).toMatchObject(
    [14, 15].map((number) => ({ number, edition: 2 })),
  );
  expect(said()).toContain('2 tokens of "[WAITING TO BE SIGNED]" and "A drawing"');
});

test("a wallet of many projects, half of them with no hash, keeps the others' tokens", async () => {
  const hashes = seededHashes("many", 2000);
  const hasHash = (row) => Math.floor(row / 10) % 2 === 0;
  const rows = hashes.map((hash, row) => {
    const project = Math.floor(row / 10);
    return `P${project},0x${`${project}`.padStart(40, "a")},P${project} #${row % 10},${hasHash(row) ? hash : ""}`;
  });
  const { tokens, note } = await readUpload(
    Buffer.from(["collection,contract,name,token_hash", ...rows].join("\n")),
    "list",
  );
  expect(tokens.map(({ hash }) => hash)).toEqual(hashes.filter((_, row) => hasHash(row)));
  expect(note).toMatch(/1,000 tokens of "P1", .* and 95 more projects/);
});
