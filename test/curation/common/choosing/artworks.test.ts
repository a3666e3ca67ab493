// An artwork's files, read where its script is not.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "csv-stringify/sync";
import sharp from "sharp";
import { beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { findNamed } from "../../../../build/names.mjs";
import { doubtBundle } from "../../../../curation/common/choosing/artworks.ts";
import { chooseHashes, chooseTokens } from "../../../../curation/common/choosing/choose.ts";
import { judgePalettes, pickToken } from "../../../../curation/common/collection/edits.ts";
import { readCollection } from "../../../../curation/common/collection/store.ts";
import { parseHashList } from "../../../../curation/common/lists/read.ts";
import { fullNameAll, nameAll, slugOf } from "../../../../curation/common/script/identity.ts";
import { loadScript, runScript, type Script } from "../../../../curation/common/script/script.ts";
import { pngStampChunks, pngTextChunks, stampOf, svgStamp } from "../../../../curation/common/stamps/stamp.ts";
import { spellChoices } from "../../../../curation/common/tokens/choices.ts";
import { detailHeadings, detailsOf, listTokens, tabulate } from "../../../../curation/common/tokens/details.ts";
import { buildArtwork, HOSTILE_TITLE } from "../../../support/artwork.ts";
import { scratchFolder } from "../../../support/cli.ts";

const [A, B] = ["5a9c", "e017"].map((digits) => `0x${digits.repeat(16)}`);
const SEALED = { edition: 1, scriptId: "1a2b3c4d", artwork: "Slack Water" };
const REFUSAL = /is of the artwork "Slack Water", edition 1 \(1a2b3c4d\), which is not here\.\n.*folder.*--bundle FILE/;

let script: Script;
beforeAll(async () => {
  script = runScript(await buildArtwork({ title: HOSTILE_TITLE, wild: 0, set: { Material: "Flat ink" } }));
});

function saved(name: string, contents: string | Buffer) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, contents);
  return path;
}

async function png(chunks: Buffer = Buffer.alloc(0)) {
  const plain = await sharp({ create: { width: 2, height: 2, channels: 3, background: "red" } })
    .png()
    .toBuffer();
  return Buffer.concat([plain.subarray(0, 33), chunks, plain.subarray(33)]);
}

const csvOf = (tokens) => {
  const rows = tokens.map(({ hash, ...token }) => ({
    hash,
    ...script.shoal.traits(hash),
    ...detailsOf({ hash, ...token }),
  }));
  const headings = ["hash", ...Object.keys(script.shoal.traits(A)), ...detailHeadings([])];
  const lines = tabulate(headings, rows).map((row) => row.map((cell) => (cell === "-" ? "" : cell)));
  return stringify(lines, { escape_formulas: true });
};
const withoutHeadings = (text: string) => text.slice(text.indexOf("\n") + 1);

const FORMS = {
  JSON: (tokens) => JSON.stringify(tokens),
  CSV: csvOf,
  "CSV with headings in capitals": (tokens) => csvOf(tokens).replace(/.*/, (headings) => headings.toUpperCase()),
  "CSV without headings": (tokens) => withoutHeadings(csvOf(tokens)),
  "a table": listTokens,
  "a table without headings": (tokens) => withoutHeadings(listTokens(tokens)),
};
const TITLES = ["Slack Water", '=Mörk "水", </b> $& |', "edition-2", "First Edition #3", "deadbeef", "静かな水"];

test.each(Object.keys(FORMS))("in %s a title is only a title, whatever it says", (form) => {
  for (const artwork of TITLES) {
    for (const set of [undefined, { Shape: "Squares" }]) {
      const listed = [{ hash: A, set }, { hash: B }].map((token) => ({ ...token, ...SEALED, artwork }));
      const { tokens, warnings } = parseHashList(FORMS[form](listed), "list");
      expect(warnings, artwork).toEqual([]);
      expect(tokens.map(({ hash, set, number, origin }) => [hash, set, number, origin.artwork])).toEqual([
        [A, set, undefined, artwork],
        [B, undefined, undefined, artwork],
      ]);
      for (const { origin } of tokens) expect(origin.script).toMatch(/^(edition-1-)?1a2b3c4d$/);
    }
  }
});

