// An artist's way from designed stars to a script that holds their choices. Each test goes on from the one before.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { pickToken, unpickToken } from "../../../../curation/common/collection/edits.ts";
import { mintableToken } from "../../../../curation/common/tokens/mintable.ts";
import { printDesignTable } from "../../../../curation/curate/export/table.ts";
import { copyCheckout, NEXT } from "../../../support/checkout.ts";
import { runShoal } from "../../../support/cli.ts";
import { designableArt } from "../../../support/designable-art.ts";
import { designerIn } from "../../../support/designer.ts";

const checkout = copyCheckout(mkdtempSync(join(tmpdir(), "test-shoal-")));
const { root, read, writeMain, builtId } = checkout;
const { collection, build, picks, star } = designerIn(checkout);
afterAll(() => rmSync(root, { recursive: true, force: true }));

const [ONE, TWO, PLAIN] = [0, 1, 2].map((index) => mintableToken("export", index));
const [SEALED, DRAFT] = [NEXT, NEXT + 1];
const TABLE = "src/traits/designs.ts";
const STRIPED = { Fill: "Striped", Palette: "Riso" };

// The chain's packages are not there, so a release that is approved goes as far as asking for them.
const shoal = (words) => runShoal(words.split(" "), { root, cwd: root, env: { SHOAL_CHAIN: join(root, "none") } });
const ended = (code, words) => ({ code, stderr: expect.stringMatching(words) });
const APPROVED = ended(1, "npm install --prefix");
const written = () => [TABLE, "src/palette/seeds.ts", "curation/collection.json", "dist/shoal.min.js"].map(read);
async function succeed(words) {
  const result = await shoal(words);
  expect(result.code, result.stderr).toBe(0);
  return result;
}
async function expectRefused(words) {
  const before = written();
  expect(await shoal("export")).toMatchObject(ended(2, `Nothing was exported[^]*${words}`));
  expect(written()).toEqual(before);
}

beforeAll(async () => {
  writeMain(designableArt());
  await succeed("palettes add Riso #ff48b0 #0078bf #00a95c");
  await succeed("palettes keep 7");
  await succeed("export");
  await succeed("edition seal");
}, 120_000);

test("a starred choice that is not exported stops a seal and a mint, though the star is of this very script", async () => {
  await star(ONE, { Shape: "Squares" });
  await star(TWO, STRIPED);
  await star(PLAIN);
  expect(await shoal("edition seal")).toMatchObject(ended(2, /Nothing was sealed.*shoal export/s));
  expect(await shoal("mint --curated")).toMatchObject(
    ended(2, `shoal export[^]*${ONE.hash}: it has Shape=Squares, and the script holds no choices`),
  );
});

test("a star of the hash with other choices on the next edition stops the export, and is kept", async () => {
  const twin = { ...ONE, edition: DRAFT, note: "", set: { Shape: "Rings" } };
  await pickToken(collection, twin);
  await expectRefused(`Shape=Squares on edition ${SEALED}, and with Shape=Rings on edition ${DRAFT}`);
  await unpickToken(collection, twin);
});

test("the export builds a draft that gives the bare hashes their choices, and the stars move onto it unchanged", async () => {
  const { stdout, stderr } = await succeed("export");
  expect(stderr).toMatch(/Moved 3 stars.*none has changed.*shoal edition seal/s);
  expect(/which is (.*)\./.exec(stdout)[1]).toBe(/add 2 and remove 0: about (.*)\./.exec(stderr)[1]);
  expect(build().shoal.traits(TWO.hash)).toMatchObject(STRIPED);
  expect(await picks()).toMatchObject(Array(3).fill({ edition: DRAFT, scriptId: builtId() }));
  expect(await shoal("mint --curated")).toMatchObject(APPROVED);

  const before = written();
  expect((await succeed("palettes export")).stdout).toBe(`Wrote 2 seeds to ${join(root, "src/palette/seeds.ts")}\n`);
  expect(written()).toEqual(before);
});

test("an export that was stopped before the stars moved is finished by the next", async () => {
  const before = written();
  await succeed(`edition move --bundle edition-${SEALED}`);
  expect(await shoal("edition seal")).toMatchObject(ended(2, `no star of this build[^]*edition move --from ${SEALED}`));
  await succeed("export");
  expect(written()).toEqual(before);
});

