// What a collector gets from an artwork's folder: signed files, a sheet and a gallery, beside a token of Shoal's own.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PNG } from "pngjs";
import sharp from "sharp";
import { afterAll, beforeAll, expect, test } from "vitest";
import { readStamp } from "../../../../curation/common/stamps/find.ts";
import { HAND_OVER } from "../../../../curation/publish/gallery/catalogue.ts";
import { buildArtwork, HOSTILE_TITLE, initArtwork } from "../../../support/artwork.ts";
import { violationsIn } from "../../../support/axe.ts";
import { scratchFolder } from "../../../support/cli.ts";
import { click, DESKTOP, overflowOf, PHONE, soon, textOf, textsOf, useBrowser } from "../../../support/pages.ts";
import { lightTokens } from "../../../support/tokens.ts";

const visit = useBrowser();
const folder = mkdtempSync(join(tmpdir(), "test-shoal-"));
const root = join(folder, "work");
const [hash] = lightTokens(1);
const title = HOSTILE_TITLE.padEnd(100, "w");
const credits = {
  artist: "<i>山田</i> & Co",
  licence: "CC BY <4.0>",
  statement: "<b>Still.",
  link: "https://example.org/?a&b",
};
const [OWN, SHOALS] = [`own/${hash}.png`, `shoals/${hash}.png`];
let artwork: Awaited<ReturnType<typeof initArtwork>>;

async function shoal(...args: string[]) {
  const ran = await artwork.shoal(args);
  expect(ran.code, ran.stderr).toBe(0);
  return ran;
}

const open = (address = "", viewport = DESKTOP) =>
  visit(`${pathToFileURL(join(root, "site/index.html"))}${address}`, viewport);
const aspectsOf = (page, selector: string) =>
  page.$$eval(selector, (all) => all.map(({ offsetWidth, offsetHeight }) => (offsetWidth / offsetHeight).toFixed(1)));

beforeAll(async () => {
  artwork = await initArtwork(root, { title, aspect: "16:9", controls: false, ...credits });
  await shoal("edition", "seal");
  await shoal("render", hash, "--width", "64", "--out", "own");
  await shoal("render", hash, "--width", "64", "--bundle", "shoal-1", "--out", "shoals");
  await shoal("gallery", OWN, SHOALS, "--tile", "160", "--downloads", "plot", "--out", "site");
}, 400_000);
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test("one command prints each token in its format, and signs only the artwork's", async () => {
  const { stdout } = await shoal(
    "render",
    OWN,
    SHOALS,
    "--size",
    "A5",
    "--dpi",
    "20",
    "--format",
    "jpeg",
    "--out",
    "jpegs",
  );
  const paths = stdout.trim().split("\n");
  const [own, shoals] = await Promise.all(paths.map((path) => sharp(join(root, path)).metadata()));
  expect([own.width, own.height, shoals.width, shoals.height]).toEqual([165, 117, 117, 165]);
  expect(`${shoals.xmp}`).not.toContain("dc:");
  const read = (xml: string) => {
    const parsed = new DOMParser().parseFromString(xml, "text/xml");
    return ["parsererror", "title", "dc:title", "dc:creator", "dc:rights"].map(
      (name) => parsed.getElementsByTagName(name)[0]?.textContent ?? "",
    );
  };
  const page = await visit("about:blank");
  const signed = [`${title} ${hash}`, credits.artist, credits.licence];
  expect(await page.evaluate(read, `${own.xmp}`)).toEqual(["", "", ...signed]);
  expect(await page.evaluate(read, artwork.read(`site/downloads/${hash}.plot.svg`))).toEqual([
    "",
    signed[0],
    ...signed,
  ]);
  expect((await sharp(join(root, OWN)).metadata()).comments).toEqual(
    expect.arrayContaining(["Title", "Author", "Copyright"].map((keyword, at) => ({ keyword, text: signed[at] }))),
  );
});

test("another artwork's script keeps its title, and gets no artist from this folder", async () => {
  writeFileSync(join(folder, "other.js"), await buildArtwork({ title: "Other" }));
  await shoal("render", hash, "--bundle", "../other.js", "--format", "plot", "--out", "other");
  const svg = artwork.read(`other/${hash}.plot.svg`);
  expect([svg.includes(`<title>Other ${hash}</title>`), /dc:(creator|rights)/.test(svg)]).toEqual([true, false]);
});

