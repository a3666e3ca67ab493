// Opens the token's pages in a test file's one browser, and watches what the script does there.
import type { Frame, Page } from "puppeteer-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import type { Driver } from "../../curation/common/browser/driver.ts";
import { openPagePool, type PagePool } from "../../curation/common/browser/page-pool.ts";
import { paintThumbnail } from "../../curation/common/picture/thumbnail.ts";
import { hostSite } from "../../curation/release/check/hosts.ts";
import { pictureFault } from "../../curation/release/check/pictures.ts";
import { type Site, type VisitOptions, visitSite } from "../../curation/release/check/visit.ts";
import type { PaintOptions } from "../../src/api.ts";
import { code } from "./tokens.ts";

/** Any token would do. This one has 900 shapes, a tenth of the usual, and is too rare to search for in each file. */
export const HASH = "0xe01680fcab9e2308b830d7ca05875514c49e8845508db7c9f4b166752b066197";
export const WINDOW = { width: 160, height: 200 };

export const ownPage = (hash = HASH) => hostSite("index.html", code, hash);

/** Counts in `spied`. Only a packing sorts a list of doubles, when it looks for its passage. */
export const SPY = `{
  globalThis.spied = { packings: 0, draws: 0, frames: 0, uploads: 0, contexts: [] };
  const count = (owner, name, tally) => {
    const real = owner[name];
    owner[name] = function (...values) { spied[tally]++; return real.apply(this, values); };
  };
  count(Float64Array.prototype, "sort", "packings");
  count(WebGL2RenderingContext.prototype, "drawElements", "frames");
  count(WebGL2RenderingContext.prototype, "bufferData", "uploads");
  count(CanvasRenderingContext2D.prototype, "drawImage", "draws");
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    const context = getContext.call(this, kind, options);
    if (context && kind === "webgl2") spied.contexts.push(context);
    return context;
  };
  spied.held = () => spied.contexts.filter((context) => !context.isContextLost()).length;
}`;

/** Animation frames come only when the test calls `frame(time)`, which says how many more were asked for. */
export const SLOW_FRAMES = `{
  const asked = new Map();
  let last = 0;
  requestAnimationFrame = (play) => (asked.set(++last, play), last);
  cancelAnimationFrame = (id) => asked.delete(id);
  globalThis.frame = (time) => {
    for (const [id, play] of [...asked]) asked.delete(id), play(time);
    return asked.size;
  };
}`;

/** Timers fire only when the test calls `rest()`, so until then a zoom is not sharpened and a context not given back. */
export const RESTLESS = `{
  const timers = new Map();
  let last = 0;
  setTimeout = (run, wait, ...given) => (timers.set(++last, { wait, run: () => run(...given) }), last);
  clearTimeout = (id) => timers.delete(id);
  globalThis.rest = () => {
    while (timers.size > 0) {
      const [[id, { run }]] = [...timers].sort((one, other) => one[1].wait - other[1].wait);
      timers.delete(id);
      run();
    }
  };
}`;

export const pictureIn = (page: Page | Frame) =>
  page.evaluate('shoal.ready.then(() => document.querySelector("canvas").toDataURL())') as Promise<string>;

export function useVisitor(script = code, driver?: Driver) {
  let pages: PagePool;
  beforeAll(async () => {
    pages = await openPagePool(script, { size: 1, driver });
  });
  afterAll(() => pages?.close());

  const painted = (hash: string, width: number, options?: PaintOptions) =>
    pages.use((page) => paintThumbnail(page, { hash }, width, options));
  const references = new Map<string, Promise<Buffer>>();
  const reference = (...job: Parameters<typeof painted>) => {
    const key = JSON.stringify(job);
    if (!references.has(key)) references.set(key, painted(...job));
    return references.get(key);
  };
  return {
    browser: () => pages.browser,
    onPage: <Result>(job: (page: Page) => Promise<Result>) => pages.use(job),
    /** The picture as `shoal.paint` makes it in a page where nothing is amiss. */
    painted,
    /** The same, painted only once for all the tests of a file. */
    reference,
    async expectToken(picture: string | Buffer, width: number, hash = HASH) {
      expect(pictureFault(picture, await reference(hash, width))).toBeUndefined();
    },
    /** An uncaught error in the page, or a request for anything but its own files, fails the test. */
    async visit(site: Site = ownPage(), options: VisitOptions = {}) {
      const { page, errors, requests, close } = await visitSite(pages.browser, site, { viewport: WINDOW, ...options });
      onTestFinished(async () => {
        await close();
        expect([...errors, ...requests]).toEqual([]);
      });
      return page;
    },
  };
}

/** The token's page inside frames with the given attributes. */
export function framed(...frames: string[]): Site {
  const size = `width="${WINDOW.width}" height="${WINDOW.height}"`;
  const page = `<!doctype html><body style="margin:0">${frames.map((frame) => `<iframe ${frame} ${size} frameborder="0"></iframe>`).join("")}`;
  return { files: { ...ownPage().files, "outer.html": page }, entry: "outer.html" };
}

export const newsIn = (page: Page | Frame) => page.$eval("[role=status]", (news) => news.textContent);

/** The PNG that the panel offers after a save. */
export async function offeredIn(page: Page | Frame) {
  await page.waitForSelector("[role=status] img", { visible: true, timeout: 0 });
  return page.$eval("[role=status] img", async (image) => {
    await image.decode();
    const canvas = Object.assign(document.createElement("canvas"), {
      width: image.naturalWidth,
      height: image.naturalHeight,
    });
    canvas.getContext("2d").drawImage(image, 0, 0);
    return canvas.toDataURL();
  });
}
