import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { coveringHashes, deviceTokens, viewsOf } from "../../../../curation/common/devices/views.ts";
import { runScript } from "../../../../curation/common/script/script.ts";
import { devicePage } from "../../../../curation/release/check/devices/file.ts";
import { USUAL_ODDS } from "../../../../src/traits/values.ts";
import { violationsIn } from "../../../support/axe.ts";
import {
  COARSE_CUTS,
  FAULTS,
  READ_BACK,
  SHORT_PLACES,
  SHORT_RING_BITS,
  SHORT_STRUCTS,
} from "../../../support/drivers.ts";
import { shareBrowser } from "../../../support/one-browser.ts";
import { overflowOf } from "../../../support/pages.ts";
import { code, lightTokens, shoal } from "../../../support/tokens.ts";
import { useVisitor } from "../../../support/visitor.ts";

shareBrowser();
const { visit } = useVisitor();

const [HASH] = lightTokens(1);
const covering = coveringHashes(shoal);

/**
 * Each frame counts as a second, waits are a fifth as long, and the picture of 3000 px has 520. No judge is touched.
 * The system tests run the page at its own pace and size.
 */
const HURRIED = `{
  const [ask, wait] = [requestAnimationFrame, setTimeout];
  let last, frames = 0;
  requestAnimationFrame = (play) => ask((now) => {
    if (now !== last) last = now, frames++;
    play(frames * 1000);
  });
  setTimeout = (run, time = 0, ...given) => wait(run, time < 1000 ? time / 5 : time, ...given);
  for (const [side, large, small] of [["width", 3000, 520], ["height", 3750, 650]]) {
    const { get, set } = Object.getOwnPropertyDescriptor(HTMLCanvasElement.prototype, side);
    Object.defineProperty(HTMLCanvasElement.prototype, side, { get, set(size) { set.call(this, size === large ? small : size); } });
  }
}`;

async function tryDevice(html, driver) {
  const [before, viewport] = [HURRIED + driver, { width: 320, height: 400 }];
  const page = await visit({ files: { "test.html": html }, entry: "test.html" }, { before, viewport });
  await page.waitForFunction(() => /(passed|failed)$/.test(document.title), { timeout: 100_000, polling: 50 });
  const report = await page.$eval("textarea", ({ value }) => value);
  const failures = report.split("\n").filter((line) => line.startsWith("FAILED"));
  return { page, report, failures, verdict: (await page.title()).split(" ").at(-1) };
}

test("its tokens have each finish in each material, and each relief", () => {
  const traits = covering.map((hash) => shoal.traits(hash));
  const count = (name) => Object.values(USUAL_ODDS[name]).filter(Boolean).length;
  expect(new Set(traits.map(({ Material, Finish }) => Material + Finish)).size).toBe(
    count("Material") * count("Finish"),
  );
  expect(new Set(traits.map(({ Ground }) => Ground)).size).toBe(count("Ground"));
  expect(traits.length).toBeLessThan(20);
});

describe("with the values that are never dealt", () => {
  const designed = deviceTokens(shoal, []).filter(({ set }) => set);
  const withChoices = (wanted) =>
    designed.find(({ set }) => Object.keys(wanted).every((trait) => set[trait] === wanted[trait]));

  test("it has straight and round cuts, rings in both shapes, and shaded bands, each in a crop", () => {
    const namesOf = ({ hash, set }) => viewsOf(shoal.scene(hash, undefined, set), 0.8).map(({ name }) => name);
    for (const [wanted, name] of [
      [{ Seams: "Plates" }, "Cut"],
      [{ Seams: "Rings" }, "Cut"],
      [{ Fill: "Concentric", Shape: "Circles" }, "Rings"],
      [{ Fill: "Concentric", Shape: "Squares" }, "Rings"],
    ]) {
      expect(namesOf(withChoices(wanted))).toEqual(expect.arrayContaining([`${name}, close`, `${name}, in mid-swim`]));
    }
    const { hash, set } = withChoices({ Shade: "Folds" });
    expect(shoal.scene(hash, undefined, set).shapes.some(({ fused }) => fused)).toBe(true);
  });

  test("it fails on a driver that gets cuts or rings wrong, and on no sound one", { timeout: 300_000 }, async () => {
    // The viewer takes the first token, and is quickest on a light one.
    const html = await devicePage({ code, shoal }, [
      { hash: HASH },
      withChoices({ Seams: "Plates", Fill: "Concentric" }),
    ]);
    expect((await tryDevice(html, "")).failures).toEqual([]);
    for (const [name, driver] of Object.entries({ Cut: COARSE_CUTS, Rings: SHORT_RING_BITS })) {
      const { failures } = await tryDevice(html, driver);
      expect(failures).toContainEqual(expect.stringContaining(`${name}, close: the pixels differ`));
      expect(failures.join()).not.toContain("plain painter");
    }
  });
});