test("a row of Shoal's own keeps its choices beside an artwork's, without the headings", () => {
  const text = listTokens([
    { hash: A, edition: 2, set: { Shape: "Squares" } },
    { hash: B, ...SEALED },
  ]);
  expect(parseHashList(withoutHeadings(text), "list").tokens).toMatchObject([
    { edition: 2, set: { Shape: "Squares" } },
    { edition: 1, origin: { artwork: "Slack Water" } },
  ]);
});

test("words after a script's name that may be choices are not taken for a title", () => {
  const [token] = parseHashList(`${A}  edition-3-1a2b3c4d  Shape=Squares Size=Bold`, "list").tokens;
  expect(token.set).toEqual({ Shape: "Squares", Size: "Bold" });
});

test("a collector's own column of that name names no artwork", async () => {
  const list = saved("list.csv", `hash,edition,artwork\n${A},2,The blue one\n`);
  expect((await chooseTokens([], { hashes: [list] })).tokens).toEqual([{ hash: A, edition: 2 }]);
});

test("a list is refused by name, also by a command that takes only its hashes", async () => {
  const hashes = [saved("list.csv", csvOf([{ hash: A, ...SEALED }]))];
  await expect(chooseTokens([], { hashes })).rejects.toThrow(REFUSAL);
  await expect(chooseHashes([], { hashes })).rejects.toThrow(REFUSAL);
});

test("a wallet's token with a family is not taken for Shoal's, though all else is the same", async () => {
  const code = await buildArtwork({ families: [{ name: "Shell" }] });
  const features = runScript(code).shoal.traits(A);
  expect(features).toEqual({ Family: "Shell", ...(await loadScript("shoal-2")).shoal.traits(A) });
  const hashes = [saved("wallet.json", JSON.stringify([{ name: "Slack Water #1", token_hash: A, features }]))];
  await expect(chooseTokens([], { hashes })).rejects.toThrow("was made by no sealed edition");
  const { tokens } = await chooseTokens([], { hashes, bundle: saved("its.js", code), set: ["family=shell"] });
  expect(tokens).toMatchObject([{ hash: A, set: { Family: "Shell" } }]);
});

test("a link has no title, and is refused as an artwork's", async () => {
  await expect(chooseTokens([`index.html?hash=${A}&edition=1-1a2b3c4d`], {})).rejects.toThrow(
    "is of an artwork, edition 1 (1a2b3c4d)",
  );
});

test("a print is refused by its title, and is drawn when its script is named", async () => {
  const stamp = stampOf({ hash: A }, script);
  const files = [saved("a.png", await png(pngStampChunks(stamp))), saved("a.svg", `<svg>${svgStamp(stamp)}</svg>`)];
  for (const file of files) {
    await expect(chooseTokens([file], {})).rejects.toThrow(`the artwork "${HOSTILE_TITLE}", draft ${script.id}`);
    expect((await chooseTokens([file], { bundle: saved("its.js", script.code) })).tokens).toMatchObject([{ hash: A }]);
  }
});

test("--bundle does not put another work's picture in a print's place in silence", async () => {
  const stamped = async (maker: Script) => saved("a.png", await png(pngStampChunks(stampOf({ hash: A }, maker))));
  const [own, shoals] = [await stamped(script), await stamped(await loadScript("shoal-2"))];
  await expect(chooseTokens([own], { bundle: "edition-1" })).rejects.toThrow("--bundle names Shoal, edition 1.");
  await expect(chooseHashes([own], { bundle: "edition-2" })).rejects.toThrow("--bundle names Shoal, edition 2.");

  const said = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  onTestFinished(() => said.mockRestore());
  const warningOf = async (file: string, bundle?: string) => {
    said.mockClear();
    await chooseTokens([file], { bundle });
    return said.mock.calls.join();
  };
  const [its, another] = [saved("its.js", script.code), saved("another.js", await buildArtwork({ title: "Other" }))];
  expect(await warningOf(own, its)).toBe("");
  expect(await warningOf(shoals, "edition-2")).toBe("");
  expect(await warningOf(shoals, "edition-1")).toContain("was made by edition 2. It is drawn by Shoal, edition 1");
  expect(await warningOf(own, another)).toMatch(/was made by the artwork .* It is drawn by Other, draft/);
  expect(await warningOf(shoals, another)).toContain("It is drawn by Other, draft");
  said.mockClear();
  const movedStar = { hash: A, edition: 2, origin: { script: "0123abcd", artwork: "Ebb", digest: "0".repeat(32) } };
  doubtBundle([movedStar], script);
  expect(said.mock.calls.join()).toMatch(/was made by the artwork "Ebb", (?!edition 2)[^.]*0123abcd/);
  expect(await warningOf(`file:///art/dist/index.html?hash=${A}&edition=1`)).toContain("an artwork's page");
  expect(await warningOf(`file:///shoal/index.html?hash=${A}&edition=1`)).toBe("");
});

