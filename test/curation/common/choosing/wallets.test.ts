// A wallet holds other projects. Whose a token is shows in its recorded features, however a platform writes them.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { stringify } from "csv-stringify/sync";
import { describe, expect, test } from "vitest";
import { chooseTokens } from "../../../../curation/common/choosing/choose.ts";
import { readUpload } from "../../../../curation/common/choosing/sources.ts";
import { InputError } from "../../../../curation/common/core/errors.ts";
import { loadEdition } from "../../../../curation/common/script/script.ts";
import { seededHashes } from "../../../../curation/common/tokens/series.ts";
import { artBlocksPage } from "../../../../curation/release/check/hosts.ts";
import { scratchFolder } from "../../../support/cli.ts";
import { useStandardError } from "../../../support/stderr.ts";

const [A, B, C, X, Y] = seededHashes("wallets", 5);
const [FIRST, SECOND] = await Promise.all([1, 2].map(loadEdition));
const CONTRACT = `0x${"ab".repeat(20)}`;
const said = useStandardError();

const sample = (name) => fileURLToPath(new URL(`samples/${name}`, import.meta.url));
function fileOf(list, name = "list") {
  const path = join(scratchFolder(), name);
  writeFileSync(path, typeof list === "string" ? list : JSON.stringify(list));
  return path;
}
const readFiles = async (hashes, options?) => (await chooseTokens([], { hashes, ...options })).tokens;
const read = (list, options?) => readFiles([fileOf(list)], options);

const token = (project, id, hash, features = {}) => ({ project, id, hash, features, name: `${project} #12` });
const OLD = token("Tide", 1, A, FIRST.shoal.traits(A));
const NEW = token("Reef", 2, B, SECOND.shoal.traits(B));
const KITES = token("Kites", 3, X, { Wind: "High" });
const { Shape, Size } = SECOND.shoal.traits(Y);
const LOOKALIKE = token("Moss", 4, Y, { Palette: "Sunset", Shape, Size });

const each = (features, write) => Object.entries(features).map(([name, value]) => write(name, value));
const worded = ({ project, features }) =>
  [`All ${project}s`, ...each(features, (name, value) => `${name}: ${value}`)].map((value) => ({
    trait_type: project,
    value,
  }));
const artBlocks = ({ project, id, hash, features, name }) => ({
  name,
  collection_name: project,
  project_id: `${id}`,
  tokenID: `${id}000012`,
  token_hash: hash,
  features,
});
const alchemy = (tokens) => ({
  ownedNfts: tokens.map((one) => ({
    contract: { address: CONTRACT, name: "Art Blocks" },
    tokenId: `${one.id}000012`,
    name: one.name,
    raw: { metadata: artBlocks(one) },
  })),
});
const csv = (rowOf) => (tokens) => {
  const rows = tokens.map((one) => ({ Name: one.name, "Token hash": one.hash, ...rowOf(one) }));
  return stringify(rows, { header: true, columns: [...new Set(rows.flatMap(Object.keys))] });
};
const listOf = (write) => (tokens) => tokens.map(write);

const SHAPES = {
  Alchemy: alchemy,
  "Art Blocks' token API": listOf((one) => ({ ...artBlocks(one), traits: worded(one) })),
  "Art Blocks' GraphQL": listOf(({ project, hash, features }) => ({
    hash,
    invocation: 12,
    project: { name: project },
    features,
  })),
  "Art Blocks' table of tokens": (tokens) => ({
    data: {
      tokens_metadata: tokens.map(({ project, id, hash, features }) => ({
        token_id: `${id}000012`,
        hash,
        project: { name: project },
        features,
      })),
    },
  }),
  "CSV with a row for each trait": (tokens) =>
    stringify([
      ["Collection", "Token ID", "Hash", "trait_type", "value"],
      ...tokens.flatMap(({ project, id, hash, features }) =>
        each(features, (name, value) => [project, `${id}000012`, hash, name, value]),
      ),
    ]),
  "CSV from pandas' melt": (tokens) =>
    stringify([
      ["name", "hash", "variable", "value"],
      ...tokens.flatMap(({ name, hash, features }) => each(features, (trait, value) => [name, hash, trait, value])),
    ]),
  "tokens under their projects": (tokens) => ({
    projects_metadata: tokens.map(({ project, hash, features }) => ({
      name: project,
      tokens: [{ hash, invocation: 12, features }],
    })),
  }),
  OpenSea: listOf((one) => ({
    identifier: `${one.id}000012`,
    collection: one.project,
    contract: CONTRACT,
    name: one.name,
    animation_url: `https://example.org/?hash=${one.hash}`,
    traits: worded(one),
  })),
  Reservoir: listOf(({ project, hash, features, name }) => ({
    token: {
      name,
      collection: { name: project },
      metadata: { token_hash: hash },
      attributes: each(features, (key, value) => ({ key, kind: "string", value })),
    },
  })),
  fxhash: listOf(({ project, hash, features }) => ({
    iteration: 12,
    generationHash: hash,
    issuer: { name: project },
    features: each(features, (name, value) => ({ name, value, rarity: 0.1 })),
  })),
  objkt: listOf(({ hash, features, name }) => ({
    token: {
      name,
      artifact_uri: `ipfs://Qm?fxhash=${hash}`,
      attributes: each(features, (name, value) => ({ attribute: { name, value } })),
    },
  })),
  TzKT: listOf(({ hash, features, name }) => ({
    token: {
      contract: { alias: "FXHASH GENTK v2", address: "KT1U6EHmNxJTkvaWJ4ThczG4FSDaHC21ssvi" },
      metadata: { name, iterationHash: hash, attributes: each(features, (name, value) => ({ name, value })) },
    },
  })),
  "metadata in a string": listOf((one) => ({ metadata: JSON.stringify(artBlocks(one)) })),
  "CSV with a column for each feature": csv(({ features }) => features),
  "CSV from pandas' json_normalize": csv(({ features }) =>
    Object.fromEntries(each(features, (name, value) => [`features.${name}`, value.replace(/^\d$/, "$&.0")])),
  ),
  "CSV with JSON in a cell": csv((one) => ({ attributes: JSON.stringify(worded(one)) })),
  "CSV with Python in a cell": csv(({ features }) => ({ features: JSON.stringify(features).replaceAll('"', "'") })),
  "CSV with words in a cell": csv(({ features }) => ({
    Traits: each(features, (name, value) => `${name}: ${value}`).join("; "),
  })),
};

