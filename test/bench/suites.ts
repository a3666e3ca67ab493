// The tests of the last commit against the release's, each in a clean clone.
import { execSync } from "node:child_process";
import { join } from "node:path";
import { withScratch } from "../../curation/common/core/scratch.ts";
import { formatTable } from "../../curation/common/core/table.ts";
import { timed, type Verdict } from "./figures.ts";
import { clone, npm, RELEASED_COMMIT } from "./release.ts";

function compare(command: string, prepare: (checkout: string) => unknown): Promise<Verdict[]> {
  return withScratch(async ({ folder }) => {
    // Today's first, since only they may fail.
    const [now, before] = ["HEAD", RELEASED_COMMIT].map((commit) => {
      const cwd = clone(commit, join(folder, commit));
      prepare(cwd);
      return timed(() => execSync(`${command} >&2`, { cwd, stdio: "inherit" })) / 1000;
    });
    const rows = [
      ["Seconds", "released", "today"],
      [command, before.toFixed(0), now.toFixed(0)],
    ];
    console.log(`\n${formatTable(rows, [1, 2])}`);
    return [{ figure: `${command}: time against the release`, ratio: now / before }];
  });
}

export const SUITES = {
  test: () => compare("npm test", (checkout) => npm(checkout, "ci", "--include=dev")),
  ci: () => compare(".ci/run", () => {}),
};
