import { type Command, Option } from "commander";
import { BUNDLE_HELP } from "../../common/choosing/choose.ts";
import { PACK_HOSTS } from "../../release/pack/hosts.ts";
import type { PackOptions } from "../../release/pack/write.ts";

export function register(program: Command): void {
  program
    .command("pack")
    .description("write the zip or the page that a host takes")
    .addOption(new Option("--host <name>", "the host").choices(Object.keys(PACK_HOSTS)).makeOptionMandatory())
    .option("--sdk <file>", "the host's own script: hl-gen.js, bootloader.js or fxhash.min.js")
    .requiredOption("--out <file>", "the zip to write, or for Aleatory the HTML file")
    .option("--bundle <file>", BUNDLE_HELP)
    .addHelpText(
      "after",
      "\nExamples:\n  shoal pack --host highlight --sdk hl-gen.js --out highlight.zip\n" +
        "  shoal pack --host aleatory --out aleatory.html",
    )
    .action(async (options: PackOptions) => (await import("../../release/pack/write.ts")).writePack(options));
}