describe.each(Object.entries(SHAPES))("%s", (_, write) => {
  test("gives Shoal's tokens under any name, each in its edition, and names the rest", async () => {
    expect(await read(write([KITES, OLD, LOOKALIKE, NEW]))).toEqual([
      { hash: A, edition: 1, number: 12 },
      { hash: B, edition: 2, number: 12 },
    ]);
    expect(said()).toBe(`Left out, as not Shoal's: 2 tokens of "Kites" and "Moss".\n`);
  });

  test("with none of Shoal's is refused", async () => {
    await expect(read(write([LOOKALIKE]))).rejects.toThrow(/no token of Shoal in .*1 token of "Moss"/);
  });

  test("with an edited trait is refused, unless a script is named", async () => {
    const list = write([KITES, OLD, { ...NEW, features: { ...NEW.features, Palette: "Riso" } }]);
    await expect(read(list)).rejects.toThrow(/list: .* no sealed edition: its Palette is "Riso", and in edition 2/);
    expect((await read(list, { bundle: "edition-2" })).map(({ hash }) => hash)).toEqual([A, B]);
  });
});

test.each([
  ["wallet-three-projects.json", '2 tokens of "Paper Kites by A. Maker" and "Slow Moss by A. Maker"'],
  ["wallet-with-plain-nft.json", '1 token of "someone.example"'],
])("%s holds one Shoal", async (name, others) => {
  const shoal = { hash: "0xfae39cac1c12596754669a01a4494754493b35968b230a458aa5cc6728afbd98", number: 12 };
  const note = `Left out, as not Shoal's: ${others}.`;
  expect(await readFiles([sample(name)])).toEqual([shoal]);
  expect(said()).toBe(`${note}\n`);
  expect(await readUpload(readFileSync(sample(name)), name)).toEqual({ tokens: [shoal], note, warnings: [] });
});

test("a token with no features goes with its project, in whichever file that is", async () => {
  const pages = [[OLD], [KITES], [token("Tide", 1, B), token("Kites", 3, Y)]].map((page) => fileOf(alchemy(page)));
  expect(await readFiles(pages)).toEqual([A, B].map((hash) => ({ hash, edition: 1, number: 12 })));
  expect(said()).toBe(`Left out, as not Shoal's: 2 tokens of "Kites".\n`);
});

test("where nothing shows whose a token is, it is kept, with a warning if it has another name", async () => {
  const chance = token("Dots", 6, Y, { Shape });
  expect(await read(alchemy([NEW, token("Fog", 5, C), chance]))).toHaveLength(3);
  expect(said()).toContain('no recorded features show it: 2 tokens of "Fog" and "Dots"');
});

test("titles of several projects keep their tokens, aloud", async () => {
  expect(await read(`Name,Hash\nTide #1,${A}\nTide #2,${B}`)).toHaveLength(2);
  expect(said()).toBe("");
  expect(await read(`Name,Hash\nShoal #1,${A}\nKites #3,${X}\nMoss #4,${Y}`)).toHaveLength(3);
  expect(said()).toContain('show it: 2 tokens of "Kites" and "Moss"');
  expect(await read(SHAPES.objkt([OLD, KITES, token("Fog", 5, C)]))).toHaveLength(2);
  expect(said()).toContain('show it: 1 token of "Fog"');
});

