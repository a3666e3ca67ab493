import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PNG } from "pngjs";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { loadScript } from "../../../../curation/common/script/script.ts";
import { readStamp } from "../../../../curation/common/stamps/find.ts";
import { HAND_OVER } from "../../../../curation/publish/gallery/catalogue.ts";
import { violationsIn } from "../../../support/axe.ts";
import { runShoal, scratchFolder } from "../../../support/cli.ts";
import {
  click,
  DESKTOP,
  openedIn,
  overflowOf,
  PHONE,
  soon,
  textOf,
  textsOf,
  tilesOf,
  useBrowser,
} from "../../../support/pages.ts";
import { lightTokens } from "../../../support/tokens.ts";
import { toyHash, writeToyScript } from "../../../support/toy-script.ts";

const visit = useBrowser();

/** Opens a site from file:// with the network off. Asking for any other file, or for one that is missing, fails. */
function openOffline(site: string, address = "", viewport = DESKTOP) {
  const strays: string[] = [];
  onTestFinished(() => expect(strays).toEqual([]));
  const root = `${pathToFileURL(site)}/`;
  return visit(`${root}index.html${address}`, viewport, async (page) => {
    await page.setOfflineMode(true);
    page.on("request", (request) => {
      const url = request.url();
      if (!/^(data|blob):/.test(url) && !(url.startsWith(root) && existsSync(new URL(url)))) strays.push(url);
    });
  });
}

const loadedWidths = (page) => page.$$eval(".tile img", (images) => images.map((image) => image.naturalWidth));

/** The controls fade out unless the slideshow is paused, and contrast can be judged only while they are whole. */
async function violationsInSlideshow(page) {
  await page.$eval(".slide-tools ::-p-text(Pause)", (button) => button.click());
  await soon(() => page.$eval(".slides:not(.idle) .slide-tools", (tools) => getComputedStyle(tools).opacity)).toBe("1");
  return violationsIn(page);
}

