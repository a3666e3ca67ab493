// Two artists each seal an edition of the same number. Each test goes on from the one before.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { pickToken } from "../../../../curation/common/collection/edits.ts";
import { seededHashes } from "../../../../curation/common/tokens/series.ts";
import { copyCheckout, NEXT } from "../../../support/checkout.ts";
import { click, openedIn, soon, textOf, useBrowser } from "../../../support/pages.ts";

const folder = mkdtempSync(join(tmpdir(), "test-shoal-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));
const [mine, theirs] = ["mine", "theirs"].map((name) => copyCheckout(join(folder, name)));
const visit = useBrowser();
const hashes = seededHashes("two", 2);
const myName = () => `edition-${NEXT}-${mine.builtId()}`;

async function expectOnlyMine(...given: string[]) {
  const [here, there] = await Promise.all([mine, theirs].map(({ shoal }) => shoal(["traits", ...given, "--json"])));
  expect([here.code, here.stderr]).toEqual([0, expect.not.stringContaining("Warning")]);
  expect(JSON.parse(here.stdout)[0]).toMatchObject({ edition: NEXT, scriptId: mine.builtId() });
  expect(there).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining(mine.builtId()) });
}

test("of two seals at once, one seals and the other finds nothing left", async () => {
  // They differ in their pixels alone, so that neither traits nor scenes can tell them apart.
  mine.writeArt();
  theirs.writeArt({ painted: "#0000ff" });
  const ends = await Promise.all([mine, mine, theirs].map(({ shoal }) => shoal(["edition", "seal"])));
  expect(ends.map(({ code }) => code).sort()).toEqual([0, 0, 2]);
  expect(JSON.parse(mine.read("dist/editions.json"))).toHaveLength(NEXT);
  expect(mine.read(`dist/edition-${NEXT}.min.js`)).toBe(mine.read("dist/shoal.min.js"));
  const star = { hash: hashes[0], edition: NEXT, note: "", scriptId: mine.builtId() };
  await pickToken(join(mine.root, "curation/collection.json"), star);
});

test.each([
  [["traits", hashes[0]]],
  [["traits", ...hashes]],
  [["traits", ...hashes, "--csv"]],
  [["traits", ...hashes, "--json"]],
  [["rarity", ...hashes]],
  [["rarity", ...hashes, "--json"]],
  [["edition", "stars"]],
])("what %j prints is refused by name in the other checkout", async (command) => {
  const list = join(folder, "list");
  writeFileSync(list, (await mine.shoal(command)).stdout);
  await expectOnlyMine("--hashes", list);
});

test("so are a star, a print and a name for --bundle", async () => {
  await expectOnlyMine("--hashes", join(mine.root, "curation/collection.json"));
  await mine.shoal(["render", hashes[0], "--format", "svg", "--out", folder]);
  await expectOnlyMine(join(folder, `${hashes[0]}.svg`));
  await expectOnlyMine(hashes[0], "--bundle", myName());
  const { stderr } = await theirs.shoal(["render", hashes[0], "--format", "svg", "--out", folder]);
  expect(stderr).toContain(`was script ${mine.builtId()}'s picture`);
});

test("so are a gallery and its links, also by the other's gallery", async () => {
  await Promise.all([mine, theirs].map(({ shoal }) => shoal(["gallery", ...hashes, "--tile", "60", "--out", "site"])));
  const [mySite, theirSite] = [mine, theirs].map(({ root }) => join(root, "site/index.html"));
  await expectOnlyMine("--hashes", mySite);
  const page = await visit(`${pathToFileURL(mySite)}`);
  await click(page, ".tile");
  await soon(() => openedIn(page)).toBe(hashes[0]);
  await expectOnlyMine(page.url());

  await page.goto(`${pathToFileURL(theirSite)}${new URL(page.url()).hash}`);
  await soon(() => textOf(page, ".summary .alarm")).toContain(`edition ${NEXT} (${mine.builtId()})`);
  expect(await openedIn(page)).toBe("");
});

test("a released list, which has the number alone, opens with a warning", async () => {
  const list = JSON.stringify([{ hash: hashes[0], number: 0, edition: NEXT }]);
  const warning = expect.stringContaining(`taken for this checkout's, ${myName()}`);
  expect(await mine.shoal(["traits", "--hashes", "-"], list)).toMatchObject({ code: 0, stderr: warning });
});
