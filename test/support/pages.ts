// Using the studio's and the gallery's pages as a visitor does, in a real browser.
import type { Page } from "puppeteer-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchBrowser } from "../../curation/common/browser/launch.ts";

export const DESKTOP = { width: 1200, height: 800 };
export const PHONE = { width: 360, height: 740, isMobile: true, hasTouch: true };

/** Gives the function that opens a tab in the file's one browser. An uncaught error in a tab fails its test. */
export function useBrowser() {
  let browser: Awaited<ReturnType<typeof launchBrowser>>;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());
  return async (url: string, viewport = DESKTOP, prepare?: (page: Page) => unknown) => {
    const page = await browser.newPage();
    const errors: unknown[] = [];
    page.on("pageerror", (error) => errors.push(error));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    await page.setViewport(viewport);
    await prepare?.(page);
    await page.goto(url);
    return page;
  };
}

/** An expectation that has time to come true. */
export const soon = <Value>(read: () => Value) => expect.poll(read, { timeout: 45_000, interval: 25 });

export const textsOf = (page: Page, selector: string) =>
  page.$$eval(selector, (all) => all.map((element) => element.textContent));

export const textOf = async (page: Page, selector: string) => (await textsOf(page, selector)).join("\n");

export const click = async (page: Page, selector: string) => (await page.waitForSelector(selector))?.click();

/** The hashes of the tiles that are in the document. */
export const tilesOf = (page: Page) => page.$$eval(".tile", (all) => all.map((tile) => tile.dataset.hash));

export const openedIn = (page: Page) => textOf(page, ".large .hash-line .hash");

export const focusIn = (page: Page) => page.evaluate(() => document.activeElement.dataset.hash);

/** Each picture's bottom right pixel, as `#rrggbb`. */
export const coloursOf = (page: Page, selector: string) =>
  page.$$eval(`${selector} img`, (images) =>
    images.map((image) => {
      const pen = new OffscreenCanvas(1, 1).getContext("2d");
      if (image.naturalWidth) pen.drawImage(image, 1 - image.naturalWidth, 1 - image.naturalHeight);
      const [red, green, blue] = pen.getImageData(0, 0, 1, 1).data;
      return `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, "0")}`;
    }),
  );

/** How far the page, or the dialog over it, can be scrolled sideways. */
export const overflowOf = (page: Page) =>
  page.evaluate(() => {
    const root = document.querySelector("dialog") ?? document.documentElement;
    return root.scrollWidth - root.clientWidth;
  });
