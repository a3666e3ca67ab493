// The file of `check --devices`, opened from the disk on each driver that can be had without a graphics card.
// Mesa needs a display and an installed Chromium: the packaged one has only SwiftShader.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchBrowser } from "../../../../../curation/common/browser/launch.ts";
import { launchFirefox } from "../../../../../curation/release/check/engines.ts";
import { runShoal } from "../../../../support/cli.ts";
import { openWebKit } from "../../../../support/webkit.ts";

const folder = mkdtempSync(join(tmpdir(), "test-shoal-"));
const file = join(folder, "our devices.html");
/**
 * Two tokens show that the page works on a driver whose pictures are known to be right. SwiftShader painted the file's
 * own, and own-driver.mesa.test.ts holds Mesa's OpenGL ES to the same views of every token, by the same judge.
 */
const shortFile = join(folder, "short.html");
const LIMIT = { timeout: 400_000 };
const OWN_DRIVER = ["--enable-gpu", "--ignore-gpu-blocklist"];

beforeAll(async () => {
  expect(await runShoal(["check", "--devices", file])).toMatchObject({ code: 0, stdout: `${file}\n` });
  const shorten = (json) => {
    const kit = JSON.parse(json);
    return JSON.stringify({ ...kit, tokens: kit.tokens.slice(0, 2) }).replaceAll("<", "\\u003c");
  };
  writeFileSync(shortFile, readFileSync(file, "utf8").replace(/(?<=id="kit">)[^<]+/, shorten));
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

async function expectPassed(run, driver) {
  await expect.poll(() => run("return document.title"), { ...LIMIT, interval: 250 }).toMatch(/(passed|failed)$/);
  const report = await run('return document.querySelector("textarea").value');
  expect(report.split("\n").filter((line) => /failed/i.test(line))).toEqual([]);
  expect(/^Driver: .*/m.exec(report)[0]).toMatch(driver);
}

test.each([
  ["Chromium on SwiftShader", () => launchBrowser(), /SwiftShader/, shortFile],
  [
    "Chromium on Mesa's OpenGL ES",
    () => launchBrowser(["--use-angle=gl-egl", ...OWN_DRIVER]),
    /llvmpipe.*OpenGL ES/,
    shortFile,
  ],
  ["Chromium on Mesa's OpenGL", () => launchBrowser(["--use-angle=gl", ...OWN_DRIVER]), /llvmpipe.*OpenGL 4/],
  ["Firefox", () => launchFirefox(), /llvmpipe/],
])("it passes in %s", LIMIT, async (_name, launch, driver, opened = file) => {
  const browser = await launch();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(pathToFileURL(opened).href);
  await expectPassed((script) => page.evaluate(`(() => { ${script} })()`), driver);
});

// WebKit calls every driver Apple's.
test("it passes in WebKit", LIMIT, async () =>
  expectPassed(await openWebKit(pathToFileURL(file).href), /Apple|llvmpipe/),
);
