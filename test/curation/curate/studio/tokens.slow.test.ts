import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { pickToken } from "../../../../curation/common/collection/edits.ts";
import { sceneDigest } from "../../../../curation/common/picture/digest.ts";
import { loadEdition } from "../../../../curation/common/script/script.ts";
import { mintableToken } from "../../../../curation/common/tokens/mintable.ts";
import { seededHashes } from "../../../../curation/common/tokens/series.ts";
import { violationsIn } from "../../../support/axe.ts";
import {
  click,
  coloursOf,
  DESKTOP,
  focusIn,
  openedIn,
  overflowOf,
  PHONE,
  soon,
  textOf,
  textsOf,
  tilesOf,
  useBrowser,
} from "../../../support/pages.ts";
import { toyHash } from "../../../support/toy-script.ts";
import { TOY_EDITION, toy, useStudio } from "./studio.ts";

const studio = useStudio();
const visit = useBrowser();
const SERIES = seededHashes("a", 2000);
const open = (address = "", viewport = DESKTOP) => visit(`${studio.url}#seed=a${address}`, viewport);
const colourOf = (hash: string) => `#${hash.slice(-6)}`;
const having = (trait: string, value: string) => SERIES.filter((hash) => toy.traits(hash)[trait] === value);
const picks = async () => (await studio.saved()).picks;
const first = await loadEdition(1);
const firstTiles = async (page) => (await tilesOf(page)).slice(0, 6);

test("the grid paints a seed's series without end, and holds only the rows near the window", async () => {
  const page = await open();
  await soon(async () => (await coloursOf(page, ".tile")).slice(0, 6)).toEqual(SERIES.slice(0, 6).map(colourOf));
  await soon(async () => {
    await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
    return SERIES.indexOf((await tilesOf(page))[0]);
  }).toBeGreaterThan(150);
  const tiles = await tilesOf(page);
  expect(tiles.length).toBeLessThan(40);
  expect(SERIES.join()).toContain(tiles.join());
});

test("filters show their shares and live in the address, so Back and links work", async () => {
  const page = await open();
  await soon(() => textsOf(page, ".value .figure")).toEqual([
    expect.stringMatching(/^5[01]%/),
    expect.stringMatching(/^(49|50)%/),
  ]);
  await click(page, 'input[value="Shape=Squares"]');
  const squares = having("Shape", "Squares").slice(0, 6);
  await soon(() => firstTiles(page)).toEqual(squares);
  await click(page, ".tile");
  await soon(() => openedIn(page)).toBe(squares[0]);
  const link = await page.evaluate(() => location.href);

  await page.goBack();
  await soon(() => openedIn(page)).toBe("");
  await page.goBack();
  await soon(() => firstTiles(page)).toEqual(SERIES.slice(0, 6));

  const other = await visit(link);
  await soon(() => openedIn(other)).toBe(squares[0]);
  await soon(() => firstTiles(other)).toEqual(squares);
});

test("a filter that nothing meets ends, and says so", async () => {
  const page = await open("&where=Shape=Squares&where=Motif=Spiral");
  await soon(() => textOf(page, ".wall .empty")).toMatch(/^No token/);
});

