import { type Command, Option } from "commander";
import { collect } from "../../common/choosing/choose.ts";

export function register(program: Command): void {
  program
    .command("mix")
    .description("steer the shares of an open mint; with no option, show the mix")
    .option(
      "--share <trait=value:percent>",
      "a share, such as Shape=Squares:30, or the word wide for a ready set; repeatable",
      collect,
    )
    .addOption(new Option("--clear", "take the mix out").conflicts(["share", "refit"]))
    .addOption(new Option("--refit", "fit the saved shares again, after a change to the source").conflicts("share"))
    .option("--collection <file>", "the collection file")
    .addHelpText("after", "\nExample:\n  shoal mix --share wide --share Size=Monumental:10")
    .action(async (options) => {
      await (await import("../../curate/mix/actions.ts")).mix(options);
      if (!options.share && !options.clear && !options.refit) return;
      await (await import("../../curate/export/unexported.ts")).warnOfUnfitChoices(options);
    });
}
