// A token with no keyboard before it, or with any keyboard but an English one.
import { expect, test } from "vitest";
import { hostSite } from "../../../curation/release/check/hosts.ts";
import { FAULTS, killGpuProcess } from "../../support/drivers.ts";
import { PHONE, soon } from "../../support/pages.ts";
import { code } from "../../support/tokens.ts";
import {
  HASH,
  newsIn,
  ownPage,
  pictureIn,
  RESTLESS,
  SLOW_FRAMES,
  SPY,
  useVisitor,
  WINDOW,
} from "../../support/visitor.ts";

const { visit, expectToken } = useVisitor();

const asking = (ending, site = ownPage()) => ({ ...site, entry: site.entry + ending });
const isSwimming = async (page) => (await page.evaluate("frame(0)")) > 0;
const isOpen = (page) => page.$eval("aside", (panel) => panel.checkVisibility());
const press = (page, key, code = "") =>
  page.evaluate((init) => dispatchEvent(new KeyboardEvent("keydown", init)), { key, code });

test.each([
  ["&swim", true],
  ["&swim=0", false],
])("with %s in the address, swimming is %s, and the canvas holds the still", async (ending, swims) => {
  const page = await visit(asking(ending), { before: SLOW_FRAMES });
  expect(await isSwimming(page)).toBe(swims);
  await expectToken(await pictureIn(page), WINDOW.width);
});

test("a page from the chain swims too, and a capture never does", async () => {
  const before = SLOW_FRAMES;
  expect(await isSwimming(await visit(asking("#swim", hostSite("Art Blocks", code, HASH)), { before }))).toBe(true);
  expect(await isSwimming(await visit(asking("&swim", hostSite("fxhash", code, HASH)), { before }))).toBe(false);
});

test("it yields to a wish for less motion, now or later, but a key still starts it", async () => {
  const page = await visit(asking("&swim"), { before: SLOW_FRAMES });
  await page.emulateMediaFeatures([{ name: "prefers-reduced-motion", value: "reduce" }]);
  await soon(() => isSwimming(page)).toBe(false);
  await page.reload();
  expect(await isSwimming(page)).toBe(false);
  await page.keyboard.press("a");
  expect(await isSwimming(page)).toBe(true);
});

test("on a wall without WebGL nothing covers the still", async () => {
  const page = await visit(asking("&swim"), { before: SLOW_FRAMES + FAULTS["draws nothing"] });
  expect([await page.evaluate("frame(0)"), await isOpen(page)]).toEqual([0, false]);
});

test("a swim whose driver is reset goes on when it is back, and gives up if it never is", async () => {
  const page = await visit(asking("&swim"), { before: RESTLESS + SLOW_FRAMES });
  /** Whether it still swims after a minute, in which the driver fails this many contexts. */
  const survives = (failures) =>
    page.evaluate(`{
      frame(0);
      const { drawElements } = WebGL2RenderingContext.prototype;
      WebGL2RenderingContext.prototype.drawElements = () => {};
      for (let left = ${failures}; left > 0; left--) frame(60000), rest();
      Object.assign(WebGL2RenderingContext.prototype, { drawElements });
      frame(0) > 0 && document.querySelectorAll("canvas").length > 1;
    }`);
  expect([await survives(3), await survives(5), await survives(6)]).toEqual([true, true, false]);
});

test("a remote's keys toggle the swim, except on a button of the panel", async () => {
  const page = await visit(ownPage(), { before: SLOW_FRAMES });
  for (const key of ["Enter", " ", "MediaPlayPause", "MediaPlay"]) {
    for (const swims of [true, false]) {
      await press(page, key);
      expect(await isSwimming(page), key).toBe(swims);
    }
  }
  await page.keyboard.press("i");
  await page.focus("button::-p-text(Size)");
  await page.keyboard.press("Enter");
  expect([await newsIn(page), await isSwimming(page)]).toEqual(["Saves 4000 px wide.", false]);
});

