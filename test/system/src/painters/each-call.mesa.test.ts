// Each WebGL call fails in turn. That takes hundreds of contexts, and Mesa, which keeps its compiled shaders from one to
// the next, opens them five times as fast as SwiftShader. Only an installed Chromium reaches Mesa.
import { describe, expect, test } from "vitest";
import { findBrowser } from "../../../../curation/common/browser/find.ts";
import { findOwnDriver } from "../../../../curation/common/devices/trial.ts";
import { pictureFault } from "../../../../curation/release/check/pictures.ts";
import { FAILING_CALLS } from "../../../support/drivers.ts";
import { code } from "../../../support/tokens.ts";
import { HASH, ownPage, RESTLESS, SLOW_FRAMES, useVisitor } from "../../../support/visitor.ts";

const { visit, reference, expectToken } = useVisitor(code, await findOwnDriver(await findBrowser()));
const PLAIN = { painter: "plain" };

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