describe("a gallery of 60 tokens", () => {
  const folder = mkdtempSync(join(tmpdir(), "test-shoal-"));
  const site = join(folder, "our site #1");
  const title = "</title></script><b id=marked>Ours & é";
  const colours = Array.from({ length: 59 }, (_, index) => `${index}`.padStart(6, "8"));
  const spiral = toyHash("00", "3366cc");
  const hashes = [...colours.map((colour, index) => toyHash(index % 2 ? `9${index}f` : `11${index}f`, colour)), spiral];
  const squares = hashes.filter((hash) => hash[2] === "9");

  beforeAll(async () => {
    const options = ["--bundle", writeToyScript(folder), "--title", title, "--tile", "60", "--out", site];
    const ran = await runShoal(["gallery", "--hashes", "-", ...options], { input: hashes.join("\n") });
    expect(ran).toMatchObject({ code: 0, stdout: `${join(site, "index.html")}\n` });
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  test("has a slideshow that steps through the tokens, and axe finds nothing in any view", async () => {
    const page = await openOffline(site);
    await page.waitForSelector(".tile img");
    expect(await violationsIn(page)).toEqual([]);
    await click(page, "button::-p-text(Slideshow)");
    await soon(() => textOf(page, ".slide-tools")).toContain("1 of 60");
    await page.keyboard.press("ArrowRight");
    await soon(() => textOf(page, ".slide-tools")).toContain("2 of 60");
    expect(await violationsInSlideshow(page)).toEqual([]);
    for (const [address, sign] of [
      [`#token=${spiral}`, ".traits a"],
      ["#view=rarity", ".bar"],
      ["#view=tokens", ".value"],
    ]) {
      const other = await openOffline(site, address);
      await other.waitForSelector(sign);
      expect(await violationsIn(other), address).toEqual([]);
    }
  });

  test("loads only the thumbnails near the window, and its title stays text", async () => {
    const page = await openOffline(site);
    await soon(async () => new Set(await loadedWidths(page))).toEqual(new Set([60]));
    const tiles = await tilesOf(page);
    expect(tiles).toEqual(hashes.slice(0, tiles.length));
    expect(tiles.length).toBeLessThan(30);
    expect([await page.title(), await textOf(page, "h1"), await page.$("#marked")]).toEqual([title, title, null]);
    await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
    await soon(async () => (await tilesOf(page)).at(-1)).toBe(spiral);
  });

  test("filters, ranks and charts its tokens, and Back undoes each step", async () => {
    const page = await openOffline(site);
    await click(page, "nav ::-p-text(Tokens)");
    await soon(() => textsOf(page, ".value")).toEqual(["Circles31", "Squares29"]);
    await page.select("[name=order]", "rarest");
    await soon(async () => (await tilesOf(page)).slice(0, 2)).toEqual([spiral, squares[0]]);
    await click(page, 'input[value="Shape=Squares"]');
    await soon(() => textOf(page, ".summary [role=status]")).toBe("29 of 60 tokens");
    await click(page, "nav ::-p-text(Traits)");
    await click(page, ".bar ::-p-text(Spiral)");
    await soon(() => tilesOf(page)).toEqual([spiral]);
    await page.goBack();
    await soon(() => textsOf(page, ".bar")).toContain("Spiral1.7%");
    await page.goBack();
    await soon(async () => (await tilesOf(page)).slice(0, 3)).toEqual(squares.slice(0, 3));
  });

  test("fits a phone, and says when a link names a token that is not there", async () => {
    const page = await openOffline(site, `#token=${toyHash("f")}`, PHONE);
    await soon(() => textOf(page, ".summary .alarm")).toContain("not in this gallery");
    expect(await overflowOf(page)).toBe(0);
    await page.tap(".tile");
    await soon(() => openedIn(page)).toBe(hashes[0]);
    expect(await overflowOf(page)).toBe(0);
  });

  test("refuses a pasted link of another script, and opens one of its own", async () => {
    const page = await openOffline(site, "#view=tokens");
    const own = await (await page.waitForSelector(".tile")).evaluate((tile) => tile.href);
    const paste = async (link: string) => {
      await page.$eval(".hash-box input", (input) => input.select());
      await page.keyboard.sendCharacter(link);
      await page.keyboard.press("Enter");
    };
    await paste(`index.html?edition=1&hash=${hashes[0]}`);
    await soon(() => textOf(page, ".hash-box [role=alert]")).toBe(
      "That token is of edition 1, and is not in this gallery.",
    );
    await paste(`https://example.org/site/tokens/${hashes[0]}.edition-1.html`);
    await soon(() => textOf(page, ".hash-box [role=alert]")).toBe("That token is not in this gallery.");
    for (const link of [own, `${pathToFileURL(site)}/tokens/${hashes[0]}.html`, `example.org/tokens/${hashes[0]}.`]) {
      await paste(link);
      await soon(() => openedIn(page)).toBe(hashes[0]);
      await page.goBack();
      await soon(() => openedIn(page)).toBe("");
    }
  });

  test("the large view's keys still work once the live token has the keyboard", async () => {
    const page = await openOffline(site, `#token=${hashes[0]}`);
    for (const [key, opened] of [
      ["ArrowRight", hashes[1]],
      ["Escape", ""],
    ]) {
      const frame = await (await page.waitForSelector(".picture[aria-busy=false] iframe")).contentFrame();
      await frame.evaluate("focus()");
      await soon(() => page.evaluate(() => document.activeElement.tagName)).toBe("IFRAME");
      await page.keyboard.press(key);
      await soon(() => openedIn(page)).toBe(opened);
    }
  });

  test("works in a folder of a static host", async () => {
    const host = createServer(({ url }, response) => {
      const path = join(site, url.replace("/some/folder/", ""));
      existsSync(path) ? response.end(readFileSync(path)) : response.writeHead(404).end();
    });
    await new Promise<void>((resolve) => host.listen(0, "127.0.0.1", resolve));
    onTestFinished(() => host.close().closeAllConnections());
    const page = await visit(`http://127.0.0.1:${host.address().port}/some/folder/index.html#token=${spiral}`);
    await soon(() => textOf(page, ".rank")).toContain("1 of 60");
    await soon(async () => (await loadedWidths(page))[0]).toBe(60);
    const frame = await (await page.waitForSelector(".picture[aria-busy=false] iframe")).contentFrame();
    expect(await frame.evaluate("[tokenData.hash, shoal.edition]")).toEqual([spiral, 1]);
  });
});

describe("a gallery of real tokens", () => {
  const site = mkdtempSync(join(tmpdir(), "test-shoal-"));
  const hashes = lightTokens(2);
  const SMALL = { width: 300, height: 250 };
  const command = ["gallery", ...hashes, "--tile", "60", "--downloads", "svg,plot", "--out", site];
  beforeAll(async () => {
    expect((await runShoal(command)).code).toBe(0);
  });
  afterAll(() => rmSync(site, { recursive: true, force: true }));

  test("a token runs live from file://, and its downloads are that token", async () => {
    const [downloads, [hash]] = [scratchFolder(), hashes];
    // As an earlier version left the folder: the plain file, and its copy as a script.
    const svg = join(site, "downloads", `${hash}.svg`);
    writeFileSync(svg, readFileSync(svg, "utf8").replace(HAND_OVER, ""));
    writeFileSync(`${svg}.js`, "");
    expect((await runShoal(command)).stderr.match(/Keeping 2 files/g)).toHaveLength(2);
    expect(readdirSync(join(site, "downloads")).sort()).toEqual(
      hashes.flatMap((one) => [`${one}.plot.svg`, `${one}.svg`]).sort(),
    );
    const { shoal } = await loadScript(join(site, "shoal/shoal.min.js"));
    const page = await openOffline(site, `#token=${hash}`, PHONE);
    const running = "shoal.ready.then(() => shoal.hash)";
    const live = await page.waitForSelector(".picture[aria-busy=false] iframe", { timeout: 60_000 });
    expect(await (await live.contentFrame()).evaluate(running)).toBe(hash);

    const session = await page.browser().target().createCDPSession();
    await session.send("Browser.setDownloadBehavior", { behavior: "allow", downloadPath: downloads });
    const download = async (label: string, name: string) => {
      await click(page, `.downloads ::-p-text(${label})`);
      await soon(() => readdirSync(downloads)).toContain(name);
      return readFileSync(join(downloads, name));
    };
    const png = await download("PNG", `${hash}.1200.png`);
    expect(PNG.sync.read(png)).toMatchObject({ width: 1200, height: 1500 });
    expect(readStamp(png)).toMatchObject({ hash, edition: shoal.edition, traits: { ...shoal.traits(hash) } });

    for (const [label, name] of [
      ["SVG", `${hash}.svg`],
      ["Plot", `${hash}.plot.svg`],
    ]) {
      const saved = await download(label, name);
      expect(readStamp(saved).hash).toBe(hash);
      const stored = readFileSync(join(site, "downloads", name), "utf8");
      expect(`${saved}` === stored.replace(HAND_OVER, ""), name).toBe(true);
    }
    expect(await openedIn(page)).toBe(hash);

    await download("Live HTML", `${hash}.html`);
    const alone = await visit(`${pathToFileURL(join(downloads, `${hash}.html`))}`, { width: 200, height: 250 });
    expect(await alone.evaluate(running)).toBe(hash);
  });

  test("has a link to a slideshow that swims, one token at a time, and keeps the screen awake", async () => {
    const counting = `locks = [];
      navigator.wakeLock.request = async () => locks[locks.push({ released: false, release() { this.released = true; } }) - 1];`;
    const address = `${pathToFileURL(site)}/index.html#slideshow=600&swim`;
    const page = await visit(address, SMALL, (page) => page.evaluateOnNewDocument(counting));
    const swimming = () =>
      Promise.all(
        page
          .mainFrame()
          .childFrames()
          .map((frame) => frame.evaluate("document.querySelectorAll('canvas').length > 1 && shoal.hash").catch(String)),
      );
    const locksHeld = () => page.evaluate("locks.filter((lock) => !lock.released).length");
    await soon(swimming).toEqual([hashes[0]]);
    expect([await locksHeld(), await violationsInSlideshow(page)]).toEqual([1, []]);
    await page.evaluate("locks[0].release(), document.dispatchEvent(new Event('visibilitychange'))");
    await page.keyboard.press("ArrowRight");
    await soon(swimming).toEqual([hashes[1]]);
    expect(await locksHeld()).toBe(1);
    await page.keyboard.press("Enter");
    await soon(swimming).toEqual([]);
    // A on a Russian layout.
    await page.evaluate('dispatchEvent(new KeyboardEvent("keydown", { key: "\\u0444", code: "KeyA" }))');
    await soon(swimming).toEqual([hashes[1]]);
    await page.keyboard.press("Escape");
    await soon(locksHeld).toBe(0);
  });

  test("says so in the page, the name and the stamp where a download is the plain picture", async () => {
    // The picture is painted in a worker, whose program is a blob.
    const withoutWebgl = `{
      const Real = Blob;
      Blob = function (parts, options) {
        const fault = "WebGL2RenderingContext.prototype.drawElements = () => {};";
        return new Real(options?.type === "text/javascript" ? [fault, ...parts] : parts, options);
      };
    }`;
    const address = `${pathToFileURL(site)}/index.html#token=${hashes[0]}`;
    const page = await visit(address, DESKTOP, (page) => page.evaluateOnNewDocument(withoutWebgl));
    const downloadPath = scratchFolder();
    const session = await page.browser().target().createCDPSession();
    await session.send("Browser.setDownloadBehavior", { behavior: "allow", downloadPath });
    await click(page, ".downloads ::-p-text(PNG)");
    const name = `${hashes[0]}.1200.plain.png`;
    await soon(() => readdirSync(downloadPath)).toEqual([name]);
    expect(readStamp(readFileSync(join(downloadPath, name)))).toMatchObject({ extra: { painter: "plain" } });
    expect(await textOf(page, "[role=alert]")).toContain("the plain picture");
  });
});

describe("the command", () => {
  test("run again, it keeps what is painted, removes the tokens that left, and touches nothing else", async () => {
    const site = scratchFolder();
    const [stays, leaves] = [toyHash("1"), toyHash("2")];
    const options = ["--bundle", writeToyScript(scratchFolder()), "--tile", "60", "--out", site];
    await runShoal(["gallery", stays, leaves, ...options]);
    const filesOf = (name: string) => readdirSync(site, { recursive: true }).filter((path) => path.includes(name));
    expect(filesOf(leaves)).toHaveLength(2);
    writeFileSync(join(site, "thumbnails", "mine.webp"), "");

    expect((await runShoal(["gallery", stays, ...options])).stderr).toContain("Keeping 1 thumbnail");
    expect([stays, leaves, "mine.webp"].map((name) => filesOf(name).length)).toEqual([2, 0, 1]);
  });

  test("it leaves someone else's index.html alone", async () => {
    const site = join(scratchFolder(), "home");
    mkdirSync(site);
    writeFileSync(join(site, "index.html"), "My page");
    const { code, stderr } = await runShoal(["gallery", toyHash("1"), "--out", site]);
    expect([code, stderr]).toEqual([2, expect.stringContaining("Choose another --out")]);
    expect([readdirSync(site), readFileSync(join(site, "index.html"), "utf8")]).toEqual([["index.html"], "My page"]);
  });

  test.each([
    [["--count", "10001"], /10,?000/],
    [["--count", "1", "--downloads", "pdf"], /svg, plot/],
  ])("it refuses %j before it writes anything", async (options, cause) => {
    const site = join(scratchFolder(), "site");
    const { code, stderr } = await runShoal(["gallery", ...options, "--out", site]);
    expect([code, stderr, existsSync(site)]).toEqual([2, expect.stringMatching(cause), false]);
  });
});
