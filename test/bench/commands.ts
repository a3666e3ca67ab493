// Today's commands against the released ones, each run whole as a user runs it.
import { spawnSync } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../curation/common/core/files.ts";
import { withScratch } from "../../curation/common/core/scratch.ts";
import { formatTable } from "../../curation/common/core/table.ts";
import { median, type Verdict } from "./figures.ts";
import { clone, install, npm, RELEASED_COMMIT } from "./release.ts";

const HASH = "0x94d53aa4279bdbb777efbf59f7580bfe0f6ef477ad891dc6dd62377b0891b6c9";
const RENDER = `render ${HASH} --force --out prints`;
const ONE = "render --count 1 --seed tide --force --out prints";
const SHEET = "sheet --count 24 --seed tide --out sheet.png";

interface Trial {
  title: string;
  words: string;
  rounds: number;
  isInstalled?: boolean;
  /** With nothing compiled, and no verdict on the driver. */
  isFirst?: boolean;
}

const onBothDrivers = (trial: Trial): Trial[] => [
  trial,
  { ...trial, title: `${trial.title}, with --software`, words: `${trial.words} --software` },
];

export const COMMANDS: Record<string, Trial[]> = {
  start: [
    { title: "traits HASH", words: `traits ${HASH}`, rounds: 15 },
    { title: "traits HASH, installed", words: `traits ${HASH}`, rounds: 15, isInstalled: true },
  ],
  render: onBothDrivers({ title: "render HASH", words: RENDER, rounds: 7 }),
  first: [{ title: "The first render on a machine", words: RENDER, rounds: 3, isFirst: true }],
  print: onBothDrivers({ title: "A print of 45 megapixels", words: `${ONE} --width 6000`, rounds: 3 }),
  film: onBothDrivers({ title: "A film 1,080 px wide", words: `${ONE} --format mp4`, rounds: 1 }),
  sheet: onBothDrivers({ title: "A sheet of 24", words: SHEET, rounds: 3 }),
  traits: [{ title: "The traits of 50,000", words: "traits --count 50000 --seed tide", rounds: 3 }],
};
/** Makes a process end by telling the most memory that it held, in kilobytes. */
const TELL_PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

/** Runs in `home`, and keeps its caches there. */
function run(root: string, home: string, words: string, { flags = [], env = {} } = {}) {
  const args = [...flags, join(root, "curation/bin.mjs"), ...words.split(" ")];
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, {
    cwd: home,
    env: { ...process.env, SHOAL_CACHE: home, TMPDIR: home, ...env },
    stdio: ["ignore", "ignore", "pipe"],
  });
  if (status !== 0) throw new Error(`shoal ${words} failed:\n${stderr}`);
  return { seconds: (performance.now() - start) / 1000, said: `${stderr}`.trim().split("\n") };
}

function growthOfMemory(home: string): Verdict {
  const [few, many] = [50_000, 250_000].map((count) => {
    const { said } = run(PACKAGE_ROOT, home, `traits --count ${count} --seed tide`, { flags: ["--import", TELL_PEAK] });
    return Number(said.at(-1)) / 1024;
  });
  console.log(`\nThe peak of traits: ${few.toFixed(0)} MB for 50,000, and ${many.toFixed(0)} MB for 250,000`);
  return { figure: "Memory at five times the traits", ratio: many / few };
}

export function commands(names: string[]): Promise<Verdict[]> {
  return withScratch(async ({ folder }) => {
    const trials = names.flatMap((name) => COMMANDS[name]);
    const checkouts = [clone(RELEASED_COMMIT, join(folder, "released")), PACKAGE_ROOT];
    npm(checkouts[0], "ci", "--omit=dev");
    const installs = trials.some(({ isInstalled }) => isInstalled)
      ? checkouts.map((checkout, side) => install(checkout, join(folder, `project-${side}`)))
      : [];
    // After this both are compiled, and have tested the driver.
    for (const root of [...installs, ...checkouts]) {
      const { said } = run(root, folder, `${ONE} --width 16`, { env: { SHOAL_TEST_DRIVER: "1" } });
      if (root === PACKAGE_ROOT) console.log(`\n${said.find((line) => line.startsWith("Painting with"))}`);
    }

    const rows = [["Seconds, median", "released", "today"]];
    const verdicts: Verdict[] = [];
    for (const { title, words, rounds, isInstalled, isFirst } of trials) {
      const time = (root: string) => run(root, isFirst ? mkdtempSync(join(folder, "new-")) : folder, words).seconds;
      // They take turns, since a machine's speed drifts.
      const turns = Array.from({ length: rounds }, () => (isInstalled ? installs : checkouts).map(time));
      const [before, now] = [0, 1].map((side) => median(turns.map((turn) => turn[side])));
      rows.push([title, before.toFixed(2), now.toFixed(2)]);
      verdicts.push({ figure: `${title}: time against the release`, ratio: now / before });
    }
    console.log(`\n${formatTable(rows, [1, 2])}`);
    return names.includes("traits") ? [...verdicts, growthOfMemory(folder)] : verdicts;
  });
}
