// A pool of browser pages, each with the token's script loaded, keeps every core painting.
// In them `shoal.paint` gives WebGL's picture or throws, so that no command can deliver a lesser one.
import { availableParallelism } from "node:os";
import type { Browser, Page } from "puppeteer-core";
import type { Shoal } from "../../../src/api.ts";
import { messageOf } from "../core/errors.ts";
import { note } from "../core/progress.ts";
import { type Driver, DriverError, nameOfDriver, SOFTWARE } from "./driver.ts";
import { launchOn } from "./launch.ts";
import { watchPaint } from "./watch-paint.ts";

declare global {
  /** Defined in the pool's pages, for the functions given to `page.evaluate`. Not defined in Node. */
  var shoal: Shoal;
}

export interface PagePool {
  browser: Browser;
  /** How many jobs run at once. */
  size: number;
  /**
   * Runs one job on the next free page. Jobs start in the order in which they were asked for.
   * If WebGL fails or the page crashes, the job is run again from its start, on a new page.
   */
  use<Result>(job: (page: Page) => Promise<Result>): Promise<Result>;
  /** Runs a job for each item, and gives the results in the items' order. The first error stops the rest. */
  map<Item, Result>(
    items: readonly Item[],
    job: (page: Page, item: Item, index: number) => Promise<Result>,
  ): Promise<Result[]>;
  /** Runs a job that paints nothing, once, in a page of its own beside the pool's. */
  aside<Result>(job: (page: Page) => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}

/** Past this, the browser's one GPU process is the limit, and more pages only cost memory. */
const MOST_PAGES = 6;
const CORES = Math.min(availableParallelism(), MOST_PAGES);
const ANY_TOKEN = { hash: `0x${"0".repeat(64)}` };
const MOST_TRIES = 3;
const BROWSER_ENDED = "The browser ended while it was painting.";
/** Worth another try. They are told by their words, since an error leaves its class behind in the page. */
const MISHAPS = { webgl: "WebGL failed while painting", crash: "The browser's page crashed" };

export interface PoolOptions {
  /** The most pages. */
  size?: number;
  /** What each page shows at first, and posts to. Default: nothing. */
  address?: string;
  driver?: Driver;
}

/** Starts a browser. Each page is set up when a job first needs it, and then reused. */
export async function openPagePool(code: string, options: PoolOptions = {}): Promise<PagePool> {
  const { size = CORES, driver = SOFTWARE } = options;
  // While Puppeteer watches the network, whatever a page posts is also copied down the browser's pipe, as text.
  const browser = await launchOn(driver, { networkEnabled: !options.address });
  const free: (Page | undefined)[] = Array(size).fill(undefined);
  const waiting: ((page: Page | undefined) => void)[] = [];
  const crashed = new WeakSet<Page>();
  const startedWith = await browser.pages();

  async function open(): Promise<Page> {
    // A tab behind another gets no frames and a lower priority, so each page has a window of its own.
    const page = startedWith.pop() ?? (await browser.newPage({ type: "window" }));
    return page.on("error", () => crashed.add(page));
  }

  async function use<Result>(job: (page: Page) => Promise<Result>): Promise<Result> {
    let page = free.length > 0 ? free.pop() : await new Promise<Page | undefined>((resolve) => waiting.push(resolve));
    try {
      for (let tries = 1; ; tries++) {
        try {
          const isNew = !page || crashed.has(page);
          const taken = isNew ? await open() : (page as Page);
          page = taken;
          return await unlessCrashed(taken, async () => {
            if (isNew) await setUpPage(taken, code, options);
            return job(taken);
          });
        } catch (error) {
          // The page may be good for nothing now, so the next job gets a new one.
          page?.close().catch(() => {});
          page = undefined;
          if (!browser.connected) throw new DriverError(BROWSER_ENDED, { cause: error });
          const mishap = Object.values(MISHAPS).find((words) => messageOf(error).startsWith(words));
          if (!mishap) throw error;
          if (tries === MOST_TRIES) {
            throw new DriverError(
              `${mishap}, ${MOST_TRIES} times running. The machine may be short of memory, or a draft's shaders at fault.`,
            );
          }
          note(`${mishap}, so that part is painted again.`);
        }
      }
    } finally {
      const next = waiting.shift();
      if (next) next(page);
      else free.push(page);
    }
  }

  async function map<Item, Result>(
    items: readonly Item[],
    job: (page: Page, item: Item, index: number) => Promise<Result>,
  ): Promise<Result[]> {
    const results: Result[] = [];
    let next = 0;
    const work = async (): Promise<void> => {
      while (next < items.length) {
        const index = next++;
        results[index] = await use((page) => job(page, items[index], index));
      }
    };
    try {
      await Promise.all(Array.from({ length: size }, work));
    } finally {
      next = items.length;
    }
    return results;
  }

  async function aside<Result>(job: (page: Page) => Promise<Result>): Promise<Result> {
    const page = await open();
    try {
      if (options.address) await page.goto(options.address, { timeout: 0 });
      return await unlessCrashed(page, () => job(page));
    } catch (error) {
      throw browser.connected ? error : new DriverError(BROWSER_ENDED, { cause: error });
    } finally {
      page.close().catch(() => {});
    }
  }

  return { browser, size, use, map, aside, close: () => browser.close() };
}

/** Runs `work` with pages, and closes them however the work ends. */
export async function withPagePool<Result>(
  code: string,
  work: (pages: PagePool) => Promise<Result>,
  driver?: Driver,
): Promise<Result> {
  const pages = await openPagePool(code, { driver });
  try {
    return await work(pages);
  } finally {
    await pages.close();
  }
}

/** A call into a page that has crashed is never answered. */
function unlessCrashed<Result>(page: Page, work: () => Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const onCrash = (): void => reject(new Error(MISHAPS.crash));
    page.on("error", onCrash);
    work()
      .then(resolve, reject)
      .finally(() => page.off("error", onCrash));
  });
}

