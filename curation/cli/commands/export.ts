import type { Command } from "commander";

export function register(program: Command): void {
  program
    .command("export")
    .description("write your palettes and your stars' choices into the script, and build it")
    .option("--collection <file>", "the collection file")
    .addHelpText("after", "\nExample:\n  shoal export")
    .action(async (options) => (await import("../../curate/export/actions.ts")).exportAll(options));
}
