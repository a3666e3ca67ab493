// An error of the script's own is no fault of the driver's: it is neither tried again nor painted over plainly.
import { expect, test } from "vitest";
import { lightTokens } from "../../support/tokens.ts";
import { ownPage, RESTLESS, SLOW_FRAMES, SPY, useVisitor, WINDOW } from "../../support/visitor.ts";

const { visit, expectToken } = useVisitor();
const [OTHER] = lightTokens(1);

/** The next packing throws, and no later one: a second try would hide it. */
const BREAK_PACKER = `{
  const { sort } = Float64Array.prototype;
  Float64Array.prototype.sort = () => {
    Float64Array.prototype.sort = sort;
    throw new RangeError("The packer has a bug.");
  };
}`;
const paintOf = (hash) => `{
  globalThis.own = Object.assign(document.createElement("canvas"), ${JSON.stringify(WINDOW)});
  shoal.paint(own, ${hash});
}`;

test("`shoal.paint` throws an error in packing, and the context then paints the next picture", async () => {
  const page = await visit(ownPage(), { before: SPY + RESTLESS });
  await expect(page.evaluate(BREAK_PACKER + paintOf(`"${OTHER}"`))).rejects.toThrow("The packer has a bug.");
  expect(await page.evaluate(paintOf("shoal.hash"))).toBe("webgl");
  expect(await page.evaluate("spied.contexts.length")).toBe(1);
  await expectToken(await page.evaluate("own.toDataURL()"), WINDOW.width);
});

test("the viewer reports an error in packing, and names no painter", async () => {
  const listen = `for (const kind of ["error", "unhandledrejection"]) addEventListener(kind, (event) => {
    event.preventDefault();
    globalThis.heard = String(event.error ?? event.reason);
  });`;
  const page = await visit(ownPage(), { before: SPY + BREAK_PACKER + listen });
  await page.waitForFunction("globalThis.heard");
  expect(await page.evaluate("[heard, String(shoal.painter), spied.packings]")).toEqual([
    "RangeError: The packer has a bug.",
    "undefined",
    0,
  ]);
});

test("a motion whose mesh cannot be made ends on that error, and does not blame WebGL", async () => {
  const page = await visit(ownPage(), { before: SLOW_FRAMES });
  await page.keyboard.press("a");
  await page.evaluate(`Uint32Array.prototype.reverse = () => { throw new RangeError("The mesh has a bug."); }`);
  await expect(page.evaluate("frame(0)")).rejects.toThrow("The mesh has a bug.");
  expect(await page.evaluate(`[frame(16), document.querySelector("[role=status]").textContent]`)).toEqual([0, ""]);
});