test("a chosen palette that is dropped, or left with too few inks, stops the export", async () => {
  await succeed("palettes drop Riso");
  await expectRefused(`${TWO.hash}: Palette has no value "Riso"`);
  await succeed("palettes keep Riso");
  const kept = read("curation/collection.json");
  await succeed("palettes edit Riso --ramp #ff48b0");
  await expectRefused(`${TWO.hash}: Palette=Riso cannot go with Fill=Striped`);
  writeFileSync(collection, kept);
});

test("a table that went bad in another way is neither sealed nor minted", async () => {
  writeMain(designableArt().replace("length < 5", "length < 50"));
  const place = `--rpc http://127.0.0.1:1 --core 0x${"1".repeat(40)} --project 1`;
  for (const words of ["edition seal", "mint", `chain plan ${place} --out plan`]) {
    expect(await shoal(words)).toMatchObject(ended(2, `refuses its own choices[^]*${TWO.hash}`));
  }
  writeMain(designableArt());
});

test("a star follows its palette's new name when that is exported, and is drawn meanwhile", async () => {
  const listed = async () => JSON.parse((await succeed(`traits --hashes ${collection} --json`)).stdout)[1].traits;
  await succeed("palettes edit Riso --rename Neón");
  expect(await listed()).toMatchObject(STRIPED);
  await succeed("export");
  expect(await listed()).toMatchObject({ Palette: "Neón" });
  expect((await picks())[1]).toMatchObject({ set: { Palette: "Neón" }, scriptId: builtId() });
  expect(await shoal("mint --curated")).toMatchObject(APPROVED);
});

test("a star whose palette is renamed and recoloured is a changed star", async () => {
  const kept = read("curation/collection.json");
  await succeed("palettes edit Neón --rename Riso --accent #101010");
  await succeed("export");
  expect(await shoal("mint --curated")).toMatchObject(ended(2, `edition stars --accept\n  ${TWO.hash}`));
  writeFileSync(collection, kept);
  await succeed("palettes edit Neón --rename Riso");
  await succeed("export");
});

test("a star whose choices were let go is not minted by a script that still holds them", async () => {
  await star(ONE);
  expect((await picks())[0].set).toEqual({ Shape: "" });
  expect(await shoal("mint --curated")).toMatchObject(
    ended(2, "it has no choices, and the script holds Shape=Squares"),
  );
  expect(await shoal("edition seal")).toMatchObject(ended(2, `${ONE.hash} it holds Shape=Squares[^]*shoal export`));
});

test("designed stars do not move onto a script that takes no choices", async () => {
  const before = await picks();
  expect(await shoal("edition move --bundle edition-1")).toMatchObject(ended(2, `${TWO.hash}: edition 1 takes no`));
  expect(await picks()).toEqual(before);
});

test("with no choice left, the build is the sealed edition again, and so are the stars and their file", async () => {
  await star(TWO);
  expect((await succeed("export")).stdout).toContain(`The build is edition ${SEALED}`);
  expect(read(TABLE)).toBe(printDesignTable({}));
  expect(await picks()).toMatchObject(Array(3).fill({ edition: SEALED, scriptId: builtId() }));
  expect(read("curation/collection.json")).toMatch(/^{\n {2}"format": 2,(?!.*"set")/s);
});

test("designed stars that a draft has left behind are named, with the way to take them in", async () => {
  await star(ONE, { Shape: "Squares" });
  writeMain(designableArt({ remark: "later" }));
  expect((await succeed("export")).stderr).toMatch(
    new RegExp(`1 designed star is on edition ${SEALED}.*shoal edition move`),
  );
  expect((await succeed("edition move")).stderr).toContain("shoal export");
  await succeed("export");
  await succeed("edition seal");
  expect(await shoal("mint --curated")).toMatchObject(APPROVED);
});

test("a palette that is exported after a seal takes the stars along, so that no later export loses their choices", async () => {
  await succeed("palettes keep 8");
  for (const _ of ["first", "second"]) await succeed("export");
  expect(read(TABLE)).toContain(ONE.hash);
  expect(await picks()).toMatchObject(Array(3).fill({ edition: DRAFT + 1 }));
});
