import { expect, test } from "vitest";
import { pickToken } from "../../../../curation/common/collection/edits.ts";
import { sceneDigest } from "../../../../curation/common/picture/digest.ts";
import { loadEdition } from "../../../../curation/common/script/script.ts";
import { seededHashes } from "../../../../curation/common/tokens/series.ts";
import { click, soon, textOf, textsOf, useBrowser } from "../../../support/pages.ts";
import { TOY_EDITION, useStudio } from "./studio.ts";

const studio = useStudio();
const visit = useBrowser();
const SERIES = seededHashes("a", 12);
const open = (address = "") => visit(`${studio.url}#seed=a${address}`);
const picks = async () => (await studio.saved()).picks;
const notes = async () => (await picks()).map(({ note }) => note).join("");
const first = await loadEdition(1);

test("S stars the picture on show, or says why it cannot", async () => {
  const page = await open(`&token=${SERIES[9]}&against=edition-1`);
  await page.waitForSelector(".stage img");
  await page.keyboard.press(".");
  await page.waitForSelector(".no-star");
  await page.keyboard.press("s");
  await soon(() => textOf(page, ".notice")).toContain("its own palette");
  expect([await picks(), await page.$(".star textarea")]).toEqual([[], null]);

  await page.$eval("button::-p-text(Its own)", (button) => button.click());
  await page.waitForSelector(".star textarea");
  await page.keyboard.press("b");
  await page.waitForSelector(".large .flipped");
  await page.waitForSelector(".stage .picture[aria-busy=false] img");
  await page.keyboard.press("s");
  const digest = sceneDigest(first.shoal.scene(SERIES[9]));
  await soon(picks).toMatchObject([{ hash: SERIES[9], edition: 1, digest, scriptId: first.id }]);
  await soon(() => textOf(page, ".star button")).toContain("Starred");
  await page.keyboard.press("b");
  await soon(() => textOf(page, ".star button")).not.toContain("Starred");
});

test("a pasted link opens in its own edition, and the live token's link names that", async () => {
  const page = await open();
  await click(page, ".hash-box input");
  await page.keyboard.sendCharacter(`file:///shoal/index.html?hash=${SERIES[9]}&edition=1`);
  await page.keyboard.press("Enter");
  await soon(() => textOf(page, ".standing")).toContain("Edition 1.");
  expect(await page.$eval(".facts [target=_blank]", ({ search }) => search)).toBe(`?hash=${SERIES[9]}&edition=1`);
});

test("stars that were taken away come back with their notes and places, by S or by U", async () => {
  for (const [place, note] of [..."abcd"].entries()) {
    await pickToken(studio.file, { hash: SERIES[place], edition: TOY_EDITION, note });
  }
  const page = await open();
  const toggle = async (place, left) => {
    await page.focus(`.tile[data-hash="${SERIES[place]}"]`);
    await page.keyboard.press("s");
    await soon(notes).toBe(left);
    await soon(async () => (await textsOf(page, ".starred span")).join("")).toBe(left);
  };
  await page.waitForSelector(".starred");
  for (const [place, left] of [
    [1, "acd"],
    [2, "ad"],
    [0, "d"],
    [1, "bd"],
    [2, "bcd"],
    [3, "bc"],
  ])
    await toggle(place, left);
  for (const left of ["bcd", "abcd"]) {
    await page.keyboard.press("u");
    await soon(notes).toBe(left);
  }
});

test("an edition's stars move onto the draft, are marked where it changes them, and move back with Undo", async () => {
  await pickToken(studio.file, { hash: SERIES[5], edition: 1, note: "as it was" });
  await pickToken(studio.file, { hash: SERIES[6], edition: 1, note: "from another script", digest: "0123abcd" });
  const before = await picks();
  const page = await open();
  await click(page, "::-p-text(Move your stars)");
  await soon(() => textsOf(page, ".release-wall .alarm")).toEqual(["no seed", "changed"]);

  await click(page, ".move-stars");
  await soon(picks).toMatchObject(before.map((pick) => ({ ...pick, edition: TOY_EDITION })));
  await soon(() => textsOf(page, ".release-wall .alarm")).toEqual(["changed", "changed"]);
  await page.keyboard.press("u");
  await soon(picks).toEqual(before);
});
