import { createRequire } from "node:module";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import type { Browser, LaunchOptions } from "puppeteer-core";
import { messageOf } from "../core/errors.ts";
import { warn } from "../core/progress.ts";
import { makeScratch } from "../core/scratch.ts";
import { type Driver, DriverChanged, nameOfDriver, SOFTWARE } from "./driver.ts";
import { type FoundBrowser, findBrowser } from "./find.ts";
import { listenFor, reasonIn } from "./start-failure.ts";

/** For where software WebGL cannot be forced, as on some ARM Macs. */
const BROWSERS_CHOICE: Driver = { flags: ["--enable-gpu", "--enable-unsafe-swiftshader"] };
const FLAGS = [
  // Or after its GPU process has died, the browser would give no more WebGL, and nothing could be painted again.
  "--disable-domain-blocking-for-3d-apis",
  "--disable-gpu-process-crash-limit",
  // Under Windows' compatibility layer, Edge would start itself anew and leave us with a process that has ended.
  "--edge-skip-compat-layer-relaunch",
  // Only WebGL needs a driver. A 2D canvas is then the same on every machine, and much faster than on an imitated GPU.
  "--disable-accelerated-2d-canvas",
  "--disable-gpu-compositing",
  "--force-color-profile=srgb",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-domain-reliability",
  "--disable-quic",
  "--no-pings",
  // Each window would load its address bar as web pages, which takes longer than painting a token.
  "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI,InitialWebUI,WebUIReloadButton",
];
const CALL_LIMIT_MS = 600_000;
/** What Chromium says where a user may not make namespaces, as on Ubuntu from 23.10, and it has no setuid helper. */
const NO_SANDBOX_HERE =
  /No usable sandbox|SUID sandbox helper binary (was found, but|is missing)|Failed to move to new namespace/;

/** The browsers that this process has found unable to make their sandbox, so that each is tried and reported once. */
const withoutSandbox = new Set<string>();
/** Likewise, those that have WebGL only by their own choice of driver. */
const withoutSoftware = new Set<string>();

/**
 * Starts a headless browser with software WebGL 2, that ends with this process, however that ends. `browser.close()` ends
 * it sooner.
 */
export async function launchBrowser(extraFlags: string[] = [], more: LaunchOptions = {}): Promise<Browser> {
  const found = await findBrowser();
  for (const driver of withoutSoftware.has(found.path) ? [BROWSERS_CHOICE] : [SOFTWARE, BROWSERS_CHOICE]) {
    const started = await startWithWebgl(found, [...driver.flags, ...extraFlags], more);
    if (!started) continue;
    if (driver !== SOFTWARE && !withoutSoftware.has(found.path)) {
      withoutSoftware.add(found.path);
      warn("software WebGL does not work here, so the browser's own driver paints. Pixels may differ a little.");
    }
    return started.browser;
  }
  throw new Error(
    `The browser ${found.path} has no WebGL 2, and without it a token's picture is only a plain stand-in. ` +
      "Allow it WebGL, or set PUPPETEER_EXECUTABLE_PATH to another Chrome, Chromium or Edge.",
  );
}

/** The same, with this very driver. */
export async function launchOn({ name, flags }: Driver, more: LaunchOptions = {}): Promise<Browser> {
  if (name === undefined) return launchBrowser([], more);
  const found = await findBrowser();
  const started = await startWithWebgl(found, flags, more).catch(() => undefined);
  if (started?.name === name) return started.browser;
  await started?.browser.close();
  throw new DriverChanged(`The browser's driver is now ${started?.name ?? "gone"}.`);
}

/** A browser and its driver's name, unless these flags leave it with no WebGL 2. */
export async function startWithWebgl(
  found: FoundBrowser,
  flags: string[],
  more: LaunchOptions = {},
): Promise<{ browser: Browser; name: string } | undefined> {
  const browser = await startSandboxed(found, flags, more);
  let name: string | undefined;
  try {
    name = await findDriverName(browser);
  } finally {
    if (name === undefined) await browser.close();
  }
  return name === undefined ? undefined : { browser, name };
}

/** A GPU process may have died just as it is asked, and the next takes a moment. */
const WEBGL_WAITS_MS = [0, 200, 800];

/** The name of the driver behind a browser's WebGL 2, if it has any. */
async function findDriverName(browser: Browser): Promise<string | undefined> {
  const page = (await browser.pages())[0] ?? (await browser.newPage());
  for (const wait of WEBGL_WAITS_MS) {
    await setTimeout(wait);
    const name = await page.evaluate(`(${nameOfDriver})(document.createElement("canvas").getContext("webgl2"))`);
    if (typeof name === "string") return name;
  }
  return undefined;
}

/** With the sandbox, if the system allows one. */
async function startSandboxed(found: FoundBrowser, extraFlags: string[], more: LaunchOptions): Promise<Browser> {
  // Chromium refuses to run as root with its sandbox on.
  if (process.getuid?.() !== 0 && !withoutSandbox.has(found.path)) {
    try {
      return await start(found, extraFlags, more);
    } catch (error) {
      if (!NO_SANDBOX_HERE.test(messageOf(error))) throw error;
    }
    if (!withoutSandbox.has(found.path)) {
      warn(
        "this system does not let the browser make its sandbox (user namespaces are off), so it runs without one. " +
          "Give --bundle only a script that you trust.",
      );
    }
    withoutSandbox.add(found.path);
  }
  return start(found, ["--no-sandbox", ...extraFlags], more);
}

async function start(found: FoundBrowser, extraFlags: string[], more: LaunchOptions): Promise<Browser> {
  // Its hundreds of files load sooner when required than when imported.
  const { launch }: typeof import("puppeteer-core") = createRequire(import.meta.url)("puppeteer-core");
  const { folder: scratch, signal, remove: discard } = makeScratch();
  const listener = listenFor(scratch);
  try {
    const browser = await launch({
      executablePath: found.path,
      headless: found.shell ? "shell" : true,
      args: [...FLAGS, ...extraFlags],
      env: { ...process.env, ...found.env, TMPDIR: scratch },
      userDataDir: join(scratch, "profile"),
      // A pipe opens no port, and the browser quits when it breaks, so not even `kill -9` leaves one behind.
      pipe: true,
      signal,
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
      protocolTimeout: CALL_LIMIT_MS,
      ...more,
    });
    browser.process()?.once("exit", discard);
    return browser;
  } catch (error) {
    const { text, ending } = await listener.heard();
    discard();
    const reason = reasonIn(text);
    const how = ending ?? messageOf(error);
    throw new Error(`Cannot start the browser ${found.path}: ${how}.${reason && ` It said:\n${reason}`}`, {
      cause: error,
    });
  } finally {
    listener.stop();
  }
}

/** Runs `work` with a browser, and closes it however the work ends. */
export async function withBrowser<Result>(work: (browser: Browser) => Promise<Result>): Promise<Result> {
  const browser = await launchBrowser();
  try {
    return await work(browser);
  } finally {
    await browser.close();
  }
}
