// The site on real hosts and old screens: it never shows a blank page or a browser's error.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import sharp from "sharp";
import { afterAll, beforeAll, expect, test } from "vitest";
import { runShoal, scratchFolder } from "../../../support/cli.ts";
import {
  click,
  coloursOf,
  DESKTOP,
  openedIn,
  PHONE,
  soon,
  textOf,
  tilesOf,
  useBrowser,
} from "../../../support/pages.ts";
import { hostFolder } from "../../../support/static-host.ts";
import { toyHash, toyScript, writeToyScript } from "../../../support/toy-script.ts";

/** It notes the motion that the real token's keys would leave it in. */
const MOVING_TOY = `${toyScript(2)}
  globalThis.addEventListener?.("keydown", ({ key }) => (shoal.motion = shoal.motion === key ? undefined : key));`;
const OLD_TELEVISION = `
  for (const name of ["toSorted", "toReversed", "toSpliced", "with", "at", "findLast"]) delete Array.prototype[name];
  delete Object.hasOwn; delete Object.groupBy; delete Promise.withResolvers; delete URL.canParse; delete Crypto.prototype.randomUUID;`;

const visit = useBrowser();
const folder = mkdtempSync(join(tmpdir(), "test-shoal-"));
const site = join(folder, "site");
const URL_OF_SITE = "https://example.org/shoals/";
const hashes = [toyHash("1", "ff0000"), toyHash("9", "0000ff"), toyHash("2", "00ff00")];
const bundle = ["--bundle", writeToyScript(folder, MOVING_TOY), "--tile", "60"];
const open = (address: string, viewport = DESKTOP, prepare?) =>
  visit(`${pathToFileURL(site)}/index.html${address}`, viewport, prepare);
const opacityOf = (page, selector) =>
  page.$eval(selector, (element) => getComputedStyle(element).opacity).catch(String);
const motionIn = (page) => page.frames()[1]?.evaluate("shoal.motion ?? 'still'").catch(String);
const isPressed = (page) => page.$eval(".motions button", (button) => button.ariaPressed);

beforeAll(async () => {
  const { code, stderr } = await runShoal([
    "gallery",
    ...hashes,
    ...bundle,
    "--url",
    `${URL_OF_SITE}index.html`,
    "--out",
    site,
  ]);
  expect(code, stderr).toBe(0);
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test("a link to the site or to a token unfolds with its own picture, with no script run", async () => {
  for (const [path, colour] of [
    ["index.html", 0],
    [`tokens/${hashes[1]}.html`, 2],
  ] as const) {
    const image = /property="og:image" content="([^"]*)"/.exec(readFileSync(join(site, path), "utf8"))[1];
    const picture = sharp(join(site, image.replace(URL_OF_SITE, "")));
    const bottom = [...(await picture.raw().toBuffer()).subarray(-3)].map((level) => level > 200);
    expect([image.startsWith(URL_OF_SITE), (await picture.metadata()).format, bottom.indexOf(true)]).toEqual([
      true,
      "jpeg",
      colour,
    ]);
  }
});

test("a token's shared link leads through its page to the site, on a host that rewrites addresses", async () => {
  const host = await hostFolder(site);
  const page = await visit(`${host.url}index.html`);
  await soon(() => tilesOf(page)).toEqual(hashes);
  await click(page, "li:nth-child(2) .tile");
  const link = await (await page.waitForSelector(".share input")).evaluate(({ value }) => value);
  expect(link).toContain(`${URL_OF_SITE}tokens/${hashes[1]}.html#`);
  const other = await visit("about:blank");
  await other.evaluate((address) => location.assign(address), link.replace(URL_OF_SITE, host.url));
  await soon(() => openedIn(other).catch(String)).toBe(hashes[1]);
  await other.waitForSelector(".picture[aria-busy=false] iframe");
});

