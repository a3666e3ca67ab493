import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readStamp } from "../../../curation/common/stamps/find.ts";
import { hostSite } from "../../../curation/release/check/hosts.ts";
import { comparePictures, decodePicture, pictureFault } from "../../../curation/release/check/pictures.ts";
import { violationsIn } from "../../support/axe.ts";
import { scratchFolder } from "../../support/cli.ts";
import { PHONE, soon } from "../../support/pages.ts";
import { code, shoal } from "../../support/tokens.ts";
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

const { browser, visit, painted, expectToken } = useVisitor();
const TRAITS = Object.entries(shoal.traits(HASH)).map((trait) => trait.join(": "));

const isOpen = (page) => page.$eval("aside", (panel) => panel.checkVisibility());
const button = (label) => `button::-p-text(${label})`;

async function downloads() {
  const downloadPath = scratchFolder();
  const session = await browser().target().createCDPSession();
  await session.send("Browser.setDownloadBehavior", { behavior: "allow", downloadPath });
  return async () => {
    await soon(() => readdirSync(downloadPath)).toEqual([`shoal-${shoal.edition}-${HASH}.png`]);
    return readFileSync(join(downloadPath, `shoal-${shoal.edition}-${HASH}.png`));
  };
}

test("the canvas has a text alternative that names every trait", async () => {
  const page = await visit();
  const { role, name } = await page.accessibility.snapshot({ root: await page.$("canvas"), interestingOnly: false });
  expect(role).toBe("image");
  for (const trait of TRAITS) expect(name).toContain(trait);
});

test("nothing covers the picture until I opens the panel, which has the hash, the traits and the keys", async () => {
  const page = await visit();
  await expectToken(Buffer.from(await page.screenshot()), WINDOW.width);
  await page.keyboard.press("i");
  const text = await page.$eval("aside", (panel) => panel.checkVisibility() && panel.textContent);
  const traits = TRAITS.map((trait) => trait.replace(": ", ""));
  for (const part of [HASH, ...traits, "Save S", "Size 1-9", "Replay R", "Swim A"]) expect(text).toContain(part);
  expect(await violationsIn(page)).toEqual([]);
  await expectToken(await pictureIn(page), WINDOW.width);
  await page.keyboard.press("I");
  expect(await isOpen(page)).toBe(false);
});

test("a digit chooses the size, and S saves the token at it, even in mid-replay", async () => {
  const saved = await downloads();
  const page = await visit(ownPage(), { before: SLOW_FRAMES });
  for (const [key, width] of [
    ["9", 9000],
    ["0", 9000],
    ["1", 1000],
  ]) {
    await page.keyboard.press(key);
    expect(await newsIn(page)).toContain(`${width} px`);
  }
  await page.keyboard.press("r");
  await page.evaluate("frame(0)");
  await page.keyboard.press("s");
  await expectToken(await saved(), 1000);
  expect(readStamp(await saved())).toMatchObject({ hash: HASH, edition: shoal.edition, extra: { mark: shoal.mark } });
});

test("a phone does it all by touch, and the panel fits its screen", async () => {
  const saved = await downloads();
  const page = await visit(ownPage(), { viewport: PHONE, before: SLOW_FRAMES });
  const tap = async (selector) => {
    const { x, y } = await page.$eval(selector, (element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return { x: x + width / 2, y: y + height / 2 };
    });
    await page.touchscreen.tap(x, y);
  };
  await tap("canvas");
  await soon(() => isOpen(page)).toBe(true);
  for (const { left, right, bottom, height } of await page.$$eval("aside, button", (all) =>
    all.map((one) => one.getBoundingClientRect().toJSON()),
  )) {
    expect([left >= 0, right <= PHONE.width, bottom <= PHONE.height, height >= 40]).toEqual([true, true, true, true]);
  }
  const [picture, panel] = await page.$$eval("canvas, aside", (all) =>
    all.map((one) => one.getBoundingClientRect().toJSON()),
  );
  expect(panel.top).toBeGreaterThan(picture.bottom);
  for (const label of ["Replay", "Swim"]) {
    for (const frames of [1, 0]) {
      await tap(button(label));
      await soon(() => page.evaluate("frame(0)")).toBe(frames);
      // The panel gets out of the way of a motion.
      expect(await isOpen(page)).toBe(false);
      await tap("canvas");
      await soon(() => isOpen(page)).toBe(true);
    }
  }
  for (const width of [4, 5, 6, 7, 8, 9, 1]) {
    await tap(button("Size"));
    await soon(() => newsIn(page)).toContain(`${width}000 px`);
  }
  await tap(button("Save"));
  await expectToken(await saved(), 1000);
  await tap(button("Close"));
  await soon(() => isOpen(page)).toBe(false);
});

test.each([
  ["a phone, on a page with no viewport tag", PHONE],
  ["a low window", { width: 700, height: 300 }],
])("the buttons and the news are in sight and can be read on %s", async (_name, viewport) => {
  const page = await visit(hostSite("Art Blocks", code, HASH), { viewport });
  await page.keyboard.press("2");
  const parts = await page.$$eval("button, [role=status]", (all) =>
    all.map((part) => ({
      type: Number.parseFloat(getComputedStyle(part).fontSize) * visualViewport.scale,
      isInSight:
        part.getBoundingClientRect().bottom <
        Math.min(innerHeight, part.closest("aside").getBoundingClientRect().bottom),
    })),
  );
  expect(parts).toEqual(Array(6).fill({ type: expect.toSatisfy((size) => size >= 11), isInSight: true }));
});

