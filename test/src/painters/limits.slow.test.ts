// Faults that have broken other tokens: WebGL that is missing, lost or small, and canvases that have a limit.
import { expect, test } from "vitest";
import { comparePictures, decodePicture } from "../../../curation/release/check/pictures.ts";
import { READ_BACK } from "../../support/drivers.ts";
import { soon } from "../../support/pages.ts";
import { lightTokens } from "../../support/tokens.ts";
import { framed, HASH, newsIn, offeredIn, ownPage, pictureIn, SPY, useVisitor, WINDOW } from "../../support/visitor.ts";

const { visit, reference, expectToken } = useVisitor();
const LOSE = 'this.getExtension("WEBGL_lose_context")?.loseContext()';
const GL = "WebGL2RenderingContext.prototype";

const sizeLimit = (most) => `for (const side of ["Width", "Height"]) {
  const { get } = Object.getOwnPropertyDescriptor(${GL}, "drawingBuffer" + side);
  Object.defineProperty(${GL}, "drawingBuffer" + side, { get() { return Math.min(${most}, get.call(this)); } });
}
{
  const { viewport } = ${GL};
  ${GL}.viewport = function (x, y, width, height) { viewport.call(this, x, y, Math.min(${most}, width), Math.min(${most}, height)); };
}`;

/** Safari gives no context for a canvas past its limit. */
const areaLimit = (most) => `{
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (...asked) { return this.width * this.height > ${most} ? null : getContext.apply(this, asked); };
}`;

test.each([
  [
    "is missing",
    `{
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) { return kind === "2d" ? getContext.call(this, kind, options) : null; };
  }`,
  ],
  ["is lost while it draws", `${GL}.flush = function () { ${LOSE}; };`],
  ["is lost before it compiles", `${GL}.bindTexture = function () { ${LOSE}; };`],
  ["cannot compile the shader", `${GL}.compileShader = () => {};`],
  ["is smaller than the picture", sizeLimit(64)],
])("where WebGL %s, the twin paints the same token", async (_name, before) => {
  const page = await visit(ownPage(), { before });
  const [twin, real] = [await pictureIn(page), await reference(HASH, WINDOW.width)].map(decodePicture);
  expect(comparePictures(twin, real).mean).toSatisfy((mean) => mean > 0 && mean < 2);
});

test("a context that is lost before a resize, or before a save, is replaced", async () => {
  // With no long timers the script cannot give its context back first.
  const hasty =
    "{ const real = setTimeout; setTimeout = (run, wait, ...given) => wait < 500 && real(run, wait, ...given); }";
  const page = await visit(ownPage(), { before: SPY + hasty });
  const lose = async () => {
    expect(await page.evaluate("spied.held()")).toBe(1);
    await page.evaluate(`(function () { ${LOSE}; }).call(spied.contexts.at(-1))`);
  };
  await lose();
  await page.setViewport({ width: 200, height: 250 });
  await soon(() => page.$eval("canvas", ({ width }) => width)).toBe(200);
  await expectToken(await pictureIn(page), 200);
  await lose();
  await page.keyboard.type("1s");
  await expectToken(await offeredIn(page), 1000);
});

test("18 tokens on one page, three hashes six times each, are all right and hold no context", async () => {
  const hashes = [HASH, ...lightTokens(2)];
  const frames = Array.from(
    { length: 18 },
    (_, index) => `src="${ownPage(hashes[index % 3]).entry}" width="40" height="50"`,
  );
  // With the timers held back, the contexts pile up past the 16 that a browser allows.
  const before = `${SPY}; held = []; setTimeout = (release) => held.push(release);`;
  const page = await visit(framed(...frames), { before });
  const pictures = new Map(hashes.map((hash) => [hash, new Set()]));
  for (const frame of page.mainFrame().childFrames()) {
    pictures.get(await frame.evaluate("shoal.hash")).add(await pictureIn(frame));
    expect(await frame.evaluate("held.forEach((release) => release()), spied.held()")).toBe(0);
  }
  for (const [hash, seen] of pictures) {
    expect(seen.size).toBe(1);
    await expectToken([...seen][0], 40, hash);
  }
});

