import { expect, test } from "vitest";
import { withoutOrigin } from "../../../../curation/common/choosing/origin.ts";
import { readPage } from "../../../../curation/common/lists/page.ts";
import { parseHashList } from "../../../../curation/common/lists/read.ts";
import { seededHashes } from "../../../../curation/common/tokens/series.ts";
import { tokenLabel } from "../../../../curation/common/tokens/token.ts";

const [A, B, X, Y] = seededHashes("evidence", 4);
const TEZOS = "ooj2HmX8dgniNPuPRcapyXBn9vYpsNwgD1uwx98SLceF6iCZJZK";
const WALLET = X.slice(0, 42);
const SUM = X.slice(2);
const PADDED = `0x${"2dc6cc".padStart(64, "0")}`;

const json = (...values) => values.map((value) => JSON.stringify(value, null, 1)).join("\n");
const read = (list, column?) => parseHashList(typeof list === "string" ? list : json(list), "list", column);
const hashesOf = (list, column?) => read(list, column).tokens.map(({ hash }) => hash);

test.each(
  Object.entries({
    "an explorer's transfers": [
      { result: [{ blockNumber: "9", hash: X, blockHash: Y, tokenID: "4" }] },
      "transactions'",
    ],
    "a node's transfers": [{ result: { transfers: [{ hash: X, asset: "SHOAL" }] } }, "transactions'"],
    "one transaction": [{ result: { hash: X, nonce: "0x1", r: A, s: B } }, "transactions'"],
    "a log": [[{ data: A, topics: [B], logIndex: 1, transactionHash: X }], "transactions'"],
    "Tezos operations": [[{ hash: TEZOS, level: 5, block: "BL1" }], "transactions'"],
    "sales in CSV": [`Token ID,Hash,From,To\n4,${X},${WALLET},${WALLET}`, "transactions'"],
    "a printed table of transfers": [`Hash  Block  Age\n${X}  19  2 days`, "transactions'"],
    "a list headed as transactions": [`Transactions\n${X}\n${Y}`, "transactions'"],
    "a receipt": [`Thank you!\nTransaction hash: ${X}`, "transactions'"],
    "an explorer's link": [`https://example.org/tx?hash=${X}`, "page of a transaction"],
    blocks: [{ blocks: [{ hash: X }] }, "blocks'"],
    listings: [{ listings: [{ order_hash: X, price: 1 }] }, "orders'"],
    "orders under a plain name": [[{ hash: X, maker: WALLET, tokenId: 4 }], "orders'"],
    "sha256sum's output": [`${SUM}  ${A}.png\n${SUM} *notes.txt`, "checksums"],
    "a manifest": [{ "a.png": SUM, "b.png": Y.slice(2) }, "checksums"],
    "files with sizes": [[{ path: "a", bytes: 4, hash: SUM }], "checksums"],
    "metadata with a checksum alone": [{ name: "Shoal #1", authenticityHash: SUM }, "checksums"],
    "a proof": [{ proof: [X, Y] }, "proofs"],
    "padded ids": [{ nfts: [{ id: { tokenId: PADDED } }] }, "tokens' numbers"],
    "padded ids under no name": [[PADDED], "zeros that pad"],
    "a padded id among hashes": [`${A}\n${PADDED}`, "line 2: .*padded with zeros"],
    numbers: ["3000012\n3000013", "a token's number"],
    "numbers in JSON": ["[12, 13]", "a token's number"],
    "a number above hashes": [`3000012\n${A}`, "line 1: .*a token's number"],
    "a name above hashes": [`Shoal #12\n${A}`, "line 1: .*a token's number"],
    "a page above the heading": [`https://example.org/token/12\nhash\n${A}`, "line 1: .*a token's page"],
    "a page with no scheme": [`example.org/assets/${WALLET}/12`, "a token's page"],
    "a marketplace's tokens": [{ nfts: [{ identifier: "12", contract: WALLET }] }, "holds no hashes"],
    "a table of numbers": ["Token ID,Name\n12,Shoal #12", "holds no hashes"],
  }),
)("%s: refused in a few lines, with where a hash is found", (_kind, [list, reason]) => {
  expect(() => read(list)).toThrow(RegExp(`^(?=[^]*${reason})(.*\n){1,4}A token's hash is in its metadata.*$`));
});