test("a sheet stands a wide picture, unstretched, on the foot of a taller one's row", async () => {
  await shoal("sheet", OWN, SHOALS, "--tile", "64", "--software", "--out", "sheet.png");
  await shoal("render", OWN, "--width", "64", "--software", "--out", "tile");
  const pixels = (picture) => picture.removeAlpha().raw().toBuffer();
  const tile = sharp(join(root, "sheet.png")).extract({ left: 16, top: 44 + 80 - 36, width: 64, height: 36 });
  expect((await pixels(tile)).equals(await pixels(sharp(join(root, "tile", `${hash}.png`))))).toBe(true);
});

test.each([DESKTOP, PHONE])("the gallery tells two editions 1 of one hash apart, at $width px", async (viewport) => {
  const page = await open("", viewport);
  await soon(() => aspectsOf(page, ".tile .picture")).toEqual(["1.8", "0.8"]);
  expect([await page.title(), await textOf(page, "h1")]).toEqual([title, title]);
  expect(await overflowOf(page)).toBeLessThanOrEqual(0);

  await click(page, ".tile");
  await soon(() => textOf(page, ".byline")).toBe(`${title} by ${credits.artist}`);
  expect(page.url()).toMatch(/of=1-[\da-f]{8}$/);
  expect([await aspectsOf(page, ".stage .picture"), await overflowOf(page)]).toEqual([["1.8"], 0]);
  expect(await textsOf(page, ".motions button")).toEqual([expect.stringContaining("Slideshow")]);

  await page.keyboard.press("ArrowRight");
  await soon(() => aspectsOf(page, ".stage .picture")).toEqual(["0.8"]);
  expect(page.url()).toMatch(/of=1$/);
  expect([
    await textsOf(page, ".large :is(.byline, .licence)"),
    (await textsOf(page, ".motions button")).length,
  ]).toEqual([[], 3]);
});

test("the artist's words stay text on their page", async () => {
  const page = await open("#view=about", PHONE);
  const { artist, statement, link, licence } = credits;
  await soon(() => textsOf(page, ".about :is(h2, p, a)")).toEqual([
    title,
    `by ${artist}`,
    statement,
    link,
    `Licence: ${licence}`,
  ]);
  expect([await overflowOf(page), await violationsIn(page)]).toEqual([0, []]);
  await click(page, "h1 a");
  await soon(() => textsOf(page, ".words :is(h1, .by, .statement)")).toEqual([title, `by ${artist}`, statement]);
  expect(await page.$eval(".words .mint", ({ href, textContent }) => [href, textContent])).toEqual([
    link,
    "Collect on example.org",
  ]);
  const told = await page.$$eval("meta[property='og:title'], meta[property='og:description']", (all) =>
    all.map(({ content }) => content),
  );
  expect(told).toEqual([`${title}, by ${artist}`, statement]);
  expect([await overflowOf(page), await violationsIn(page)]).toEqual([0, []]);
});

test("a wide token zooms to its own foot, and its downloads bear its title", async () => {
  const page = await open(`#token=${hash}`, { width: 800, height: 600 });
  await click(page, "[aria-label='Zoom in']");
  await page.waitForSelector(".sharp", { timeout: 90_000 });
  const [sharpFoot, pictureFoot] = await page.$$eval(".sharp, .stage .picture", (all) =>
    all.map((element) => element.getBoundingClientRect().bottom),
  );
  expect(Math.abs(sharpFoot - pictureFoot)).toBeLessThan(2);

  const downloadPath = scratchFolder();
  const session = await page.browser().target().createCDPSession();
  await session.send("Browser.setDownloadBehavior", { behavior: "allow", downloadPath });
  const download = async (label: string, suffix: string) => {
    const name = `mörk-水-script-b-amp-wwwwwwwwww-${hash}${suffix}`;
    await click(page, `.downloads ::-p-text(${label})`);
    await soon(() => readdirSync(downloadPath)).toContain(name);
    return readFileSync(join(downloadPath, name));
  };
  const png = await download("PNG", ".1700.png");
  expect(PNG.sync.read(png)).toMatchObject({ width: 1700, height: 956 });
  const { script } = readStamp(readFileSync(join(root, OWN))).extra;
  expect([readStamp(png).extra, png.includes(credits.artist)]).toEqual([{ script, artwork: title }, true]);
  const stored = artwork.read(`site/downloads/${hash}.plot.svg`).replace(HAND_OVER, "");
  expect(`${await download("Plot", ".plot.svg")}` === stored).toBe(true);
  await download("Live HTML", ".html");
  const alone = join(
    downloadPath,
    readdirSync(downloadPath).find((name) => name.endsWith(".html")),
  );
  expect(await (await visit(`${pathToFileURL(alone)}`, { width: 160, height: 90 })).title()).toBe(`${title} ${hash}`);
}, 240_000);
