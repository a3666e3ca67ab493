// What the checks look at. Work that several of them need is done once, when the first one asks.
import type { Browser, Page } from "puppeteer-core";
import type { Shape } from "../../../src/api.ts";
import { openPagePool, type PagePool } from "../../common/browser/page-pool.ts";
import { messageOf } from "../../common/core/errors.ts";
import { withProgress } from "../../common/core/progress.ts";
import { paintPixels } from "../../common/picture/measure.ts";
import { findOverlaps } from "../../common/picture/overlap.ts";
import { paintThumbnail } from "../../common/picture/thumbnail.ts";
import { measureWeakness, type Weakness } from "../../common/picture/weakness.ts";
import type { Script } from "../../common/script/script.ts";
import { sceneDigests } from "./engines.ts";
import { type Capture, captureToken, type Host, RENDER_DELAY_MS, readFxhashSdk } from "./hosts.ts";
import { inTime, NotChecked } from "./verdict.ts";
import { readZip } from "./zip.ts";

export interface Check {
  /** Its name for `--only`. */
  id: string;
  title: string;
  /** Gives a few words on what was found, or throws. */
  run(subject: Subject): Promise<string>;
}

export interface Inputs {
  script: Script;
  /** The checks that take only a few tokens take the first ones. */
  hashes: string[];
  /** The fxhash zip's path. */
  zip?: string;
  /** The longest that one picture may take, in milliseconds. */
  delay?: number;
}

export interface Trial {
  hash: string;
  error?: string;
  shapes?: number;
  overlap?: [number, number];
  weakness?: Weakness;
}

export interface Subject extends Inputs {
  delay: number;
  browser(): Promise<Browser>;
  /** PNG files from `shoal.paint`, made one after the other in one page. */
  paint(...pictures: [hash: string, width: number][]): Promise<Buffer[]>;
  /** One such file, which is painted only once for all the checks. */
  painted(hash: string, width: number): Promise<Buffer>;
  /** The first token, as a host takes it. */
  capture(host: Host): Promise<Capture>;
  /** Any token, from a new copy of the chain's page. `before` runs there first. */
  captureOnChain(hash: string, before?: string): Promise<Capture>;
  /** Every token, packed and painted. */
  trials(): Promise<Trial[]>;
  /** The scenes that each other engine must match. */
  scenesInNode(): Promise<{ hashes: string[]; digests: string[] }>;
  close(): Promise<void>;
}

/** How long a capture goes on watching the canvas after the finished signal. */
const SETTLE_MS = 500;
const ENGINE_TOKENS = 20;

/** `make` is called only once with the same arguments. */
function once<Given extends unknown[], Value>(make: (...given: Given) => Value): (...given: Given) => Value {
  const made: Record<string, Value> = {};
  return (...given) => {
    made[given.join()] ??= make(...given);
    return made[given.join()];
  };
}

/** From the page, which has just packed them, and where an endless loop can be given up. */
async function shapesIn(page: Page, hash: string): Promise<Shape[]> {
  const text = await page.evaluate((hash) => {
    // JSON would make null of such a number, which passes for 0.
    const isBroken = (value: unknown): boolean => typeof value === "number" && !Number.isFinite(value);
    return JSON.stringify(shoal.scene(hash).shapes, (_, value) => (isBroken(value) ? `${value}` : value));
  }, hash);
  return JSON.parse(text);
}

export function studySubject(inputs: Inputs): Subject {
  const { script, hashes, zip, delay = RENDER_DELAY_MS } = inputs;
  let opened: PagePool | undefined;
  const pages = once(async () => {
    opened = await openPagePool(script.code);
    return opened;
  });
  const browser = async (): Promise<Browser> => (await pages()).browser;
  // A new page of the pool runs the script, and a faulty one may never end.
  const readyPages = once(async () => {
    const pool = await pages();
    const setUp = pool.use(async () => pool);
    return inTime(setUp, Math.max(delay, RENDER_DELAY_MS));
  });

  async function paint(...pictures: [string, number][]): Promise<Buffer[]> {
    return (await readyPages()).use(async (page) => {
      const files: Buffer[] = [];
      for (const [hash, width] of pictures) files.push(await inTime(paintThumbnail(page, { hash }, width), delay));
      return files;
    });
  }

  async function capture(host: Host): Promise<Capture> {
    const files = host === "fxhash" && zip ? await readZip(zip) : undefined;
    if (host === "fxhash" && !files && !readFxhashSdk()) throw new NotChecked("there is no zip and no fxhash SDK");
    return captureToken(await browser(), host, script.code, hashes[0], { zip: files, settle: SETTLE_MS, delay });
  }

  async function tryToken(page: Page, hash: string): Promise<Trial> {
    const weakness = measureWeakness(await inTime(paintPixels(page, { hash }), delay));
    script.shoal.traits(hash);
    const shapes = await inTime(shapesIn(page, hash), delay);
    return { hash, weakness, shapes: shapes.length, overlap: findOverlaps(shapes, 1)[0] };
  }

  async function tryAll(): Promise<Trial[]> {
    const pool = await readyPages();
    return withProgress("Trying tokens", hashes.length, (progress) => {
      const trials = hashes.map((hash) =>
        pool
          .use((page) => tryToken(page, hash))
          .catch((error): Trial => ({ hash, error: messageOf(error) }))
          .finally(() => progress.tick()),
      );
      return Promise.all(trials);
    });
  }

  return {
    ...inputs,
    delay,
    browser,
    paint,
    painted: once(async (hash: string, width: number) => (await paint([hash, width]))[0]),
    capture: once(capture),
    captureOnChain: async (hash, before) =>
      captureToken(await browser(), "Art Blocks", script.code, hash, { before, delay }),
    trials: once(tryAll),
    scenesInNode: once(async () => {
      const few = hashes.slice(0, ENGINE_TOKENS);
      return { hashes: few, digests: await sceneDigests("Node", script.code, few) };
    }),
    close: async (): Promise<void> => opened?.close(),
  };
}