test.each(
  Object.entries({
    "lists in lists": { data: { projects: [{ tokens: [{ hash: A }] }, { tokens: [{ hash: B }] }] } },
    "edges and nodes": { tokens: { edges: [A, B].map((hash) => ({ cursor: "x", node: { hash } })) } },
    "a map from number": { 12: A, 13: B },
    "a map of records": { data: { 12: { hash: A, txHash: X }, 13: { hash: B, txHash: Y } } },
    "a map from title": { blue: { hash: A }, red: { hash: B } },
    "a map from hash": { [A]: { Form: "x" }, [B]: { Form: "y" } },
    "a map from wallet": { [WALLET]: [A], [Y.slice(0, 42)]: [B] },
    "two lists of tokens": { mine: [{ hash: A }], yours: [{ hash: B }, { hash: A }] },
    "joined records": json({ token_hash: A, about: "} // {" }, { token_hash: B }),
    "joined arrays": `${json([A])},${json([B])}`,
    "joined pages": json({ tokens: [{ hash: A }] }, { tokens: [] }, { tokens: [{ hash: B }] }).replaceAll("\n", ""),
    "tokens inside transfers": { transfers: [A, B].map((hash) => ({ hash: X, from: WALLET, token: { hash } })) },
    "transfers inside tokens": [A, B].map((hash) => ({ hash, transfers: [{ hash: X }] })),
    "tokens with their mint": [A, B].map((hash) => ({ hash, blockNumber: 9, transactionHash: X })),
    "a wallet's list": { wallet: [{ hash: A }, { hash: B }] },
    "metadata in a string": [A, B].map((hash) => ({
      token_hash: SUM.slice(32),
      metadata: JSON.stringify({ token_hash: hash }),
    })),
    attributes: [A, B].map((value) => ({
      attributes: [
        { trait_type: "Form", value: "x" },
        { trait_type: "Hash", value },
      ],
    })),
    "links beside checksums": [A, B].map((hash) => ({
      artifactUri: `ipfs://Qm?fxhash=${hash}`,
      authenticityHash: SUM,
    })),
    "comments in JSON": `[\n"${A}", // blue\n/* "${X}", */ "${B}"]`,
    "lines indented in two ways": `  ${A}\n\t${B}\t\n`,
    "remarks that speak of sales": `first sale, the blue one: ${A}\nwallet two ${B}`,
  }),
)("%s: both tokens and nothing else", (_kind, list) => {
  expect(hashesOf(list)).toEqual([A, B]);
  expect(read(list).warnings).toEqual([]);
});

