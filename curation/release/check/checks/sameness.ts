// Checks that one token is one picture: each time, at any size, with or without WebGL, in any engine.
import { isDeepStrictEqual } from "node:util";
import { counted } from "../../../common/core/progress.ts";
import { widthOfLikeArea } from "../../../common/picture/weakness.ts";
import { aspectOf } from "../../../common/script/abilities.ts";
import { type Designed, nameToken } from "../../../common/tokens/choices.ts";
import { seededHash } from "../../../common/tokens/series.ts";
import { isDesigned } from "../../../common/tokens/unmet.ts";
import { type Engine, NUDGE, sceneDigests, whyMissing } from "../engines.ts";
import type { Host } from "../hosts.ts";
import { comparePictures, decodePicture } from "../pictures.ts";
import type { Check } from "../subject.ts";
import { failOn, NotChecked } from "../verdict.ts";

const SMALL = 300;
const LARGE = 1200;
/** More than one, because a token may show little of its ground. */
const COMPARED_TOKENS = 3;
/** Two pictures are averaged down to this width, where edge smoothing no longer shows. Levels of 255. */
const ACROSS_SIZES = { width: 100, mean: 6 };
/** At 4:5, as the window of a capture is. */
const WITHOUT_WEBGL = { width: 50, mean: 3 };

const NO_WEBGL = `for (const { prototype } of [HTMLCanvasElement, OffscreenCanvas]) {
  const { getContext } = prototype;
  prototype.getContext = function (kind, options) { return /webgl/.test(kind) ? null : getContext.call(this, kind, options); };
}`;

/** The page on chain, unless the token has choices, which only the script's own page takes. */
const hostOf = ({ set }: Designed): Host => (set ? "index.html" : "Art Blocks");

/** Fails unless the two pictures that `pair` makes of each of the first tokens look alike. */
async function compareTokens(
  all: Designed[],
  limit: { width: number; mean: number },
  pair: (token: Designed) => Promise<(string | Buffer)[]>,
): Promise<string> {
  const tokens = all.slice(0, COMPARED_TOKENS);
  const levels = (mean: number): string => `${mean.toFixed(1)} levels at ${limit.width} px, of ${limit.mean} allowed`;
  let worst = 0;
  for (const token of tokens) {
    const [one, other] = (await pair(token)).map(decodePicture);
    const { mean } = comparePictures(one, other, limit.width);
    failOn([mean > limit.mean && `${nameToken(token)} differs by ${levels(mean)}`]);
    worst = Math.max(worst, mean);
  }
  return `${counted(tokens.length, "token")}, within ${levels(worst)}`;
}

export const repeat: Check = {
  id: "repeat",
  title: "The same picture twice",
  async run({ tokens: [token], capture, captureOn, paint }): Promise<string> {
    const [first, , third] = await paint([token, SMALL], [{ hash: seededHash(token.hash, 0) }, SMALL], [token, SMALL]);
    failOn([!first.equals(third) && "it changes after another token is painted"]);
    const host = hostOf(token);
    const [one, other] = [await (token.set ? captureOn(host, token) : capture(host)), await captureOn(host, token)];
    failOn([one.picture !== other.picture && "it changes from one page to the next"]);
    return "in two pages, and after another token";
  },
};

export const sizes: Check = {
  id: "sizes",
  title: `The same picture at ${SMALL} and ${LARGE} px`,
  run: ({ tokens, paint }): Promise<string> =>
    compareTokens(tokens, ACROSS_SIZES, (token) => paint([token, SMALL], [token, LARGE])),
};

export const withoutWebgl: Check = {
  id: "webgl",
  title: "The same token without WebGL",
  run({ script, tokens, captureOn, painted }): Promise<string> {
    const width = widthOfLikeArea(WITHOUT_WEBGL.width, aspectOf(script.shoal));
    return compareTokens(tokens, { ...WITHOUT_WEBGL, width }, async (token) => {
      const bare = await captureOn(hostOf(token), token, NO_WEBGL);
      failOn([
        ...bare.errors,
        !isDeepStrictEqual(bare.traits, { ...script.shoal.traits(token.hash, token.set) }) && "the traits differ",
      ]);
      return [bare.picture, await painted(token, bare.width)];
    });
  },
};

function agreement(id: string, where: string, engine: Engine, prelude: string = ""): Check {
  return {
    id,
    title: `The same scenes ${where}`,
    async run({ script, scenesInNode }): Promise<string> {
      const missing = whyMissing(engine);
      if (missing) throw new NotChecked(missing);
      const { tokens, digests } = await scenesInNode();
      const others = await sceneDigests(engine, prelude + script.code, tokens);
      const differing = tokens.filter((_, index) => digests[index] !== others[index]);
      failOn([
        differing.length > 0 &&
          `${differing.length} of ${tokens.length} differ from Node's, first ${nameToken(differing[0])}`,
      ]);
      const designed = tokens.filter((token) => isDesigned(script, token)).length;
      return `${counted(tokens.length, "scene")}${designed ? `, ${designed} of them designed` : ""}, to the bit`;
    },
  };
}

export const engines: Check[] = [
  agreement("nudged", "where Math rounds differently", "Node", NUDGE),
  agreement("chromium", "in Chromium", "Chromium"),
  agreement("firefox", "in Firefox", "Firefox"),
  agreement("jsc", "in Safari's JavaScriptCore", "JavaScriptCore"),
];
