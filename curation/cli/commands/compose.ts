import type { Command } from "commander";
import { BUNDLE_HELP, collect } from "../../common/choosing/choose.ts";
import { LARGEST_RELEASE } from "../../common/collection/format.ts";
import { wholeNumber } from "../../common/core/numbers.ts";
import { softwareOption } from "../../common/devices/option.ts";

export function register(program: Command): void {
  program
    .command("compose")
    .description("fill a curated release with varied tokens, and star them")
    .requiredOption(
      "--count <n>",
      "the size of the release, counting the stars that you have",
      wholeNumber("--count", 1, LARGEST_RELEASE),
    )
    .option("--seed <text>", "the same seed composes the same release")
    .option(
      "--share <trait=value:percent>",
      "a share, such as Shape=Squares:30, or the word wide or none; repeatable",
      collect,
    )
    .option("--json", "star nothing, and print an array of { hash, hashSeed, edition, traits }")
    .option("--collection <file>", "the collection file")
    .option("--bundle <file>", BUNDLE_HELP)
    .addOption(softwareOption())
    .addHelpText("after", "\nExample:\n  shoal compose --count 100 --seed tide --share wide --share Size=Monumental:10")
    .action(async (options) => (await import("../../curate/compose/actions.ts")).compose(options));
}
