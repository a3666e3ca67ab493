// The questions that the page asks. None changes anything.
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { compile } from "../../../../build/compile.mjs";
import type { Shoal } from "../../../../src/api.ts";
import { LARGEST_RELEASE, LAST_NUMBER, pickKey } from "../../../common/collection/format.ts";
import { wholeNumber } from "../../../common/core/numbers.ts";
import type { Script } from "../../../common/script/script.ts";
import { normaliseHash } from "../../../common/tokens/hash.ts";
import { seededHashes } from "../../../common/tokens/series.ts";
import { countFacets, kindOf, meeting } from "../../../common/web/facets.ts";
import { releaseReach } from "../../compose/pool.ts";
import { readPasted } from "../../palettes/colours/pasted.ts";
import { findPalette } from "../../palettes/lookup.ts";
import type { Proposal, ProposeOptions } from "../../palettes/propose.ts";
import type { Answers } from "../protocol.ts";
import { offers, review } from "./release.ts";
import { deal, TRIES } from "./series.ts";
import { forecastMix, judgeShares } from "./steering.ts";
import type { Workshop } from "./workshop.ts";

/** A palette is judged on this many tokens, of as many kinds as turn up in this many tries. */
const TRIAL_TOKENS = 4;
const TRIAL_TRIES = 100;
const MOST_CANDIDATES = 1000;

type Answerers = { [Name in keyof Answers]: (query: URLSearchParams) => Promise<Answers[Name]> };

export const hashIn = (query: URLSearchParams): string => normaliseHash(query.get("hash") ?? "");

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
  const scriptIn = (query: URLSearchParams): Script => workshop.builds.script(query.get("build"));
  return {
    tokens: async (query): Promise<Answers["tokens"]> =>
      deal(workshop.script.shoal, {
        seed: query.get("seed") ?? "",
        mintable: query.has("mintable"),
        where: query.getAll("where"),
        from: numberIn(query, "from", Number.MAX_SAFE_INTEGER - TRIES),
        kin: query.has("kin") ? scriptIn(query).shoal.traits(normaliseHash(query.get("kin") ?? "")) : undefined,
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
      const { shoal, edition: present } = workshop.script;
      return picks.flatMap(({ hash, edition }) => (edition === present && passes(shoal.traits(hash)) ? hash : []));
    },

    async starTraits(): Promise<Answers["starTraits"]> {
      const { picks } = await workshop.state();
      const shoalOf = (edition: number): Shoal | undefined => workshop.builds.ofEdition(edition)?.script.shoal;
      return Object.fromEntries(picks.map((pick) => [pickKey(pick), shoalOf(pick.edition)?.traits(pick.hash) ?? {}]));
    },

    traits: async (query): Promise<Answers["traits"]> => scriptIn(query).shoal.traits(hashIn(query)),

    async rarity(query): Promise<Answers["rarity"]> {
      const build = workshop.builds.find(query.get("build"));
      const { sample, rarity } = await workshop.census(build);
      const facets = query.has("where") ? countFacets(sample, query.getAll("where")) : rarity;
      return { build: build.id, rarity, facets };
    },

    async rank(query): Promise<Answers["rank"]> {
      const traits = scriptIn(query).shoal.traits(hashIn(query));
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
      offers(workshop, hashIn(query), numberIn(query, "place"), query.getAll("passed")),

    steer: (query): Promise<Answers["steer"]> => forecastMix(workshop, query.getAll("share")),

    progress: async (): Promise<Answers["progress"]> => workshop.jobs.progress(),
  };
}
