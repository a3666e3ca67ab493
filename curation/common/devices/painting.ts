// One job for each of many tokens, on the chosen driver and with its progress shown.
import type { Page } from "puppeteer-core";
import type { Driver } from "../browser/driver.ts";
import { openPagePool, type PagePool } from "../browser/page-pool.ts";
import { withProgress } from "../core/progress.ts";
import type { Script } from "../script/script.ts";
import { type DriverWish, type Workload, withDriver } from "./choose.ts";

export interface Painting {
  driver: Driver;
  /** Each job gets a page that holds its token's script, or else the first script. Results are in the tokens' order. */
  map<Token extends { hash: string; script?: Script }, Result>(
    activity: string,
    tokens: Token[],
    job: (page: Page, token: Token) => Promise<Result>,
  ): Promise<Result[]>;
  /** Runs a job on any page that `map` has opened. */
  use: PagePool["use"];
}

/** `withDriver`, where each script gets its pages when it is first needed, and all are closed however the work ends. */
export function withPainting<Result>(
  scripts: Script[],
  wish: DriverWish & Workload,
  work: (painting: Painting) => Promise<Result>,
): Promise<Result> {
  const { track = withProgress } = wish;
  return withDriver(scripts, wish, (driver) => {
    const opened = new Map<Script, PagePool>();
    const map: Painting["map"] = (activity, tokens, job) =>
      track(activity, tokens.length, async (progress) => {
        const results: Awaited<ReturnType<typeof job>>[] = [];
        const needed = tokens.map(({ script = scripts[0] }) => script);
        for (const script of new Set(needed)) {
          const pages = opened.get(script) ?? (await openPagePool(script.code, { driver }));
          opened.set(script, pages);
          const places = [...tokens.keys()].filter((place) => needed[place] === script);
          await pages.map(places, async (page, place) => {
            results[place] = await job(page, tokens[place]);
            progress.tick();
          });
        }
        return results;
      });
    const closeAll = (): Promise<unknown> => Promise.all([...opened.values()].map((pages) => pages.close()));
    return work({ driver, map, use: (job) => [...opened.values()][0].use(job) }).finally(closeAll);
  });
}
