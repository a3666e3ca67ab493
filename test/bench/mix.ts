// What dealing again adds to a first picture, with the wide mix and with one that takes as many deals as a mix may.
import { buildScript } from "../../build/script.ts";
import { launchBrowser } from "../../curation/common/browser/launch.ts";
import { PACKAGE_ROOT } from "../../curation/common/core/files.ts";
import { withProgress } from "../../curation/common/core/progress.ts";
import type { Script } from "../../curation/common/script/script.ts";
import { makeMix } from "../../curation/curate/mix/export.ts";
import { printSpread, type Verdict } from "./figures.ts";
import { inFreshPage, NO_SHADER_CACHE } from "./first-frame.ts";

const MIXES = { "The wide mix": ["wide"], "The costliest mix": ["Quantization=4:27"] };
const sum = (values: number[]) => values.reduce((total, value) => total + value);

export async function mix(unmixed: Script, hashes: string[]): Promise<Verdict[]> {
  const codes = { "No mix": unmixed.code };
  for (const [name, shares] of Object.entries(MIXES)) {
    const { table } = await makeMix(shares, withProgress);
    codes[name] = (await buildScript(PACKAGE_ROOT, { standIns: { "src/traits/factors.ts": table } })).code;
  }
  const rows: Record<string, number[]> = {};
  const browser = await launchBrowser(NO_SHADER_CACHE);
  try {
    await inFreshPage(browser, unmixed.code, hashes[0]);
    for (const hash of hashes) {
      for (const [name, code] of Object.entries(codes)) {
        const times = await inFreshPage(browser, code, hash, true);
        for (const part in times) rows[`${name}: ${part}`] = [...(rows[`${name}: ${part}`] ?? []), times[part]];
      }
    }
  } finally {
    await browser.close();
  }
  printSpread("First frame, ms", rows, 1);
  const [traits, picture] = ["traits", "picture"].map((part) => (name: string) => sum(rows[`${name}: ${part}`]));
  return Object.keys(MIXES).flatMap((name) => [
    {
      figure: `${name}: a first picture with its deals, against one without, mean`,
      ratio: 1 + (traits(name) - traits("No mix")) / picture("No mix"),
    },
    { figure: "  its own tokens' first pictures against unmixed ones, mean", ratio: picture(name) / picture("No mix") },
  ]);
}
