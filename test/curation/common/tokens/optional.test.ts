// Traits that some tokens list and others do not.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { chooseTokens } from "../../../../curation/common/choosing/choose.ts";
import { countAndRank } from "../../../../curation/common/rarity/census.ts";
import { countTraits, shareOf } from "../../../../curation/common/rarity/rarity.ts";
import { loadEdition, loadScript, runScript } from "../../../../curation/common/script/script.ts";
import { MAY_BE_LEFT_OUT, UNDEALT } from "../../../../curation/common/tokens/left-out.ts";
import { OPTIONAL, valueIn } from "../../../../curation/common/tokens/optional.ts";
import { undealtDesigns } from "../../../../curation/common/tokens/specimens.ts";
import { listVariants, withoutIdle } from "../../../../curation/common/tokens/variants.ts";
import { countFacets } from "../../../../curation/common/web/facets.ts";
import { describeTokens } from "../../../../curation/curate/traits/describe.ts";
import { asCsv } from "../../../../curation/curate/traits/print.ts";
import { buildArtwork } from "../../../support/artwork.ts";
import { scratchFolder } from "../../../support/cli.ts";
import { lightTokens, shoal } from "../../../support/tokens.ts";

const [A, B, C] = lightTokens(3);
const MIXED = [{ hash: A, set: { Seams: "Plates" } }, { hash: B }, { hash: C }];
const traits = MIXED.map(({ hash, set }) => shoal.traits(hash, set));
const pairsOf = (values) => Object.keys(values).flatMap((trait) => values[trait].map((value) => `${trait}=${value}`));

async function csvOf(tokens) {
  let text = "";
  for await (const piece of asCsv(describeTokens(tokens))) text += piece;
  return text;
}

async function read(text: string, options = {}) {
  const file = join(scratchFolder(), "list");
  writeFileSync(file, text);
  return (await chooseTokens([], { hashes: [file], ...options })).tokens;
}

test("the tools' tables are those of the script", async () => {
  const unlisted = Object.entries(shoal.values).filter(([trait]) => !(trait in shoal.traits(B)));
  expect(JSON.stringify(OPTIONAL)).toBe(JSON.stringify(Object.fromEntries(unlisted)));
  const keptBy = async (Material) => pairsOf(runScript(await buildArtwork({ set: { Material } })).shoal.values);
  const kept = await Promise.all(["Woodcut", "Flat ink"].map(keptBy));
  const lost = pairsOf(shoal.values).filter((pair) => !kept.every((pairs) => pairs.includes(pair)));
  expect(pairsOf(MAY_BE_LEFT_OUT).sort()).toEqual(lost.sort());
});

test("a table has a column for one only where a token lists it, and reads back", async () => {
  const [mixed, plain] = [await csvOf(MIXED), await csvOf(MIXED.slice(1))];
  const [rows, [headings]] = [parse(mixed, { columns: true }), parse(plain)];
  expect(rows.map(({ Seams }) => Seams)).toEqual(["Plates", "None", "None"]);
  expect(Object.keys(rows[0]).filter((name) => !headings.includes(name))).toEqual(["Seams", "set"]);
  expect(Object.keys(rows[0]).indexOf("Tone")).toBe(headings.indexOf("Tone"));
  expect(await read(mixed)).toMatchObject(MIXED);
  const hashesWith = async (where) => (await read(mixed, { where: [where] })).map(({ hash }) => hash);
  expect([await hashesWith("seams=none"), await hashesWith("Seams=Plates")]).toEqual([[B, C], [A]]);
  await expect(hashesWith("Seams=Rings")).rejects.toThrow('use --set "Seams=Rings"');
});

test("features with seams are not taken for the plain token of that hash", async () => {
  const listOf = (features) => JSON.stringify([{ hash: A, features }]);
  expect(await read(listOf({ ...shoal.traits(A), Seams: "None" }))).toMatchObject([{ hash: A }]);
  await expect(read(listOf(traits[0]))).rejects.toThrow('its Seams is "Plates"');
});

test("the tokens that do not list one count towards its first value", async () => {
  const rarity = countTraits(traits);
  expect(rarity.traits.Seams).toMatchObject({ None: { count: 2 }, Plates: { count: 1 } });
  expect([rarity.traits.Shade, shareOf(rarity, "Shade", "None"), shareOf(rarity, "Shade", "Folds")]).toEqual([
    undefined,
    1,
    0,
  ]);
  expect(countFacets(traits, ["Seams=None"])).toMatchObject({ total: 2, traits: { Seams: { Plates: { count: 1 } } } });
  expect(countFacets(traits, [`Palette=${traits[1].Palette}`]).traits.Seams.None.count).toBeGreaterThan(0);
  expect(valueIn((await loadEdition(1)).shoal.traits(A), "Accent")).toBeUndefined();

  // Among tokens with seams, the one without is the rare one.
  const tokens = [MIXED[0], MIXED[0], { hash: A }];
  const groups = [{ script: await loadScript(), tokens }];
  const [first] = countAndRank(groups, groups).ranks;
  expect([first.set, first.traits[0]]).toEqual([undefined, { trait: "Seams", value: "None", share: 1 / 3 }]);
});

test("the designer takes the first value for no choice, and tells when another is lost", () => {
  expect(withoutIdle(shoal, { hash: A, set: { Seams: "None" } })).toEqual({ hash: A });
  const sets = listVariants(shoal, { hash: A }, "Shade").map(({ set }) => set);
  expect(sets).toEqual([undefined, { Shade: "Folds" }]);
});

test("a few specimens have every value that is never dealt", () => {
  const designs = undealtDesigns(shoal, "tests");
  const had = designs.flatMap(({ hash, set }) => Object.entries(shoal.traits(hash, set)).map((pair) => pair.join("=")));
  expect(had).toEqual(expect.arrayContaining(pairsOf(UNDEALT)));
  expect(designs.length).toBeLessThanOrEqual(5);
});
