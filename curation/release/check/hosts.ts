// Each host's page, and the way in which that host takes a token's picture and traits from it.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Browser, Viewport } from "puppeteer-core";
import { ARTWORK_PAGE, printPage } from "../../../build/artwork/page.ts";
import { withDraft } from "../../../build/drafts.ts";
import type { Choices, Traits } from "../../../src/api.ts";
import { PACKAGE_ROOT } from "../../common/core/files.ts";
import { heightInPixels } from "../../common/picture/size.ts";
import { aspectOf } from "../../common/script/abilities.ts";
import { type Designed, linkChoices } from "../../common/tokens/choices.ts";
import { shortenedHash } from "../../common/tokens/hash.ts";
import { inTime, tooSlow } from "./verdict.ts";
import { type Files, type Site, type VisitOptions, visitSite } from "./visit.ts";

/** "Art Blocks" is the page that the chain gives. Their renderer takes the thumbnail, from a page of their server. */
export const HOSTS = ["Art Blocks", "Art Blocks' renderer", "ABX", "fxhash", "index.html"] as const;
export type Host = (typeof HOSTS)[number];

/** The render delay to set on Art Blocks, and so the longest that a capture here waits unless told otherwise. */
export const RENDER_DELAY_MS = 20_000;
/** How long after `shoal.ready` a host's own signal may come. */
const SIGNAL_GRACE_MS = 2000;

export interface Capture {
  /** The canvas as a PNG `data:` address, read at the very moment of the finished signal. */
  picture: string;
  /** The same canvas, `settle` milliseconds later. */
  laterPicture: string;
  width: number;
  height: number;
  /** The format that the page's script says it has. */
  aspect?: number;
  /** How many canvases the document held. */
  canvases: number;
  /** What the host was told. `index.html` is told nothing, so there they are the traits of `shoal.hash` and `shoal.set`. */
  traits?: Traits;
  /** For each time that traits were reported, whether it was during the script's first run. */
  reports: boolean[];
  /** Whether the host was told of the finish. If not, the picture was taken at `shoal.ready`. */
  isSignalled: boolean;
  /** From the start of the page to the finished signal. */
  milliseconds: number;
  errors: string[];
  requests: string[];
}

interface CaptureOptions extends VisitOptions {
  settle?: number;
  /** The render delay, in milliseconds. */
  delay?: number;
}

/** The fxhash SDK's own file. It is a development dependency, so an installed Shoal lacks it. */
export function readFxhashSdk(): Buffer | undefined {
  const folders = createRequire(import.meta.url).resolve.paths("@fxhash/project-sdk") ?? [];
  const path = folders.map((folder) => join(folder, "@fxhash/project-sdk/dist/fxhash.min.js")).find(existsSync);
  return path ? readFileSync(path) : undefined;
}

