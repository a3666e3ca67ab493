import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { packFxhash } from "../../../build/fxhash.ts";
import { PACKAGE_ROOT } from "../../../curation/common/core/files.ts";
import { abxPage, artBlocksPage, captureToken, HOSTS, pageFaults } from "../../../curation/release/check/hosts.ts";
import { soon } from "../../support/pages.ts";
import { code, shoal, someHashes } from "../../support/tokens.ts";
import { HASH, ownPage, pictureIn, useVisitor, WINDOW } from "../../support/visitor.ts";

const { browser, visit, expectToken } = useVisitor();
const zip = unzipSync(packFxhash(PACKAGE_ROOT, code));
const TEZOS = "ooGq7kPzX4mYb1RcV9tNw2HsLd5EfJ8uAe3TnB6iKxQ1ZvMyW4D";

test("one hash gives one picture and one set of traits on every host", async () => {
  // fxhash captures from a small window, so its picture sets the size for the others.
  const fxhash = await captureToken(browser(), "fxhash", code, HASH, { zip, delay: 100_000 });
  const viewport = { width: fxhash.width, height: fxhash.height };
  expect(fxhash.width).toBeGreaterThan(1000);
  await expectToken(fxhash.picture, fxhash.width);
  for (const host of HOSTS) {
    const seen =
      host === "fxhash" ? fxhash : await captureToken(browser(), host, code, HASH, { viewport, delay: 100_000 });
    expect(pageFaults(seen), host).toEqual([]);
    expect(seen.picture === fxhash.picture, host).toBe(true);
    expect(seen.isSignalled, host).toBe(host !== "Art Blocks" && host !== "index.html");
    expect(seen.traits, host).toEqual({ ...shoal.traits(HASH) });
    expect(seen.reports, `${host} is told once, while the script first runs`).toEqual(
      host === "index.html" ? [] : [true],
    );
  }
});

test("fx(lens) reads a Tezos token's hash and traits through the SDK", async () => {
  const page = await visit({ files: zip, entry: `index.html?fxhash=${TEZOS}&hash=${HASH}` });
  await page.evaluate(`addEventListener("message", ({ data }) => { if (data.data) globalThis.info = data.data; });
    postMessage("fxhash_getInfo", "*");`);
  await soon(() => page.evaluate("globalThis.info")).toMatchObject({
    hash: TEZOS,
    features: { ...shoal.traits(TEZOS) },
  });
  await expectToken(await pictureIn(page), WINDOW.width, TEZOS);
});

test.each([
  ["Art Blocks", artBlocksPage],
  ["ABX", abxPage],
])("the hash of %s wins over the page's address, in any spelling", async (_host, pageOf) => {
  const files = { "index.html": pageOf(code, HASH.slice(2).toUpperCase()) };
  const page = await visit({ files, entry: `index.html?hash=${someHashes(1)[0].replace("0x", "x")}` });
  expect(await page.evaluate("shoal.hash")).toBe(HASH);
  await expectToken(await pictureIn(page), WINDOW.width);
});

test("the host's canvas is used, even where it comes after the script", async () => {
  const html = `<head><script src="dist/shoal.min.js"></script></head><body><canvas id="theirs"></canvas>`;
  const { files, entry } = ownPage();
  const page = await visit({ files: { ...files, "index.html": html }, entry });
  await expectToken(await pictureIn(page), WINDOW.width);
  expect(await page.$$eval("canvas", (all) => all.map(({ id }) => id))).toEqual(["theirs"]);
});

test.each([
  ["Art Blocks", artBlocksPage],
  ["ABX", abxPage],
])("a hash of %s that has lost leading zeros is the whole hash", async (_host, pageOf) => {
  const digits = HASH.slice(4).toUpperCase();
  const whole = `0x${digits.toLowerCase().padStart(64, "0")}`;
  const page = await visit({ files: { "index.html": pageOf(code, `0x${digits}`) }, entry: "index.html" });
  expect(await page.evaluate("[shoal.hash, $features]")).toEqual([whole, { ...shoal.traits(whole) }]);
});

const labelIn = (page) =>
  page.evaluate('shoal.ready.then(() => [...document.querySelectorAll("body > p")].map((label) => label.innerText))');

test.each([
  ["no host", () => ownPage("")],
  ["a host that gives none", () => ({ files: { "index.html": artBlocksPage(code, "") }, entry: "index.html" })],
])("with %s, each visit shows another token, and a label outside the canvas says so", async (_name, site) => {
  const page = await visit(site());
  const first = await page.evaluate("shoal.hash");
  expect(first).toMatch(/^0x[0-9a-f]{64}$/);
  expect(await labelIn(page)).toEqual(["No hash found: a random token"]);
  await expectToken(await pictureIn(page), WINDOW.width, first);
  await page.reload();
  expect(await page.evaluate("shoal.hash")).not.toBe(first);
});

test("a token that the address asks for, in whatever wrapping, has no label and no warning", async () => {
  const page = await visit({ ...ownPage(), entry: `index.html?a=1&amp;HASH=%22${HASH.slice(2).toUpperCase()}%22)` });
  expect(await labelIn(page)).toEqual([]);
  expect(await page.evaluate('[shoal.hash, document.querySelector("aside").hidden]')).toEqual([HASH, true]);
});

test("an address whose hash lacks a digit says so", async () => {
  const page = await visit(ownPage(HASH.slice(0, -1)));
  expect(await page.$eval("aside", (panel) => panel.checkVisibility() && panel.textContent)).toMatch(
    /holds no hash.* has 63\./,
  );
});

test("any text makes a token, and stays text", async () => {
  const text = '<img src="x.png">é魚';
  const page = await visit(ownPage(text));
  await expectToken(await pictureIn(page), WINDOW.width, text);
  expect(await page.$eval("aside", (panel) => [panel.textContent, panel.querySelector("img")])).toEqual([
    expect.stringContaining(text),
    null,
  ]);
});

test("index.html works from a file", async () => {
  const page = await browser().newPage();
  await page.setViewport(WINDOW);
  await page.goto(`${pathToFileURL(join(PACKAGE_ROOT, "index.html"))}?hash=${HASH}`);
  await expectToken(await pictureIn(page), WINDOW.width);
  await page.close();
});
