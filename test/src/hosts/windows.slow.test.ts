// Faults that have broken other tokens: windows that change, frames that hide, and pages that forbid.
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { packFxhash } from "../../../build/fxhash.ts";
import { PACKAGE_ROOT } from "../../../curation/common/core/files.ts";
import { artBlocksPage, dataAddress } from "../../../curation/release/check/hosts.ts";
import { TRIPWIRES } from "../../../curation/release/check/tripwires.ts";
import { soon } from "../../support/pages.ts";
import { code } from "../../support/tokens.ts";
import { framed, HASH, newsIn, offeredIn, ownPage, pictureIn, SPY, useVisitor, WINDOW } from "../../support/visitor.ts";

const { browser, visit, expectToken } = useVisitor();
const SOURCE = `src="${ownPage().entry}"`;

/** The canvas's own width, and its box in the window. */
const fitOf = (page) =>
  page.$eval("canvas", (canvas) => {
    const { x, y, width, height } = canvas.getBoundingClientRect();
    return { pixels: canvas.width, x, y, width, height };
  });

test("160, 640 and 160 px again give the same picture, sharp, and never packed again", async () => {
  const page = await visit(ownPage(), { before: SPY });
  const [first, packings] = [await pictureIn(page), await page.evaluate("spied.packings")];
  expect(packings).toBeGreaterThan(0);
  // Past 520 px, where the painter takes one sample a pixel and the paper has tooth.
  await page.setViewport({ width: 640, height: 800 });
  await soon(() => fitOf(page)).toEqual({ pixels: 640, x: 0, y: 0, width: 640, height: 800 });
  await expectToken(await pictureIn(page), 640);
  await page.setViewport(WINDOW);
  await soon(() => fitOf(page)).toMatchObject({ pixels: WINDOW.width });
  expect((await pictureIn(page)) === first).toBe(true);
  expect(await page.evaluate("spied.packings")).toBe(packings);
});

test("the picture is whole and centred in a wide window and in a tall one", async () => {
  const page = await visit(ownPage(), { viewport: { width: 600, height: 200 } });
  expect(await fitOf(page)).toEqual({ pixels: 160, x: 220, y: 0, width: 160, height: 200 });
  await page.setViewport({ width: 120, height: 600 });
  await soon(() => fitOf(page)).toEqual({ pixels: 120, x: 0, y: 225, width: 120, height: 150 });
});

test("a move to a screen of pixel ratio 1.5, 3 and 1 repaints for it, with no resize event", async () => {
  const deaf = 'addEventListener("resize", (event) => event.stopImmediatePropagation());';
  const page = await visit(ownPage(), { before: SPY + deaf });
  const packings = await page.evaluate("spied.packings");
  for (const [turn, ratio] of [1.5, 3, 1].entries()) {
    // Chromium looks at its media queries again only when the emulated window changes too.
    await page.setViewport({ width: WINDOW.width + 2 * (turn + 1), height: WINDOW.height, deviceScaleFactor: ratio });
    await soon(() => fitOf(page)).toMatchObject({ pixels: WINDOW.width * ratio, ...WINDOW });
    await expectToken(await pictureIn(page), WINDOW.width * ratio);
  }
  expect(await page.evaluate("spied.packings")).toBe(packings);
});

test.each(["width:0;height:0", "display:none"])(
  "a frame with %s gets ready, and is right when shown",
  async (style) => {
    const page = await visit(framed(`${SOURCE} style="${style}"`));
    const [frame] = page.mainFrame().childFrames();
    expect(await frame.evaluate("shoal.ready.then(() => innerWidth)")).toBe(0);
    await page.$eval("iframe", (element) => element.removeAttribute("style"));
    await soon(() => fitOf(frame)).toEqual({ pixels: WINDOW.width, x: 0, y: 0, ...WINDOW });
    await expectToken(await pictureIn(frame), WINDOW.width);
  },
);

test("a background tab, where no animation frame fires, gets its picture", async () => {
  // A headless shell gives frames to every tab, so they are withheld here as well.
  const page = await visit(ownPage(), { before: "requestAnimationFrame = requestIdleCallback = () => 0;" });
  const front = await browser().newPage();
  await page.reload();
  await expectToken(await pictureIn(page), WINDOW.width);
  await front.close();
});

const inline = artBlocksPage(code, HASH);
test.each([
  ["a sandbox that allows only scripts", `${SOURCE} sandbox="allow-scripts"`],
  ["srcdoc", `sandbox="allow-scripts" srcdoc="${inline.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"`],
  ["a data: address", `src="${dataAddress(inline)}"`],
])("it draws in %s, with no storage, worker or network", async (_name, attributes) => {
  const page = await visit(framed(attributes), { before: TRIPWIRES });
  const [frame] = page.mainFrame().childFrames();
  await expectToken(await pictureIn(frame), WINDOW.width);
  expect(await frame.evaluate("[origin, tripped]")).toEqual(["null", []]);
});

test("the zip draws under default-src 'self', and breaks no rule of it", async () => {
  const page = await visit(
    { files: unzipSync(packFxhash(PACKAGE_ROOT, code)), entry: `index.html?fxhash=${HASH}` },
    {
      headers: { "content-security-policy": "default-src 'self'" },
      before:
        'broken = []; addEventListener("securitypolicyviolation", (event) => broken.push(event.violatedDirective));',
    },
  );
  await expectToken(await pictureIn(page), WINDOW.width);
  expect(await fitOf(page)).toMatchObject({ x: 0, y: 0 });
  // A rule that is broken on purpose shows that the policy holds, and that all earlier reports are in.
  await page.evaluate('void (new Image().src = "data:,")');
  await soon(() => page.evaluate("broken")).toEqual(["img-src"]);
});

test.each(["allow-scripts allow-same-origin allow-modals", "allow-scripts"])(
  "where downloads are blocked by %s, the viewer is given the file another way",
  async (sandbox) => {
    const page = await visit(framed(`${SOURCE} sandbox="${sandbox}"`));
    const [frame] = page.mainFrame().childFrames();
    await frame.evaluate('for (const key of "1s") dispatchEvent(new KeyboardEvent("keydown", { key }))');
    await expectToken(await offeredIn(frame), 1000);
    expect(await newsIn(frame)).toMatch(/No download\?.*to save it/);
  },
);

test("under a content policy without blob:, a save leaves a message and no broken image", async () => {
  const page = await visit(ownPage(), { headers: { "content-security-policy": "default-src 'self'" } });
  await page.keyboard.type("1s");
  await soon(() => newsIn(page)).toMatch(/No download\? This page allows no other way/);
  expect(await page.$("aside img")).toBeNull();
});
