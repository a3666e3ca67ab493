// Whatever the driver does, the viewer gets the WebGL picture or else the plain one.
import { describe, expect, test } from "vitest";
import { readStamp } from "../../../curation/common/stamps/find.ts";
import { comparePictures, decodePicture, pictureFault } from "../../../curation/release/check/pictures.ts";
import { FAULTS, READ_BACK } from "../../support/drivers.ts";
import { soon } from "../../support/pages.ts";
import { shoal as built, lightTokens } from "../../support/tokens.ts";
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

const { visit, reference, expectToken } = useVisitor();
const PLAIN = { painter: "plain" };
const [OTHER] = lightTokens(1);

const savedIn = async (page) => {
  await page.waitForSelector("[role=status] img");
  return Buffer.from(await page.evaluate("saved.arrayBuffer().then((bytes) => [...new Uint8Array(bytes)])"));
};
const KEEP_SAVED = `{
  const { createObjectURL } = URL;
  URL.createObjectURL = (file) => createObjectURL((globalThis.saved = file));
  HTMLAnchorElement.prototype.click = function () { globalThis.savedName = this.download; };
}`;

describe.each(Object.entries(FAULTS))("with a driver that %s", (_name, fault) => {
  test("the first picture is the plain one, and is reported finished", async () => {
    const page = await visit(ownPage(), { before: fault });
    expect(pictureFault(await pictureIn(page), await reference(HASH, WINDOW.width, PLAIN))).toBeUndefined();
    expect(await page.evaluate("shoal.painter")).toBe("plain");
  });

  test("from after the first picture, a resize and a zoom are plain, and a motion leaves the still", async () => {
    const page = await visit(ownPage(), { before: RESTLESS + SLOW_FRAMES });
    expect(await page.evaluate(`rest(); ${fault}; shoal.painter`)).toBe("webgl");
    await page.setViewport({ width: 200, height: 250 });
    await soon(() => page.$eval("canvas", ({ width }) => width)).toBe(200);
    expect(pictureFault(await pictureIn(page), await reference(HASH, 200, PLAIN))).toBeUndefined();

    await page.keyboard.press("+");
    await page.evaluate("rest()");
    const part = { ...PLAIN, scale: 320, left: 60, top: 75 };
    expect(pictureFault(await pictureIn(page), await reference(HASH, 200, part))).toBeUndefined();

    await page.keyboard.press("a");
    expect(await page.evaluate("[frame(0), document.querySelectorAll('canvas').length]")).toEqual([0, 1]);
    expect(await newsIn(page)).toContain("needs WebGL 2");
  });
});

// A save paints as a resize does, so one silent fault and one loss stand for them all.
describe.each(["leaves out the shapes", "is lost just before the copy"])("with a driver that %s", (name) => {
  test("from after the first picture, a save is plain, and says so", async () => {
    const page = await visit(ownPage(), { before: KEEP_SAVED + RESTLESS });
    expect(await page.evaluate(`rest(); ${FAULTS[name]}; shoal.painter`)).toBe("webgl");
    await page.keyboard.type("1s");
    await page.evaluate("rest()");
    const saved = await savedIn(page);
    expect(pictureFault(saved, await reference(HASH, 1000, PLAIN))).toBeUndefined();
    expect([await newsIn(page), await page.evaluate("savedName"), readStamp(saved)]).toMatchObject([
      expect.stringContaining("the plain picture"),
      `shoal-${built.edition}-${HASH}-plain.png`,
      { hash: HASH, edition: built.edition, extra: { painter: "plain" } },
    ]);
  });
});

/** From the draw of this number on, no shapes are drawn. */
const failingFrom = (first) => `{
  const { drawElements } = WebGL2RenderingContext.prototype;
  let draws = 0;
  WebGL2RenderingContext.prototype.drawElements = function (...given) { if (++draws < ${first}) drawElements.apply(this, given); };
}`;

test("where a later tile fails, the whole picture is plain, and no tile is left from the last", async () => {
  const page = await visit(ownPage(), { before: RESTLESS });
  const [used, strip, plain] = await page.evaluate(`{
    const paint = (options) => {
      const canvas = Object.assign(document.createElement("canvas"), { width: 4088, height: 20 });
      return [shoal.paint(canvas, shoal.hash, { top: 2500, ...options }), canvas.toDataURL()];
    };
    ${failingFrom(2)}
    [...paint(), paint({ painter: "plain" })[1]];
  }`);
  expect([used, strip === plain]).toEqual(["plain", true]);
});

test("where a later strip of a zoom fails, all of it is plain", async () => {
  const page = await visit(ownPage(), { before: RESTLESS, viewport: { width: 640, height: 800 } });
  await page.keyboard.press("+");
  await page.evaluate(`${failingFrom(2)}; rest()`);
  const part = await reference(HASH, 640, { ...PLAIN, scale: 1024, left: 192, top: 240 });
  expect(comparePictures(decodePicture(await pictureIn(page)), decodePicture(part)).mean).toBeLessThan(0.05);
});

test("another token is never painted with the last one's ground or shapes", async () => {
  for (const upload of ["texImage2D", "bufferData"]) {
    const page = await visit(ownPage(), { before: RESTLESS });
    const picture = await page.evaluate(`{
      WebGL2RenderingContext.prototype.${upload} = () => {};
      const canvas = Object.assign(document.createElement("canvas"), { width: 160, height: 200 });
      shoal.paint(canvas, "${OTHER}");
      canvas.toDataURL();
    }`);
    expect(pictureFault(picture, await reference(OTHER, 160, PLAIN)), upload).toBeUndefined();
  }
});

test.each(Object.entries(READ_BACK))(
  "where what is read back %s, a good driver still paints and swims",
  async (_name, before) => {
    const page = await visit(ownPage(), { before: before + SLOW_FRAMES });
    await expectToken(await pictureIn(page), WINDOW.width);
    await page.keyboard.press("a");
    expect(await page.evaluate("[shoal.painter, frame(0), frame(600)]")).toEqual(["webgl", 1, 1]);
  },
);

test.each([
  ["has faint noise", "draws nothing"],
  ["is stripes", "is lost just before the copy"],
])("where what is read back %s, a driver that %s is still found out", async (readBack, fault) => {
  const page = await visit(ownPage(), { before: READ_BACK[readBack] + FAULTS[fault] });
  expect(pictureFault(await pictureIn(page), await reference(HASH, WINDOW.width, PLAIN))).toBeUndefined();
});

test("a context's idle time begins when the picture is finished, so that the tiles of a slow print share one", async () => {
  const page = await visit(ownPage(), { before: SPY });
  const drawsLeft = await page.evaluate(`{
    let drawsThen;
    setTimeout = () => { drawsThen = spied.frames; };
    shoal.paint(document.createElement("canvas"), shoal.hash);
    spied.frames - drawsThen;
  }`);
  expect(drawsLeft).toBe(0);
});
