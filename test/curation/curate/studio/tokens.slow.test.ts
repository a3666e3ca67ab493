import { expect, test } from "vitest";
import { seededHashes } from "../../../../curation/common/tokens/series.ts";
import {
  click,
  coloursOf,
  DESKTOP,
  focusIn,
  openedIn,
  soon,
  textOf,
  textsOf,
  tilesOf,
  useBrowser,
} from "../../../support/pages.ts";
import { toyHash } from "../../../support/toy-script.ts";
import { toy, useStudio } from "./studio.ts";

const studio = useStudio();
const visit = useBrowser();
const SERIES = seededHashes("a", 2000);
const open = (address = "", viewport = DESKTOP) => visit(`${studio.url}#seed=a${address}`, viewport);
const colourOf = (hash: string) => `#${hash.slice(-6)}`;
const having = (trait: string, value: string) => SERIES.filter((hash) => toy.traits(hash)[trait] === value);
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

test("a pasted link opens in its own edition, and the live token's link names that", async () => {
  const page = await open();
  await click(page, ".hash-box input");
  await page.keyboard.sendCharacter(`file:///shoal/index.html?hash=${SERIES[9]}&edition=1`);
  await page.keyboard.press("Enter");
  await soon(() => textOf(page, ".standing")).toContain("Edition 1.");
  expect(await page.$eval(".facts [target=_blank]", ({ search }) => search)).toBe(`?hash=${SERIES[9]}&edition=1`);
});

test("a rarity bar leads to its tokens, and a small edition's risks are marked", async () => {
  const page = await open("&view=rarity&edition=20");
  await soon(() => textsOf(page, ".chart h2")).toEqual(["Shape", "Motif"]);
  expect(await textsOf(page, ".flagged > :first-child")).toEqual(["Spiral"]);
  await click(page, ".flagged");
  await soon(() => firstTiles(page)).toEqual(having("Motif", "Spiral").slice(0, 6));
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