test("keys held with Ctrl, Alt or Cmd stay the browser's, and other keys do nothing", async () => {
  const page = await visit(ownPage(), { before: SPY + SLOW_FRAMES });
  const draws = await page.evaluate("spied.draws");
  const prevented = await page.evaluate(() => {
    const held = ["ctrlKey", "altKey", "metaKey", "repeat"].flatMap((modifier) =>
      [..."sira5"].map((key) => ({ key, [modifier]: true })),
    );
    const others = ["Shift", "Insert", "ArrowUp", "F5", "x"].map((key) => ({ key }));
    return [...held, ...others].filter((init) => {
      const isLeftAlone = dispatchEvent(new KeyboardEvent("keydown", { ...init, cancelable: true }));
      return !isLeftAlone || frame(0) > 0 || !document.querySelector("aside").hidden;
    });
  });
  expect(prevented).toEqual([]);
  expect(await page.evaluate("spied.draws")).toBe(draws);
});

const shown = async (page) => Buffer.from(await page.screenshot());
const canvasesIn = (page) => page.$$eval("canvas", (all) => all.length);
/** A page this wide paints the token itself with one sample a pixel, as it does a motion. */
const WIDE = { width: 520, height: 650 };
const apart = (one, other) => comparePictures(decodePicture(one), decodePicture(other), 65).mean;

test("R spreads the shapes over its whole time, ends by itself on exactly the picture, and packs nothing", async () => {
  const page = await visit(ownPage(), { before: SPY + SLOW_FRAMES, viewport: WIDE });
  const [still, packings] = [await shown(page), await page.evaluate("spied.packings")];
  await page.keyboard.press("r");
  const seen = [];
  for (let time = 500; await page.evaluate(`frame(${time})`); time += 2200)
    expect(seen.push(await shown(page))).toBeLessThan(30);
  expect(apart(seen[0], await painted(HASH, WIDE.width, { progress: 0 }))).toBeLessThan(1);
  const steps = seen.slice(1).map((picture, index) => apart(picture, seen[index]) / apart(seen[0], still));
  expect(steps).toEqual(Array(4).fill(expect.toSatisfy((share) => share > 0.08 && share < 0.5)));
  expect([(await shown(page)).equals(still), await canvasesIn(page)]).toEqual([true, 1]);
  expect(await page.evaluate("spied.packings")).toBe(packings);
});

test.each(["aa", "raa", "arr"])("the keys %s move the picture, and come back to exactly it", async (keys) => {
  const page = await visit(ownPage(), { before: SLOW_FRAMES, viewport: WIDE });
  const still = await shown(page);
  for (const key of keys.slice(0, -1)) {
    await page.keyboard.press(key);
    expect(await page.evaluate("frame(100)")).toBe(1);
    // The shoal sets out from the token itself.
    expect(apart(await shown(page), still) < 1).toBe(key === "a");
    expect(await page.evaluate("frame(4000)")).toBe(1);
    expect(pictureFault(await shown(page), still)).toBeDefined();
  }
  await page.keyboard.press(keys.at(-1));
  expect([(await shown(page)).equals(still), await canvasesIn(page)]).toEqual([true, 1]);
  expect(await page.evaluate("frame(5000)")).toBe(0);
});

test("swimming sends nothing, reads back only now and then, holds the ground when slow, and rests in a hidden tab", async () => {
  const grounds = `{ const { drawArrays } = WebGL2RenderingContext.prototype; spied.grounds = 0;
    WebGL2RenderingContext.prototype.drawArrays = function (...given) { spied.grounds++; drawArrays.apply(this, given); }; }`;
  const page = await visit(ownPage(), { before: SPY + SLOW_FRAMES + grounds });
  await page.keyboard.press("a");
  const workOf = (times) =>
    page.evaluate((times) => {
      const before = { ...spied };
      times.forEach(frame);
      return ["frames", "grounds", "uploads", "draws"].map((tally) => spied[tally] - before[tally]);
    }, times);
  await workOf([0]);
  expect(await workOf([16, 32, 48])).toEqual([3, 3, 0, 0]);
  expect((await workOf([200, 400, 600]))[3]).toBe(1);
  expect(await workOf([800, 1000])).toEqual([2, 0, 0, 0]);
  await page.evaluate('Object.defineProperty(document, "hidden", { value: true }), 0');
  expect(await workOf([1200, 1400])).toEqual([0, 0, 0, 0]);
});

test("without WebGL a motion says why it cannot play", async () => {
  const page = await visit(ownPage(), { before: "WebGL2RenderingContext.prototype.compileShader = () => {};" });
  await page.keyboard.press("a");
  await soon(() => newsIn(page)).toContain("needs WebGL 2");
  expect(await canvasesIn(page)).toBe(1);
});

test("when idle, before a motion and after one, nothing is drawn or scheduled and no context is held", async () => {
  // `rest()` ends only when no timer is left, and any use of the other two would be an error in the page.
  const before = `${RESTLESS + SLOW_FRAMES + SPY}; setInterval = requestIdleCallback = undefined;`;
  const page = await visit(hostSite("Art Blocks", code, HASH), { before });
  const atRest = () => page.evaluate("rest(), [frame(9000), spied.held(), spied.frames]");
  const draws = await page.evaluate("spied.frames");
  expect(await atRest()).toEqual([0, 0, draws]);
  await page.keyboard.press("a");
  const swum = await page.evaluate("frame(0), frame(16), spied.frames");
  expect(swum).toBeGreaterThan(draws);
  await page.keyboard.press("a");
  expect(await atRest()).toEqual([0, 0, swum]);
});