test("under a WebGL limit of 4096 px, a wider or taller picture has no seam", async () => {
  const page = await visit(ownPage(), { before: sizeLimit(4096) });
  // The picture without WebGL is filled, so this makes sure that it is not what is compared.
  await page.evaluate("CanvasRenderingContext2D.prototype.fill = undefined");
  for (const [width, height, left, top] of [
    [5000, 60, 0, 600],
    [60, 5000, 600, 0],
  ]) {
    // The same strip in one piece, and in short pieces whose ends lie elsewhere than any tile's.
    const [whole, pieced] = await page.evaluate(
      (width, height, left, top) => {
        const part = (width, height, x, y) => {
          const canvas = Object.assign(document.createElement("canvas"), { width, height });
          shoal.paint(canvas, shoal.hash, { scale: 5000, left: left + x, top: top + y });
          return canvas;
        };
        const pieces = Object.assign(document.createElement("canvas"), { width, height });
        for (let at = 0; at < 5000; at += 1250) {
          const [x, y] = width > height ? [at, 0] : [0, at];
          pieces.getContext("2d").drawImage(part(Math.min(width, 1250), Math.min(height, 1250), x, y), x, y);
        }
        return [part(width, height, 0, 0).toDataURL(), pieces.toDataURL()];
      },
      width,
      height,
      left,
      top,
    );
    expect(comparePictures(decodePicture(whole), decodePicture(pieced)).mean).toBeLessThan(0.1);
  }
});

test("past a limit such as Safari's, a save gives the largest size that works and says so", async () => {
  // A save finds the limit by trying, so a low one shows as much as Safari's own. This one ends at 1131 px.
  const page = await visit(ownPage(), { before: areaLimit(1_600_000) });
  await page.keyboard.type("9s");
  await page.waitForSelector("[role=status] img", { timeout: 0 });
  const { width, height, picture } = await page.$eval("[role=status] img", async (image) => {
    await image.decode();
    const canvas = Object.assign(document.createElement("canvas"), { width: 160, height: 200 });
    Object.assign(canvas.getContext("2d"), { imageSmoothingQuality: "high" }).drawImage(image, 0, 0, 160, 200);
    return { width: image.naturalWidth, height: image.naturalHeight, picture: canvas.toDataURL() };
  });
  expect([width, height]).toEqual([1000, 1250]);
  expect(await newsIn(page)).toContain(`${width} px, this browser's limit`);
  expect(comparePictures(...[picture, await reference(HASH, 160)].map(decodePicture), 20).mean).toBeLessThan(6);
});

test("on a screen past Safari's limit, the canvas stays within it and fills the window", async () => {
  // Only sizes matter here, so nothing is drawn, and the script cannot see that.
  const idle = `${GL}.drawArrays = ${GL}.drawElements = CanvasRenderingContext2D.prototype.drawImage = () => {};
    ${READ_BACK["is white"]}`;
  const viewport = { width: 1400, height: 1750, deviceScaleFactor: 3 };
  const page = await visit(ownPage(), { viewport, before: areaLimit(16_777_216) + idle });
  const [pixels, shown] = await page.$eval("canvas", (canvas) => [canvas.width, canvas.clientWidth]);
  expect([pixels > 3600, shown]).toEqual([true, 1400]);
});

test("where no size can be saved, the viewer is told, and gets no file", async () => {
  const page = await visit();
  await page.evaluate("void (HTMLCanvasElement.prototype.toBlob = (give) => give(null))");
  await page.keyboard.type("1s");
  await soon(() => newsIn(page)).toBe("Cannot save here.");
  expect(await page.$("aside img")).toBeNull();
});
