import { expect, test } from "vitest";
import { paintView } from "../../../curation/common/picture/thumbnail.ts";
import { pictureFault } from "../../../curation/release/check/pictures.ts";
import { soon } from "../../support/pages.ts";
import { framed, HASH, ownPage, pictureIn, RESTLESS, SPY, useVisitor, WINDOW } from "../../support/visitor.ts";

const { visit, onPage } = useVisitor();

const partOf = (options) => onPage((page) => paintView(page, { hash: HASH }, { ...WINDOW, options }));
async function expectPart(page, scale, left, top) {
  const wanted = await partOf({ scale, left, top });
  await soon(async () => pictureFault(await pictureIn(page), wanted)).toBeUndefined();
}

test("a double click zooms about the pointer at once, sharpens at rest, and Esc returns exactly the token", async () => {
  const page = await visit(ownPage(), { before: SPY + RESTLESS });
  const [still, sharp] = [await pictureIn(page), await partOf({ scale: 480, left: 80, top: 200 })];
  await page.mouse.click(40, 100, { count: 2 });
  const rough = await pictureIn(page);
  expect([rough === still, pictureFault(rough, sharp) === undefined]).toEqual([false, false]);
  await page.evaluate("rest()");
  expect(pictureFault(await pictureIn(page), sharp)).toBeUndefined();
  await page.keyboard.press("Escape");
  expect((await pictureIn(page)) === still).toBe(true);
  expect(await page.$$eval("canvas, aside:not([hidden])", (all) => all.length)).toBe(1);
});

test("+ goes past 12,000 px, the arrows and a drag pan, and no edge comes into the window", async () => {
  const page = await visit();
  await page.mouse.move(0, 0);
  for (let press = 0; press < 12; press++) await page.keyboard.press("+");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ArrowDown");
  await expectPart(page, 14_000, 0, 80);
  await page.mouse.move(100, 100);
  await page.mouse.down();
  await page.mouse.move(30, 60, { steps: 3 });
  await page.mouse.up();
  await expectPart(page, 14_000, 70, 120);
});

test("the wheel zooms, and two fingers do", async () => {
  const page = await visit(ownPage(), { viewport: { ...WINDOW, hasTouch: true } });
  await page.mouse.move(80, 100);
  await page.mouse.wheel({ deltaY: -150 });
  await expectPart(page, 240, 40, 50);
  await page.keyboard.press("Escape");
  const session = await page.createCDPSession();
  const touch = (type, ...places) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints: places.map((x, id) => ({ x, y: 100, id })) });
  await touch("touchStart", 50, 110);
  await touch("touchMove", 20, 140);
  await touch("touchEnd");
  await expectPart(page, 320, 80, 100);
});

test("a whole token in a frame leaves the wheel to the page, and a zoomed one takes it", async () => {
  const page = await visit(framed(`src="${ownPage().entry}"`));
  const [frame] = page.mainFrame().childFrames();
  const still = await pictureIn(frame);
  await page.evaluate("document.body.style.height = '3000px'; scrollTo(0, 20)");
  await page.mouse.move(80, 50);
  await page.mouse.wheel({ deltaY: -20 });
  await soon(() => page.evaluate("scrollY")).toBe(0);
  expect((await pictureIn(frame)) === still).toBe(true);
  expect(await frame.$eval("canvas", (canvas) => getComputedStyle(canvas).touchAction)).toBe("pan-x pan-y");

  await page.mouse.click(80, 50, { count: 2 });
  await frame.evaluate('addEventListener("wheel", (event) => { globalThis.isTaken = event.defaultPrevented; })');
  await page.mouse.wheel({ deltaY: 30 });
  await soon(() => frame.evaluate("globalThis.isTaken")).toBe(true);
  expect(await page.evaluate("scrollY")).toBe(0);
});