/** A JavaScript literal that is safe inside a script element, in a page with no charset. */
const literal = (value: unknown): string =>
  JSON.stringify(value).replace(/<|[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

export const dataAddress = (html: string): string => `data:text/html;base64,${Buffer.from(html).toString("base64")}`;

const GENERATOR_STYLE =
  "html{height:100%}body{min-height:100%;margin:0;padding:0}" +
  "canvas{padding:0;margin:auto;display:block;position:absolute;top:0;bottom:0;left:0;right:0}";

/** No doctype or charset, a centred canvas, and `tokenData` by `let`. */
function generatorPage(code: string, tokenData: string): string {
  return (
    `<html><head><style>${GENERATOR_STYLE}</style><script>let tokenData = ${tokenData};</script></head>` +
    `<body><canvas id='js-canvas'></canvas><script>${code}</script></body></html>`
  );
}

/** As the on-chain generator gives it, with its short hash. A system test holds this against the real one. */
export const artBlocksPage = (code: string, hash: string, tokenId: string = "0"): string =>
  generatorPage(code, literal({ tokenId, hash: shortenedHash(hash) }));

export type ArtBlocksHost = Extract<Host, `Art Blocks${string}`>;

/** A page of a project with PostParams, among its other assets. Made after Art Blocks' source, which cannot run here. */
export function siteWithParams(host: ArtBlocksHost, code: string, hash: string, params: Choices): Site {
  const pageWith = (given: string, data: Choices): string => {
    const externalAssetDependencies = ["some text", data].map((data) => ({
      dependency_type: "ONCHAIN",
      cid: "",
      data,
    }));
    return generatorPage(code, literal({ tokenId: "0", hash: given, externalAssetDependencies }));
  };
  if (host !== "Art Blocks") return { files: { "index.html": pageWith(hash, params) }, entry: "index.html" };
  // The chain's page decodes each text with `atob`, which leaves a character for each byte.
  const asBytes = Object.entries(params).map((pair) => pair.map((text) => Buffer.from(text).toString("latin1")));
  return { files: {}, entry: dataAddress(pageWith(shortenedHash(hash), Object.fromEntries(asBytes))) };
}

/** No canvas, and a stand-in for the three members of `abx` that a token uses. */
export function abxPage(code: string, hash: string): string {
  const abx = `{ tokenData: { seed: ${literal(hash)} }, traits() {}, done() {} }`;
  return `<!doctype html><html><head><script>window.abx = ${abx};</script></head><body><script>${code}</script></body></html>`;
}

function fxhashFiles(code: string): Files {
  const sdk = readFxhashSdk();
  if (!sdk) throw new Error("The fxhash SDK is not installed: npm install @fxhash/project-sdk");
  const head = '<!doctype html><html><head><script src="./fxhash.min.js"></script></head>';
  const page = `${head}<body><script src="./shoal.min.js"></script></body></html>`;
  return { "index.html": page, "fxhash.min.js": sdk, "shoal.min.js": code };
}

interface SiteOptions {
  /** What fxhash serves, in place of a plain page with the real SDK. */
  zip?: Files;
  /** The title of the artwork whose script it is, which has an `index.html` of its own. */
  artwork?: string;
}

/** A window that a picture of this width fills, with no part of it cut. */
export const windowFor = (width: number, aspect: number): Viewport => ({ width, height: Math.ceil(width / aspect) });

/** A token as a host serves it. */
export function hostSite(host: Host, code: string, hash: string, { zip, artwork }: SiteOptions = {}): Site {
  const query = encodeURIComponent(hash);
  switch (host) {
    case "Art Blocks":
      return { files: {}, entry: dataAddress(artBlocksPage(code, hash)) };
    case "Art Blocks' renderer":
      return { files: { "index.html": generatorPage(code, literal({ tokenId: "0", hash })) }, entry: "index.html" };
    case "ABX":
      return { files: { "index.html": abxPage(code, hash) }, entry: "index.html" };
    case "fxhash":
      return { files: zip ?? fxhashFiles(code), entry: `index.html?fxhash=${query}&fxcontext=capture&preview=1` };
    case "index.html": {
      // The script need not be the build, whose draft the page on disk names.
      const page = readFileSync(join(PACKAGE_ROOT, "index.html"), "utf8");
      const files: Files = artwork
        ? { [ARTWORK_PAGE]: printPage(page, { title: artwork, controls: true }, []), "dist/script.min.js": code }
        : { "index.html": withDraft(page), "dist/shoal.min.js": code };
      return { files, entry: `${artwork ? ARTWORK_PAGE : "index.html"}?hash=${query}` };
    }
  }
}

/** The same, with the token's choices in the address. Only `index.html` should heed them. */
export function siteWithChoices(host: Host, code: string, { hash, set }: Designed, options?: SiteOptions): Site {
  const { files, entry } = hostSite(host, code, hash, options);
  if (!set) return { files, entry };
  // A data: address has no query.
  const joint = entry.startsWith("data:") ? "#" : entry.includes("?") ? "&" : "?";
  return { files, entry: entry + joint + linkChoices(set).slice("&".length) };
}

/** How each host hears of the traits and of the finish. They run in the page, with `watch`'s functions in reach. */
const LISTENERS: Record<Host, { listen: string; signal?: string; viewport?: Viewport }> = {
  "Art Blocks": { listen: 'whenSet("$features", report);' },
  "Art Blocks' renderer": {
    // Unless the script asks for the signal while it first runs, the renderer waits out its delay.
    listen: `seen.isSignalled = false;
      whenSet("$features", report);
      whenSet("$useRenderPreview", (asks) => { seen.isSignalled = asks === true && document.currentScript !== null; });
      window.$renderPreview = () => seen.isSignalled && finish();`,
    signal: "$renderPreview()",
  },
  ABX: {
    listen: 'whenSet("abx", (abx) => Object.assign(abx, { traits: report, done: finish }));',
    signal: "abx.done()",
  },
  fxhash: {
    listen: `whenSet("$fx", (fx) => {
        const { features } = fx;
        fx.features = (traits) => { features.call(fx, traits); report(fx._features); };
      });
      addEventListener("fxhash-preview", finish);`,
    signal: "$fx.preview()",
    viewport: { width: 800, height: 800 },
  },
  "index.html": { listen: 'addEventListener("load", () => { seen.traits = shoal.traits(shoal.hash, shoal.set); });' },
};

const watch = ({ listen, signal }: (typeof LISTENERS)[Host]): string => `{
  const now = performance.now.bind(performance);
  const seen = { reports: [], isSignalled: ${Boolean(signal)} };
  let finish;
  globalThis.captured = new Promise((resolve) => {
    const fail = (fault) => resolve({ fault });
    finish = () => {
      if (seen.picture) return;
      const canvases = document.querySelectorAll("canvas");
      if (canvases.length === 0) return fail("there is no canvas at the finished signal");
      const [{ width, height }] = canvases;
      const milliseconds = now();
      seen.aspect = globalThis.shoal?.aspect;
      resolve(Object.assign(seen, { width, height, milliseconds, canvases: canvases.length, picture: canvases[0].toDataURL() }));
    };
    addEventListener("load", () => {
      if (!globalThis.shoal?.ready) return fail("shoal.ready is not set");
      const onReady = seen.isSignalled ? () => setTimeout(fail, ${SIGNAL_GRACE_MS}, "${signal} is never called") : finish;
      shoal.ready.then(onReady, (error) => fail("shoal.ready is rejected: " + error));
    });
  });
  const report = (traits) => {
    seen.traits = { ...traits };
    seen.reports.push(document.currentScript !== null);
  };
  const whenSet = (name, hear) => {
    let value;
    Object.defineProperty(window, name, { configurable: true, get: () => value, set: (given) => hear(value = given) });
  };
  ${listen}
}`;

/** Takes a token from any page in a host's way. Throws if the page never finishes. */
export async function captureSite(
  browser: Browser,
  host: Host,
  site: Site,
  { settle = 0, delay = RENDER_DELAY_MS, before = "", ...options }: CaptureOptions = {},
): Promise<Capture> {
  const listener = LISTENERS[host];
  const visit = await visitSite(browser, site, {
    viewport: listener.viewport,
    ...options,
    before: `${watch(listener)}\n${before}`,
  });
  try {
    const { errors, requests, page } = visit;
    const { fault, ...seen } = (await inTime(page.evaluate("captured"), delay)) as Capture & { fault?: string };
    if (fault) throw new Error([fault, ...errors].join(": "));
    // A script that paints as it loads has had its time before the wait above begins.
    if (seen.milliseconds > delay) throw tooSlow(delay);
    if (settle === 0) return { ...seen, laterPicture: seen.picture, errors, requests };
    await new Promise((resolve) => setTimeout(resolve, settle));
    const laterPicture = (await page.evaluate('document.querySelector("canvas")?.toDataURL() ?? ""')) as string;
    return { ...seen, laterPicture, errors, requests };
  } finally {
    await visit.close();
  }
}

/** Opens a token on a host, and takes its picture and traits as that host does. */
export function captureToken(
  browser: Browser,
  host: Host,
  code: string,
  hash: string,
  options: CaptureOptions & SiteOptions = {},
): Promise<Capture> {
  return captureSite(browser, host, hostSite(host, code, hash, options), options);
}

const LONGEST_SIDE = 20;

/** `4:5`, `16:9`, or where no small numbers give it, `1.414:1`. */
function nameFormat(aspect: number): string {
  for (let height = 1; height <= LONGEST_SIDE; height++) {
    const width = Math.round(aspect * height);
    if (width / height === aspect) return `${width}:${height}`;
  }
  return `${aspect.toFixed(3)}:1`;
}

/** What any host would object to in a capture, whatever the picture is. */
export function pageFaults(capture: Capture): string[] {
  const { picture, laterPicture, width, height, canvases, errors, requests } = capture;
  const aspect = aspectOf(capture);
  return [
    ...errors,
    ...requests.map((address) => `the page asks for ${address}`),
    canvases !== 1 && `the page holds ${canvases} canvases`,
    (width === 0 || height !== heightInPixels(width, aspect)) &&
      `the canvas is ${width} x ${height} px, not ${nameFormat(aspect)}`,
    laterPicture !== picture && "the canvas changes after the finished signal",
  ].filter((fault) => typeof fault === "string");
}
