// The frames a second that `A` gives in today's script and in the released one.
import { withBrowser } from "../../curation/common/browser/launch.ts";
import type { Script } from "../../curation/common/script/script.ts";
import { hostSite } from "../../curation/release/check/hosts.ts";
import { visitSite } from "../../curation/release/check/visit.ts";
import { median, printSpread, type Verdict } from "./figures.ts";

const WINDOW = { width: 720, height: 900 };
const TOKENS = 10;

/** Runs in the page. The first second holds the compiling of shaders, and the frames that queue behind it. */
async function countFrames() {
  await shoal.ready;
  dispatchEvent(new KeyboardEvent("keydown", { key: "a" }));
  await new Promise((resolve) => setTimeout(resolve, 1500));
  const start = await new Promise<number>(requestAnimationFrame);
  let [frames, now] = [0, start];
  for (; now - start < 2500; frames++) now = await new Promise<number>(requestAnimationFrame);
  return (frames * 1000) / (now - start);
}

export function swim(script: Script, released: Script, hashes: string[]): Promise<Verdict[]> {
  return withBrowser(async (browser) => {
    const rows: Record<string, number[]> = { Released: [], Today: [] };
    for (const hash of hashes.slice(0, TOKENS)) {
      for (const [name, { code }] of Object.entries({ Released: released, Today: script })) {
        const { page, close } = await visitSite(browser, hostSite("Art Blocks", code, hash), { viewport: WINDOW });
        rows[name].push(await page.evaluate(countFrames));
        await close();
      }
    }
    printSpread("Frames a second", rows, 1);
    const ratio = median(rows.Today) / median(rows.Released);
    return [{ figure: "Frames a second in motion against the release", ratio }];
  });
}
