// Today's commands against the released ones, each run whole as a user runs it.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../curation/common/core/files.ts";
import { withScratch } from "../../curation/common/core/scratch.ts";
import { formatTable } from "../../curation/common/core/table.ts";
import { median, type Verdict } from "./figures.ts";
import { checkOutRelease } from "./release.ts";

const ONE = "render --count 1 --seed tide --force --out prints";
export const COMMANDS = {
  print: { title: "A print of 45 megapixels", words: `${ONE} --width 6000`, rounds: 3, paints: true },
  film: { title: "A film 1,080 px wide", words: `${ONE} --format mp4`, rounds: 1, paints: true },
  sheet: { title: "A sheet of 24", words: "sheet --count 24 --seed tide --out sheet.png", rounds: 3, paints: true },
  traits: { title: "The traits of 50,000", words: "traits --count 50000 --seed tide", rounds: 3, paints: false },
};
/** Makes a process end by telling the most memory that it held, in kilobytes. */
const TELL_PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

function run(root: string, cwd: string, words: string) {
  const args = ["--import", TELL_PEAK, join(root, "curation/bin.mjs"), ...words.split(" ")];
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, stdio: ["ignore", "ignore", "pipe"] });
  if (status !== 0) throw new Error(`shoal ${words} failed:\n${stderr}`);
  const said = `${stderr}`.trim().split("\n");
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(said.at(-1)) / 1024, said };
}

export function commands(names: string[]): Promise<Verdict[]> {
  return withScratch(async ({ folder }) => {
    checkOutRelease(folder);
    const [released, today] = [folder, PACKAGE_ROOT].map((root) => (words: string) => run(root, folder, words));
    // A first run also compiles the tools, and tests the driver.
    released(`${ONE} --width 16`);
    console.log(`\n${today(`${ONE} --width 16`).said.find((line) => line.startsWith("Painting with"))}`);

    const rows = [["Seconds, median", "released", "today", "--software"]];
    const verdicts: Verdict[] = [];
    for (const name of names) {
      const { title, words, rounds, paints } = COMMANDS[name];
      // They take turns, since a machine's speed drifts.
      const turns = Array.from({ length: rounds }, () => [released(words).seconds, today(words).seconds]);
      const [before, now] = [0, 1].map((side) => median(turns.map((turn) => turn[side])));
      rows.push([
        title,
        before.toFixed(1),
        now.toFixed(1),
        paints ? today(`${words} --software`).seconds.toFixed(1) : "",
      ]);
      verdicts.push({ figure: `${title}: speed against the release`, ratio: before / now });
    }
    console.log(`\n${formatTable(rows, [1, 2, 3])}`);

    if (names.includes("traits")) {
      const [few, many] = [50_000, 250_000].map((count) => today(`traits --count ${count} --seed tide`).megabytes);
      console.log(`\nThe peak of traits: ${few.toFixed(0)} MB for 50,000, and ${many.toFixed(0)} MB for 250,000`);
      verdicts.push({ figure: "Memory at five times the traits", ratio: many / few });
    }
    return verdicts;
  });
}
