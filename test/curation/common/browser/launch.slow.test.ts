import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { findBrowser, usualPlaces } from "../../../../curation/common/browser/find.ts";
import { withBrowser } from "../../../../curation/common/browser/launch.ts";
import { openPagePool } from "../../../../curation/common/browser/page-pool.ts";
import { scratchFolder } from "../../../support/cli.ts";
import { toyScript } from "../../../support/toy-script.ts";

const HAS_PACKAGED_BROWSER = process.platform === "linux" && process.arch === "x64";

afterEach(() => vi.unstubAllEnvs());

test("the named browser comes before an installed one, and a wrong name is not passed over", async () => {
  const PATH = scratchFolder();
  const [installed, named] = [join(PATH, "chromium"), join(PATH, "mine")];
  for (const path of [installed, named]) writeFileSync(path, "", { mode: 0o755 });
  expect((await findBrowser({ PATH, PUPPETEER_EXECUTABLE_PATH: named })).path).toBe(named);
  expect(usualPlaces("linux", { PATH })).toContain(installed);
  await expect(findBrowser({ PATH, PUPPETEER_EXECUTABLE_PATH: PATH })).rejects.toThrow("which is not a program");
});

test("macOS and Windows have their own places", () => {
  expect(usualPlaces("darwin", {})[0]).toBe("/Applications/Google Chrome.app/Contents/MacOS/Google Chrome");
  expect(usualPlaces("win32", { "PROGRAMFILES(X86)": "P" })).toContain(join("P/Microsoft/Edge/Application/msedge.exe"));
});

test.runIf(HAS_PACKAGED_BROWSER)("with none installed, the packaged browser has WebGL 2 and its own font", async () => {
  const folder = scratchFolder();
  vi.stubEnv("PATH", folder);
  vi.stubEnv("TMPDIR", folder);
  vi.stubEnv("PUPPETEER_EXECUTABLE_PATH", undefined);
  const found = await withBrowser(async (browser) => {
    expect(browser.process()?.spawnfile).toContain(folder);
    return (await browser.newPage()).evaluate(async () => {
      const gl = document.createElement("canvas").getContext("webgl2") as WebGL2RenderingContext;
      const pixel = new Uint8Array(4);
      gl.clearColor(1, 0, 1, 1);
      gl.clear(gl.COLOR_BUFFER_BIT);
      gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
      return { pixel: [...pixel], font: (await new FontFace("a", 'local("Open Sans Regular")').load()).status };
    });
  });
  expect(found).toEqual({ pixel: [255, 0, 255, 255], font: "loaded" });
  expect(readdirSync(folder)).toEqual([expect.stringMatching(/^shoal-chromium-\d+-\d+$/)]);
});

test("pages work side by side, are reused, keep the order, and outlive a failed job", async () => {
  const pages = await openPagePool(toyScript(7), { size: 2 });
  try {
    const used = new Set();
    const results = await pages.map([30, 0, 0, 0, 0], async (page, wait, index) => {
      used.add(page);
      await vi.waitUntil(() => used.size === 2, { timeout: 60_000 });
      await new Promise((resolve) => setTimeout(resolve, wait));
      return page.evaluate((index) => shoal.edition + index, index);
    });
    expect(results).toEqual([7, 8, 9, 10, 11]);
    expect(used.size).toBe(2);
    for (const page of used) expect(await page.evaluate("document.visibilityState")).toBe("visible");
    await expect(pages.use((page) => page.close().then(() => page.title()))).rejects.toThrow();
    expect(await pages.use((page) => page.evaluate(() => shoal.edition))).toBe(7);
  } finally {
    await pages.close();
  }
});
