// The studio on the real script, in a copy of the checkout whose src/ the test may edit.
import { appendFileSync, cpSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { judgePalettes } from "../../curation/common/collection/edits.ts";
import { PACKAGE_ROOT } from "../../curation/common/core/files.ts";
import { loadScript } from "../../curation/common/core/script.ts";
import { seededHash } from "../../curation/common/tokens/series.ts";
import { scratchFolder, startNode } from "../support/cli.ts";
import { click, coloursOf, soon, textOf, tilesOf, useBrowser } from "../support/pages.ts";
import { serving } from "./studio.ts";

const visit = useBrowser();
const COPIED = ["src", "build", "curation", "dist", "package.json"];
/** The studio runs whatever build.mjs holds. This one leaves out the seconds of squeezing. */
const QUICK_BUILD = `import { build } from "esbuild";
await build({ entryPoints: ["src/main.ts"], bundle: true, loader: { ".glsl": "text" }, outfile: "dist/shoal.min.js" });`;
/** New art, all of one colour, that carries the exported seeds. */
const allIn = (colour) => `import { KEPT_SEEDS } from "./palette/seeds.ts";
globalThis.shoal = {
  edition: 2,
  palettes: KEPT_SEEDS,
  palette: (seed) => ({ seed, name: "Plain", dark: false, colors: ["#ffffff", "#eeeeee", "#00ff00", "#008800"] }),
  traits: () => ({ Hue: "Plain" }),
  scene: () => ({ traits: {}, shapes: [{ x: 0.5, y: 0.5, r: 0.1, dx: 1, dy: 0, colors: ["${colour}"] }] }),
  paint: (canvas) => Object.assign(canvas.getContext("2d"), { fillStyle: "${colour}" }).fillRect(0, 0, 9999, 9999),
};`;

test("the studio opens on broken source, repaints in place, compares, marks changed stars, and exports", async () => {
  const root = scratchFolder();
  const filter = (path: string) => !path.slice(PACKAGE_ROOT.length).includes("node_modules");
  for (const name of COPIED) cpSync(join(PACKAGE_ROOT, name), join(root, name), { recursive: true, filter });
  symlinkSync(join(PACKAGE_ROOT, "node_modules"), join(root, "node_modules"));
  writeFileSync(join(root, "build.mjs"), QUICK_BUILD);
  const [file, main] = [join(root, "mine.json"), join(root, "src/main.ts")];
  appendFileSync(main, "const = ;");
  const studio = await serving(
    startNode([join(root, "curation/bin.mjs"), "studio", "--port", "0", "--collection", file]),
  );
  onTestFinished(async () => void (await studio.stop()));

  const page = await visit(`${studio.url}#seed=a&order=weakest&batch=1`);
  await page.waitForSelector(".tile img", { timeout: 60_000 });
  await page.evaluate(() => Object.assign(document.querySelector(".tile"), { id: "same" }));
  await soon(() => textOf(page, ".build-fault")).toContain("main.ts");
  expect(await coloursOf(page, "#same")).toEqual([expect.not.stringMatching(/#00ff00|#000000/)]);

  expect(await page.$("#same .stale")).not.toBeNull();

  writeFileSync(main, allIn("#00ff00"));
  await soon(() => coloursOf(page, "#same")).toEqual(["#00ff00"]);
  expect(await tilesOf(page)).toEqual([seededHash("a", 0)]);
  expect(await page.$(".build-fault")).toBeNull();

  await page.focus("#same");
  for (const key of "sp") await page.keyboard.press(key);
  await page.waitForSelector(".compare [aria-pressed=true]");
  await page.waitForSelector("#same .starred");
  writeFileSync(main, allIn("#0000ff"));
  await soon(() => coloursOf(page, "#same")).toEqual(["#0000ff"]);
  await soon(() => textOf(page, "#same .alarm")).toContain("changed");
  for (const colour of ["#00ff00", "#0000ff"]) {
    await page.keyboard.press("b");
    await soon(() => coloursOf(page, "#same")).toEqual([colour]);
  }

  const built = async () => (await loadScript(join(root, "dist/shoal.min.js"))).shoal;
  await judgePalettes(
    file,
    [7, 1234].map((seed) => ({ seed, colors: ["#ffffff", "#eeeeee", "#00ff00", "#008800"] })),
    "kept",
  );
  await page.keyboard.press("2");
  await soon(() => textOf(page, ".kept-set h2")).toContain("2 kept");
  await click(page, ".kept-set header button");
  await soon(() => textOf(page, ".kept-set header p")).toBe("The script carries exactly these.");
  await soon(async () => [...(await built()).palettes]).toEqual([7, 1234]);
});
