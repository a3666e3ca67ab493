// The script in Firefox and WebKit, where something is amiss. The device test holds their sound pictures to Chromium's.
import { expect, onTestFinished, test } from "vitest";
import { measureWeakness } from "../../../../curation/common/picture/weakness.ts";
import { launchFirefox } from "../../../../curation/release/check/engines.ts";
import { decodePicture, pictureFault } from "../../../../curation/release/check/pictures.ts";
import { FAULTS } from "../../../support/drivers.ts";
import { code, tokenWith } from "../../../support/tokens.ts";
import { openWebKit } from "../../../support/webkit.ts";

const SET_UP = `globalThis.tokenData = { hash: "${tokenWith({ View: "Far" })}" };\n${code}`;

test("Firefox that resists fingerprinting still paints with WebGL, says that it blocks saving, and gives no false file", async () => {
  const browser = await launchFirefox({ "privacy.resistFingerprinting": true });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.setViewport({ width: 200, height: 250 });
  const run = (script) => page.evaluate(`(() => { ${script} })()`);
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
  await run(`innerWidth = 200; innerHeight = 250; ${fault};${SET_UP}`);
  const [painter, shown, plain] = await run(`return shoal.ready.then(() => {
    const shown = document.querySelector("canvas");
    const plain = Object.assign(document.createElement("canvas"), { width: shown.width, height: shown.height });
    shoal.paint(plain, shoal.hash, { painter: "plain" });
    return [shoal.painter, shown.toDataURL(), plain.toDataURL()];
  });`);
  expect([painter, pictureFault(shown, plain)]).toEqual(["plain", undefined]);
  expect(measureWeakness(decodePicture(shown)).strength).toBeGreaterThan(1);
}
