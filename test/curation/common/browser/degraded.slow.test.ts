// Whatever befalls the browser, a picture is the undisturbed one, or there is none.
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { findBrowser } from "../../../../curation/common/browser/find.ts";
import { withBrowser } from "../../../../curation/common/browser/launch.ts";
import { openPagePool } from "../../../../curation/common/browser/page-pool.ts";
import { paintThumbnail } from "../../../../curation/common/picture/thumbnail.ts";
import { loadEdition, runScript } from "../../../../curation/common/script/script.ts";
import { takeOrder } from "../../../../curation/publish/print/order.ts";
import { renderTokens } from "../../../../curation/publish/print/render.ts";
import { scratchFolder } from "../../../support/cli.ts";
import { FAULTS, killGpuProcess } from "../../../support/drivers.ts";
import { checkScript, standIn } from "../../../support/stand-in.ts";
import { toyHash, toyScript } from "../../../support/toy-script.ts";

const HASH = "0x94d53aa4279bdbb777efbf59f7580bfe0f6ef477ad891dc6dd62377b0891b6c9";

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

function listen() {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  return () => write.mock.calls.map(([text]) => text).join("");
}

/** Has the tools start the real browser with more flags. `choice` is a shell's `case` over its arguments, and sets `more`. */
async function wrapBrowser(choice: string) {
  const { path, shell, env = {} } = await findBrowser();
  const wrapper = join(scratchFolder(), shell ? "headless-shell" : "browser");
  writeFileSync(wrapper, `#!/bin/sh\ncase "$*" in ${choice} esac\nexec "${path}" "$@" $more\n`, { mode: 0o755 });
  for (const [name, value] of Object.entries({ ...env, PUPPETEER_EXECUTABLE_PATH: wrapper })) vi.stubEnv(name, value);
}

test.each([1, 2])("edition %i is painted again when the GPU's process or the page dies", async (edition) => {
  const said = listen();
  const pages = await openPagePool((await loadEdition(edition)).code, { size: 1 });
  try {
    const paint = (page) => paintThumbnail(page, { hash: HASH }, 200);
    const undisturbed = await pages.use(paint);
    await killGpuProcess(pages.browser);
    // By then the script can have a new context, and what it had kept on a canvas is gone.
    await pages.use((page) =>
      page.waitForFunction(() => document.createElement("canvas").getContext("webgl2"), { polling: 200 }),
    );
    expect((await pages.use(paint)).equals(undisturbed)).toBe(true);
    expect(said()).toContain("WebGL failed while painting, so that part is painted again");

    let tries = 0;
    const afterCrash = await pages.use(async (page) => {
      if (tries++ === 0) await (await page.createCDPSession()).send("Page.crash");
      return paint(page);
    });
    expect([tries, afterCrash.equals(undisturbed)]).toEqual([2, true]);
  } finally {
    await pages.close();
  }
});

test.each([
  [1, "is lost just before the copy"],
  [1, "is lost after the first draw, and then makes no shader"],
  [2, "leaves out the shapes"],
])("edition %i gives no file where WebGL %s", async (edition, fault) => {
  listen();
  const script = await loadEdition(edition);
  const code = `${FAULTS[fault]}\n${script.code}`;
  const run = { tokens: [{ hash: HASH }], order: takeOrder({ width: 40 }, 0.8), folder: scratchFolder() };
  await expect(renderTokens({ ...run, script: { ...script, code } })).rejects.toThrow(
    "WebGL failed while painting, 3 times",
  );
  expect(readdirSync(run.folder)).toEqual([]);
});

test("a browser that ends gives its reason", async () => {
  const pages = await openPagePool(toyScript(), { size: 1 });
  const job = pages.use((page) => {
    pages.browser.process().kill("SIGKILL");
    return page.evaluate("new Promise(() => {})");
  });
  await expect(job).rejects.toThrow("The browser ended while it was painting");
});

test("a browser with no WebGL paints nothing, and passes no comparison", async () => {
  await wrapBrowser("*) more=--disable-3d-apis;;");
  const run = { tokens: [{ hash: toyHash("a") }], order: takeOrder({ width: 8 }, 0.8), folder: scratchFolder() };
  await expect(renderTokens({ ...run, script: runScript(toyScript()) })).rejects.toThrow("has no WebGL 2");
  expect(readdirSync(run.folder)).toEqual([]);
  expect(await checkScript("webgl", standIn())).toMatch(/^failed: .* has no WebGL 2/);
});

test("where software WebGL cannot be forced, the browser chooses, and that is said once", async () => {
  const said = listen();
  await wrapBrowser(
    '*--use-angle=swiftshader*) more=--disable-3d-apis;; *) more="--use-gl=angle --use-angle=swiftshader";;',
  );
  for (const _ of ["first", "second"]) {
    const flags = await withBrowser(async (browser) => browser.process().spawnargs);
    expect(flags).toEqual(expect.arrayContaining(["--enable-gpu", "--edge-skip-compat-layer-relaunch"]));
  }
  expect(said().match(/the browser's own driver paints/g)).toHaveLength(1);
});
