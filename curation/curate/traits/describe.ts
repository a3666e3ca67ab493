// The traits of any number of tokens, a batch at a time, on every core.
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Traits } from "../../../src/api.ts";
import type { Sequence } from "../../common/choosing/choose.ts";
import { counted, note, withProgress } from "../../common/core/progress.ts";
import { scriptFinder } from "../../common/script/editions.ts";
import type { Script } from "../../common/script/script.ts";
import { drawnBy } from "../../common/tokens/details.ts";
import type { Token } from "../../common/tokens/token.ts";
import { isDesigned, warnOfUnmet } from "../../common/tokens/unmet.ts";

export type Described = Token & { traits: Traits };

export interface Batch {
  given: Token[];
  described: Described[];
}

interface Dealer {
  /** Answers come in the order of the calls. */
  deal(tokens: [Script, Token][]): Promise<Traits[]>;
  close(): unknown;
}

const BATCH = 250;
/** To hold a designed token against its traits is to pack it, which takes up to a few seconds. */
const MOST_CHECKED = 20;
/** Fewer are done before a thread has warmed up. */
const LEAST_FOR_THREADS = 5000;
/** Printing keeps up with no more. */
const MOST_THREADS = 4;
/** A thread's garbage dies young, and would otherwise be given four times the room. */
const THREAD_LIMITS = { maxYoungGenerationSizeMb: 12 };

const HERE: Dealer = {
  deal: async (tokens) => tokens.map(([{ shoal }, { hash, set }]) => shoal.traits(hash, set)),
  close: () => {},
};

function openThread(): Dealer {
  const thread = new Worker(new URL("./thread.mjs", import.meta.url), { execArgv: [], resourceLimits: THREAD_LIMITS });
  const loaded = new Set<Script>();
  const waiting: { resolve(json: string): void; reject(error: Error): void }[] = [];
  thread.on("message", (json: string) => waiting.shift()?.resolve(json));
  thread.on("error", (error) => waiting.shift()?.reject(error));
  return {
    async deal(tokens) {
      const fresh = [...new Set(tokens.map(([script]) => script))].filter((script) => !loaded.has(script));
      for (const script of fresh) loaded.add(script);
      thread.postMessage({
        codes: fresh.map(({ id, code }) => [id, code]),
        tokens: tokens.map(([{ id }, { hash, set }]) => [id, hash, set]),
      });
      return JSON.parse(await new Promise<string>((resolve, reject) => waiting.push({ resolve, reject })));
    },
    close: () => thread.terminate(),
  };
}

/** In the tokens' order. Only a few batches are held at a time. */
export async function* describeTokens(tokens: Sequence, bundle?: string): AsyncGenerator<Batch> {
  const threads = tokens.length < LEAST_FOR_THREADS ? 0 : Math.min(availableParallelism(), MOST_THREADS);
  const dealers = threads > 1 ? Array.from({ length: threads }, openThread) : [HERE];
  const scriptOf = scriptFinder(bundle);
  const coming: Promise<Batch>[] = [];
  const designed = { count: 0, first: [] as [Script, Token][] };
  try {
    for (let number = 0; number * BATCH < tokens.length; number++) {
      const given = tokens.slice(number * BATCH, (number + 1) * BATCH);
      const asked: [Script, Token][] = [];
      for (const token of given) asked.push([await scriptOf(token), token]);
      for (const one of asked) if (isDesigned(...one) && designed.count++ < MOST_CHECKED) designed.first.push(one);
      const batch = dealers[number % dealers.length].deal(asked).then((traits) => ({
        given,
        described: given.map((token, at) => ({ ...drawnBy(token, asked[at][0]), traits: traits[at] })),
      }));
      // A batch that fails is reported when its own turn comes.
      batch.catch(() => {});
      coming.push(batch);
      if (coming.length > 2 * dealers.length) yield* coming.splice(0, 1);
    }
    yield* coming;
  } finally {
    await Promise.all(dealers.map((dealer) => dealer.close()));
  }
  if (designed.count <= MOST_CHECKED) return checkPictures(designed.first);
  note(
    `Not checked: whether the pictures of these ${counted(designed.count, "designed token")} show their traits. ` +
      `traits checks up to ${MOST_CHECKED}, and sheet all that it paints.`,
  );
}

function checkPictures(designed: [Script, Token][]): Promise<void> {
  return withProgress("Checking the pictures", designed.length, async (progress) => {
    for (const [script, token] of designed) {
      await warnOfUnmet(script, token);
      progress.tick();
    }
  });
}
