// What the checks look at. Work that several of them need is done once, when the first one asks.
import type { Browser, Page } from "puppeteer-core";
import type { Shape, Shoal } from "../../../src/api.ts";
import { openPagePool, type PagePool } from "../../common/browser/page-pool.ts";
import { messageOf } from "../../common/core/errors.ts";
import { withProgress } from "../../common/core/progress.ts";
import { paintPixels } from "../../common/picture/measure.ts";
import { findOverlaps } from "../../common/picture/overlap.ts";
import { paintThumbnail } from "../../common/picture/thumbnail.ts";
import { measureWeakness, type Weakness, widthOfLikeArea } from "../../common/picture/weakness.ts";
import { aspectOf } from "../../common/script/abilities.ts";
import type { Script } from "../../common/script/script.ts";
import { type Designed, designedOf, distinctTokens, findClash } from "../../common/tokens/choices.ts";
import { seededDesigns, undealtDesigns } from "../../common/tokens/specimens.ts";
import { warnOfUnmet } from "../../common/tokens/unmet.ts";
import { sceneDigests } from "./engines.ts";
import {
  type Capture,
  captureSite,
  type Host,
  RENDER_DELAY_MS,
  readFxhashSdk,
  siteWithChoices,
  windowFor,
} from "./hosts.ts";
import { inTime, NotChecked } from "./verdict.ts";
import { readZip } from "./zip.ts";

export interface Check {
  /** Its name for `--only`. */
  id: string;
  title: string;
  /** It is left out for Shoal's own scripts, unless `--only` names it. */
  isForArtworks?: boolean;
  /** Gives a few words on what was found, or throws. */
  run(subject: Subject): Promise<string>;
}

export interface Inputs {
  script: Script;
  /** The checks that take only a few tokens take the first ones. A host is given only the hash. */
  tokens: Designed[];
  /** The fxhash zip's path. */
  zip?: string;
  /** The longest that one picture may take, in milliseconds. */
  delay?: number;
}

export interface Trial extends Designed {
  error?: string;
  shapes?: number;
  overlap?: [number, number];
  weakness?: Weakness;
  /** The traits that its picture does not show. */
  unmet?: string[];
  /** Its choices are the check's own, so it need only be sound, and may be dull. */
  isSpecimen?: boolean;
}

export interface Subject extends Inputs {
  delay: number;
  browser(): Promise<Browser>;
  /** PNG files from `shoal.paint`, made one after the other in one page. */
  paint(...pictures: [token: Designed, width: number][]): Promise<Buffer[]>;
  /** One such file, which is painted only once for all the checks. */
  painted(token: Designed, width: number): Promise<Buffer>;
  /** The first token's hash, as a host takes it. */
  capture(host: Host): Promise<Capture>;
  /** Any token, from a new copy of a host's page, with its choices in the address. `before` runs there first. */
  captureOn(host: Host, token: Designed, before?: string): Promise<Capture>;
  /** Every token, the first few of the script's own designs, and a few with the undealt values, packed and painted. */
  trials(): Promise<Trial[]>;
  /** The scenes that each other engine must match. */
  scenesInNode(): Promise<{ tokens: Designed[]; digests: string[] }>;
  close(): Promise<void>;
}

/** How long a capture goes on watching the canvas after the finished signal. */
const SETTLE_MS = 500;
/** At 4:5. */
const WINDOW_WIDTH = 400;
const ENGINE_TOKENS = 20;
/** So many of the script's own designs join the tokens that are tried, and those that the engines compare. */
const CARRIED_TOKENS = { tried: 100, inEngines: 4 };

/** The tokens of the script's own table, each with its choices spelled out. */
export const carriedTokens = ({ designs = {} }: Shoal): Designed[] =>
  Object.entries(designs).map(([hash, set]) => designedOf({ hash, set }));

/** `make` is called only once with the same arguments. */
function once<Given extends unknown[], Value>(make: (...given: Given) => Value): (...given: Given) => Value {
  const made: Record<string, Value> = {};
  return (...given) => {
    const key = JSON.stringify(given);
    made[key] ??= make(...given);
    return made[key];
  };
}

