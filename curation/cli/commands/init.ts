import { type Command, Option } from "commander";
import { STARTS } from "../../curate/init/starts.ts";

export function register(program: Command): void {
  program
    .command("init")
    .description("start an artwork of your own in a folder, with its own title, format, palettes and odds")
    .argument("<folder>", "a new folder, or one that holds no artwork yet")
    .addOption(new Option("--from <name>", "what it starts from").choices(Object.keys(STARTS)).default("classic"))
    .option("--title <text>", "the artwork's title (default: the folder's name)")
    .addHelpText(
      "after",
      `
Every command that runs in that folder, or below it, then works on the artwork.

It starts from one of these:
  classic  Shoal's own odds and palettes
  strata   built things that break
  quiet    bare paper, far spirals, fine line and light

Example:
  shoal init slack-water --title "Slack Water"`,
    )
    .action(async (folder, options) => (await import("../../curate/init/init.ts")).init(folder, options));
}
