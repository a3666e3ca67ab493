// The studio in an artwork's folder, beside an editor.
import { renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { HOSTILE_TITLE, initArtwork } from "../../../support/artwork.ts";
import { violationsIn } from "../../../support/axe.ts";
import { scratchFolder } from "../../../support/cli.ts";
import { click, overflowOf, PHONE, soon, textOf, useBrowser } from "../../../support/pages.ts";
import { serving } from "./studio.ts";

const visit = useBrowser();
const SHELL = "[data-family=Shell]";
const WRITTEN = `{
  "title": "Slack Water", // for now
  "wild": 0,
  "set": { "Material": "Flat ink" },
  "families": [
    { "name": "Shell", "set": { "View": "Close" } }
  ]
}
`.replaceAll("\n", "\r\n");

test("the page and an editor share artwork.json, and the samples follow both", { timeout: 420_000 }, async () => {
  const { root, read, start } = await initArtwork(scratchFolder());
  const saved = () => read("artwork.json");
  const picks = () => JSON.parse(read("collection.json")).picks;
  const saveInEditor = (text: string) => {
    writeFileSync(join(root, ".artwork.json.swp"), text);
    renameSync(join(root, ".artwork.json.swp"), join(root, "artwork.json"));
  };
  saveInEditor(WRITTEN.replace("Close", "Clsoe"));
  const studio = await serving(start(["studio", "--port", "0"]));
  onTestFinished(async () => void (await studio.stop()));
  const page = await visit(`${studio.url}#view=artwork`, { width: 700, height: 1400 });
  const sampleSize = () =>
    page.$$eval(`${SHELL} .picture:not(.stale)`, (frames) => {
      const image = frames.find((frame) => frame.querySelector("img"))?.querySelector("img");
      return image && [image.naturalWidth / image.naturalHeight, Math.round(image.width / image.height)];
    });
  const undo = async () => {
    await page.focus(".header a");
    await page.keyboard.press("u");
  };

  const mistake = 'artwork.json, line 6: View has no value "Clsoe". Did you mean "Close"?';
  await soon(() => textOf(page, ".build-fault")).toContain(mistake);
  saveInEditor(WRITTEN);
  await soon(sampleSize).toEqual([0.8, 1]);

  await page.focus("[name=aspect]");
  await page.$eval("[name=aspect]", (field: HTMLInputElement) => field.select());
  await page.keyboard.type("8:5\n");
  await soon(sampleSize).toEqual([1.6, 2]);
  const wide = WRITTEN.replace("  ]\r\n", '  ],\r\n  "aspect": "8:5"\r\n');
  expect(saved()).toBe(wide);

  await page.select(`${SHELL} [name=trait]`, "Size=Fine");
  await soon(() => textOf(page, `${SHELL} .refusal`)).toContain("Not saved. Size=Fine cannot go with View=Close,");
  expect(saved()).toBe(wide);
  expect(await violationsIn(page)).toEqual([]);

  // The server trims the first half, and answers before the second is typed.
  await page.focus("[name=title]");
  await page.keyboard.press("End");
  await page.keyboard.type(" 2 ");
  await soon(() => page.title()).toBe("Slack Water 2 studio");
  await page.keyboard.type(`${HOSTILE_TITLE}\n`);
  await soon(() => textOf(page, "h1")).toBe(`Slack Water 2 ${HOSTILE_TITLE} studio`);
  const titled = saved();

  saveInEditor(titled.replace('"wild": 0,', '"wild": 0'));
  await soon(() => textOf(page, ".build-fault")).toContain("artwork.json, line 4: A comma is missing");
  expect(await page.$(`${SHELL} .stale img`)).not.toBeNull();
  const refused = await page.evaluate(async () => {
    const body = JSON.stringify({ name: "title", value: "Over it" });
    return (
      await fetch("/api/setting", { method: "POST", headers: { "Content-Type": "application/json" }, body })
    ).json();
  });
  expect(refused.fault).toContain("Fix this in your editor first.");
  saveInEditor(titled);
  await page.waitForSelector(".build-fault", { hidden: true });

  const link = await page.$eval(`${SHELL} .family-samples a`, (sample) => sample.href);
  await page.goto(`${link}&set=Shape=Squares`);
  await page.waitForSelector(".chosen[data-trait=Shape]");
  await page.keyboard.press("s");
  await soon(picks).toMatchObject([{ set: { Family: "Shell", Shape: "Squares" } }]);
  await click(page, "::-p-text(Make a family)");
  await page.waitForSelector(".make-family");
  await page.keyboard.type("Wall\n");
  await soon(() => page.evaluate(() => document.activeElement.dataset.family)).toBe("Wall");
  await soon(() => textOf(page, "[data-family=Wall] .share")).toBe("50% of tokens");
  expect(saved()).toContain('{ "name": "Wall", "weight": 1, "set": { "View": "Close", "Shape": "Squares" } }\r\n');
  const twoFamilies = saved();

  await click(page, `${SHELL} header button`);
  await soon(() => textOf(page, ".notice.fault")).toContain("Shell is named by 1 star");
  await page.focus(`${SHELL} [name=name]`);
  await page.keyboard.press("End");
  await page.keyboard.type("s\n");
  await soon(picks).toMatchObject([{ set: { Family: "Shells" } }]);
  await undo();
  await soon(saved).toBe(twoFamilies);
  expect(picks()).toMatchObject([{ set: { Family: "Shell" } }]);
  await undo();
  await soon(saved).toBe(titled);

  await page.setViewport(PHONE);
  await page.waitForSelector(SHELL);
  expect(await overflowOf(page)).toBe(0);

  // The minifying gives way to all other work.
  await page.goto("about:blank");
  await expect.poll(() => read("dist/script.min.js"), { timeout: 180_000 }).toContain("Slack Water 2");
});
