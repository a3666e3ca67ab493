// A missing engine is an error here, never a reason to skip.
import { beforeAll, expect, test } from "vitest";
import { launchBrowser } from "../../../../curation/common/browser/launch.ts";
import { ENGINES, launchFirefox, NUDGE, sceneDigests } from "../../../../curation/release/check/engines.ts";
import { comparePictures, decodePicture } from "../../../../curation/release/check/pictures.ts";
import { code, coveringTokens, tokenWith } from "../../../support/tokens.ts";

const TEZOS = "ooGq7kPzX4mYb1RcV9tNw2HsLd5EfJ8uAe3TnB6iKxQ1ZvMyW4D";
const hashes = [...coveringTokens(), `0x${"0".repeat(64)}`, `0x${"f".repeat(64)}`, TEZOS];
let inNode: string[];

beforeAll(async () => {
  inNode = await sceneDigests("Node", code, hashes);
  expect(new Set(inNode).size).toBe(hashes.length);
});

test.each(ENGINES.filter((engine) => engine !== "Node"))(
  "%s gives Node's scenes to the bit, for every trait value",
  async (engine) => expect(await sceneDigests(engine, code, hashes)).toEqual(inNode),
);

test("so does an engine whose inexact functions are one bit off, and whose sort reverses ties", async () => {
  expect(await sceneDigests("Node", NUDGE + code, hashes)).toEqual(inNode);
});

test("Firefox compiles the shader, and shows Chromium's picture", async () => {
  const shown = [launchFirefox, launchBrowser].map(async (launch) => {
    const browser = await launch();
    try {
      const page = await browser.newPage();
      await page.setViewport({ width: 200, height: 250 });
      await page.evaluate(`{
        const { getUniformLocation } = globalThis.WebGL2RenderingContext.prototype;
        WebGL2RenderingContext.prototype.getUniformLocation = function (...asked) { return globalThis.linked = getUniformLocation.apply(this, asked); };
      }
      globalThis.tokenData = { hash: "${tokenWith({ Finish: "Marbled" })}" };
      ${code};shoal.ready`);
      expect(await page.evaluate("!!globalThis.linked"), "WebGL in Firefox needs a display: use xvfb-run").toBe(true);
      return decodePicture(await page.$eval("canvas", (canvas) => canvas.toDataURL()));
    } finally {
      await browser.close();
    }
  });
  const [firefox, chromium] = await Promise.all(shown);
  expect(comparePictures(firefox, chromium, 50).mean).toBeLessThan(3);
});
