import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PNG } from "pngjs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { readStamp } from "../../../../curation/common/stamps/find.ts";
import { fileStem } from "../../../../curation/common/tokens/choices.ts";
import { tokenPage } from "../../../../curation/common/web/html.ts";
import { runShoal, scratchFolder } from "../../../support/cli.ts";
import { CARRIED, designedStandIn, INKS, PLAIN } from "../../../support/designed-stand-in.ts";
import { click, coloursOf, overflowOf, PHONE, soon, textOf, useBrowser } from "../../../support/pages.ts";
import { code, lightTokens } from "../../../support/tokens.ts";
import { writeToyScript } from "../../../support/toy-script.ts";

const visit = useBrowser();
const folder = mkdtempSync(join(tmpdir(), "test-shoal-"));
const site = join(folder, "site");
const bundle = ["--bundle", writeToyScript(folder, designedStandIn())];
const set = { Palette: "Rust", Size: "Bold" };
const tokens = [{ hash: PLAIN }, { hash: PLAIN, set }, { hash: CARRIED }];
const stem = fileStem(tokens[1]);
const LINK = `#token=${PLAIN}&set=Palette=Rust&set=Size=Bold`;
const RUST_PAPER = "#f0d8c0";

const open = (address: string) => visit(`${pathToFileURL(site)}/index.html${address}`, PHONE);
const write = (list: object[], out: string) =>
  runShoal(["gallery", "--hashes", "-", ...bundle, "--tile", "60", "--downloads", "svg", "--out", out], {
    input: JSON.stringify(list),
  });
const shownBy = (frame) => frame.evaluate("shoal.ready.then(() => [shoal.hash, shoal.set])");
const liveIn = async (page, selector) => shownBy(await (await page.waitForSelector(selector)).contentFrame());

beforeAll(async () => {
  const { code, stderr } = await write(tokens, site);
  expect([code, stderr.match(/does not show Size=Bold/g)?.length], stderr).toEqual([0, 1]);
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test("one hash with other choices has its own thumbnail, link, live page and downloads", async () => {
  const page = await open("");
  await page.waitForSelector(".tile img");
  const thumbnails = await page.$$eval(".tile img", (images) => images.map(({ src }) => src));
  const [plain, chosen, carried] = thumbnails.map((address) => readFileSync(new URL(address)));
  expect([chosen.equals(carried), chosen.equals(plain)]).toEqual([true, false]);
  await page.tap("li:nth-child(2) .tile");
  await soon(() => textOf(page, ".chosen")).toContain("Designed with Palette=Rust, Size=Bold. The hash does not");
  expect(page.url()).toContain("&set=Palette=Rust&set=Size=Bold");
  expect(await liveIn(page, ".picture[aria-busy=false] iframe")).toEqual([PLAIN, set]);
  expect(await overflowOf(page)).toBe(0);

  const downloadPath = scratchFolder();
  const session = await page.browser().target().createCDPSession();
  await session.send("Browser.setDownloadBehavior", { behavior: "allow", downloadPath });
  const download = async (label: string, suffix: string) => {
    await click(page, `.downloads ::-p-text(${label})`);
    await soon(() => readdirSync(downloadPath)).toContain(stem + suffix);
    return readFileSync(join(downloadPath, stem + suffix));
  };
  const [png, svg] = [await download("PNG", ".1200.png"), await download("SVG", ".svg")];
  expect([readStamp(png).set, readStamp(svg).set]).toEqual([set, set]);
  expect([`#${PNG.sync.read(png).data.toString("hex", 0, 3)}`, svg.includes(INKS.Rust)]).toEqual([RUST_PAPER, true]);
  await download("Live HTML", ".html");
  expect(await shownBy(await visit(`${pathToFileURL(join(downloadPath, `${stem}.html`))}`))).toEqual([PLAIN, set]);
});

test("its pages name their tokens' choices to a command", async () => {
  const read = async (path: string) => {
    const { stdout } = await runShoal(["traits", "--hashes", join(site, path), ...bundle, "--json"]);
    return JSON.parse(stdout).map(({ hash, set }) => ({ hash, set }));
  };
  expect(await read(`tokens/${stem}.html`)).toEqual([tokens[1]]);
  expect(await read("index.html")).toEqual(tokens);
});

test("the slideshow paints it, and lets it swim", async () => {
  const page = await open(`${LINK}&slideshow=600&swim`);
  expect(await liveIn(page, ".swimming[aria-busy=false]")).toEqual([PLAIN, set]);
  expect(await coloursOf(page, ".slide:has(.swimming)")).toEqual([RUST_PAPER]);
});

test.each([
  [`#token=${PLAIN}&set=size=bold&set=palette=RUST`, "Designed with Palette=Rust, Size=Bold."],
  [`#token=${CARRIED}`, "Designed with Palette=Rust."],
  [`#token=${CARRIED}&set=Palette=Rust`, "Designed with Palette=Rust."],
])("%s opens the token that it means", async (address, words) => {
  const page = await open(address);
  await soon(() => textOf(page, ".chosen")).toContain(words);
});

test.each([
  `#token=${PLAIN}&set=Palette=Rust`,
  `#token=${PLAIN}&set=Palette=Rust&slideshow=10`,
  `#token=${PLAIN}&set=Pale`,
  `#token=${CARRIED}&set=Palette=`,
])("%s opens no other picture, and says why", async (address) => {
  const page = await open(address);
  await soon(() => textOf(page, ".summary .alarm")).toContain("is not in this gallery, which has it with");
  expect([await page.$("dialog"), await overflowOf(page)]).toEqual([null, 0]);
});

test("the box finds a token by a link with its choices", async () => {
  const page = await open("#view=tokens");
  await click(page, ".hash-box input");
  await page.keyboard.sendCharacter(`index.html?hash=${PLAIN}&set=Size=Bold&set=Palette=Rust`);
  await page.keyboard.press("Enter");
  await soon(() => textOf(page, ".chosen")).toContain("Palette=Rust, Size=Bold");
});

test("a designed token that has left takes its files, and none of the plain token's", async () => {
  const out = scratchFolder();
  const filesOf = (name: string) => readdirSync(out, { recursive: true }).filter((path) => path.includes(`${name}.`));
  await write(tokens.slice(0, 2), out);
  expect([filesOf(PLAIN).length, filesOf(stem).length]).toEqual([3, 3]);
  await write(tokens.slice(0, 1), out);
  expect([filesOf(PLAIN).length, filesOf(stem).length]).toEqual([3, 0]);
});

test("the real script's page shows its own token whatever its address says, and keeps the rest of that", async () => {
  const token = { hash: lightTokens(1)[0], set: { Material: "Flat ink", Shape: "Squares" } };
  const path = join(scratchFolder(), "token.html");
  writeFileSync(path, tokenPage(token, { title: "Shoal", code }));
  const address = `${pathToFileURL(path)}?hash=${PLAIN}&from=mail&set=Size=Bold#set=Shape=Circles&swim=no`;
  const page = await visit(address, { width: 80, height: 100 });
  expect(await shownBy(page)).toEqual([token.hash, token.set]);
  expect(await page.evaluate("location.href")).toMatch(/\?from=mail#hash=.*&swim=no$/);
});
