// Checks of the token in a host's page.

import { isDeepStrictEqual } from "node:util";
import { messageOf } from "../../../common/core/errors.ts";
import { counted } from "../../../common/core/progress.ts";
import { paintThumbnail } from "../../../common/picture/thumbnail.ts";
import { aspectOf, isFirstEdition } from "../../../common/script/abilities.ts";
import type { Designed } from "../../../common/tokens/choices.ts";
import { shortenedHash } from "../../../common/tokens/hash.ts";
import { hashOfSeed } from "../../../common/tokens/mintable.ts";
import { HOSTS, type Host, hostSite, pageFaults, windowFor } from "../hosts.ts";
import { pictureFault } from "../pictures.ts";
import type { Check, Subject } from "../subject.ts";
import { FORBIDDEN_WORDS, TRIPWIRES } from "../tripwires.ts";
import { failOn, inTime, NotChecked } from "../verdict.ts";
import { visitSite } from "../visit.ts";

/** Tokens painted under the tripwires, in case only some traits lead to one. */
const WATCHED_TOKENS = 12;
const WATCHED_WIDTH = 40;

/** Shows the first token on a host and paints the `others` there, and fails on any tripwire or request. */
async function watch(host: Host, others: Designed[], { script, tokens, browser, delay }: Subject): Promise<void> {
  const site = hostSite(host, script.code, tokens[0].hash, { artwork: script.artwork });
  const { page, requests, close } = await visitSite(await browser(), site, { before: TRIPWIRES });
  try {
    const use = async (): Promise<void> => {
      await inTime(page.evaluate("shoal.ready"), delay);
      for (const token of others) await inTime(paintThumbnail(page, token, WATCHED_WIDTH), delay);
    };
    // A tripped wire may well make the script throw, and is then the better explanation.
    const error = await use().then(() => undefined, messageOf);
    const tripped = (await inTime(page.evaluate("tripped"), delay)) as string[];
    failOn([
      ...tripped.map((name) => `on ${host}, it uses ${name}`),
      ...requests.map((address) => `on ${host}, it asks for ${address}`),
    ]);
    failOn([error]);
  } finally {
    await close();
  }
}

export const isolation: Check = {
  id: "isolation",
  title: "No network, storage, clock or Math.random",
  async run(subject): Promise<string> {
    const [word] = FORBIDDEN_WORDS.exec(subject.script.code) ?? [];
    failOn([word && `its text holds ${word}`]);
    const watched = subject.tokens.slice(0, WATCHED_TOKENS);
    await watch("Art Blocks", watched, subject);
    // Not on fxhash, whose SDK uses Math.random itself.
    await watch("ABX", [], subject);
    await watch("index.html", [], subject);
    return `searched, and watched on ${watched.length} of the tokens`;
  },
};

export const traits: Check = {
  id: "traits",
  title: "Traits are reported synchronously, and once",
  async run({ script, tokens, capture }): Promise<string> {
    const told: Host[] = [];
    let names: string[] = [];
    for (const host of ["Art Blocks", "ABX", "fxhash"] as const) {
      const seen = await capture(host).catch((error) => {
        if (!(error instanceof NotChecked)) throw new Error(`on ${host}, ${messageOf(error)}`);
      });
      if (!seen) continue;
      const own = { ...script.shoal.traits(tokens[0].hash) };
      names = Object.keys(own);
      failOn([seen.reports.length !== 1 && `${host} is told ${seen.reports.length} times`]);
      failOn([
        names.length === 0 && "there are none",
        ...names.map((name) => typeof own[name] !== "string" && `${name} is not text`),
        !seen.reports[0] && `${host} is told after the script has run`,
        !isDeepStrictEqual(seen.traits, own) && `${host} is told other traits than shoal.traits gives`,
      ]);
      told.push(host);
    }
    return `${counted(names.length, "trait")}, to ${told.join(", ")}`;
  },
};

const CAPTURE_IDS: Record<Host, string> = {
  "Art Blocks": "artblocks",
  "Art Blocks' renderer": "thumbnail",
  ABX: "abx",
  fxhash: "fxhash",
  "index.html": "index",
};

export const hostCaptures: Check[] = HOSTS.map((host) => ({
  id: CAPTURE_IDS[host],
  title: `The capture on ${host}`,
  async run({ tokens, capture, painted }): Promise<string> {
    const seen = await capture(host);
    const { picture, width, height, milliseconds, isSignalled } = seen;
    failOn(pageFaults(seen));
    const fault = pictureFault(picture, await painted({ hash: tokens[0].hash }, width));
    failOn([fault && `the picture differs from shoal.paint's ${fault}`]);
    const wait = host === "Art Blocks' renderer" && !isSignalled ? ", with no signal, so it waits out the delay" : "";
    return `${width} x ${height} px after ${(milliseconds / 1000).toFixed(1)} s${wait}`;
  },
}));

/** The generator writes these with 62 digits, and with 2. The first is the hash of a real seed. */
const ZERO_HASHES = [hashOfSeed("0x8702f0312d28930045386e29"), `0x${"0".repeat(63)}1`];

export const zeros: Check = {
  id: "zeros",
  title: "A hash that starts with zeros keeps its picture on chain",
  async run({ script, captureOn, painted }): Promise<string> {
    if (!script.draft && isFirstEdition(script.shoal)) {
      throw new NotChecked("edition 1 shows another picture for 1 hash in 256, and cannot be fixed");
    }
    for (const hash of ZERO_HASHES) {
      const { picture, width, traits } = await captureOn("Art Blocks", { hash });
      const fault = pictureFault(picture, await painted({ hash }, width));
      const isSame = !fault && isDeepStrictEqual(traits, { ...script.shoal.traits(hash) });
      failOn([!isSame && `the chain's page gives ${hash} as ${shortenedHash(hash)}, and shows another token for it`]);
    }
    return `${counted(ZERO_HASHES.length, "hash", "hashes")}, as the on-chain generator shortens them`;
  },
};

/** ABX's still is a screenshot, and with `render.printWidth` one of a window as wide as this. */
const PRINT_WIDTH = 4800;
/** A print has that many more pixels than a capture. */
const PRINT_PATIENCE = 6;

export const abxPrint: Check = {
  id: "abxprint",
  title: `ABX's print, in a window of ${PRINT_WIDTH} px`,
  async run({ script, tokens, browser, delay }): Promise<string> {
    if (isFirstEdition(script.shoal)) throw new NotChecked("edition 1 is not for ABX: it paints at most 3,660 px");
    const site = hostSite("ABX", script.code, tokens[0].hash);
    const viewport = windowFor(PRINT_WIDTH, aspectOf(script.shoal));
    const patience = delay * PRINT_PATIENCE;
    const { page, errors, close } = await visitSite(await browser(), site, { viewport, patience });
    try {
      await inTime(page.evaluate("shoal.ready"), patience);
      const [painted, shown] = await page.$eval("canvas", (canvas) => [canvas.width, canvas.clientWidth]);
      const isSharp = painted === PRINT_WIDTH && shown === painted;
      failOn([
        ...errors,
        !isSharp && `a canvas of ${painted} px is shown ${shown} px wide`,
        (await page.evaluate("shoal.painter")) === "plain" && "it is the plain picture, and not WebGL's",
      ]);
      return "the picture fills it, pixel for pixel";
    } finally {
      await close();
    }
  },
};