async function setUpPage(page: Page, code: string, { address, driver }: PoolOptions): Promise<void> {
  if (address) await page.goto(address, { timeout: 0 });
  const canary = await page.evaluateHandle(() =>
    Object.assign(document.createElement("canvas"), { width: 1, height: 1 }).getContext("webgl2"),
  );
  // After its GPU process has died, a browser may go on with another driver.
  if (driver?.name && (await page.evaluate(nameOfDriver, canary)) !== driver.name) throw new Error(MISHAPS.webgl);
  // The script shows a token of its own once its page has loaded, which would only delay the job's.
  await page.evaluate(() => void Object.defineProperty(document, "readyState", { value: "loading" }));
  await page.evaluate(`globalThis.tokenData = ${JSON.stringify(ANY_TOKEN)};\n${code}\n;undefined`);
  await page.evaluate(insistOnWebgl, await page.evaluateHandle(`(${watchPaint})`), canary, MISHAPS.webgl);
}

/**
 * Runs in the page. When the GPU's process dies, Chromium also wipes each 2D canvas that a page has kept, such as edition
 * 1's grain. So a page is good only as long as the `canary`, a context older than the script, still answers.
 */
function insistOnWebgl(watch: unknown, canary: WebGL2RenderingContext | null, complaint: string): void {
  const paint = (watch as typeof watchPaint)(shoal.paint.bind(shoal));
  shoal.paint = (canvas, hash, options) => {
    if (options?.set && !shoal.values) throw new Error("This script takes no choices.");
    const painter = paint(canvas, hash, options);
    const isAlive = canary && canary.checkFramebufferStatus(canary.FRAMEBUFFER) === canary.FRAMEBUFFER_COMPLETE;
    if (isAlive && (painter === "webgl" || painter === options?.painter)) return painter;
    throw new Error(complaint);
  };
}
