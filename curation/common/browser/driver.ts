// The driver behind a browser's WebGL: the software one that every Chromium brings, or the machine's own.
import { setTimeout } from "node:timers/promises";
import type { Browser } from "puppeteer-core";

export interface Driver {
  /** What WebGL calls the machine's own driver. Software WebGL has no name here. */
  name?: string;
  /** Those that make a browser take it. */
  flags: string[];
}

/** As the hosts capture with, and the same pixels on every machine. */
export const SOFTWARE: Driver = { flags: ["--use-gl=angle", "--use-angle=swiftshader", "--enable-unsafe-swiftshader"] };

/** Trouble that another driver may not have. */
export class DriverError extends Error {}

/** The browser's driver is not the one that was asked for. */
export class DriverChanged extends DriverError {}

/** Runs in the page. */
export function nameOfDriver(gl: WebGL2RenderingContext | null): string | undefined {
  const names = gl?.getExtension("WEBGL_debug_renderer_info");
  return gl?.getParameter(names?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER) ?? undefined;
}

/** A GPU process may have died just as it is asked, and the next takes a moment. */
const WEBGL_WAITS_MS = [0, 200, 800];

/** The name of the driver behind a browser's WebGL 2, if it has any. */
export async function findDriverName(browser: Browser): Promise<string | undefined> {
  const page = (await browser.pages())[0] ?? (await browser.newPage());
  for (const wait of WEBGL_WAITS_MS) {
    await setTimeout(wait);
    const name = await page.evaluate(`(${nameOfDriver})(document.createElement("canvas").getContext("webgl2"))`);
    if (typeof name === "string") return name;
  }
  return undefined;
}