test("rows of traits are one token however its project is spelt, and two where a hash was minted twice", async () => {
  const write = SHAPES["CSV with a row for each trait"];
  expect(await read(write([OLD]).replace("Tide", "TIDE."))).toEqual([{ hash: A, edition: 1, number: 12 }]);
  const twice = await read(write([OLD, token("Reef", 2, A, SECOND.shoal.traits(A))]));
  expect([twice.map(({ edition }) => edition), said()]).toEqual([[1, 2], ""]);
});

test("a price beside a trait is no feature", async () => {
  expect(await read(`hash,Best trait,Value\n${A},Spiral,0.5`)).toEqual([{ hash: A }]);
});

test("a stranger may have a damaged hash or none, and one of Shoal's may not", async () => {
  const strangers = [{ ...KITES, hash: "0x12" }, token("Fog", 5, "12345"), token("Cats", 6, undefined)];
  expect(await read(alchemy([NEW, ...strangers]))).toHaveLength(1);
  expect(said()).toContain('3 tokens of "Kites", "Fog" and "Cats"');
  for (const own of [{ ...OLD, hash: "0x12" }, token("Reef", 2, undefined), token("Shoal", 9, undefined)]) {
    await expect(read(alchemy([NEW, own]))).rejects.toThrow(/item 2: .*(is not a|there is no) hash/);
  }
  await expect(read(`name,hash\nBlue #1,${A}\nRed #2,0x12`)).rejects.toThrow("line 3");
});

test("a row with a feature of its own is left out if its id shows a project, and otherwise warned of", async () => {
  const rows = [OLD, KITES].map(({ id, hash, features }) => ({ "Token ID": `${id}000012`, hash, ...features }));
  const table = (first) =>
    stringify(rows, { header: true, columns: [...first, "hash", ...Object.keys(OLD.features), "Wind"] });
  expect(await read(table(["Token ID"]))).toEqual([{ hash: A, edition: 1, number: 12 }]);
  expect(said()).toContain('1 token of "project 3"');
  expect(await read(table([]))).toHaveLength(2);
  expect(said()).toContain("no recorded features show it: 1 token of an unnamed project");
});

test("each platform's tokens may have their hashes under its own name", async () => {
  const list = [{ name: "Kites #1", iterationHash: X, features: KITES.features }, artBlocks(OLD)];
  expect(await read(list)).toEqual([{ hash: A, edition: 1, number: 12 }]);
});

test("a print order's columns, and what any token's attributes say, are no features", async () => {
  expect(await read(`name,hash,Size,Frame\nTide #1,${A},A3,Oak`)).toEqual([{ hash: A, number: 1 }]);
  const attributes = [...worded(token("Shoal", 1, A)), { trait_type: "Artist", value: "A. Maker" }];
  expect(await read({ token_hash: A, attributes })).toEqual([{ hash: A }]);
  expect(said()).toBe("");
});

test("features outrank a marketplace's count of copies", async () => {
  for (const edition of [1, 412]) {
    const list = [KITES, NEW].map(({ hash, features }) => ({ hash, edition, features }));
    expect(await read(list)).toEqual([{ hash: B, edition: 2 }]);
  }
});

test("the note stays short and harmless, whatever the projects are called", async () => {
  const strangers = seededHashes("strangers", 500).map((hash, id) => {
    const features = Object.fromEntries([1, 2, 3, 4, 5].map((at) => [`Trait ${id}.${at}`, "x"]));
    return token(`${id}\x1b[2J\x9b\u202e\n${"long".repeat(50)}`, id + 10, hash, features);
  });
  const escaped = JSON.stringify(alchemy([NEW, ...strangers])).replaceAll("\x9b", "\\u009b");
  expect(await read(escaped)).toHaveLength(1);
  expect(said()).toMatch(/^[ -~\u2026]{1,450} and 495 more projects\.\n$/);
});

test("a saved page is a stranger's if it runs another script, or records other features", async () => {
  const open = async (page) => (await chooseTokens([fileOf(page, "page.html")], {})).tokens;
  const sketch = artBlocksPage("function setup(){createCanvas(9,9);seed(tokenData.hash)}", X);
  await expect(open(sketch)).rejects.toThrow("runs another script");
  const market = (one) => `<html><script>push(${JSON.stringify(JSON.stringify({ token: artBlocks(one) }))})</script>`;
  await expect(open(market(KITES))).rejects.toThrow(InputError);
  expect(await open(market(OLD))).toEqual([{ hash: A, edition: 1 }]);
  expect(await open(artBlocksPage(FIRST.code, A))).toMatchObject([{ hash: A, edition: 1 }]);
});

test("a row of CSV from under its headings still shows its edition", async () => {
  expect(await read(stringify([[A, ...Object.values(OLD.features), 1]]))).toEqual([{ hash: A, edition: 1 }]);
});
