// Runs the script in each JavaScript engine, and gives digests that are equal only if the scenes are, to the bit.
import { type ExecFileException, execFile } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import type { Browser } from "puppeteer-core";
import { launchBrowser } from "../../common/browser/launch.ts";
import { makeScratch, withScratch } from "../../common/core/scratch.ts";
import { type Designed, designedOf } from "../../common/tokens/choices.ts";

export const ENGINES = ["Node", "Chromium", "Firefox", "JavaScriptCore"] as const;
export type Engine = (typeof ENGINES)[number];

/** The engines that may be missing: the variable that names one, its commands, its usual paths, its Debian package. */
const OPTIONAL = {
  Firefox: {
    variable: "SHOAL_FIREFOX",
    commands: ["firefox", "firefox-esr"],
    places: ["/Applications/Firefox.app/Contents/MacOS/firefox", "C:/Program Files/Mozilla Firefox/firefox.exe"],
    debian: "firefox-esr",
  },
  JavaScriptCore: {
    variable: "SHOAL_JSC",
    commands: ["jsc"],
    places: ["/System/Library/Frameworks/JavaScriptCore.framework/Versions/Current/Helpers/jsc"],
    debian: "libjavascriptcoregtk-4.0-bin",
  },
};
const RUN_LIMIT_MS = 300_000;

function findProgram(engine: keyof typeof OPTIONAL): string | undefined {
  const { variable, commands, places } = OPTIONAL[engine];
  const named = process.env[variable];
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  return (named ? [named] : [...onPath, ...places]).find((path) => existsSync(path));
}

/** Why an engine cannot be run here, or nothing if it can. */
export function whyMissing(engine: Engine): string | undefined {
  if (engine === "Node" || engine === "Chromium" || findProgram(engine)) return undefined;
  return `${engine} is not installed (Debian: ${OPTIONAL[engine].debian}; or set ${OPTIONAL[engine].variable})`;
}

function programOf(engine: keyof typeof OPTIONAL): string {
  const path = findProgram(engine);
  if (!path) throw new Error(whyMissing(engine));
  return path;
}

/** Headless Firefox. On Linux it has WebGL only with a display, such as that of `xvfb-run`. */
export async function launchFirefox(preferences: Record<string, unknown> = {}): Promise<Browser> {
  const executablePath = programOf("Firefox");
  const { launch } = await import("puppeteer-core");
  const { folder, signal, remove } = makeScratch();
  try {
    const browser = await launch({
      browser: "firefox",
      executablePath,
      userDataDir: folder,
      env: { ...process.env, TMPDIR: folder },
      // With no name look-ups, Firefox reaches none of its own services.
      extraPrefsFirefox: { "webgl.force-enabled": true, "network.dns.disabled": true, ...preferences },
      signal,
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
      timeout: 90_000,
      protocolTimeout: RUN_LIMIT_MS,
    });
    // Later, because closing the browser still writes in its folder.
    browser.process()?.once("exit", () => setTimeout(remove, 200));
    return browser;
  } catch (error) {
    remove();
    throw error;
  }
}

/** In a worker, where the script finds no document and so shows nothing. */
async function runInBrowser(browser: Browser, code: string, expression: string): Promise<string> {
  try {
    const page = await browser.newPage();
    const program = JSON.stringify(`${code}\n;postMessage(${expression})`);
    return (await page.evaluate(`new Promise((resolve, reject) => {
      const worker = new Worker(URL.createObjectURL(new Blob([${program}])));
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = ({ message }) => reject(new Error(message));
    })`)) as string;
  } finally {
    await browser.close();
  }
}

/** In a process of its own, which Ctrl-C or the time limit can end even in an endless loop. */
function runInShell(shell: string, program: string): Promise<string> {
  return withScratch(async ({ folder, signal }) => {
    const file = join(folder, "program.cjs");
    writeFileSync(file, program);
    try {
      return (await promisify(execFile)(shell, [file], { signal, timeout: RUN_LIMIT_MS, maxBuffer: 2 ** 28 })).stdout;
    } catch (error) {
      const { killed, stdout = "", stderr = "", message } = error as ExecFileException;
      if (killed) throw new Error(`the script has not ended after ${RUN_LIMIT_MS / 1000} s`);
      // Node prints an exception on standard error, after the line that threw, and jsc on standard output.
      throw new Error(/^(Exception: )?\w*Error\b.*/m.exec(stdout + stderr)?.[0] ?? message);
    }
  });
}

/** Runs `code` where there is no document, then gives the value of `expression`, which must survive JSON. */
async function runInEngine<Value>(engine: Engine, code: string, expression: string): Promise<Value> {
  const json = `JSON.stringify(${expression})`;
  if (engine === "Node") return JSON.parse(await runInShell(process.execPath, `${code}\n;console.log(${json})`));
  if (engine === "JavaScriptCore") return JSON.parse(await runInShell(programOf(engine), `${code}\n;print(${json})`));
  return JSON.parse(await runInBrowser(await (engine === "Firefox" ? launchFirefox() : launchBrowser()), code, json));
}

/** Mixes in each number's 64 bits: as text, 0 and -0 would look alike. */
export const DIGEST = `(hash, set) => {
  const { imul } = Math;
  const number = new Float64Array(1);
  const halves = new Int32Array(number.buffer);
  let one = 1, other = 2;
  const mix = (word) => {
    one = imul(one ^ word, 0x2c1b3c6d); one ^= one >>> 15;
    other = imul(other + (word | 0) | 0, 0x297a2d39); other ^= other >>> 13;
  };
  const walk = (value) => {
    if (typeof value === "number") { number[0] = value; mix(halves[0]); mix(halves[1]); }
    else if (typeof value === "string") for (let at = 0; at <= value.length; at++) mix(value.charCodeAt(at));
    else if (typeof value === "object") for (const key in value) walk(value[key]);
    else mix(value ? 1 : 0);
  };
  const scene = shoal.scene(hash, undefined, set);
  walk([shoal.traits(hash, set), scene]);
  return scene.shapes.length + " shapes, " + (one >>> 0).toString(16) + "-" + (other >>> 0).toString(16);
}`;

/** One digest of traits and scene for each token. Throws if the engine is missing. */
export function sceneDigests(engine: Engine, code: string, tokens: Designed[]): Promise<string[]> {
  const list = JSON.stringify(tokens.map(designedOf));
  return runInEngine(engine, code, `${list}.map(({ hash, set }) => (${DIGEST})(hash, set))`);
}

/** Put before the script, it makes an engine as different as the standard lets another be, and reverses ties. */
export const NUDGE = `{
  for (const name of "sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh exp expm1 log log1p log2 log10 pow hypot cbrt".split(" ")) {
    const exact = Math[name];
    Math[name] = (...values) => exact(...values) * (1 + Number.EPSILON);
  }
  const { sort } = Array.prototype;
  Array.prototype.sort = function (compare) { return sort.call(this.reverse(), compare); };
}
`;
