// Stand-ins for the hosts that take a pack: how each gives a token to the page, and hears of its traits and its finish.
import type { Browser, Viewport } from "puppeteer-core";
import { PAGE, type Upload } from "../../../build/upload.ts";
import { widthOfLikeArea } from "../../common/picture/weakness.ts";
import { aspectOf } from "../../common/script/abilities.ts";
import type { Script } from "../../common/script/script.ts";
import type { HostId } from "../pack/hosts.ts";
import { MANIFEST, packFiles } from "../pack/pack.ts";
import { type Capture, RENDER_DELAY_MS, windowFor } from "./hosts.ts";
import { inTime, tooSlow } from "./verdict.ts";
import { visitSite } from "./visit.ts";

/** The script knows fxhash by itself, and is checked there with the real SDK. */
export type AdaptedHost = Exclude<HostId, "fxhash">;

interface StandIn {
  /** The query with which the host opens a token for its capture. */
  query(hash: string): string;
  /** In place of the host's script in the zip. Like the real one, it makes up what the address lacks. */
  sdk?: string;
  /** What the host sets up before the page's first line. */
  before?(query: URLSearchParams): string;
  policy: string;
  /** Where it is not the artist's to choose. */
  viewport?(files: Upload): Viewport;
  signal: string;
}

/** At 4:5, where the artist chooses the window. */
const WINDOW_WIDTH = 400;
/** Stricter than any host is known to be. */
const ZIP_POLICY = "sandbox allow-scripts; default-src 'self'";
const INLINE_POLICY = "sandbox allow-scripts; default-src 'none'; script-src 'unsafe-inline'; img-src data: blob:";
const OTHER_HASH = `0x${"5a".repeat(32)}`;
const ASKED = "const asked = (name) => new URLSearchParams(location.search).get(name);";
const MADE_UP = '"".padEnd(64, Math.random().toString(16).slice(2))';

export const STAND_INS: Record<AdaptedHost, StandIn> = {
  verse: {
    query: (hash) =>
      `payload=${encodeURIComponent(btoa(JSON.stringify({ hash, editionNumber: 7, totalEditions: 50 })))}&machine=true`,
    before: () => `Object.defineProperty(window, "$artifact", { set: ({ features }) => host.report(features) });
      console.info = (text) => text === "###verse-preview-capture" && host.finish();`,
    policy: ZIP_POLICY,
    signal: 'console.info("###verse-preview-capture")',
  },
  highlight: {
    query: (hash) => `bh=${OTHER_HASH}&h=${hash}&tid=7&s=50&ic=0&pr=1`,
    sdk: `${ASKED}
      const hl = {
        tx: { hash: asked("h") || "0x" + ${MADE_UP}, tokenId: asked("tid") || "1" },
        token: { host, setTraits(traits) { this.host.report(traits); }, capturePreview() { this.host.finish(); } },
      };`,
    policy: ZIP_POLICY,
    signal: "hl.token.capturePreview()",
  },
  bootloader: {
    query: (hash) => `s=${hash.replace(/^0x/, "")}&i=7&c=true`,
    sdk: `${ASKED}
      window.$bootloader = {
        host,
        hash: (asked("s") || ${MADE_UP}).replace(/^0x/, "").padStart(64, "0"),
        setFeatures(traits) { this.host.report(traits); },
        capture() { this.host.finish(); },
      };`,
    policy: ZIP_POLICY,
    viewport: (files) => JSON.parse(`${files[MANIFEST]}`).capture.viewPortDimension,
    signal: "$bootloader.capture()",
  },
  aleatory: {
    query: (hash) => `seed=${hash}`,
    // Its page has no address, so the seed must come from `$alea`. Its clock stands still.
    before: (query) => `const seed = ${JSON.stringify(query.get("seed") ?? "")};
      window.$alea = { seed, features: host.report, ready: host.finish };
      history.replaceState(null, "", location.href.replace(/seed=[^&]*/, ""));
      Date.now = performance.now = () => 0;`,
    policy: INLINE_POLICY,
    viewport: () => ({ width: 1000, height: 1000 }),
    signal: "$alea.ready()",
  },
};

/** An adapter signals before `shoal.ready` resolves, so by then the host has heard all that it ever will. */
const WATCH = `{
  const now = performance.now.bind(performance);
  const seen = { reports: [], isSignalled: false };
  const look = () => {
    const canvases = document.querySelectorAll("canvas");
    const [{ width, height }] = canvases;
    const words = document.body.innerText.trim();
    return { width, height, words, canvases: canvases.length, picture: canvases[0].toDataURL(), milliseconds: now() };
  };
  window.host = {
    report(traits) {
      seen.traits = { ...traits };
      seen.reports.push(document.currentScript !== null);
    },
    finish: () => seen.isSignalled || Object.assign(seen, look(), { isSignalled: true }),
    async capture() {
      if (!window.shoal?.ready) throw new Error("shoal.ready is not set");
      await shoal.ready;
      await new Promise((resolve) => setTimeout(resolve, 100));
      const later = look();
      return { ...later, ...seen, laterPicture: later.picture, aspect: shoal.aspect };
    },
  };
}`;

export interface PackCapture extends Capture {
  /** What is written on the page, and so would be in a screenshot. */
  words: string;
}

/** Packs the script for a host, and opens that as the host's capture does. */
export async function capturePack(
  browser: Browser,
  host: AdaptedHost,
  script: Script,
  { query, delay = RENDER_DELAY_MS }: { query: string; delay?: number },
): Promise<PackCapture> {
  const [standIn, aspect] = [STAND_INS[host], aspectOf(script.shoal)];
  const files = await packFiles(host, script, standIn.sdk);
  const { page, errors, requests, close } = await visitSite(
    browser,
    { files, entry: `${PAGE}?${query}` },
    {
      viewport: standIn.viewport?.(files) ?? windowFor(widthOfLikeArea(WINDOW_WIDTH, aspect), aspect),
      before: `${WATCH}\n{ ${standIn.before?.(new URLSearchParams(query)) ?? ""} }`,
      headers: { "content-security-policy": standIn.policy },
    },
  );
  try {
    const seen = (await inTime(page.evaluate("host.capture()"), delay)) as PackCapture;
    if (seen.milliseconds > delay) throw tooSlow(delay);
    return { ...seen, errors, requests };
  } finally {
    await close();
  }
}
