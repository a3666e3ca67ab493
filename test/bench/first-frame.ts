// A cold token of today's script against the released one's, each in a page that has compiled nothing.
import type { Browser } from "puppeteer-core";
import { prepareArtwork } from "../../build/artwork/source.ts";
import { buildScript } from "../../build/script.ts";
import { launchBrowser } from "../../curation/common/browser/launch.ts";
import { PACKAGE_ROOT } from "../../curation/common/core/files.ts";
import type { Script } from "../../curation/common/script/script.ts";
import { linkChoices } from "../../curation/common/tokens/choices.ts";
import { QUIET } from "../../curation/curate/init/quiet.ts";
import { STRATA } from "../../curation/curate/init/strata.ts";
import { median, percentile, printSpread, type Verdict } from "./figures.ts";

/** A collector's browser has never seen these shaders. */
export const NO_SHADER_CACHE = ["--disable-gpu-program-cache", "--disable-gpu-shader-disk-cache"];
/** A new page is still busy for a moment after it opens. */
const SETTLE_MS = 300;
const RUNS_A_HASH = 2;

/** Runs in the page. The stages are told apart by the first call of a built-in that begins each. */
async function runToken(code: string, hash: string, toTraits: boolean, choices: string) {
  const marks: Record<string, number> = {};
  const watch = (owner, method: string) => {
    const original = owner[method];
    owner[method] = function (...args: unknown[]) {
      marks[method] ??= performance.now();
      return original.apply(this, args);
    };
  };
  watch(WebGL2RenderingContext.prototype, "drawArrays");
  watch(CanvasRenderingContext2D.prototype, "drawImage");

  Object.defineProperty(globalThis, "$features", { set: () => Object.assign(marks, { traits: performance.now() }) });

  // Only an address can choose.
  if (choices) location.hash = `hash=${hash}${choices}`;
  else Object.assign(globalThis, { tokenData: { hash } });
  const start = performance.now();
  document.body.append(Object.assign(document.createElement("script"), { textContent: code }));
  await shoal.ready;
  const canvas = document.querySelector("canvas") as HTMLCanvasElement;
  canvas.getContext("2d")?.getImageData(0, 0, 1, 1);
  const end = performance.now();
  if (canvas.width !== 1080) throw new Error(`The picture is ${canvas.width} px wide.`);
  if (toTraits) return { traits: marks.traits - start, picture: end - start };
  return {
    Today: end - start,
    "  parse, arrange and chart": marks.drawArrays - start,
    "  pack, ink and load": marks.drawImage - marks.drawArrays,
    "  await the GPU, and copy": end - marks.drawImage,
  };
}

/** Each run has a new context, and so a new process with nothing compiled. */
export async function inFreshPage(browser: Browser, code: string, hash: string, toTraits = false, choices = "") {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.setViewport({ width: 1080, height: 1350 });
  await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
  const times: Record<string, number> = await page.evaluate(runToken, code, hash, toTraits, choices);
  await context.close();
  return times;
}

/** Strata's and Quiet's first pictures, by turns with the released script's. */
export async function firstFramesOfStarts(released: Script, hashes: string[]): Promise<Verdict[]> {
  const codes: Record<string, string> = { Released: released.code };
  for (const [title, { settings, palettes }] of Object.entries({ Strata: STRATA, Quiet: QUIET })) {
    const sources = { settings: JSON.stringify({ title, ...settings }), palettes: JSON.stringify(palettes) };
    codes[title] = (await buildScript(PACKAGE_ROOT, prepareArtwork(sources))).code;
  }
  const browser = await launchBrowser(NO_SHADER_CACHE);
  const rows: Record<string, number[]> = { Released: [], Strata: [], Quiet: [] };
  try {
    await inFreshPage(browser, released.code, hashes[0]);
    for (const hash of hashes) {
      for (const name in rows) rows[name].push((await inFreshPage(browser, codes[name], hash)).Today);
    }
  } finally {
    await browser.close();
  }
  printSpread("First frame of an artwork, ms", rows);
  return ["Strata", "Quiet"].flatMap((name) =>
    Object.entries({ median: 0.5, "90th percentile": 0.9 }).map(([figure, share]) => ({
      figure: `A cold token of ${name} against the release, ${figure}`,
      ratio: percentile(rows[name], share) / percentile(rows.Released, share),
    })),
  );
}

export async function firstFrame(script: Script, released: Script, hashes: string[]): Promise<Verdict[]> {
  const browser = await launchBrowser(NO_SHADER_CACHE);
  const rows: Record<string, number[]> = {};
  try {
    // The first context of all also starts the browser's GPU process.
    await inFreshPage(browser, released.code, hashes[0]);
    for (const hash of hashes) {
      const runs: Record<string, number>[] = [];
      while (runs.length < RUNS_A_HASH) {
        const { Today: Released } = await inFreshPage(browser, released.code, hash);
        const today = await inFreshPage(browser, script.code, hash);
        const Shape = script.shoal.traits(hash).Shape === "Squares" ? "Circles" : "Squares";
        const designed = await inFreshPage(browser, script.code, hash, false, linkChoices({ Shape }));
        runs.push({ Released, ...today, "With another shape chosen": designed.Today });
      }
      for (const name in runs[0]) rows[name] = [...(rows[name] ?? []), median(runs.map((times) => times[name]))];
    }
  } finally {
    await browser.close();
  }
  printSpread("First frame, ms", rows);
  const ratioAt = (share: number) => percentile(rows.Today, share) / percentile(rows.Released, share);
  // Tokens differ far more than scripts do, so this moves less from run to run than a ratio of two medians.
  const logs = rows.Today.map((time, index) => Math.log(time / rows.Released[index]));
  const paired = Math.exp(logs.reduce((sum, log) => sum + log) / logs.length);
  return [
    { figure: "A cold token's time against the release, median", ratio: ratioAt(0.5) },
    { figure: "The same, 90th percentile", ratio: ratioAt(0.9) },
    { figure: "The same, geometric mean of each hash's ratio", ratio: paired },
  ];
}
