// The questions that the page asks. None changes anything.
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { compile } from "../../../../build/compile.mjs";
import type { Traits } from "../../../../src/api.ts";
import { LARGEST_RELEASE, LAST_NUMBER, type Pick, pickKey } from "../../../common/collection/format.ts";
import { wholeNumber } from "../../../common/core/numbers.ts";
import type { Script } from "../../../common/script/script.ts";
import { seededHashes } from "../../../common/tokens/series.ts";
import { describeDesign, listVariants, traitsIfAny, traitsOf } from "../../../common/tokens/variants.ts";
import { TRIES } from "../../../common/web/deal.ts";
import { countFacets, kindOf, meeting } from "../../../common/web/facets.ts";
import { releaseReach } from "../../compose/pool.ts";
import { readPasted } from "../../palettes/colours/pasted.ts";
import { findPalette } from "../../palettes/lookup.ts";
import type { Proposal, ProposeOptions } from "../../palettes/propose.ts";
import type { Answers } from "../protocol.ts";
import { designerOf } from "./builds.ts";
import { choicesIn, tokenIn } from "./designs.ts";
import { offers, review } from "./release.ts";
import { deal } from "./series.ts";
import { forecastMix, judgeShares } from "./steering.ts";
import type { Workshop } from "./workshop.ts";

/** A palette is judged on this many tokens, of as many kinds as turn up in this many tries. */
const TRIAL_TOKENS = 4;
const TRIAL_TRIES = 100;
const MOST_CANDIDATES = 1000;

type Answerers = { [Name in keyof Answers]: (query: URLSearchParams) => Promise<Answers[Name]> };

function numberIn(query: URLSearchParams, name: string, most: number = Number.MAX_SAFE_INTEGER): number {
  return wholeNumber(`"${name}"`, 0, most)(query.get(name) ?? "0");
}

/** In a thread, because it takes seconds, and the verdicts on the last candidates must be saved meanwhile. */
async function propose(workshop: Workshop, options: ProposeOptions): Promise<Proposal> {
  const workerData = { code: workshop.script.code, collection: await workshop.collection(), options };
  const program = await compile(new URL("./propose-thread.ts", import.meta.url));
  const [proposal] = await once(new Worker(program, { workerData }), "message");
  return proposal;
}

export function answerers(workshop: Workshop): Answerers {
  const scriptIn = (query: URLSearchParams): Script => workshop.builds.designer(query.get("build"));
  const traitsIn = (query: URLSearchParams, hash?: string, set?: string): Traits =>
    traitsOf(scriptIn(query).shoal, tokenIn(scriptIn(query), query, hash, set));
  /** None where its script is not here, or no longer takes its choices. */
  const traitsOfStar = (star: Pick): Traits => {
    const build = workshop.builds.ofEdition(star.edition);
    return (build && traitsIfAny(designerOf(build).shoal, star)) ?? {};
  };
  return {
    tokens: async (query): Promise<Answers["tokens"]> =>
      deal(workshop.builds.designer().shoal, {
        seed: query.get("seed") ?? "",
        mintable: query.has("mintable"),
        where: query.getAll("where"),
        set: choicesIn(workshop.builds.designer(), query.getAll("set")),
        from: numberIn(query, "from", Number.MAX_SAFE_INTEGER - TRIES),
        kin: query.has("kin") ? traitsIn(query, "kin", "kinSet") : undefined,
      }),

    async trial(query): Promise<Answers["trial"]> {
      const hashes = seededHashes(query.get("seed") ?? "", TRIAL_TRIES);
      const kinds = hashes.map((hash) => kindOf(workshop.script.shoal.traits(hash)));
      const firstOfEachKind = hashes.filter((_, index) => kinds.indexOf(kinds[index]) === index);
      return [...new Set([...firstOfEachKind, ...hashes])].slice(0, TRIAL_TOKENS);
    },

    async starred(query): Promise<Answers["starred"]> {
      const passes = meeting(query.getAll("where"));
      const { picks } = await workshop.state();
      const { edition } = workshop.script;
      return picks.flatMap((pick) => (pick.edition === edition && passes(traitsOfStar(pick)) ? pick.hash : []));
    },

    async starTraits(): Promise<Answers["starTraits"]> {
      const { picks } = await workshop.state();
      return Object.fromEntries(picks.map((pick) => [pickKey(pick), traitsOfStar(pick)]));
    },

    traits: async (query): Promise<Answers["traits"]> => traitsIn(query),

    design: async (query): Promise<Answers["design"]> =>
      describeDesign(scriptIn(query).shoal, tokenIn(scriptIn(query), query)),

    variants: async (query): Promise<Answers["variants"]> =>
      listVariants(scriptIn(query).shoal, tokenIn(scriptIn(query), query), query.get("trait") ?? ""),

    async rarity(query): Promise<Answers["rarity"]> {
      const build = workshop.builds.find(query.get("build"));
      const { sample, rarity } = await workshop.census(build);
      const set = choicesIn(designerOf(build), query.getAll("set"));
      const tokens = set ? await workshop.designedSample(build, set) : sample;
      const facets = set || query.has("where") ? countFacets(tokens, query.getAll("where")) : rarity;
      return { build: build.id, rarity, facets };
    },

    async rank(query): Promise<Answers["rank"]> {
      const traits = traitsIn(query);
      return { rarerThan: (await workshop.census(workshop.builds.find(query.get("build")))).rarerThan(traits) };
    },

    palette: async (query): Promise<Answers["palette"]> =>
      findPalette(numberIn(query, "seed", LAST_NUMBER), await workshop.collection(), workshop.script.shoal),

    async candidates(query): Promise<Answers["candidates"]> {
      const like = query.get("like") ? readPasted(query.get("like") as string).colors : undefined;
      const { candidates } = await propose(workshop, {
        top: numberIn(query, "top", MOST_CANDIDATES),
        seed: query.get("pool") ?? "",
        tone: (["light", "dark"] as const).find((tone) => tone === query.get("tone")),
        like,
      });
      return { palettes: candidates.map(({ palette }) => palette), like };
    },

    review: (query): Promise<Answers["review"]> => review(workshop, numberIn(query, "edition")),

    async conflict(query): Promise<Answers["conflict"]> {
      const reach = releaseReach(numberIn(query, "count", LARGEST_RELEASE) || 1);
      const { sample } = await workshop.pool();
      return { conflict: judgeShares(query.getAll("share"), sample, reach, await workshop.state()).conflict };
    },

    offers: (query): Promise<Answers["offers"]> =>
      offers(workshop, tokenIn(workshop.builds.designer(), query), numberIn(query, "place"), query.getAll("passed")),

    steer: (query): Promise<Answers["steer"]> => forecastMix(workshop, query.getAll("share")),

    progress: async (): Promise<Answers["progress"]> => workshop.jobs.progress(),
  };
}
