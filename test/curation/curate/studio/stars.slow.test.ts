import { expect, test } from "vitest";
import { pickToken } from "../../../../curation/common/collection/edits.ts";
import { sceneDigest } from "../../../../curation/common/picture/digest.ts";
import { loadEdition } from "../../../../curation/common/script/script.ts";
import { mintableToken } from "../../../../curation/common/tokens/mintable.ts";
import { seededHashes } from "../../../../curation/common/tokens/series.ts";
import {
  click,
  coloursOf,
  DESKTOP,
  focusIn,
  PHONE,
  soon,
  textOf,
  textsOf,
  tilesOf,
  useBrowser,
} from "../../../support/pages.ts";
import { TOY_EDITION, toy, useStudio } from "./studio.ts";

const studio = useStudio();
const visit = useBrowser();
const SERIES = seededHashes("a", 2000);
const open = (address = "", viewport = DESKTOP) => visit(`${studio.url}#seed=a${address}`, viewport);
const picks = async () => (await studio.saved()).picks;
const first = await loadEdition(1);

test("a star is saved with its note, which stays text, and comes back with Undo", async () => {
  const note = '<img id="marked" src=x></textarea>"& é 魚\nsk';
  const page = await open(`&token=${SERIES[3]}`);
  await click(page, ".star textarea");
  await page.keyboard.type(note);
  await page.keyboard.press("Escape");
  await soon(picks).toMatchObject([{ hash: SERIES[3], edition: TOY_EDITION, note }]);

  await page.select("[name=show]", "starred");
  await soon(() => tilesOf(page)).toEqual([SERIES[3]]);
  await soon(() => textOf(page, ".starred span")).toBe(note);
  expect(await page.$("#marked")).toBeNull();

  await page.focus(".tile");
  await page.keyboard.press("s");
  await soon(picks).toEqual([]);
  await click(page, ".history :enabled::-p-text(Undo)");
  await soon(picks).toMatchObject([{ hash: SERIES[3], edition: TOY_EDITION, note }]);
});

test("S stars the picture on show, or says why it cannot", async () => {
  const page = await open(`&token=${SERIES[9]}&against=edition-1&palette=5`);
  await soon(() => coloursOf(page, ".stage")).toEqual([toy.palette(5).colors[4]]);
  await soon(() => textOf(page, ".facts h2")).toContain("in Toy5");
  await page.waitForSelector(".no-star");
  await page.keyboard.press("s");
  await soon(() => textOf(page, ".notice")).toContain("only on trial");
  expect([await picks(), await page.$(".star textarea")]).toEqual([[], null]);

  await page.$eval("button::-p-text(its own)", (button) => button.click());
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

test("undo and redo work by Ctrl and Cmd outside a text field, and by touch in the large view", async () => {
  const page = await open(`&token=${SERIES[0]}`, PHONE);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.down(key);
    for (const key of keys.reverse()) await page.keyboard.up(key);
  };
  await page.waitForSelector(".stage img");
  await press("s");
  await soon(picks).toHaveLength(1);
  for (const [keys, count, told] of [
    [["Control", "z"], 0, "Undone"],
    [["Meta", "Shift", "KeyZ"], 1, "Redone"],
    [["u"], 0, "Undone"],
    [["Shift", "KeyU"], 1, "Redone"],
  ]) {
    await press(...keys);
    await soon(() => textOf(page, ".notice")).toContain(`${told}: Starred ${SERIES[0].slice(0, 6)}`);
    expect(await picks()).toHaveLength(count);
  }
  await page.focus(".star textarea");
  await press("Control", "z");
  for (const [button, count] of [
    ["Undo", 0],
    ["Redo", 1],
  ]) {
    await (await page.waitForSelector(`.history :enabled::-p-text(${button})`)).tap();
    await soon(() => textOf(page, ".notice")).toContain(`${button}ne: Starred`);
    expect(await picks()).toHaveLength(count);
  }
});

test("a fresh visit deals mintable tokens, the arrows work at once, and the stars become an ordered release", async () => {
  const page = await visit(studio.url);
  await page.waitForSelector(".tile");
  const seed = await page.evaluate(() => new URLSearchParams(location.hash.slice(1)).get("seed"));
  const chosen = [0, 1].map((index) => mintableToken(seed, index));
  for (const token of chosen) {
    await page.keyboard.press("ArrowRight");
    await soon(() => focusIn(page)).toBe(token.hash);
    await page.keyboard.press("s");
  }
  await soon(picks).toMatchObject(chosen);
  await page.keyboard.press("4");
  await click(page, '[aria-label="Move #0 later"]');
  await soon(picks).toMatchObject(chosen.toReversed());
  await soon(() => tilesOf(page)).toEqual(chosen.toReversed().map(({ hash }) => hash));
});
