// What one command prints of designed tokens, the next reads as the same ones, whatever their palettes are called.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { linkChoices, tokenKey, withChoices } from "../../../curation/common/tokens/choices.ts";
import { mintableToken } from "../../../curation/common/tokens/mintable.ts";
import { copyCheckout, NEXT } from "../../support/checkout.ts";
import { choosingToy } from "../../support/choosing-toy.ts";
import { commandsIn } from "../../support/round-trip.ts";

const PALETTES = [
  "=\u00c9t\u00e9,  #3 | hash; 'x'",
  "Size=Huge & 50% + more",
  "first edition (v2).",
  '\u6d77 "<b>" \\ }',
  "edition-1",
];
const [ONE, TWO, HELD] = [0, 1, 2].map((index) => mintableToken("trip", index));

const folder = mkdtempSync(join(tmpdir(), "test-shoal-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));
const { root, shoal, writeMain, builtId } = copyCheckout(folder);
writeMain(choosingToy(["Plain", ...PALETTES, "Rust"], { [HELD.hash]: { Size: "Very large" } }));
await shoal(["edition"]);
const DRAFT = { edition: NEXT, draft: builtId() };
const { inCopy, run, newPath, fileOf, readBack } = await commandsIn(root);

const choicesAmong = (values) =>
  fc.record(Object.fromEntries(Object.entries(values).map(([trait, all]) => [trait, fc.constantFrom(...all)])), {
    requiredKeys: [],
  });
const ofDraft = choicesAmong({ Shape: ["Circles", "Squares"], Size: ["Very large", "Huge"], Palette: PALETTES });
// So few hashes that most lists have one twice.
const anyToken = fc
  .tuple(
    fc.constantFrom(ONE, TWO, HELD),
    fc.oneof(fc.tuple(fc.constant(DRAFT), ofDraft), fc.tuple(fc.constant({ edition: 2 }), fc.constant({}))),
    fc.option(fc.nat(3), { freq: 2 }),
    fc.boolean(),
  )
  .map(([{ hash, hashSeed }, [script, set], number, hasSeed]) => ({
    hash,
    ...script,
    ...withChoices(set),
    ...(number !== null && { number }),
    ...(hasSeed && { hashSeed }),
  }));
const keyOf = (token) => `${tokenKey(token)} ${token.edition}`;
const anyList = fc.uniqueArray(anyToken, { minLength: 2, maxLength: 5, selector: keyOf });
const sorted = (tokens) => tokens.toSorted((one, other) => keyOf(one).localeCompare(keyOf(other)));
const listed = (tokens) => ["--hashes", fileOf(JSON.stringify(tokens))];
const withoutHeadings = (text) => text.split("\n").filter((line) => /0x\w{64}/.test(line));

test.each(["traits", "traits --csv", "traits --json", "rarity", "rarity --json"])("%s", async (words) => {
  const property = fc.asyncProperty(anyList, async (tokens) => {
    const printed = await run(...words.split(" "), ...listed(tokens));
    expect(sorted(await readBack(fileOf(printed)))).toEqual(sorted(tokens));
  });
  await fc.assert(property, { seed: words.length, numRuns: 20, endOnFailure: true });
});

test.each(["traits", "rarity"])("the rows of %s, as grep takes them", async (name) => {
  const property = fc.asyncProperty(anyList, async (tokens) => {
    const rows = withoutHeadings(await run(name, ...listed(tokens)));
    expect(sorted(await readBack(fileOf(rows.join("\n"))))).toEqual(sorted(tokens));
  });
  await fc.assert(property, { seed: 33, numRuns: 20, endOnFailure: true });
});

// So many that `traits` does not pack them.
test.each(["traits", "traits --csv"])(
  "the long rows of %s in edition 2, with and without their headings",
  async (words) => {
    const set = { Break: "Band to dust", Material: "Flat ink" };
    const tokens = Array.from({ length: 21 }, (_, index) => ({ ...mintableToken("trip", index), edition: 2, set }));
    const printed = await run(...words.split(" "), ...listed(tokens));
    expect(await readBack(fileOf(printed))).toEqual(tokens);
    expect(await readBack(fileOf(withoutHeadings(printed).join("\n")))).toEqual(tokens);
  },
);

test("one token, from its link", async () => {
  const property = fc.asyncProperty(ofDraft, fc.constantFrom("", ".", ")!"), async (set, marks) => {
    const link = `?hash=${ONE.hash}&draft=${DRAFT.draft}${linkChoices(set)}${marks}`;
    for (const printed of [await run("traits", link), await run("rarity", "--rank", link, "--count", "5")]) {
      expect(await readBack(fileOf(printed))).toEqual([{ hash: ONE.hash, ...DRAFT, ...withChoices(set) }]);
    }
  });
  await fc.assert(property, { seed: 33, numRuns: 15, endOnFailure: true });
});

// Painting is dear, so one list has one hash three times, every awkward name, and a choice of the script's let go.
const EVERY_KIND = [
  { hash: ONE.hash, ...DRAFT },
  { hash: ONE.hash, ...DRAFT, set: { Palette: PALETTES[0], Size: "Very large" } },
  { ...ONE, ...DRAFT, number: 3, set: { Size: "Huge" } },
  ...PALETTES.slice(1).map((Palette) => ({ hash: TWO.hash, ...DRAFT, set: { Palette } })),
  { hash: HELD.hash, ...DRAFT },
  { hash: HELD.hash, ...DRAFT, set: { Size: "" } },
];
const filesIn = (path, ending) =>
  fileOf(
    readdirSync(path)
      .flatMap((name) => (ending.test(name) ? join(path, name) : []))
      .join("\n"),
  );

test("sheet", async () => {
  const printed = await run("sheet", ...listed(EVERY_KIND), "--tile", "48", "--out", newPath("out.png"));
  expect(await readBack(fileOf(printed))).toEqual(EVERY_KIND);
  expect(await readBack(fileOf(withoutHeadings(printed).join("\n")))).toEqual(EVERY_KIND);
});

test.each(["png", "jpeg", "tiff", "svg"])("render --format %s, and its files", async (format) => {
  const out = newPath("out");
  const printed = await run("render", ...listed(EVERY_KIND), "--format", format, "--width", "40", "--out", out);
  expect(await readBack(fileOf(printed))).toEqual(EVERY_KIND);
  expect(sorted(await readBack(filesIn(out, /^0x/)))).toEqual(sorted(EVERY_KIND));
});

test("gallery, and its pages", async () => {
  const out = newPath("site");
  const printed = await run("gallery", ...listed(EVERY_KIND), "--tile", "60", "--out", out);
  expect(await readBack(fileOf(printed))).toEqual(EVERY_KIND);
  expect(sorted(await readBack(join(out, "index.html")))).toEqual(sorted(EVERY_KIND));
  const pages = await readBack(filesIn(join(out, "tokens"), /\.html$/));
  expect(sorted(pages)).toEqual(sorted(EVERY_KIND.map(({ number, hashSeed, ...token }) => token)));
});

test("a minted token's features find the script that holds its choices", async () => {
  const [{ traits }] = JSON.parse(await run("traits", HELD.hash, "--json"));
  expect(traits.Size).toBe("Very large");
  const wallet = [{ token_hash: HELD.hash, features: traits }];
  expect(await readBack(fileOf(JSON.stringify(wallet)))).toEqual([{ hash: HELD.hash, ...DRAFT }]);
});

test("a sheet finds the traits that a picture does not show", async () => {
  const { makeSheet } = await inCopy("common/sheet/contact.ts");
  const { groupByEdition } = await inCopy("common/script/editions.ts");
  const { shown } = await makeSheet(await groupByEdition(EVERY_KIND.slice(0, 3)), { tileWidth: 48 });
  expect(shown.map(({ unmet }) => unmet)).toEqual([undefined, undefined, ["Size"]]);
});
