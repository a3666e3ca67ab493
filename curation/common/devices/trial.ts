// Finds the machine's own driver, and holds its pictures of the device test against software WebGL's.
import { PNG } from "pngjs";
import { type Driver, DriverError } from "../browser/driver.ts";
import type { FoundBrowser } from "../browser/find.ts";
import { startWithWebgl } from "../browser/launch.ts";
import { type PagePool, withPagePool } from "../browser/page-pool.ts";
import { counted, type Progress, type Track } from "../core/progress.ts";
import { paintView } from "../picture/thumbnail.ts";
import { aspectOf } from "../script/abilities.ts";
import type { Script } from "../script/script.ts";
import type { Designed } from "../tokens/choices.ts";
import { compareView } from "./compare.ts";
import { coveringTokens, viewsOf } from "./views.ts";

/** With no display, Chromium on Linux reaches a driver only through EGL, which it does not take by itself. */
const WAYS = [
  ...(process.platform === "linux" ? [["--enable-gpu", "--use-angle=gl-egl", "--ignore-gpu-blocklist"]] : []),
  ["--enable-gpu"],
];

export async function findOwnDriver(found: FoundBrowser): Promise<Required<Driver> | undefined> {
  for (const flags of WAYS) {
    const started = await startWithWebgl(found, flags).catch(() => undefined);
    await started?.browser.close();
    if (started && !started.name.includes("SwiftShader")) return { name: started.name, flags };
  }
  return undefined;
}

/** What is wrong with the driver's pictures; nothing if it passes. */
export async function findFault(driver: Driver, { code, shoal }: Script, track: Track): Promise<string | undefined> {
  const tokens = coveringTokens(shoal);
  const faults: string[] = [];
  async function tryToken(pools: PagePool[], token: Designed): Promise<void> {
    const { hash, set } = token;
    const views = viewsOf(shoal.scene(hash, undefined, set), aspectOf(shoal));
    const paintAll = (pool: PagePool): Promise<PNG[]> =>
      pool.use(async (page) => {
        const pictures: PNG[] = [];
        for (const view of views) pictures.push(PNG.sync.read(await paintView(page, token, view)));
        return pictures;
      });
    const [wanted, got] = await Promise.all(pools.map(paintAll));
    for (const [index, view] of views.entries()) {
      const { isAlike, figures } = compareView(view, wanted[index], got[index]);
      if (!isAlike) faults.push(`"${view.name}" of ${hash.slice(0, 10)} is ${figures}`);
    }
  }
  async function tryAll(pools: PagePool[], progress: Progress): Promise<void> {
    for (const token of tokens) {
      await tryToken(pools, token);
      if (faults.length > 0) return;
      progress.tick();
    }
  }
  const label = `Testing the driver on ${counted(tokens.length, "token")}`;
  try {
    await withPagePool(code, (software) =>
      withPagePool(code, (own) => track(label, tokens.length, (progress) => tryAll([software, own], progress)), driver),
    );
  } catch (error) {
    if (!(error instanceof DriverError)) throw error;
    return "it could not paint";
  }
  return faults[0];
}
