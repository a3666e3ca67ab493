import { tmpdir } from "node:os";
import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

const SLOW = "test/**/*.slow.test.ts";
const common = {
  testTimeout: 120_000,
  hookTimeout: 120_000,
  // Not the artist's own previews, and the same pixels whatever the machine's driver.
  env: { SHOAL_CACHE: join(tmpdir(), "test-shoal-cache"), SHOAL_SOFTWARE: "1" },
  // Packing makes many short-lived objects, and a larger nursery lets most of them die uncopied.
  execArgv: ["--min-semi-space-size=64", "--max-semi-space-size=64"],
};

/** Vitest starts with the largest files. These are small and take longest, and if begun late would leave a core idle. */
const LONGEST = /\/(every-command|devices\.mesa|install|tutorial|own-palette\.slow|rebuild\.slow|generator)\.test\.ts$/;

class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => (LONGEST.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((one, other) => rank(one) - rank(other));
  }
}

export default defineConfig({
  test: {
    maxWorkers: 2,
    sequence: { sequencer: LongestFirst },
    projects: [
      { test: { ...common, name: "quick", include: ["test/**/*.test.ts"], exclude: ["test/system/**", SLOW] } },
      { test: { ...common, name: "slow", include: [SLOW], exclude: ["test/system/**"] } },
      // These need more than Node: other browsers, Mesa, jsc, rsvg-convert or the chain packages.
      { test: { ...common, name: "system", include: ["test/system/**/*.test.ts"] } },
    ],
  },
});