describe("the page", () => {
  let html: string;
  beforeAll(async () => {
    html = await devicePage({ code, shoal }, [{ hash: HASH, set: { Shape: "Squares" } }]);
  });

  test("passes on a sound driver, even with a private window's noise, and names it and the times", async () => {
    const { page, report, failures, verdict } = await tryDevice(
      html,
      READ_BACK["has faint noise"].replace("* 8 - 4", "* 2 - 1"),
    );
    expect([failures, verdict]).toEqual([[], "passed"]);
    for (const words of [/Driver: .*SwiftShader/, /Zoom: \d+ ms/, /Swim: \d+ frames a second/, /Scene: \d+ ms/]) {
      expect(report).toMatch(words);
    }
    expect(await overflowOf(page)).toBeLessThanOrEqual(0);
    expect(await violationsIn(page)).toEqual([]);
  });

  // The page learns of them all from the painter's name. That the script finds each out is for drivers.slow.test.ts.
  test.each([
    "leaves out the shapes",
    "is lost after the first draw, and then makes no shader",
    "is lost just before the copy",
  ])("fails on a driver that %s", async (name) => {
    const { failures, verdict } = await tryDevice(html, FAULTS[name]);
    expect([verdict, failures[0]]).toEqual(["failed", expect.stringContaining("the plain painter stood in")]);
    expect(failures).toContainEqual(expect.stringContaining("Swim: WebGL failed"));
  });

  test("fails where places have 16 bits, and shows the difference", async () => {
    const { page, failures, verdict } = await tryDevice(html, SHORT_PLACES);
    expect([verdict, failures]).toEqual([
      "failed",
      expect.arrayContaining([expect.stringContaining("Close: the pixels differ")]),
    ]);
    expect(await page.$$eval("details[open] img", (all) => all.length)).toBe(failures.length * 3);
  });

  test("fails where the engine's arithmetic gives another scene", async () => {
    const { failures } = await tryDevice(
      html,
      "{ const { sqrt } = Math; Math.sqrt = (value) => sqrt(value) * (1 + 1e-15); }",
    );
    expect(failures).toContainEqual(expect.stringContaining("Scene: the traits or the shapes differ"));
  });

  test("does not pass where it cannot see", async () => {
    const { failures, verdict } = await tryDevice(html, READ_BACK["is white"]);
    expect([verdict, failures]).toEqual(["failed", [expect.stringContaining("does not let the page read")]]);
  });

  test("with 16-bit structs it fails on the script that has structs, and this one is unharmed", async () => {
    // Of all that its structs held, the woodcut's grain suffered most.
    const woodcut = covering.find((hash) => shoal.traits(hash).Material === "Woodcut");
    const released = runScript(
      readFileSync(new URL("../../../released/edition-2/shoal.min.js", import.meta.url), "utf8"),
    );
    const { failures } = await tryDevice(await devicePage(released, [{ hash: woodcut }]), SHORT_STRUCTS);
    expect(failures).toContainEqual(expect.stringContaining("Close: the pixels differ"));
    // The shaders still compile: the stairs are all that is wrong.
    expect(failures.join()).not.toContain("The viewer");
    expect((await tryDevice(html, SHORT_STRUCTS)).failures).toEqual([]);
  });
});
