// Whatever one command prints, the next reads as the same tokens. The commands run in this process, on a checkout with a draft.
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { mintableToken } from "../../../curation/common/tokens/mintable.ts";
import { copyCheckout, NEXT } from "../../support/checkout.ts";
import { commandsIn } from "../../support/round-trip.ts";

const folder = mkdtempSync(join(tmpdir(), "test-shoal-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));
const { root, shoal, writeArt, builtId } = copyCheckout(folder);
// An own palette's name is the artist's text.
writeArt({ palette: "=Été,  #3 | hash; 'x'" });
await shoal(["edition"]);
const DRAFT = { edition: NEXT, draft: builtId() };
const { inCopy, newPath, fileOf, run, readBack } = await commandsIn(root);
const { describeReport } = await inCopy("release/mint/report.ts");
const { loadScript } = await inCopy("common/script/script.ts");

const seeded = fc.nat(1000).map((index) => mintableToken("trip", index));
const anyToken = (scripts) =>
  fc
    .tuple(seeded, fc.constantFrom(...scripts), fc.option(fc.nat(3), { freq: 2 }), fc.boolean())
    .map(([{ hash, hashSeed }, script, number, hasSeed]) => ({
      hash,
      ...script,
      ...(number !== null && { number }),
      ...(hasSeed && { hashSeed }),
    }));
const listOf = (token) => fc.uniqueArray(token, { minLength: 1, maxLength: 4, selector: ({ hash }) => hash });
const byHash = (tokens) => tokens.toSorted((one, other) => one.hash.localeCompare(other.hash));

async function expectRoundTrip([name, ...form], tokens, bundle) {
  const args = [
    ...form,
    ...(form.includes("--out") ? [newPath("out.png")] : []),
    ...(bundle ? ["--bundle", `edition-${bundle}`] : []),
  ];
  const printed = await run(name, "--hashes", fileOf(JSON.stringify(tokens)), ...args);
  const meant = tokens.map(({ edition, draft, ...token }) => ({
    ...token,
    ...(bundle ? { edition: bundle } : edition ? { edition, draft } : DRAFT),
  }));
  const order = name === "rarity" || form.includes("--worst") ? byHash : (list) => list;
  expect(order(await readBack(fileOf(printed)))).toEqual(order(meant));
}

test.each(["traits", "traits --csv", "traits --json", "rarity", "rarity --json"])("%s", async (words) => {
  const form = words.split(" ");
  const tokens = listOf(anyToken([{}, { edition: 1 }, DRAFT, { edition: 2 }]));
  const property = fc.asyncProperty(tokens, fc.constantFrom(undefined, 1), (tokens, bundle) =>
    expectRoundTrip(form, tokens, bundle),
  );
  await fc.assert(property, { seed: words.length, numRuns: 25, endOnFailure: true });
});

// Painting is dear, so one list has every kind of token: bare, of an edition and of the draft, with and without a number and a seed.
const { traits: firstTraits } = (await loadScript("edition-1")).shoal;
const [one, two, three, four] = Array.from({ length: 200 }, (_, index) => mintableToken("trip", index)).filter(
  ({ hash }) => firstTraits(hash).Size === "Monumental",
);
const EVERY_KIND = [
  { hash: one.hash },
  { ...two, edition: 1, number: 0 },
  { ...three, ...DRAFT },
  { hash: four.hash, ...DRAFT, number: 3 },
];

test.each([
  "sheet --tile 48 --out",
  "sheet --tile 48 --worst 4 --against edition-1 --out",
  "gallery --tile 60 --out",
  ...["png", "jpeg", "tiff", "svg"].map((format) => `render --format ${format} --width 40 --out`),
  "render --format plot --out",
])("%s", (words) => expectRoundTrip(words.split(" "), EVERY_KIND));

test.each(["sheet --tile 48 --out", "gallery --tile 60 --out", "render --width 40 --out"])(
  "%s, where --bundle overrules the list",
  (words) => expectRoundTrip(words.split(" "), [{ ...three, ...DRAFT, number: 2 }], 1),
);

test("rarity --rank, and lists that are joined end to end", async () => {
  const links = fc.tuple(seeded, fc.constantFrom(1, 2), fc.nat(500));
  const property = fc.asyncProperty(links, seeded, async ([{ hash }, edition, number], bare) => {
    const link = `?hash=${hash}&edition=${edition}&fxiteration=${number}`;
    const ranked = await run("rarity", "--rank", link, "--count", "20");
    expect(await readBack(fileOf(ranked))).toEqual([{ hash, edition, number }]);
    const joined =
      (await run("traits", link)) + (await run("traits", bare.hash, link)) + (await run("traits", bare.hash));
    const [named, drafted] = [
      { hash, edition, number },
      { hash: bare.hash, ...DRAFT },
    ];
    expect(await readBack(fileOf(joined))).toEqual([named, drafted, named, drafted]);
  });
  await fc.assert(property, { seed: 19, numRuns: 8 });
});

test("a rehearsal's report, in each of its forms", async () => {
  const property = fc.asyncProperty(
    listOf(seeded),
    fc.constantFrom({ edition: 1 }, DRAFT),
    async (chosen, identity) => {
      const { sha256, shoal } = await loadScript(identity.draft ? undefined : "edition-1");
      const cost = { gas: 1, eth: 1 };
      const upload = { ...cost, chunks: 1, identical: true };
      const tokens = chosen.map((token, at) => ({
        id: 3e6 + at,
        ...token,
        ...cost,
        traits: shoal.traits(token.hash),
        faults: [],
      }));
      const uploads = { plain: upload, compressed: upload };
      const script = { bytes: 1, sha256, ...identity };
      const report = { passed: true, script, coreVersion: "v3", gwei: 1, uploads, seeds: cost, sold: "plain", tokens };
      const out = newPath("rehearsal");
      mkdirSync(out);
      const forms = [
        fileOf(describeReport(report)),
        fileOf(JSON.stringify(report), join(out, "report.json")),
        fileOf(chosen.map(({ hash }) => hash).join("\n"), join(out, "hashes.txt")),
      ];
      for (const form of forms) {
        expect(await readBack(form), form).toEqual(chosen.map((token, number) => ({ ...token, number, ...identity })));
      }
    },
  );
  await fc.assert(property, { seed: 19, numRuns: 10 });
});

test("the columns that were released stay where they are", async () => {
  const headings = async (...args) => (await run("traits", "--csv", ...args)).split("\n")[0];
  expect(await headings("--count", "1", "--mintable")).toBe("hash,Hue,Palette,hashSeed,edition,draft");
  const list = fileOf(JSON.stringify([{ ...mintableToken("trip", 0), ...DRAFT, number: 1 }]));
  expect(await headings("--hashes", list)).toBe("hash,Hue,Palette,number,edition,hashSeed,draft");
});

test("a row that has lost a column is refused, and a hash below a table is a token too", async () => {
  const [one, other] = [0, 1].map((index) => mintableToken("trip", index).hash);
  const table = `tile  hash  edition\n1  ${one}  1\n`;
  await expect(readBack(fileOf(`${table}2  ${other}`))).rejects.toThrow("line 3: it has 2 columns, and its headings 3");
  await expect(readBack(fileOf(`${table}paid in ${other}`))).rejects.toThrow("line 3: its hash is in no table");
  expect(await readBack(fileOf(`${table}${other}`))).toEqual([{ hash: one, edition: 1 }, { hash: other }]);
});