/** From the page, which has just packed them, and where an endless loop can be given up. */
async function shapesIn(page: Page, token: Designed): Promise<Shape[]> {
  const text = await page.evaluate(({ hash, set }) => {
    // JSON would make null of such a number, which passes for 0.
    const isBroken = (value: unknown): boolean => typeof value === "number" && !Number.isFinite(value);
    return JSON.stringify(shoal.scene(hash, undefined, set).shapes, (_, value) =>
      isBroken(value) ? `${value}` : value,
    );
  }, token);
  return JSON.parse(text);
}

const unmetIn = (page: Page, token: Designed): Promise<string[]> =>
  page.evaluate(({ hash, set }) => shoal.unmet?.(hash, set) ?? [], token);

export function studySubject(inputs: Inputs): Subject {
  const { script, tokens, zip, delay = RENDER_DELAY_MS } = inputs;
  const aspect = aspectOf(script.shoal);
  // As a host has them: by the bare hash. One that the script refuses is for the check of the table to name.
  const carried = carriedTokens(script.shoal)
    .map(({ hash }): Designed => ({ hash }))
    .filter((token) => !findClash(script.shoal, token));
  const specimens = once(() => undealtDesigns(script.shoal, tokens[0].hash));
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

  async function paint(...pictures: [Designed, number][]): Promise<Buffer[]> {
    return (await readyPages()).use(async (page) => {
      const files: Buffer[] = [];
      for (const [token, width] of pictures) files.push(await inTime(paintThumbnail(page, token, width), delay));
      return files;
    });
  }

  async function capture(host: Host, token: Designed, options: { before?: string; settle?: number }): Promise<Capture> {
    const files = host === "fxhash" && zip ? await readZip(zip) : undefined;
    if (host === "fxhash" && !files && !readFxhashSdk()) throw new NotChecked("there is no zip and no fxhash SDK");
    const site = siteWithChoices(host, script.code, token, { zip: files, artwork: script.artwork });
    // fxhash has a window of its own.
    const viewport = host === "fxhash" ? {} : { viewport: windowFor(widthOfLikeArea(WINDOW_WIDTH, aspect), aspect) };
    return captureSite(await browser(), host, site, { ...options, ...viewport, delay });
  }

  async function tryToken(page: Page, token: Trial): Promise<Trial> {
    const weakness = measureWeakness(await inTime(paintPixels(page, token), delay));
    script.shoal.traits(token.hash, token.set);
    if (!token.isSpecimen) await inTime(warnOfUnmet(script, token, page), delay);
    const shapes = await inTime(shapesIn(page, token), delay);
    const unmet = await inTime(unmetIn(page, token), delay);
    return { ...token, weakness, unmet, shapes: shapes.length, overlap: findOverlaps(shapes, 1)[0] };
  }

  async function tryAll(): Promise<Trial[]> {
    const pool = await readyPages();
    const tried: Trial[] = [
      ...distinctTokens([...tokens, ...carried.slice(0, CARRIED_TOKENS.tried)]),
      ...specimens().map((token) => ({ ...token, isSpecimen: true })),
    ];
    return withProgress("Trying tokens", tried.length, (progress) => {
      const trials = tried.map((token) =>
        pool
          .use((page) => tryToken(page, token))
          .catch((error): Trial => ({ ...token, error: messageOf(error) }))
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
    painted: once(async (token: Designed, width: number) => (await paint([token, width]))[0]),
    capture: once((host: Host) => capture(host, { hash: tokens[0].hash }, { settle: SETTLE_MS })),
    captureOn: (host, token, before) => capture(host, token, { before }),
    trials: once(tryAll),
    scenesInNode: once(async () => {
      const few = distinctTokens([
        ...tokens.slice(0, ENGINE_TOKENS),
        ...carried.slice(0, CARRIED_TOKENS.inEngines),
        ...seededDesigns(script.shoal, tokens[0].hash),
        ...specimens(),
      ]);
      return { tokens: few, digests: await sceneDigests("Node", script.code, few) };
    }),
    close: async (): Promise<void> => opened?.close(),
  };
}
