// The SVG of a token with seams, as Chromium and librsvg draw it, against the WebGL picture of the same token.
import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import sharp from "sharp";
import { expect, it } from "vitest";
import { withBrowser } from "../../../../curation/common/browser/launch.ts";
import { loadScript } from "../../../../curation/common/script/script.ts";
import { seededHash } from "../../../../curation/common/tokens/series.ts";
import { takeOrder, type Wishes } from "../../../../curation/publish/print/order.ts";
import { renderTokens } from "../../../../curation/publish/print/render.ts";
import type { Choices, Shape } from "../../../../src/api.ts";
import { scratchFolder } from "../../../support/cli.ts";
import { depthAt, platesOf } from "../../../support/cuts.ts";
import { shareBrowser } from "../../../support/one-browser.ts";
import { levelsApart, readPng } from "../../../support/print.ts";

shareBrowser();

const script = await loadScript();
const hash = seededHash("seams", 0);
/** The material and the ground that are nearest to an SVG's flat colours. */
const PLAIN = { Material: "Clean ink", Finish: "Bare", Frame: "Bleed", View: "Close" };
const SIDE = 600;
/** In pixels: a metre at 300 dpi. */
const METRE = 11_811;
/** Renderers smooth an edge in their own ways, by fewer levels than this. */
const SMOOTHING = 80;

const inChromium = (path: string) =>
  withBrowser(async (browser) => {
    const page = await browser.newPage();
    await page.setViewport({ width: SIDE, height: SIDE });
    await page.setContent(`<body style="margin:0">${readFileSync(path, "utf8").replace(/^<\?xml.*/, "")}`);
    return PNG.sync.read(Buffer.from(await page.screenshot())).data;
  });

/** The share of pixels that differ between the two files of a square crop: of all, and of those right on a plate's edge. */
async function compare(set: Choices, shapes: Shape[], x: number, y: number, side: number) {
  const render = async (wishes: Wishes) => {
    const order = takeOrder({ width: SIDE, crop: { x, y, width: side, height: side }, ...wishes }, 0.8);
    return (await renderTokens({ script, tokens: [{ hash, set }], order, folder: scratchFolder() }))[0];
  };
  const painted = readPng(await render({})).data;
  const svg = await render({ format: "svg" });
  const plates = platesOf(shapes);
  const step = side / SIDE;
  const onSeams = Array.from({ length: SIDE * SIDE }, (_, pixel) => pixel).filter((pixel) => {
    const [across, down] = [x + ((pixel % SIDE) + 0.5) * step, y + (Math.floor(pixel / SIDE) + 0.5) * step];
    return plates.some((cuts) => Math.abs(depthAt(across, down, cuts)) < 2 * step);
  });
  expect(onSeams.length).toBeGreaterThan(SIDE);
  return [await inChromium(svg), await sharp(svg).ensureAlpha().raw().toBuffer()].map((drawn) => {
    const { levels, shareOver } = levelsApart(drawn, painted);
    return {
      all: shareOver(SMOOTHING),
      seams: onSeams.filter((pixel) => levels[pixel] > SMOOTHING).length / onSeams.length,
    };
  });
}

it.each<Choices>([
  { Seams: "Rings", Fill: "Concentric", Shape: "Mixed streams", Size: "Monumental", Break: "None" },
  { Seams: "Shards", Break: "Lines", Shade: "Folds", Size: "Monumental" },
])("the SVG agrees with the print, whole and a metre wide: %j", async (chosen) => {
  const set = { ...PLAIN, ...chosen };
  const { shapes } = script.shoal.scene(hash, undefined, set);
  const isHalved = ({ x, y, r, cuts }: Shape) =>
    Math.min(x, y, 1 - x, 1 - y) > 0.05 && Math.abs(depthAt(x, y, cuts)) < Math.min(r / 2, 0.01);
  const [largest] = shapes.filter(isHalved).sort((one, other) => other.r - one.r);
  const side = SIDE / METRE;
  const [x, y] = [largest.x, largest.y].map((middle) => Math.round((middle - side / 2) * METRE) / METRE);
  for (const { all, seams } of [
    ...(await compare(set, shapes, 0, 0, 1)),
    ...(await compare(set, shapes, x, y, side)),
  ]) {
    expect(all).toBeLessThan(0.001);
    expect(seams).toBeLessThan(0.002);
  }
});