test.each([
  [{ result: A }, undefined],
  [{ renderHash: A }, /"renderHash" is taken for/],
  [{ things: [{ code: A }] }, /"things.code" is taken for/],
  [{ token_hash: A, history: [{ hash: X }] }, /were ignored .* in "history.hash"/],
  [`Token hash: ${A}\nTx: ${X}`, /were ignored .*transactions'/],
  [`Transaction Hash,${X}\nToken Hash,${A}`, /were ignored .*transactions'/],
])("what rests on little is said aloud: %j", (list, warning) => {
  expect(hashesOf(list)).toEqual([A]);
  const { warnings, note = [] } = read(list);
  expect(warnings.concat(note)).toEqual(warning ? [expect.stringMatching(warning)] : []);
});

test("the advice of a refusal loses no token", () => {
  const lists = { kept: [A], groups: [{ sold: [B] }, { sold: [Y] }] };
  expect(() => read(lists)).toThrow('--column "kept,groups.sold"');
  expect(hashesOf(lists, "kept,groups.sold")).toEqual([A, B, Y]);
  const pages = { pages: [A, B].map((mine) => ({ tags: ["a"], all: [{ mine, theirs: X }] })) };
  expect(hashesOf(pages, "mine")).toEqual([A, B]);
});

test("--column overrules the evidence, aloud", () => {
  expect(read(`nonce,hash\n1,${A}`, "hash")).toEqual({
    tokens: [{ hash: A }],
    warnings: [expect.stringContaining("transactions'")],
  });
});

test("a first row that lacks its hash is no heading, and a long run of faults is cut short", () => {
  expect(() => read(`12,pending\n13,${A}`)).toThrow('line 1: "pending"');
  expect(() => read("12\n".repeat(500))).toThrow(/^(.*\n){3}And 497 more\.\n.*$/);
  expect(() => read("[".repeat(1e5))).toThrow("nested more than");
});

test.each([
  [[{ tokenId: "3000012", hash: A }], "#12"],
  [[{ id: `${WALLET}-3000012`, hash: A }], "#12"],
  [[{ id: { tokenId: PADDED }, hash: A }], "#12"],
  [{ id: 1500345, name: "Shoal #12", iterationHash: TEZOS }, "#12"],
  [{ 0: A }, "#0"],
  [`Token ID;Hash\n12;${A}`, "#12"],
  [`12,${A}`, "#12"],
  [`Shoal #12 ${A}`, "#12"],
  [`${A} #12 blue`, "#12"],
  [`ipfs://Qm?fxhash=${TEZOS}&fxiteration=12`, "#12"],
  [`1. ${A}`, undefined],
  [`tile  hash\n   7  ${A}`, undefined],
  [[{ hash: A, project: { id: 3, name: "Series #3" } }], undefined],
])("the number in %j", (list, label) => {
  expect(tokenLabel(read(list).tokens[0])).toBe(label ?? `${A.slice(0, 10)}\u2026${A.slice(-4)}`);
});

test.each([
  [{ palettes: [{ seed: 1 }], picks: [{ hash: A, edition: 7, note: "", digest: SUM }] }, 7],
  [{ script: { sha256: SUM, edition: 1 }, tokens: [{ hash: A }] }, 1],
  [`hash,edition\n${A},1`, 1],
  [`hash  Form  edition\n${A}  Open sea  1`, 1],
  [`Hash,Edition\n${A},1`, undefined],
  [[{ hash: A, edition: 412 }], undefined],
])("the edition in %j", (list, edition) => {
  const { tokens, warnings } = read(list);
  expect([tokens.map(withoutOrigin), warnings]).toEqual([[{ hash: A, edition }], []]);
});

test.each([
  [`<html><script>let tokenData = {"tokenId":"3000012","hash":"${A}"}</script>`, [{ hash: A, number: 12 }]],
  [`<script>let tokenData = JSON.parse(\`{"hashes":["${A}"]}\`);e={edition:1,a:2}</script>`, [{ hash: A, edition: 1 }]],
  [`<script>abx = { tokenData: { seed: '${A}' } }</script>`, [{ hash: A }]],
  [`data:text/html;base64,${btoa(`<script>let tokenData={hash:"${A}"}</script>`)}`, [{ hash: A }]],
  [`<html><iframe src="/?a=1&amp;fxhash=${A}"></iframe><a href="/tx?hash=${X}">${Y}</a>`, [{ hash: A }]],
  [`<html><script>push("{\\"token_hash\\":\\"${A}\\",\\"hash\\":\\"${X}\\"}")</script>`, [{ hash: A }]],
])("the token in the page %s", (page, tokens) => {
  expect(readPage(page, "page").tokens.map(withoutOrigin)).toEqual(tokens);
});

test("a page with other hashes alone is refused", () => {
  expect(() => readPage(`<html><td>${X}</td><script>a={"hash":"${Y}"}</script>`, "page")).toThrow("no token's hash");
});
