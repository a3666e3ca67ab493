// What the script makes of an owner's PostParams, and the checks that hold it to that.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runScript } from "../../../curation/common/script/script.ts";
import { readStamp } from "../../../curation/common/stamps/find.ts";
import { verifyPages } from "../../../curation/release/chain/pages.ts";
import { proveChoices } from "../../../curation/release/edition/same-choices.ts";
import { scratchFolder } from "../../support/cli.ts";
import { chainPage, HASH, livePage, ODD_PALETTE, OTHERS, OWNER, ownedArtwork, STAR } from "../../support/owners.ts";
import { soon } from "../../support/pages.ts";
import { checkScript } from "../../support/stand-in.ts";
import { useVisitor } from "../../support/visitor.ts";

const { browser, visit } = useVisitor();
const script = await ownedArtwork();
const { shoal, code } = script;
const chosen = (data, hash = HASH) => structuredClone(shoal.artwork.ownerChoices(hash, [{ data }]));

test("only a script with owners names their traits, or has their code", async () => {
  const without = await ownedArtwork([]);
  expect([...shoal.artwork.owner]).toEqual(OWNER);
  expect(Object.keys(without.shoal.artwork)).toEqual(["wild", "controls"]);
  expect(without.shoal.traits(HASH)).toEqual({ ...shoal.traits(HASH) });
});

test.each([
  [{ Palette: "Night" }, { Palette: "Night" }],
  [{ palette: " NIGHT " }, { Palette: "Night" }],
  [{ Palette: Buffer.from(ODD_PALETTE).toString("latin1") }, { Palette: ODD_PALETTE }],
  [{ Palette: ODD_PALETTE.normalize("NFD") }, { Palette: ODD_PALETTE }],
  [{ Palette: "Night", Shape: "Stars", Size: undefined, Ground: "Mist" }, { Palette: "Night" }],
  [{ Palette: "Night", Shape: "Circles", Alignment: "Fixed" }, undefined],
  [{ Palette: "" }, undefined],
  [{ Palette: "Wild" }, undefined],
  [{ Palette: "%\xff" }, undefined],
  [{ Palette: ["Night"], Shape: null, Size: "constructor" }, undefined],
  [JSON.parse('{ "__proto__": { "Palette": "Night" }, "toString": "Night" }'), undefined],
  ["Palette", undefined],
  [null, undefined],
])("the PostParams %j give %j", (data, set) => expect(chosen(data)).toEqual(set));

test("they may be any of the assets, and there may be none", () => {
  const { ownerChoices } = shoal.artwork;
  expect(ownerChoices(HASH, [null, {}, { data: "text" }, { data: {} }, { data: { Palette: "Moss" } }]).Palette).toBe(
    "Moss",
  );
  for (const assets of [undefined, null, [], {}, "text"]) expect(ownerChoices(HASH, assets)).toBeUndefined();
});

test("an owner overrules a star, which keeps all that can go with that", () => {
  const traitsWith = (data) => shoal.traits(STAR, chosen(data, STAR));
  expect(traitsWith({ Palette: "Moss" })).toMatchObject({ Palette: "Moss", Alignment: "Fixed" });
  expect(traitsWith({ Shape: "Circles" })).toMatchObject({
    Shape: "Circles",
    Alignment: "None",
    Palette: "Plum",
    Ground: "Mist",
  });
  expect(chosen({ Shape: "Circles", Alignment: "Fixed" }, STAR)).toBeUndefined();
});

test("values that no layout bears out give the dealt token", () => {
  const set = { View: "Far", Size: "Fine", Fill: "Nested" };
  const hash = OTHERS.find((each) => shoal.unmet(each, set).length > 0);
  expect(hash).toBeDefined();
  expect(chosen(set, hash)).toBeUndefined();
});

test("a page reports and saves the owner's token, whatever its address says", async () => {
  const files = { "index.html": livePage(code, HASH, { Palette: "night" }) };
  const page = await visit({ files, entry: "index.html?set=Palette=Moss&set=Shape=Squares" });
  expect(await page.evaluate("$features")).toEqual({ ...shoal.traits(HASH), Palette: "Night", Tone: "Dark" });
  const downloadPath = scratchFolder();
  const session = await browser().target().createCDPSession();
  await session.send("Browser.setDownloadBehavior", { behavior: "allow", downloadPath });
  for (const key of "1s") await page.keyboard.press(key);
  await soon(() => readdirSync(downloadPath)).toEqual([expect.stringMatching(/-set-[\da-f]{8}\.png$/)]);
  expect(readStamp(readFileSync(join(downloadPath, readdirSync(downloadPath)[0]))).set).toEqual({ Palette: "Night" });
});

test("chain verify holds a page against its owner's choices", async () => {
  const html = chainPage(code, HASH, { Palette: ODD_PALETTE });
  const folder = scratchFolder();
  expect(await verifyPages(script, [{ hash: HASH, html }], folder)).toEqual([[]]);
  expect(
    readStamp(
      readFileSync(
        join(
          folder,
          readdirSync(folder).find((name) => name.endsWith(".png")),
        ),
      ),
    ).set,
  ).toEqual({ Palette: ODD_PALETTE });
});

test("the pre-flight passes the script, and fails one whose page ignores the owner", async () => {
  const { code } = await ownedArtwork(["Shape", "Alignment"]);
  const inputs = { tokens: [{ hash: HASH }] };
  expect(await checkScript("owner", code, inputs)).toMatch(/^passed: on a stand-in, Shape=.*and with Alignment=/);
  const deaf = code.replace("?.externalAssetDependencies", "?.other");
  expect(await checkScript("owner", deaf, inputs)).toMatch(/^failed: on Art Blocks, .* the traits differ/);
});

test("a revision may not change what owners choose", async () => {
  const refuse = (difference) => {
    throw new Error(difference);
  };
  const fewer = (await ownedArtwork(["Palette"])).shoal;
  await expect(proveChoices(runScript(code).shoal, fewer, { stars: [], count: 1, refuse })).rejects.toThrow(
    "its owners choose Palette, and",
  );
});
