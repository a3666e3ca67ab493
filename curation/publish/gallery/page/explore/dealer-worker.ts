// Runs in a worker, after the token's script. It answers what the studio's server answers, so that no painting is waited for.
import type { Shoal, Traits } from "../../../../../src/api.ts";
import { messageOf } from "../../../../common/core/errors.ts";
import type { Rarity } from "../../../../common/rarity/rarity.ts";
import type { Designed } from "../../../../common/tokens/choices.ts";
import { mintableToken } from "../../../../common/tokens/mintable.ts";
import { type Design, describeDesign, listVariants, type Variant } from "../../../../common/tokens/variants.ts";
import { type Batch, dealBatch, type Search } from "../../../../common/web/deal.ts";
import { countFacets } from "../../../../common/web/facets.ts";

declare const shoal: Shoal;

/** Enough to tell which values go with a filter, and few enough for a phone. */
const SAMPLE = 3000;
let sample: Traits[] | undefined;

const answers = {
  deal: (seed: string, search: Search): Promise<Batch> =>
    dealBatch(shoal, (index) => mintableToken(seed, index), search),
  describe: (token: Designed): Design => describeDesign(shoal, token),
  listVariants: (token: Designed, trait: string, values: Shoal["values"]): Variant[] =>
    listVariants({ ...shoal, values }, token, trait),
  countFacets(where: string[]): Rarity {
    sample ??= Array.from({ length: SAMPLE }, (_, index) => shoal.traits(mintableToken("facets", index).hash));
    return countFacets(sample, where);
  },
};

export type Answers = typeof answers;

addEventListener(
  "message",
  async ({ data: [name, ...given], ports: [reply] }: MessageEvent<[keyof Answers, ...unknown[]]>) => {
    try {
      reply.postMessage({ answer: await Reflect.apply(answers[name], answers, given) });
    } catch (error) {
      reply.postMessage({ fault: messageOf(error) });
    }
  },
);
