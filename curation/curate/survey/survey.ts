// The collection's figures over many tokens: weak mints, near twins, variety and untrue traits.

import type { Scene, Shoal, Traits } from "../../../src/api.ts";
import { withProgress } from "../../common/core/progress.ts";
import type { DriverWish } from "../../common/devices/choose.ts";
import { withPainting } from "../../common/devices/painting.ts";
import { coveredCells } from "../../common/picture/likeness.ts";
import { copyScene, paintPixels } from "../../common/picture/measure.ts";
import { type Likeness, likenessOf, type Measure, nearestPairs, TWIN_DISTANCE } from "../../common/picture/twins.ts";
import { LEAST_DETAIL, LEAST_STRUCTURE, measureWeakness, type Weakness } from "../../common/picture/weakness.ts";
import { aspectOf, isFirstEdition } from "../../common/script/abilities.ts";
import type { Script } from "../../common/script/script.ts";
import { type Designed, designedOf, tokenKey } from "../../common/tokens/choices.ts";
import { type Composed, measureVariety, percentileOf, type Variety } from "./variety.ts";

export interface Spread {
  /** A token under this is weak. */
  limit: number;
  minimum: number;
  percentiles: Record<number, number>;
  maximum: number;
}

export interface Closeness {
  /** A pair under this is a pair of near twins. */
  limit: number;
  twins: number;
  nearest: { hashes: [string, string]; distance: number }[];
}

export interface Survey {
  count: number;
  detail: Spread;
  structure: Spread;
  /** The weakest first. */
  weak: (Weakness & Designed & { traits: Traits })[];
  pairs: Record<Measure, Closeness>;
  variety: Variety;
  /** Absent where the traits were not checked. */
  untrue?: (Designed & { faults: string[] })[];
  passed: boolean;
}

interface Observed extends Composed {
  token: Designed;
  weakness: Weakness;
  likeness: Likeness;
  faults: string[];
}

export const PERCENTILES = [1, 5, 25, 50, 75, 95];
const PAIRS_SHOWN = 5;

/** `untrueTraits` names the traits that a scene does not bear out. */
export async function survey(
  script: Script,
  asked: Designed[],
  untrueTraits?: (scene: Scene, script: Shoal) => string[],
  wish: DriverWish = {},
): Promise<Survey> {
  const { shoal } = script;
  const tokens = await withPainting([script], { ...wish, pictures: asked.length }, (painting) =>
    painting.map("Surveying", asked, async (page, token): Promise<Observed> => {
      const pixels = await paintPixels(page, token);
      const scene = await copyScene(page, token);
      const faults = untrueTraits?.(scene, shoal) ?? [];
      const composed = { form: scene.traits.Form, cells: coveredCells(scene.shapes, aspectOf(shoal)) };
      return {
        token: designedOf(token),
        weakness: measureWeakness(pixels),
        likeness: likenessOf(pixels),
        faults,
        ...composed,
      };
    }),
  );
  const weak = tokens
    .filter(({ weakness }) => weakness.strength < 1)
    .map(({ token, weakness }) => ({ ...token, ...weakness, traits: shoal.traits(token.hash, token.set) }))
    .sort((a, b) => a.strength - b.strength);
  const pairs = { colour: await closeness(tokens, "colour"), grey: await closeness(tokens, "grey") };
  const untrue = tokens.filter(({ faults }) => faults.length > 0).map(({ token, faults }) => ({ ...token, faults }));
  const variety = measureVariety(tokens);
  // Edition 1 is not held to the limits of variety.
  if (isFirstEdition(shoal)) variety.passed = undefined;
  return {
    count: tokens.length,
    detail: spread(tokens, "detail", LEAST_DETAIL),
    structure: spread(tokens, "structure", LEAST_STRUCTURE),
    weak,
    pairs,
    variety,
    untrue: untrueTraits && untrue,
    passed: weak.length + pairs.colour.twins + pairs.grey.twins + untrue.length === 0 && variety.passed !== false,
  };
}

function spread(tokens: Observed[], figure: keyof Weakness, limit: number): Spread {
  const sorted = Float64Array.from(tokens, ({ weakness }) => weakness[figure]).sort();
  const at = (percentile: number): number => percentileOf(sorted, percentile);
  const percentiles = Object.fromEntries(PERCENTILES.map((percentile) => [percentile, at(percentile)]));
  return { limit, minimum: sorted[0], percentiles, maximum: at(100) };
}

async function closeness(tokens: Observed[], measure: Measure): Promise<Closeness> {
  const limit = TWIN_DISTANCE[measure];
  const thumbnails = tokens.map(({ likeness }) => likeness[measure]);
  const { nearest, twins } = await withProgress("Comparing", (tokens.length * (tokens.length - 1)) / 2, ({ tick }) =>
    nearestPairs(thumbnails, PAIRS_SHOWN, limit, tick),
  );
  return {
    limit,
    twins,
    nearest: nearest.map(({ first, second, distance }) => ({
      hashes: [tokenKey(tokens[first].token), tokenKey(tokens[second].token)],
      distance,
    })),
  };
}
