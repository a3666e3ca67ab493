// A large print of edition 1: today's `render` against the released one, each run whole as a user runs it.
import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../curation/common/core/files.ts";
import { withScratch } from "../../curation/common/core/scratch.ts";
import { median, printSpread, timed, type Verdict } from "./figures.ts";

const RELEASED_COMMIT = "59a7ed1";
/** 6,000 x 7,500 px. */
const WIDTH = 6000;
const ROUNDS = 2;

export function print(width = WIDTH, rounds = ROUNDS): Promise<Verdict[]> {
  return withScratch(async ({ folder }) => {
    checkOutRelease(folder);
    const seconds = (root: string, pixels: number) => {
      const token = ["--count", "1", "--seed", "tide", "--bundle", join(PACKAGE_ROOT, "dist/edition-1.min.js")];
      const command = ["render", ...token, "--width", `${pixels}`, "--force", "--out", join(folder, "prints")];
      const run = () => execFileSync(process.execPath, [join(root, "curation/bin.mjs"), ...command], { stdio: "pipe" });
      return timed(run) / 1000;
    };
    // A first run also compiles the tools.
    for (const root of [folder, PACKAGE_ROOT]) seconds(root, 16);
    const released: number[] = [];
    const today: number[] = [];
    for (let round = 0; round < rounds; round++) {
      released.push(seconds(folder, width));
      today.push(seconds(PACKAGE_ROOT, width));
    }
    printSpread(`A print ${width} px wide, s`, { "The released render": released, "Today's": today }, 1);
    const ratio = median(released) / median(today);
    return [{ figure: "A print's speed against the released render's", ratio }];
  });
}

function checkOutRelease(folder: string) {
  const archive = join(folder, "release.tar");
  try {
    execFileSync("git", ["archive", "--output", archive, RELEASED_COMMIT], { cwd: PACKAGE_ROOT, stdio: "pipe" });
  } catch (cause) {
    throw new Error(`The print's benchmark needs a clone that has commit ${RELEASED_COMMIT}.`, { cause });
  }
  execFileSync("tar", ["-xf", archive, "-C", folder]);
  symlinkSync(join(PACKAGE_ROOT, "node_modules"), join(folder, "node_modules"), "junction");
}
