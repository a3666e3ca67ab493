import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { addStars, askShares } from "../../../../curation/common/collection/edits.ts";
import { outKey } from "../../../../curation/common/collection/format.ts";
import { runScript } from "../../../../curation/common/script/script.ts";
import { mintableToken } from "../../../../curation/common/tokens/mintable.ts";
import { violationsIn } from "../../../support/axe.ts";
import {
  click,
  focusIn,
  overflowOf,
  PHONE,
  soon,
  textOf,
  textsOf,
  tilesOf,
  useBrowser,
} from "../../../support/pages.ts";
import { VARIED_TOY } from "../../../support/varied-toy.ts";
import { useStudio } from "./studio.ts";

const studio = useStudio(VARIED_TOY);
const visit = useBrowser();
const { shoal: toy, edition, id: scriptId } = runScript(VARIED_TOY);
const SERIES = Array.from({ length: 600 }, (_, index) => mintableToken("wall", index));
const SOUND = SERIES.filter(({ hash }) => !/[01]$/.test(hash));
const hashesOf = (tokens) => tokens.map(({ hash }) => hash);
const order = async () => hashesOf((await studio.saved()).picks);
const star = (tokens) =>
  addStars(
    studio.file,
    tokens.map((token) => ({ ...token, edition, note: "" })),
  );

async function open(viewport?, address = "view=release") {
  const page = await visit(`${studio.url}#${address}`, viewport);
  await page.waitForSelector(".tools");
  return page;
}

async function setShare(page, name, percent) {
  await page.waitForSelector(`[name=share] option[value="${name}"]`);
  await page.select("[name=share]", name);
  await (await page.waitForSelector(`[aria-label="${name}, in percent"]`)).click({ count: 3 });
  await page.keyboard.type(`${percent}\n`);
}

test("the artist asks for shares, is told of a conflict, composes, and takes it back", async () => {
  const page = await open(undefined, "view=release&count=20");
  await setShare(page, "Size=Monumental", 10);
  await setShare(page, "View=Close", 40);
  await soon(() => textOf(page, ".conflict")).toContain("Size Monumental 25%, View Close 25%");
  await click(page, ".conflict button");
  await click(page, ".composer [type=submit]:enabled");
  await soon(async () => (await tilesOf(page)).length).toBeGreaterThan(0);
  const composed = await order();
  expect([composed.length, composed.filter((hash) => toy.traits(hash).View === "Close").length]).toEqual([20, 5]);
  await soon(() => textsOf(page, ".share-tables .figure")).toEqual(["25%", "25%"]);
  await soon(() => textOf(page, ".twins [role=status]")).toContain("No two");
  expect(await violationsIn(page)).toEqual([]);
  const shares = async () => (await studio.saved()).releaseShares?.map(({ percent }) => percent);
  await click(page, ".share-tools ::-p-text(Wide)");
  await soon(async () => (await shares()).length).toBe(4);
  expect((await studio.saved()).releaseShares[0]).toEqual({ trait: "Size", value: "Monumental", percent: 25 });
  await click(page, ".share-tools ::-p-text(Clear)");
  await soon(() => textOf(page, ".notice")).toContain("cleared");
  await click(page, ".history :enabled::-p-text(Undo)");
  await soon(async () => (await shares())?.length).toBe(4);
  await page.keyboard.press("u");
  await soon(shares).toEqual([25, 25]);
  expect(await order()).toEqual(composed);

  await page.goto(`${studio.url}#token=${SOUND[0].hash}`);
  await click(page, ".large .star button");
  await soon(order).toHaveLength(21);
  await page.keyboard.press("u");
  await soon(() => textOf(page, ".notice")).toContain("Undone: Starred");
  expect(await order()).toEqual(composed);
  await page.keyboard.press("u");
  await soon(() => textOf(page, ".notice")).toContain("Undone: Composed 20 tokens");
  expect(await order()).toEqual([]);
});

test("keys on the closed list of shares ask for none", async () => {
  const page = await open();
  await (await page.waitForSelector("[name=share]:enabled")).focus();
  await page.evaluate(() => {
    globalThis.chosen = 0;
    addEventListener("change", () => globalThis.chosen++, true);
  });
  for (const key of ["v", "ArrowDown", "Escape", "End", "Escape"]) await page.keyboard.press(key);
  expect([await page.evaluate(() => globalThis.chosen), await page.$(".share-tables input")]).toEqual([0, null]);
});

test("X throws a token out and offers sound ones that keep the shares, and U takes back each step", async () => {
  const wall = SOUND.slice(0, 10);
  const far = wall.filter(({ hash }) => toy.traits(hash).View === "Far");
  await star(wall);
  await askShares(studio.file, "releaseShares", [{ trait: "View", value: "Far", percent: far.length * 10 }]);
  const page = await open();
  const offered = () => page.$$eval("[data-offer]", (all) => all.map((button) => button.dataset.offer));
  await (await page.waitForSelector(`.tile[data-hash="${far[0].hash}"]`)).focus();
  await page.keyboard.press("x");
  await soon(async () => (await offered()).length).toBe(4);
  const first = await offered();
  await page.keyboard.press("n");
  await soon(async () => (await offered()).filter((hash) => !first.includes(hash) && !hash.endsWith("0")).length).toBe(
    4,
  );
  const offers = await offered();
  expect(offers.map((hash) => toy.traits(hash).View)).toEqual(Array(4).fill("Far"));
  expect(await violationsIn(page)).toEqual([]);

  await page.keyboard.press("2");
  await soon(order).toEqual(hashesOf(wall).with(wall.indexOf(far[0]), offers[1]));
  await soon(() => focusIn(page)).toBe(offers[1]);
  expect((await studio.saved()).thrownOut).toEqual([outKey(far[0].hash)]);
  for (const key of "uu") await page.keyboard.press(key);
  await soon(order).toEqual(hashesOf(wall));
  expect((await studio.saved()).thrownOut).toBeUndefined();
});

