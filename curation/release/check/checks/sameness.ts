// Checks that one hash is one picture: each time, at any size, with or without WebGL, in any engine.
import { isDeepStrictEqual } from "node:util";
import { counted } from "../../../common/core/progress.ts";
import { seededHash } from "../../../common/tokens/series.ts";
import { type Engine, NUDGE, sceneDigests, whyMissing } from "../engines.ts";
import { comparePictures, decodePicture } from "../pictures.ts";
import type { Check } from "../subject.ts";
import { failOn, NotChecked } from "../verdict.ts";

const SMALL = 300;
const LARGE = 1200;
/** More than one, because a token may show little of its ground. */
const COMPARED_TOKENS = 3;
/** Two pictures are averaged down to this width, where edge smoothing no longer shows. Levels of 255. */
const ACROSS_SIZES = { width: 100, mean: 6 };
const WITHOUT_WEBGL = { width: 50, mean: 3 };

const NO_WEBGL = `for (const { prototype } of [HTMLCanvasElement, OffscreenCanvas]) {
  const { getContext } = prototype;
  prototype.getContext = function (kind, options) { return /webgl/.test(kind) ? null : getContext.call(this, kind, options); };
}`;

/** Fails unless the two pictures that `pair` makes of each of the first tokens look alike. */
async function compareTokens(
  all: string[],
  limit: { width: number; mean: number },
  pair: (hash: string) => Promise<(string | Buffer)[]>,
): Promise<string> {
  const hashes = all.slice(0, COMPARED_TOKENS);
  const levels = (mean: number): string => `${mean.toFixed(1)} levels at ${limit.width} px, of ${limit.mean} allowed`;
  let worst = 0;
  for (const hash of hashes) {
    const [one, other] = (await pair(hash)).map(decodePicture);
    const { mean } = comparePictures(one, other, limit.width);
    failOn([mean > limit.mean && `${hash} differs by ${levels(mean)}`]);
    worst = Math.max(worst, mean);
  }
  return `${counted(hashes.length, "token")}, within ${levels(worst)}`;
}

export const repeat: Check = {
  id: "repeat",
  title: "The same picture twice",
  async run({ hashes: [hash], capture, captureOnChain, paint }): Promise<string> {
    const [first, , third] = await paint([hash, SMALL], [seededHash(hash, 0), SMALL], [hash, SMALL]);
    failOn([!first.equals(third) && "it changes after another token is painted"]);
    const [one, other] = [await capture("Art Blocks"), await captureOnChain(hash)];
    failOn([one.picture !== other.picture && "it changes from one page to the next"]);
    return "in two pages, and after another token";
  },
};

export const sizes: Check = {
  id: "sizes",
  title: `The same picture at ${SMALL} and ${LARGE} px`,
  run: ({ hashes, paint }): Promise<string> =>
    compareTokens(hashes, ACROSS_SIZES, (hash) => paint([hash, SMALL], [hash, LARGE])),
};

export const withoutWebgl: Check = {
  id: "webgl",
  title: "The same token without WebGL",
  run: ({ script, hashes, captureOnChain, painted }): Promise<string> =>
    compareTokens(hashes, WITHOUT_WEBGL, async (hash) => {
      const bare = await captureOnChain(hash, NO_WEBGL);
      failOn([
        ...bare.errors,
        !isDeepStrictEqual(bare.traits, { ...script.shoal.traits(hash) }) && "the traits differ",
      ]);
      return [bare.picture, await painted(hash, bare.width)];
    }),
};

function agreement(id: string, where: string, engine: Engine, prelude: string = ""): Check {
  return {
    id,
    title: `The same scenes ${where}`,
    async run({ script: { code }, scenesInNode }): Promise<string> {
      const missing = whyMissing(engine);
      if (missing) throw new NotChecked(missing);
      const { hashes, digests } = await scenesInNode();
      const others = await sceneDigests(engine, prelude + code, hashes);
      const differing = hashes.filter((_, index) => digests[index] !== others[index]);
      failOn([
        differing.length > 0 && `${differing.length} of ${hashes.length} differ from Node's, first ${differing[0]}`,
      ]);
      return `${counted(hashes.length, "scene")}, to the bit`;
    },
  };
}

export const engines: Check[] = [
  agreement("nudged", "with Math's last bits nudged", "Node", NUDGE),
  agreement("chromium", "in Chromium", "Chromium"),
  agreement("firefox", "in Firefox", "Firefox"),
  agreement("jsc", "in Safari's JavaScriptCore", "JavaScriptCore"),
];