test("keys work on a Russian, a French and a Dvorak layout", async () => {
  const page = await visit(ownPage(), { before: SLOW_FRAMES });
  await press(page, "\u0448", "KeyI");
  expect(await isOpen(page)).toBe(true);
  await press(page, "\u00e9", "Digit2");
  expect(await newsIn(page)).toContain("2000 px");
  // Where a layout has the letter or the sign, that counts, and not the place.
  await press(page, "-", "Digit6");
  await press(page, "q", "KeyA");
  expect([await newsIn(page), await isSwimming(page)]).toEqual(["Saves 2000 px wide.", false]);
  await press(page, "a", "KeyQ");
  expect(await isSwimming(page)).toBe(true);
});

test("a press whose release the context menu took does not leave the picture on the cursor", async () => {
  const page = await visit(ownPage(), { before: RESTLESS });
  await page.keyboard.type("++");
  const moves = await page.$eval("canvas", (canvas) =>
    [0, 1].map((buttons) => {
      const mouse = (type, at, more) =>
        canvas.dispatchEvent(new PointerEvent(type, { pointerId: 1, clientX: at, clientY: at, ...more }));
      const before = canvas.toDataURL();
      mouse("pointerdown", 100, { buttons: 1, ctrlKey: true });
      mouse("pointermove", 140, { buttons });
      return canvas.toDataURL() !== before;
    }),
  );
  expect(moves).toEqual([false, true]);
});

test.each([
  ["its own page", ownPage()],
  ["a page from the chain", hostSite("Art Blocks", code, HASH)],
])("on a phone, the panel of %s takes the whole width and names no key", async (_name, site) => {
  const page = await visit(site, { viewport: PHONE });
  await page.keyboard.press("2");
  const { room, text } = await page.$eval("aside", (panel) => ({
    room: innerWidth - panel.offsetWidth,
    text: panel.textContent,
  }));
  expect(room).toBeLessThanOrEqual(1);
  expect(text).toMatch(/Swim Replay Save Size Close $/);
  expect(text).not.toMatch(/Esc|\bS\b/);
});

test("saving says that it has begun, before it paints", async () => {
  const page = await visit(ownPage(), { before: SPY + RESTLESS });
  const frames = await page.evaluate("spied.frames");
  await page.keyboard.type("1s");
  expect([await newsIn(page), await page.evaluate("spied.frames")]).toEqual(["Saving 1000 px...", frames]);
});

test("zooms, pans, motions and a save leave no canvas behind that holds memory", async () => {
  const counting = `{
    const { createElement } = Document.prototype;
    const made = [];
    Document.prototype.createElement = function (tag) {
      const element = createElement.call(this, tag);
      if (tag === "canvas") made.push(element);
      return element;
    };
    globalThis.pixelsHeld = () => made.reduce((sum, { width, height }) => sum + width * height, 0);
  }`;
  for (const fault of ["", FAULTS["draws nothing"]]) {
    const page = await visit(ownPage(), { before: counting + RESTLESS + SLOW_FRAMES + fault });
    for (const key of ["+", "+", "ArrowLeft", "ArrowUp", "ArrowRight", "a", "r", "r"]) {
      await page.keyboard.press(key);
      await page.evaluate("frame(0), frame(600), rest()");
    }
    // The whole picture and the last sharp part are kept, and one pixel for judging a motion.
    expect(await page.evaluate("pixelsHeld()")).toBe(WINDOW.width * WINDOW.height * 2 + 1);
    await page.keyboard.press("Escape");
    await page.keyboard.type("1s");
    await page.evaluate("rest()");
    await page.waitForSelector("[role=status] img");
    expect(await page.evaluate("pixelsHeld()")).toBe(1);
  }
});

test("the picture comes back when the GPU's process has died and taken the canvas with it", async () => {
  const page = await visit(ownPage());
  await page.$eval("canvas", (canvas) => {
    globalThis.restored = new Promise((resolve) => canvas.addEventListener("contextrestored", () => resolve(true)));
  });
  await killGpuProcess(page.browser());
  await page.evaluate("restored");
  await expectToken(await pictureIn(page), WINDOW.width);
});
