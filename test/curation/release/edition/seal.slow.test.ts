// An artist's way from a change to the next edition. Each test goes on from the one before.
import { appendFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { judgePalettes, pickToken } from "../../../../curation/common/collection/edits.ts";
import { readCollection } from "../../../../curation/common/collection/store.ts";
import { sceneDigest } from "../../../../curation/common/picture/digest.ts";
import { loadEdition, runScript } from "../../../../curation/common/script/script.ts";
import { readStamp } from "../../../../curation/common/stamps/find.ts";
import { mintableToken } from "../../../../curation/common/tokens/mintable.ts";
import { copyCheckout, NEXT } from "../../../support/checkout.ts";
import { runShoal, startNode } from "../../../support/cli.ts";
import { soon, textOf, useBrowser } from "../../../support/pages.ts";

const folder = mkdtempSync(join(tmpdir(), "test-shoal-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));
const { root, read, shoal, writeArt, builtId } = copyCheckout(folder, ["test/goldens", "test/support/tokens.ts"]);
const visit = useBrowser();

const series = Array.from({ length: 9 }, (_, index) => mintableToken("seal", index));
const [ODD, EVEN] = [/[13579bdf]$/, /[02468ace]$/].map((end) => series.find(({ hash }) => end.test(hash)));
const COLLECTION = join(root, "curation/collection.json");
const OLD_PRINT = join(import.meta.dirname, "../../../released/edition-2/print.png");
const picks = async () => (await readCollection(COLLECTION)).picks;
const tokensIn = async (...args) => JSON.parse((await shoal(["traits", ...args, "--json"])).stdout);
const failing = (code, words) => ({ code, stderr: expect.stringContaining(words) });
const inNode = async (program) => (await startNode(["--input-type=module", "-e", program], { cwd: root }).ended).stdout;
const index = (query) => `${pathToFileURL(join(root, "index.html"))}?hash=${EVEN.hash}${query}`;
const mintCurated = () => runShoal(["mint", "--curated"], { root, env: { SHOAL_CHAIN: join(root, "none") } });
let first: string;

test("source that does not build stops a bare hash, and not an edition's print", async () => {
  appendFileSync(join(root, "src/main.ts"), "const = ;");
  writeFileSync(join(root, "src/maths/bands.ts"), "const = ;");
  expect(await shoal(["rarity", "--count", "5"])).toMatchObject(failing(1, "The source does not build"));
  // A tool which imported from src/ would now fail.
  const plot = ["render", OLD_PRINT, "--format", "plot", "--out", "plots"];
  expect((await runShoal(plot, { root, cwd: root })).code).toBe(0);
});

test("after an edit, the next command builds a draft, and everything calls it by one id", async () => {
  writeArt();
  const { stdout, stderr } = await shoal(["rarity", "--count", "5"]);
  first = builtId();
  expect([stdout, stderr]).toEqual([
    expect.stringMatching(`of draft ${first}:[^]*Hue`),
    expect.stringContaining("Building"),
  ]);
  expect((await shoal(["check", "--only", "size"])).stdout).toMatch(`, draft ${first}\nSHA-256  ${first}`);
  expect((await shoal(["edition"])).stdout).toContain(`The build is draft ${first}.`);
  expect(await inNode('import * as it from "shoal"; console.log(it.edition, it.draft)')).toBe(`${NEXT} ${first}\n`);

  await shoal(["render", EVEN.hash, "--width", "40", "--out", "first"]);
  const stamp = readStamp(readFileSync(join(root, `first/${EVEN.hash}.png`)));
  expect(stamp).toMatchObject({ edition: NEXT, extra: { draft: first, script: expect.stringMatching(`^${first}`) } });
  const page = await visit(index(""));
  expect([await textOf(page, "p"), await page.evaluate("shoal.draft")]).toEqual([`Draft ${first}`, first]);
});

test("the sealed editions are as they were, by name, by print and in index.html", async () => {
  const [{ hash, ...printed }] = await tokensIn(OLD_PRINT);
  expect(printed).toEqual({ edition: 2, traits: (await loadEdition(2)).shoal.traits(hash) });
  expect(await tokensIn(hash, "--bundle", "edition-2")).toEqual([{ hash, ...printed }]);
  expect(await shoal(["traits", hash, "--bundle", `edition-${NEXT}`])).toMatchObject(failing(2, `no edition ${NEXT}`));

  const page = await visit(index("&edition=1"), { width: 160, height: 200 });
  expect(await page.evaluate("[shoal.edition, shoal.hash, document.title]")).toEqual([1, EVEN.hash, "Shoal"]);
  for (const edition of [NEXT, "<b>"]) {
    await page.goto(index(`&edition=${edition}`));
    await soon(() => textOf(page, "p")).toBe(`There is no edition ${edition} here.`);
    expect(await page.evaluate("typeof shoal")).toBe("undefined");
  }
});

test("a star that a later draft changes is not minted, and is still drawn as it was starred", async () => {
  const script = runScript(read("dist/shoal.min.js"));
  for (const token of [ODD, EVEN]) {
    const digest = sceneDigest(script.shoal.scene(token.hash));
    await pickToken(COLLECTION, { ...token, edition: NEXT, note: "mine", digest, scriptId: first });
  }
  writeArt({ painted: "#00fe00" });
  expect(await mintCurated()).toMatchObject(failing(2, `${EVEN.hash}: the pixels of the picture differ`));
  writeArt({ odd: "#ff0000" });
  const refused = await mintCurated();
  expect(refused).toMatchObject(failing(2, `1 token cannot be minted. Draft ${builtId()} would draw another picture`));
  expect(refused.stderr).toContain(ODD.hash);
  expect(await tokensIn("--hashes", COLLECTION, "first/*.png")).toMatchObject(Array(3).fill({ draft: first }));
});

test("nothing is sealed while a kept palette is not exported, or for a mistyped collection", async () => {
  const [register, other] = [read("dist/editions.json"), join(root, "other.json")];
  const sealWithOther = () => shoal(["edition", "seal", "--collection", other]);
  expect(await sealWithOther()).toMatchObject(failing(2, `${other}: there is no such file`));
  await judgePalettes(other, [{ seed: 7, name: "", dark: false, colors: ["#ffffff", "#eeeeee", "#000000"] }], "kept");
  expect(await sealWithOther()).toMatchObject(failing(2, "shoal export"));
  expect(read("dist/editions.json")).toBe(register);
});

test("sealing keeps the very bytes, under a name and an import, with the stars and new goldens", async () => {
  const [id, list] = [builtId(), (await shoal(["traits", EVEN.hash])).stdout];
  const goldens = () => readdirSync(join(root, "test/goldens/pictures"));
  const { code, stdout } = await shoal(["edition", "seal"]);
  expect([code, stdout]).toEqual([0, expect.stringMatching(`SHA-256  ${id}[^]*2 stars, of which 1 changed`)]);
  expect([builtId(), read(`dist/edition-${NEXT}.min.js`)]).toEqual([id, read("dist/shoal.min.js")]);
  expect(await inNode(`import * as it from "shoal/edition-${NEXT}"; console.log(it.edition)`)).toBe(`${NEXT}\n`);
  expect(await picks()).toMatchObject([
    { ...ODD, scriptId: first },
    { ...EVEN, note: "mine", scriptId: id },
  ]);
  expect([goldens().length, read("index.html")]).toEqual([2, expect.stringContaining('draft = "";')]);
  expect((await shoal(["traits", "--hashes", "-", "--csv"], list)).stdout).toMatch(
    new RegExp(`,edition,scriptId\n.*,${NEXT},${id}\n$`),
  );
  expect(await shoal(["edition", "seal"])).toMatchObject(failing(2, "nothing to seal"));

  // An earlier draft does not become the edition whose number it bore.
  expect(await tokensIn("first/*.png")).toMatchObject([{ draft: first }]);
  rmSync(join(root, "dist/drafts"), { recursive: true });
  expect(await shoal(["traits", "first/*.png"])).toMatchObject(failing(2, `made by draft ${first}, which is not here`));
});

test("a changed star is minted once the artist has taken it as it is", async () => {
  expect(await mintCurated()).toMatchObject(failing(2, "edition stars --accept"));
  expect((await shoal(["edition", "stars", "--accept"])).code).toBe(0);
  expect(await mintCurated()).toMatchObject(failing(1, "npm install --prefix"));
});

test.each([
  [{ odd: "#ff0000", palette: "Other" }, "the traits of"],
  [{ odd: "#fe0000" }, "its shapes, colours or traits differ"],
  [{ odd: "#ff0000", painted: "#00ff01" }, "the pixels of the picture differ"],
])("a draft with %o is no revision", async (changes, words) => {
  const register = read("dist/editions.json");
  writeArt(changes);
  expect(await shoal(["edition", "seal", "--revise", "--count", "2"])).toMatchObject(failing(1, words));
  expect(read("dist/editions.json")).toBe(register);
});

test("stars move onto a draft with their notes and order, and a revision makes all of it the edition's", async () => {
  const before = (await shoal(["edition", "--json", "--collection", COLLECTION])).stdout;
  const sealed = JSON.parse(before).editions.at(-1).sha256;
  writeArt({ odd: "#ff0000", remark: "a mended viewer" });
  const moved = await shoal(["edition", "move"]);
  expect(moved.stdout.match(/ no +draft-\w+$/gm)).toHaveLength(2);
  expect(await picks()).toMatchObject([ODD, EVEN].map((token) => ({ ...token, edition: NEXT + 1, note: "mine" })));

  const { mark } = runScript(read("dist/shoal.min.js")).shoal;
  expect((await shoal(["edition", "seal", "--revise", "--count", "2"])).stdout).toContain(`Edition ${NEXT} is revised`);
  expect(read(`dist/edition-${NEXT}.min.js`)).toBe(read("dist/shoal.min.js"));
  expect(await picks()).toMatchObject(Array(2).fill({ edition: NEXT, scriptId: builtId() }));
  const made = [sealed, mark].map((draft) => `hash,edition,draft\n${ODD.hash},${NEXT + 1},${draft.slice(0, 8)}\n`);
  for (const list of [moved.stdout, ...made]) {
    expect((await shoal(["traits", "--hashes", "-", "--csv"], list)).stdout).not.toContain("draft");
  }
});

test("an edition's file that was changed is refused", async () => {
  appendFileSync(join(root, "dist/edition-2.min.js"), ";");
  expect(await shoal(["traits", OLD_PRINT])).toMatchObject(failing(1, "not the script that was sealed as edition 2"));
  expect(await inNode('await import("shoal/edition-2").catch(({ message }) => console.log(message))')).toContain(
    "not the",
  );
});