test("the viewer's stamp has the title as JSON", async () => {
  const chunks = pngTextChunks({ hash: A, edition: "1", mark: "1a2b3c4d", artwork: '"Slack\\u0020Water"' });
  await expect(chooseTokens([saved("a.png", await png(chunks))], {})).rejects.toThrow(REFUSAL);
});

test.each([
  [`slack-water-edition-1-${A}.png`, '"slack-water", edition 1,'],
  [`shoal-water-edition-2-${A} (1).png`, '"shoal-water", edition 2,'],
  [`静かな水-edition-draft-${A}-plain.png`, '"静かな水",'],
])("%s is refused by its name when it has lost its stamp", async (name, said) => {
  await expect(chooseTokens([saved(name, await png())], {})).rejects.toThrow(`is of the artwork ${said} which`);
});

test.each([`shoal-2-${A}.png`, `copy-of-shoal-2-${A}.png`, `tile-1-${A}.png`])("%s stays bare", async (name) => {
  expect((await chooseTokens([saved(name, await png())], {})).tokens).toEqual([{ hash: A }]);
});

test("an artwork's collection gives its palettes, and its stars are neither used nor lost", async () => {
  const picks = [{ hash: A, edition: 1, note: "" }];
  const file = saved("collection.json", JSON.stringify({ format: 2, starredIn: "Slack Water", palettes: [], picks }));
  await expect(chooseTokens([], { hashes: [file] })).rejects.toThrow('the artwork "Slack Water", edition 1,');
  await expect(pickToken(file, { hash: B, edition: 2, note: "" })).rejects.toThrow('1 star of "Slack Water"');
  const { collection } = await judgePalettes(file, [(await loadScript("shoal-2")).shoal.palette(7)], "kept");
  expect(collection.picks).toEqual([]);
  expect(await readCollection(file)).toMatchObject({ palettes: [{ seed: 7 }], picks: [] });
  expect(JSON.parse(readFileSync(file, "utf8"))).toMatchObject({ starredIn: "Slack Water", picks });
});

test("a value that the script leaves out is refused with the way to keep it", () => {
  const choose = (trait: string, value: string) => () => spellChoices(script.shoal, "It", [[trait, value]]);
  const left = runScript(readFileSync("dist/edition-2.min.js", "utf8")).shoal.values.Material;
  for (const material of left.filter((one) => one !== "Flat ink")) {
    expect(choose("Material", material)).toThrow(`artwork.json with a weight of 0: "${material}": 0`);
  }
  expect(choose("Palette", "wild")).toThrow('It leaves out Palette=Wild, since "wild" is 0');
  expect(choose("Material", "Oil")).toThrow("Its values are: Flat ink.");
});

test("an artwork's edition and Shoal's of the same number have different names", () => {
  const [own, shoals] = [SEALED, { edition: 1 }].map((identity) => ({ ...identity, digests: [] }));
  expect([own, shoals].map(slugOf)).toEqual(["edition-1-1a2b3c4d", "edition-1"]);
  expect(nameAll([own, shoals, { edition: 2 }])).toBe("Shoal, editions 1 and 2, and Slack Water, edition 1");
  expect(fullNameAll([own])).toBe("Slack Water, edition 1");
  expect(findNamed("edition-1", [own, shoals])).toBe(shoals);
  expect(findNamed("shoal-1", [own])).toBeUndefined();
});
