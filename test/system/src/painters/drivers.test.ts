// Other WebGL drivers than Chromium's, close up, where a coarse filter or a weak hash would show.
import { expect, onTestFinished, test } from "vitest";
import { withPagePool } from "../../../../curation/common/browser/page-pool.ts";
import { measureWeakness } from "../../../../curation/common/picture/weakness.ts";
import { launchFirefox } from "../../../../curation/release/check/engines.ts";
import { decodePicture, pictureFault } from "../../../../curation/release/check/pictures.ts";
import { USUAL_ODDS } from "../../../../src/traits/values.ts";
import { FAULTS } from "../../../support/drivers.ts";
import { code, shoal, tokenWith } from "../../../support/tokens.ts";
import { openWebKit } from "../../../support/webkit.ts";

const SCALE = 9000;
const SIDE = 400;
/** A pixel is off when a channel differs by more than this many levels. */
const LEVELS = 8;
const MOST_OFF = 0.005;

/** Each finish in each material, about the last shape that was laid: there the ground shows between the marks. */
const CROPS = Object.keys(USUAL_ODDS.Finish).flatMap((Finish) =>
  Object.keys(USUAL_ODDS.Material).map((Material) => {
    const hash = tokenWith({ Finish, Material, View: "Middle", Break: "Dust" });
    const { x, y } = shoal
      .scene(hash)
      .shapes.findLast(({ x, y, r }) => r > 0.005 && Math.min(x, y, 1 - x, 1.25 - y) > 0.15);
    const [left, top] = [x, y].map((place) => Math.round(place * SCALE) - SIDE / 2);
    const script = `const canvas = Object.assign(document.createElement("canvas"), { width: ${SIDE}, height: ${SIDE} });
      shoal.paint(canvas, "${hash}", ${JSON.stringify({ scale: SCALE, left, top })});
      return canvas.toDataURL();`;
    return { name: `${Finish} in ${Material}`, script };
  }),
);
const SET_UP = `globalThis.tokenData = { hash: "${tokenWith({ View: "Far" })}" };\n${code}`;
const inPage = (page) => (script) => page.evaluate(`(() => { ${script} })()`);

const inChromium = await withPagePool(code, (pages) => pages.map(CROPS, (page, { script }) => inPage(page)(script)));

async function expectChromiumsCrops(run) {
  await run(SET_UP);
  const shares = {};
  for (const [index, { name, script }] of CROPS.entries()) {
    const [one, other] = [inChromium[index], await run(script)].map((picture) => decodePicture(picture).data);
    const isOff = (pixel) => [0, 1, 2].some((at) => Math.abs(one[pixel * 4 + at] - other[pixel * 4 + at]) > LEVELS);
    shares[name] = Array.from({ length: SIDE * SIDE }, (_, pixel) => pixel).filter(isOff).length / SIDE / SIDE;
  }
  expect(Object.entries(shares).filter(([, share]) => share >= MOST_OFF)).toEqual([]);
}

async function firefoxPage(preferences) {
  const browser = await launchFirefox(preferences);
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.setViewport({ width: 200, height: 250 });
  return page;
}

test("WebKit paints each finish and material as Chromium does", async () => expectChromiumsCrops(await openWebKit()));

test("so does Firefox, on Mesa", async () => expectChromiumsCrops(inPage(await firefoxPage())));

test("Firefox that resists fingerprinting still paints with WebGL, says that it blocks saving, and gives no false file", async () => {
  const page = await firefoxPage({ "privacy.resistFingerprinting": true });
  const run = inPage(page);
  await run(`${SET_UP}; URL.createObjectURL = () => { globalThis.offered = true; };`);
  expect(await run("return shoal.painter;")).toBe("webgl");
  await run('for (const key of "1s") dispatchEvent(new KeyboardEvent("keydown", { key }));');
  expect(await run('return [document.querySelector("[role=status]").textContent, !!globalThis.offered];')).toEqual([
    expect.stringContaining("blocks saving"),
    false,
  ]);
});

test.each(["is lost just before the copy", "draws nothing"])(
  "WebKit, whose driver %s, ends on the plain picture",
  async (name) => {
    await expectPlainInWebKit(FAULTS[name]);
  },
);

// Nothing here but the loss is simulated: WebKit's own createShader then gives null.
test.each(["bindTexture", "createProgram", "flush", "drawArrays", "drawElements"])(
  "so does WebKit that loses its context at %s",
  async (name) => {
    await expectPlainInWebKit(`const { ${name}: real } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.${name} = function (...given) {
      this.getExtension("WEBGL_lose_context")?.loseContext();
      return real.apply(this, given);
    };`);
  },
);

async function expectPlainInWebKit(fault) {
  const run = await openWebKit();
  await run(`${fault};${SET_UP}`);
  const [painter, shown, plain] = await run(`return shoal.ready.then(() => {
    const shown = document.querySelector("canvas");
    const plain = Object.assign(document.createElement("canvas"), { width: shown.width, height: shown.height });
    shoal.paint(plain, shoal.hash, { painter: "plain" });
    return [shoal.painter, shown.toDataURL(), plain.toDataURL()];
  });`);
  expect([painter, pictureFault(shown, plain)]).toEqual(["plain", undefined]);
  expect(measureWeakness(decodePicture(shown)).strength).toBeGreaterThan(1);
}
