import type { Command } from "commander";
import { BUNDLE_HELP } from "../../common/choosing/choose.ts";
import { onInterrupt } from "../../common/core/cleanup.ts";
import { InputError } from "../../common/core/errors.ts";
import { wholeNumber } from "../../common/core/numbers.ts";
import { note } from "../../common/core/progress.ts";

interface StudioOptions {
  port?: number;
  collection?: string;
  bundle?: string;
  against?: string;
  by?: string;
}

export function register(program: Command): void {
  program
    .command("studio")
    .description("look through tokens, judge palettes and put a release in order, in a page on 127.0.0.1")
    .option("--port <n>", "the port; 0 takes any that is free", wholeNumber("--port", 0, 65_535))
    .option("--collection <file>", "the collection file")
    .option("--bundle <file>", BUNDLE_HELP)
    .option("--against <bundle>", "start with this build or edition pinned, to compare with")
    .option("--by <name>", "who judges (default: your account's name)")
    .addHelpText("after", "\nExample:\n  shoal studio --port 8000 --collection winter.json")
    .action(openStudio);
}

async function openStudio({ collection, ...options }: StudioOptions): Promise<void> {
  if (options.by?.trim() === "") throw new InputError("--by takes the name of who judges.");
  const { collectionPath } = await import("../../common/collection/store.ts");
  const { startStudio } = await import("../../curate/studio/server/serve.ts");
  const collectionFile = collectionPath(collection);
  const studio = await startStudio({ ...options, collectionFile });
  onInterrupt(studio.close);
  console.log(`Shoal studio: ${studio.url}`);
  note(`Verdicts and stars are saved in ${collectionFile}. Ctrl-C stops the studio.`);
}
