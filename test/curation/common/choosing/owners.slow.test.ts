// A token whose saved page or recorded features show an owner's choices is taken with them.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { chooseTokens } from "../../../../curation/common/choosing/choose.ts";
import { runShoal, scratchFolder } from "../../../support/cli.ts";
import { chainPage, HASH, livePage, ODD_PALETTE, OTHERS, ownedArtwork, STAR } from "../../../support/owners.ts";
import { useStandardError } from "../../../support/stderr.ts";

const said = useStandardError();
const { shoal, code } = await ownedArtwork();
const BARE = "An owner on Art Blocks may have changed";

function save(name, text) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, typeof text === "string" ? text : JSON.stringify(text));
  return path;
}
const setsIn = async (name, text, options = {}) =>
  (await chooseTokens([], { hashes: [save(name, text)], bundle: save("script.js", code), ...options })).tokens.map(
    ({ set }) => set,
  );
const row = (hash, set, edits = {}) => ({ token_hash: hash, features: { ...shoal.traits(hash, set), ...edits } });
const ODD = { Palette: ODD_PALETTE };

test.each([
  ["Art Blocks' site", livePage(code, HASH, ODD)],
  ["the chain", chainPage(code, HASH, ODD)],
  [
    "the chain, as a data: address",
    `data:text/html;base64,${Buffer.from(chainPage(code, HASH, ODD)).toString("base64")}`,
  ],
  [
    "a hand, with the assets first",
    `<script>let tokenData = { externalAssetDependencies: [{ data: { Palette: '${ODD_PALETTE}', }, }], hash: '${HASH}' };</script>`,
  ],
])("a page from %s has its owner's choices", async (_, page) => {
  expect(await setsIn("token.html", page)).toEqual([ODD]);
  expect(said()).toContain("Taken as its owner chose");
});

test("a page's impossible values are named, and damaged ones are refused", async () => {
  expect(await setsIn("token.html", livePage(code, HASH, { Shape: "Circles", Alignment: "Fixed" }))).toEqual([
    undefined,
  ]);
  expect(said()).toContain('cannot have "Shape=Circles" with "Alignment=Fixed"');
  const damaged = chainPage(code, HASH, ODD).replace("#web3call#", "#web3call#AAAA");
  await expect(setsIn("token.html", damaged)).rejects.toThrow("PostParams of");
});

test("--set lies over the owner's choices", async () => {
  expect(await setsIn("token.html", livePage(code, HASH, ODD), { set: ["Ground=Mist"] })).toEqual([
    { ...ODD, Ground: "Mist" },
  ]);
});

test("features give the choices that made them, and not the traits that gave way", async () => {
  const sets = [ODD, undefined, { Shape: "Squares" }, { Family: "Twin" }, { Seams: "Strips" }];
  expect(
    await setsIn(
      "tokens.json",
      sets.map((set, at) => row(OTHERS[at], set)),
    ),
  ).toEqual(sets);
  const letGo = { Shape: "Circles", Alignment: "" };
  expect(await setsIn("star.json", [row(STAR, letGo)])).toEqual([letGo]);
  expect(said()).not.toContain(BARE);
});

test("features that fit two pictures are a question, which a set answers", async () => {
  const set = { Size: "Bold" };
  await expect(setsIn("token.json", [row(HASH, set)])).rejects.toThrow("has the features of two pictures");
  expect(await setsIn("token.json", [{ ...row(HASH, set), set }])).toEqual([set]);
});

test("features that no owner explains choose nothing", async () => {
  const edits = [{ Palette: "Night" }, { Palette: "Moss", Material: "Woodcut" }, { Palette: "Unknown" }];
  expect(
    await setsIn(
      "tokens.json",
      edits.map((edit, at) => row(OTHERS[at], undefined, edit)),
    ),
  ).toEqual([undefined, undefined, undefined]);
});

test("a bare hash gets one note, as do too few features, and a drawn or chosen token none", async () => {
  const bundle = save("script.js", code);
  const notesOf = async (...args) => {
    const { code, stderr } = await runShoal(["traits", "--bundle", bundle, ...args]);
    expect(code, stderr).toBe(0);
    return stderr.split(BARE).length - 1;
  };
  const cases = [
    [HASH, STAR],
    ["--hashes", save("few.csv", `hash,Palette\n${HASH},Moss\n`)],
    ["--hashes", save("dealt.json", [row(HASH)])],
    ["--count", "1"],
    [HASH, "--set", "Palette=Moss"],
  ];
  expect(await Promise.all(cases.map((args) => notesOf(...args)))).toEqual([1, 1, 0, 0, 0]);
});