test("a selection is moved and thrown out at once, and a list brings back none of it", async () => {
  const wall = hashesOf(SOUND.slice(0, 6));
  await star(SOUND.slice(0, 6));
  const page = await open();
  await click(page, '[aria-label="Select #2"]');
  await page.keyboard.down("Shift");
  await click(page, '[aria-label="Select #4"]');
  await page.keyboard.up("Shift");
  await page.type(".selection [name=to]", "1\n");
  await soon(order).toEqual([0, 2, 3, 4, 1, 5].map((place) => wall[place]));
  await click(page, ".selection ::-p-text(Throw out)");
  await soon(order).toEqual([0, 1, 5].map((place) => wall[place]));

  const load = async (text) => {
    const list = join(dirname(studio.file), "list.csv");
    writeFileSync(list, text);
    await (await page.$("[name=list]")).uploadFile(list);
  };
  await load(["hash,hashSeed", ...SOUND.slice(3, 8).map(({ hash, hashSeed }) => `${hash},${hashSeed}`)].join("\n"));
  await soon(() => textOf(page, ".notice")).toMatch(/Starred 2 tokens.* 1 had a star.* 2 that you threw out/);
  expect((await studio.saved()).picks.slice(3)).toMatchObject(SOUND.slice(6, 8));
  await load(`${SOUND[9].hash}\n${SOUND[10].hash.slice(0, -1)}`);
  await soon(() => textOf(page, ".notice.fault")).toMatch(/Nothing was loaded.*line 2/);
  expect(await order()).toHaveLength(5);
});

test("the wall shows notes, and a collection file brings notes and seeds", async () => {
  const stars = SOUND.slice(30, 34).map((token, place) => ({ ...token, edition, scriptId, note: `note ${place}` }));
  await addStars(studio.file, stars);
  const backup = join(dirname(studio.file), "backup.json");
  copyFileSync(studio.file, backup);
  const page = await open();
  await soon(() => textsOf(page, ".release-wall .starred")).toEqual(stars.map(({ note }) => note));

  rmSync(studio.file);
  await addStars(studio.file, [{ ...stars[0], hashSeed: undefined }]);
  await (await page.$("[name=list]")).uploadFile(backup);
  await soon(async () => (await studio.saved()).picks).toMatchObject(stars);
});

test("twins and weak stars are marked, and the second time nothing is painted", async () => {
  const ending = (digit) => SERIES.filter(({ hash }) => hash.endsWith(digit));
  await star([SOUND[20], ending("1")[0], ending("0")[0], ending("1")[1], SOUND[21]]);
  const marks = ["like #3", "weak", "like #1"];
  const first = await open();
  await soon(() => textsOf(first, ".release-wall .alarm")).toEqual(marks);
  await soon(() => textOf(first, ".twins [role=status]")).toContain("1 pair might");
  await studio.stop();
  await studio.start();

  const page = await open();
  await soon(() => page.$$eval(".tile img", (all) => all.filter((image) => image.naturalWidth).length)).toBe(5);
  expect([await textsOf(page, ".release-wall .alarm"), page.workers()]).toEqual([marks, []]);
});

test("a wall of 500 holds only the rows in view, and on a phone no view's controls take a quarter of the screen", async () => {
  await star(SOUND.slice(0, 500));
  const page = await open(PHONE);
  const topOf = async (selector) => (await (await page.waitForSelector(selector)).boundingBox()).y;
  expect(await topOf(".tile")).toBeLessThan(PHONE.height / 4);
  expect((await tilesOf(page)).length).toBeLessThan(40);
  await click(page, ".tools ::-p-text(Compose)");
  await click(page, '[aria-label="Select #0"]');
  expect(await overflowOf(page)).toBe(0);
  await page.goto(`${studio.url}#seed=a`);
  expect(await topOf(".browser .tile")).toBeLessThan(PHONE.height / 4);
  await click(page, ".more");
  await page.waitForSelector(".hash-box", { visible: true });
  expect(await overflowOf(page)).toBe(0);
  await page.goto(`${studio.url}#view=palettes`);
  expect(await topOf(".trials")).toBeLessThan(PHONE.height / 4);
});

test("a dragged bar moves those that go with it and the samples, and U or Back undoes it", async () => {
  const page = await open(undefined, "view=rarity");
  const bar = (value) => textOf(page, `.bar[href$="${value}"] .figure`);
  const dealt = await bar("View=Close");
  const handle = await page.waitForSelector('[aria-label="Share of Size=Monumental"]');
  const { x, y, width, height } = await handle.boundingBox();
  await page.mouse.move(x + width * 0.47, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x - 20, y + height / 2, { steps: 6 });
  await page.mouse.up();
  await soon(() => bar("View=Close")).toBe("0%");
  expect(await textOf(page, ".moved")).toMatch(/points: View\sClose\s−4\d/);
  const links = await page.$$eval(".samples a", (all) =>
    all.map(({ search }) => new URLSearchParams(search).get("hash")),
  );
  expect(links.filter((hash) => toy.traits(hash).Size !== "Monumental")).toHaveLength(9);
  expect([(await studio.saved()).mixShares, await violationsIn(page)]).toEqual([undefined, []]);
  await page.keyboard.press("u");
  await soon(() => bar("View=Close")).toBe(dealt);
  await click(page, ".history :enabled::-p-text(Redo)");
  await soon(() => bar("View=Close")).toBe("0%");
  await page.goBack();
  await soon(() => bar("View=Close")).toBe(dealt);
});
