// An easel is a page with the token's script loaded. A pool of them keeps every core painting.
import { availableParallelism } from "node:os";
import type { Browser, Page } from "puppeteer-core";
import type { Shoal } from "../../../src/api.ts";
import { launchBrowser, openPage } from "./browser.ts";

declare global {
  /** Defined in an easel's page, for the functions given to `page.evaluate`. Not defined in Node. */
  var shoal: Shoal;
}

export interface Easels {
  browser: Browser;
  /** How many jobs run at once. */
  size: number;
  /**
   * Runs one job on the next free easel. Jobs start in the order in which they were asked for.
   * A new easel has to show some token first. Given the job's own `hash`, it packs no other.
   */
  use<Result>(job: (page: Page) => Promise<Result>, hash?: string): Promise<Result>;
  /** Runs a job for each item, and gives the results in the items' order. The first error stops the rest. */
  map<Item, Result>(
    items: readonly Item[],
    job: (page: Page, item: Item, index: number) => Promise<Result>,
  ): Promise<Result[]>;
  close(): Promise<void>;
}

/** Past this, the browser's one GPU process is the limit, and more pages only cost memory. */
const MOST_EASELS = 6;
const CORES = Math.min(availableParallelism(), MOST_EASELS);
const ANY_HASH = `0x${"0".repeat(64)}`;

/**
 * Starts a browser with up to `size` easels. Each is set up when a job first needs it, and then reused.
 * An easel is a blank page, or the one at `address`.
 */
export async function openEasels(code: string, size: number = CORES, address?: string): Promise<Easels> {
  const browser = await launchBrowser();
  const free: (Page | undefined)[] = Array(size).fill(undefined);
  const waiting: ((page: Page | undefined) => void)[] = [];

  async function use<Result>(job: (page: Page) => Promise<Result>, hash: string = ANY_HASH): Promise<Result> {
    let page = free.length > 0 ? free.pop() : await new Promise<Page | undefined>((resolve) => waiting.push(resolve));
    try {
      page ??= await setUpEasel(browser, code, hash, address);
      return await job(page);
    } catch (error) {
      // The page may have crashed, so the next job gets a new one.
      page?.close().catch(() => {});
      page = undefined;
      throw error;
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

  return { browser, size, use, map, close: () => browser.close() };
}

/** Runs `work` with easels, and closes them however the work ends. */
export async function withEasels<Result>(code: string, work: (easels: Easels) => Promise<Result>): Promise<Result> {
  const easels = await openEasels(code);
  try {
    return await work(easels);
  } finally {
    await easels.close();
  }
}

async function setUpEasel(browser: Browser, code: string, hash: string, address?: string): Promise<Page> {
  // A tab behind another gets no frames and a lower priority, so each easel has a window of its own.
  const page = await openPage(browser, { type: "window" });
  if (address) await page.goto(address, { timeout: 0 });
  // In a page the script shows a token by itself. A tiny window makes that cheap.
  await page.setViewport({ width: 32, height: 40 });
  await page.evaluate(`globalThis.tokenData = ${JSON.stringify({ hash })};\n${code}\n;globalThis.shoal.ready`);
  return page;
}