test.each([/\/tokens\//, /shoal\.min\.js/])(
  "where %s gives 503, the still stays in the view and on the wall",
  async (failing) => {
    const host = Object.assign(await hostFolder(site), { failing });
    for (const [address, frame] of [
      [`#token=${hashes[1]}`, ".stage iframe"],
      [`#token=${hashes[1]}&slideshow=600&swim`, ".swimming"],
    ]) {
      const page = await visit(host.url + address);
      const inner = await (await page.waitForSelector(frame)).contentFrame();
      await soon(() => inner.evaluate("location.href !== 'about:blank' && document.readyState").catch(String)).toBe(
        "complete",
      );
      await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
      expect(await opacityOf(page, frame)).toBe("0");
    }
  },
);

test("without its scripts, the site and a token's page still show their pictures, and say so", async () => {
  const host = Object.assign(await hostFolder(site), { failing: /(gallery|shoal\.min)\.js/ });
  for (const [path, words] of [
    ["", "has not started"],
    [`tokens/${hashes[1]}.html`, "did not load"],
  ]) {
    const page = await visit(host.url + path);
    await page.waitForSelector("img", { visible: true });
    await soon(() => page.$eval("img", ({ naturalWidth }) => naturalWidth)).toBeGreaterThan(0);
    expect(await page.evaluate("document.body.innerText")).toContain(words);
  }
});

test("an error in a view brings the still page back, and another address is a new try", async () => {
  const page = await open("");
  await page.waitForSelector(".tile");
  await page.evaluate("addEventListener('error', (event) => event.preventDefault()); ResizeObserver = undefined");
  await click(page, "nav ::-p-text(Tokens)");
  await page.waitForSelector(".still img", { visible: true });
  await page.evaluate("location.hash = 'view=traits'");
  await page.waitForSelector(".examples");
  expect(await page.$(".still")).toBe(null);
});

test("an old television shows the tokens, a pasted link and the slideshow", async () => {
  const page = await open("#view=tokens&size=small", DESKTOP, (page) => page.evaluateOnNewDocument(OLD_TELEVISION));
  await click(page, ".hash-box input");
  await page.keyboard.sendCharacter(`index.html?hash=${hashes[1]}`);
  await page.keyboard.press("Enter");
  await soon(() => openedIn(page)).toBe(hashes[1]);
  await page.keyboard.press("f");
  await soon(() => coloursOf(page, ".slide:last-of-type, .slide:nth-last-child(2)")).toContain("#0000ff");
});

test("an address in the words of a token's page opens that token, or says that it is not here", async () => {
  const page = await open(`?hash=${hashes[1]}`);
  await soon(() => openedIn(page)).toBe(hashes[1]);
  for (const address of [`?edition=1&hash=${hashes[1]}`, `#token=${hashes[1]}&edition=1`]) {
    const other = await open(address);
    await soon(() => textOf(other, ".summary .alarm")).toBe("That token is of edition 1, and is not in this gallery.");
  }
});

test("Swim holds until the token has loaded, through a zoom and on to the next token, and Replay ends it", async () => {
  const host = Object.assign(await hostFolder(site), { held: /\/tokens\// });
  const page = await visit(host.url);
  await click(page, ".tile");
  await click(page, ".motions ::-p-text(Swim)");
  await soon(() => isPressed(page)).toBe("true");
  host.release();
  await soon(() => motionIn(page)).toBe("a");
  await page.keyboard.press("ArrowRight");
  await soon(() => page.frames()[1]?.url()).toContain(hashes[1]);
  await soon(() => motionIn(page)).toBe("a");

  await click(page, "[aria-label='Zoom in']");
  await page.keyboard.press("a");
  await page.waitForSelector(".sharp");
  expect([await isPressed(page), await motionIn(page)]).toEqual(["false", "still"]);
  await page.keyboard.press("a");
  await soon(async () => [await motionIn(page), await page.$(".sharp")]).toEqual(["a", null]);
  await page.keyboard.press("r");
  await soon(async () => [await isPressed(page), await motionIn(page)]).toEqual(["false", "r"]);
});

test("a tap on the slideshow's hidden Close brings the bar, and the next one closes", async () => {
  const page = await open("#slideshow=600", PHONE);
  await soon(() => opacityOf(page, ".slide-tools")).toBe("0");
  await page.tap(".slide-tools button:last-child");
  await soon(() => opacityOf(page, ".slide-tools")).toBe("1");
  await page.tap(".slide-tools button:last-child");
  await soon(() => page.$(".slideshow")).toBe(null);
});

test("the bar fades after a click and a key, and its hidden button then hears no Enter", async () => {
  const page = await open("#slideshow=600");
  await click(page, "[aria-label='Next token']");
  await page.keyboard.press("ArrowRight");
  await soon(() => opacityOf(page, ".slide-tools")).toBe("0");
  await page.keyboard.press("Enter");
  await soon(() => page.url()).toMatch(new RegExp(`token=${hashes[2]}.*swim=1`));
  await page.keyboard.press("Tab");
  await soon(() => opacityOf(page, ".slide-tools")).toBe("1");
});

test("another first token leaves no cover or preview of the last behind", async () => {
  const out = scratchFolder();
  const write = (...named: string[]) => runShoal(["gallery", ...named, ...bundle, "--url", URL_OF_SITE, "--out", out]);
  const pictures = () => readdirSync(out, { recursive: true }).filter((path) => /cover|previews./.test(path));
  await write(hashes[0], hashes[1]);
  const before = pictures();
  await write(hashes[1]);
  expect([before.length, pictures().length, pictures().filter((path) => before.includes(path))]).toEqual([
    4,
    3,
    [expect.stringContaining(hashes[1])],
  ]);
});

test.each(["example.org/shoals", "ftp://example.org", "https://example.org/?a=1", "https://me:secret@example.org"])(
  "--url %s is refused",
  async (url) => {
    const out = join(scratchFolder(), "site");
    const { code, stderr } = await runShoal(["gallery", hashes[0], "--url", url, "--out", out]);
    expect([code, stderr, existsSync(out)]).toEqual([2, expect.stringContaining("--url takes"), false]);
  },
);
