// Opens a few files as a site on this machine, and notes all that goes wrong there.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Browser, Page, Viewport } from "puppeteer-core";
import { messageOf } from "../../common/core/errors.ts";

export type Files = Record<string, string | Uint8Array>;

export interface Site {
  /** By path, with no leading slash. */
  files: Files;
  /** The page to open: one of the paths with its query, or a `data:` address. */
  entry: string;
}

export interface VisitOptions {
  viewport?: Viewport;
  /** Script that runs in each frame before the page's own. */
  before?: string;
  /** Sent with each file, for example a Content-Security-Policy. */
  headers?: Record<string, string>;
  /** For a page that paints a large picture as it loads: the milliseconds that it may take, if more than usual. */
  patience?: number;
}

interface Visit {
  page: Page;
  /** Uncaught errors and rejections, as they come. */
  errors: string[];
  /** Addresses outside the site that the page asked for. None of them was reached. */
  requests: string[];
  close(): Promise<void>;
}

const SMALL_WINDOW: Viewport = { width: 400, height: 500 };
const LOAD_LIMIT_MS = 60_000;

/** Resolves when the page has loaded. */
export async function visitSite(browser: Browser, { files, entry }: Site, options: VisitOptions = {}): Promise<Visit> {
  const fileAt = (address: string): Files[string] | undefined => {
    const path = new URL(address, "http://127.0.0.1").pathname.slice(1);
    return Object.hasOwn(files, path) ? files[path] : undefined;
  };
  const server = createServer(({ url = "" }, response) => {
    const file = fileAt(url);
    // No charset, as on chain.
    const type = { html: "text/html", js: "text/javascript", css: "text/css" }[/\.(\w+)(\?|$)/.exec(url)?.[1] ?? ""];
    response.writeHead(file === undefined ? 404 : 200, { "content-type": type ?? "text/plain", ...options.headers });
    response.end(file);
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;

  const page = await browser.newPage();
  const close = async (): Promise<void> => {
    server.close().closeAllConnections();
    await page.close().catch(() => {});
  };
  const visit: Visit = { page, errors: [], requests: [], close };
  page.on("pageerror", (error) => visit.errors.push(messageOf(error)));
  page.on("request", (request) => {
    const address = request.url();
    const allowed = /^(data|blob):/.test(address) || (address.startsWith(origin) && fileAt(address) !== undefined);
    // The browser asks for an icon by itself.
    if (!allowed && address !== `${origin}favicon.ico`) visit.requests.push(address.replace(origin, "./"));
    (allowed ? request.continue() : request.abort()).catch(() => {});
  });
  try {
    await page.setRequestInterception(true);
    await page.setViewport(options.viewport ?? SMALL_WINDOW);
    if (options.before) await page.evaluateOnNewDocument(options.before);
    await page.goto(new URL(entry, origin).href, { timeout: Math.max(LOAD_LIMIT_MS, options.patience ?? 0) });
    return visit;
  } catch (error) {
    await close();
    throw error;
  }
}
