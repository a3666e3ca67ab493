// Choices in a page: from its address, and from the script's own table.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "../../../curation/common/core/files.ts";
import { paintThumbnail } from "../../../curation/common/picture/thumbnail.ts";
import { readStamp } from "../../../curation/common/stamps/find.ts";
import { artBlocksPage } from "../../../curation/release/check/hosts.ts";
import { pictureFault } from "../../../curation/release/check/pictures.ts";
import { scratchFolder } from "../../support/cli.ts";
import { soon } from "../../support/pages.ts";
import { code, shoal, tokensWith } from "../../support/tokens.ts";
import { HASH, newsIn, ownPage, pictureIn, useVisitor, WINDOW } from "../../support/visitor.ts";

const { browser, visit, onPage, expectToken } = useVisitor();
const SET = { Shape: "Mixed shapes", Tone: "Vivid" };
const LINK = `index.html?hash=${HASH}&set=shape=mixed+shapes&set=Tone=Vivid`;
const designed = (width) => onPage((page) => paintThumbnail(page, { hash: HASH, set: SET }, width));

test("an address with choices shows the designed token, and saves it under a name and a stamp of its own", async () => {
  const page = await visit({ ...ownPage(), entry: LINK });
  expect(pictureFault(await pictureIn(page), await designed(WINDOW.width))).toBeUndefined();
  expect(await page.evaluate("$features")).toEqual({ ...shoal.traits(HASH, SET) });
  expect(await newsIn(page)).toBe("");

  const downloadPath = scratchFolder();
  const session = await browser().target().createCDPSession();
  await session.send("Browser.setDownloadBehavior", { behavior: "allow", downloadPath });
  for (const key of "1s") await page.keyboard.press(key);
  await soon(() => readdirSync(downloadPath)).toEqual([expect.stringMatching(`${HASH}-set-[\\da-f]{8}\\.png$`)]);
  const saved = readFileSync(join(downloadPath, readdirSync(downloadPath)[0]));
  expect(pictureFault(saved, await designed(1000))).toBeUndefined();
  expect(shoal.traits(HASH, readStamp(saved).set)).toEqual(shoal.traits(HASH, SET));
});

test("on a host, the address chooses nothing", async () => {
  const page = await visit({ files: { "index.html": artBlocksPage(code, HASH) }, entry: LINK });
  await expectToken(await pictureIn(page), WINDOW.width);
  expect(await page.evaluate("$features")).toEqual({ ...shoal.traits(HASH) });
});

test.each([
  ["set=Shape=Circles&set=Alignment=Fixed", "Shape=Circles cannot go with Alignment=Fixed."],
  ["set=Tone=Dark&set=Shape=<b>Stars", 'Shape has no value "<b>Stars".'],
])("with %s, the page shows the dealt token and says why", async (choices, reason) => {
  const page = await visit({ ...ownPage(), entry: `index.html?hash=${HASH}&${choices}` });
  await expectToken(await pictureIn(page), WINDOW.width);
  expect(await newsIn(page)).toContain(reason);
});

test("the page names a trait that its picture does not show", async () => {
  const isUnmet = (hash) => shoal.unmet(hash, { Fill: "Nested" }).length > 0;
  const hash = tokensWith({ View: "Far", Size: "Fine" }, 30).find(isUnmet);
  const page = await visit({ ...ownPage(), entry: `index.html?hash=${hash}&set=Fill=Nested` });
  expect(await newsIn(page)).toContain("does not show its Fill");
});

test("index.html says so where an edition takes no choices", async () => {
  const files = {
    ...ownPage().files,
    "dist/edition-1.min.js": readFileSync(join(PACKAGE_ROOT, "dist/edition-1.min.js")),
  };
  const page = await visit({ files, entry: `${LINK}&edition=1` });
  expect(await page.title()).toContain("Edition 1 takes no choices");
});