test("the keyboard moves through the grid and the large view, and comes back to its place", async () => {
  const page = await open();
  await page.waitForSelector(".tile");
  await page.focus(".skip");
  for (const key of ["Enter", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  await soon(() => openedIn(page)).toBe(SERIES[1]);
  await page.keyboard.press("ArrowRight");
  await soon(() => coloursOf(page, ".stage")).toEqual([colourOf(SERIES[2])]);
  await soon(() => textsOf(page, ".traits a")).toEqual(Object.values(toy.traits(SERIES[2])));

  await page.keyboard.press(".");
  await soon(() => coloursOf(page, ".stage")).toEqual([toy.palette(11).colors[4]]);
  await soon(() => textOf(page, ".facts h2")).toContain("in Toy11");
  await page.keyboard.press("Escape");
  await soon(() => focusIn(page)).toBe(SERIES[2]);
});

test("weakest first ranks a batch, and squint blurs it", async () => {
  const page = await open("&batch=12&order=weakest");
  await soon(() => textOf(page, ".measured")).toContain("12 of 12 measured");
  // The toy's only contrast is its colour against black.
  const contrast = (hash: string) => Math.hypot(...Buffer.from(hash.slice(-6), "hex"));
  const ranked = SERIES.slice(0, 12).sort((a, b) => contrast(a) - contrast(b));
  expect(await firstTiles(page)).toEqual(ranked.slice(0, 6));

  const filter = () => page.$eval(".tile img", (image) => getComputedStyle(image).filter);
  await soon(filter).toBe("none");
  await page.keyboard.press("q");
  await soon(filter).toMatch(/^blur/);
});

test("a hash opens its token with its rarity, and anything else gets a reason", async () => {
  const page = await open();
  await page.waitForSelector(".tile");
  await page.keyboard.press("/");
  await page.keyboard.sendCharacter("0x1234");
  await page.keyboard.press("Enter");
  await soon(() => textOf(page, ".hash-box [role=alert]")).toContain("too short");

  const spiral = toyHash("00", "abcdef");
  await page.$eval(".hash-box input", (input) => input.select());
  await page.keyboard.sendCharacter(` ${spiral.slice(2).toUpperCase()} `);
  await page.keyboard.press("Enter");
  await soon(() => openedIn(page)).toBe(spiral);
  // One toy token in 32 is a spiral.
  await soon(() => textOf(page, ".figures > :first-child")).toBe("Rarer than97%");
});

test("a pasted link of a draft that the studio does not show is refused by name", async () => {
  const page = await open();
  await page.waitForSelector(".tile");
  await page.keyboard.press("/");
  await page.keyboard.sendCharacter(`index.html#token=${toyHash("00")}&of=draft-1a2b3c4d`);
  await page.keyboard.press("Enter");
  await soon(() => textOf(page, ".hash-box [role=alert]")).toContain("draft 1a2b3c4d");
  expect(page.url()).not.toContain("token=");
});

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

test("a rarity bar leads to its tokens, and a small edition's risks are marked", async () => {
  const page = await open("&view=rarity&edition=20");
  await soon(() => textsOf(page, ".chart h2")).toEqual(["Shape", "Motif"]);
  expect(await textsOf(page, ".flagged > :first-child")).toEqual(["Spiral"]);
  await click(page, ".flagged");
  await soon(() => firstTiles(page)).toEqual(having("Motif", "Spiral").slice(0, 6));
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

test("more like this keeps a token's kind", async () => {
  const [square] = having("Shape", "Squares");
  const page = await open(`&token=${square}`);
  await page.waitForSelector(".traits a");
  await page.keyboard.press("m");
  await soon(async () => (await firstTiles(page)).map((hash) => toy.traits(hash).Shape)).toEqual(
    Array(6).fill("Squares"),
  );
});

test("the large view zooms, and sharpens", async () => {
  const page = await open(`&token=${SERIES[0]}`);
  await page.waitForSelector(".stage img");
  await page.keyboard.press("+");
  await page.waitForSelector(".viewport.zoomed .sharp");
  await page.keyboard.press("Escape");
  await soon(() => page.$(".viewport.zoomed")).toBeNull();
  expect(await openedIn(page)).toBe(SERIES[0]);
});

test("axe finds nothing in any view", async () => {
  await pickToken(studio.file, { hash: SERIES[0], edition: TOY_EDITION, note: "" });
  const page = await open();
  for (const [address, sign] of [
    ["", ".value .figure"],
    [`token=${SERIES[0]}`, ".traits a"],
    ["view=rarity", ".bar"],
    ["view=palettes&candidate=5", ".candidate img"],
    ["view=release", ".release-wall img"],
  ]) {
    await page.goto(`${studio.url}#seed=a&${address}`);
    await page.waitForSelector(sign);
    expect(await violationsIn(page), address).toEqual([]);
  }
});

test("every view fits a phone", async () => {
  const page = await open("", PHONE);
  await click(page, ".fold");
  for (const [address, sign] of [
    ["where=Shape=Circles", ".filters .value"],
    [`token=${SERIES[0]}`, ".traits a"],
    ["view=rarity", ".bar"],
    ["view=palettes&candidate=5", ".candidate img"],
  ]) {
    await page.goto(`${studio.url}#seed=a&${address}`);
    await page.waitForSelector(sign, { visible: true });
    expect(await overflowOf(page), address).toBe(0);
  }
});

test("the page shows a token that fails, a damaged collection and a stopped server, and recovers", async () => {
  const page = await open(`&token=${toyHash("1", "000bad")}`);
  const faults = () => textOf(page, ".notice.fault");
  await soon(() => textOf(page, ".stage")).toContain("out of ink");
  writeFileSync(studio.file, "{");
  await soon(() => textOf(page, ".large .notice")).toContain("Cannot read the collection");
  writeFileSync(studio.file, '{"format": 1, "palettes": [], "picks": []}');
  await soon(faults).toBe("");

  await studio.stop();
  await soon(faults).toContain("does not answer");
  await page.type(".star textarea", "typed meanwhile");
  await soon(faults).toContain("Not saved");
  await page.keyboard.press("Escape");
  await studio.start(new URL(studio.url).port);
  await soon(async () => (await studio.saved()).picks[0]?.note).toBe("typed meanwhile");
  await soon(faults).toBe("");
});
