// Whatever the driver does, the viewer gets the WebGL picture or else the plain one.
import { describe, expect, test } from "vitest";
import { readStamp } from "../../../curation/common/stamps/find.ts";
import { comparePictures, decodePicture, pictureFault } from "../../../curation/release/check/pictures.ts";
import { FAILING_CALLS, FAULTS, READ_BACK } from "../../support/drivers.ts";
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

/** Runs in the page. Does one thing once for each WebGL call that it makes, and names the faults that end on a wrong picture. */
async function failEachCall(action, how) {
  const canvas = document.querySelector("canvas");
  const press = (key) => dispatchEvent(new KeyboardEvent("keydown", { key }));
  const actions = {
    paint: () => {
      const own = Object.assign(document.createElement("canvas"), { width: 64, height: 80 });
      return `${shoal.paint(own, shoal.hash)} ${own.toDataURL()}`;
    },
    // By the last frame the ground is kept. Each is judged, and a motion that has failed leaves the still.
    swim: () => {
      press("a");
      for (const time of [0, 600, 1200, 1800]) frame(time);
      const moving = document.querySelectorAll("canvas")[1];
      const picture = (moving ?? canvas).toDataURL();
      if (moving) press("a");
      return picture;
    },
  };
  // A second try would only fail as the first did, so it gets no context.
  const { getContext } = HTMLCanvasElement.prototype;
  let contexts = 0;
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    return kind === "webgl2" && contexts++ ? null : getContext.call(this, kind, options);
  };
  const outcomeOf = async (fault) => {
    // A browser clears up after lost contexts only between tasks.
    await scheduler.postTask(() => {});
    driver.fault = fault;
    contexts = 0;
    const outcome = actions[action]();
    rest();
    return outcome;
  };
  rest();
  const sound = await outcomeOf();
  const calls = [...driver.calls];
  const fallback = await outcomeOf({ how: "throws", at: 0 });
  const wrong = [];
  for (const [at, name] of calls.entries()) {
    // Each call that is dropped does its own harm. A loss ends the print, so a function's first and last use will do.
    // Every throw is caught in one place, so its first use will, and the last calls, after which little is checked.
    const isLate = how === "loses" ? at === calls.lastIndexOf(name) : at >= calls.length - 3;
    if (how !== "does nothing" && at !== calls.indexOf(name) && !isLate) continue;
    if (![sound, fallback].includes(await outcomeOf({ how, at }))) wrong.push(`${name} (${at}) ${how}`);
  }
  return { calls, wrong, sound, fallback };
}

describe.each(["throws", "loses", "does nothing"])("where each WebGL call in turn %s", (how) => {
  const failing = () =>
    visit(ownPage(), { before: FAILING_CALLS + RESTLESS + SLOW_FRAMES, viewport: { width: 64, height: 80 } });

  test("a picture is exactly WebGL's or the plain one, and says which", async () => {
    const { calls, wrong, sound, fallback } = await (await failing()).evaluate(failEachCall, "paint", how);
    expect(calls).toEqual(expect.arrayContaining(["createShader", "texImage2D", "drawArrays", "drawElements"]));
    expect(wrong).toEqual([]);
    expect([sound, fallback].map((outcome) => outcome.split(" ")[0])).toEqual(["webgl", "plain"]);
    await expectToken(sound, 64);
    expect(pictureFault(fallback, await reference(HASH, 64, PLAIN))).toBeUndefined();
  });

  test("a swim goes on exactly as it would have, or leaves the still", async () => {
    const page = await failing();
    const { calls, wrong, sound, fallback } = await page.evaluate(failEachCall, "swim", how);
    expect(calls).toEqual(expect.arrayContaining(["drawElements", "blitFramebuffer"]));
    expect([wrong, sound === fallback]).toEqual([[], false]);
    await expectToken(fallback, 64);
  });
});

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
