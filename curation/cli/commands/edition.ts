import type { Command } from "commander";
import { BUNDLE_HELP } from "../../common/choosing/choose.ts";
import { wholeNumber } from "../../common/core/numbers.ts";
import { warn } from "../../common/core/progress.ts";

const actions = (): Promise<typeof import("../../release/edition/actions.ts")> =>
  import("../../release/edition/actions.ts");
const example = (line: string): string => `\nExample:\n  shoal edition ${line}`.trimEnd();

const MOST_COMPARED = 20_000;
const MOST_EDITIONS = 1000;

type Options = { collection?: string };

async function findUnexported(options: Options): Promise<string | undefined> {
  return (await import("../../curate/export/unexported.ts")).findUnexported(options);
}

/** The work is done by now, so a fault here must not fail it. */
async function warnOfUnexported(options: Options): Promise<void> {
  const unexported = await findUnexported(options).catch(() => undefined);
  if (unexported) warn(unexported);
}

async function warnOfUnbuiltWork(options: Options): Promise<void> {
  await warnOfUnexported(options);
  await (await import("../../curate/mix/actions.ts")).warnOfStaleMix(options).catch(() => {});
}

export function register(program: Command): void {
  const edition = program
    .command("edition")
    .description("list the editions, seal a draft, and move stars onto it")
    .addHelpText("after", example("seal"));
  const add = (name: string, description: string, line: string): Command =>
    edition
      .command(name, { isDefault: name === "list" })
      .description(description)
      .option("--collection <file>", "the collection file")
      .addHelpText("after", example(line));

  add("list", "the sealed editions, and what the current script is (the default)", "")
    .option("--json", "print { editions, build }")
    .action(async (options) => {
      await (await actions()).list(options);
      await warnOfUnbuiltWork(options);
    });

  add("seal", "make the current script the next edition", "seal --revise")
    .option("--revise", "instead, replace the newest edition's script, if the draft is proved to give its pictures")
    .option(
      "--count <n>",
      "with --revise: the random tokens to paint, besides one for each trait value (default: 100)",
      wholeNumber("--count", 1, MOST_COMPARED),
    )
    .action(async (options) => {
      await (await actions()).sealDraft(options, findUnexported);
      await warnOfUnbuiltWork(options);
    });

  add("move", "move another edition's stars onto the current script, and list which it changes", "move --from 2")
    .option("--from <n>", "their edition, if several have stars", wholeNumber("--from", 1, MOST_EDITIONS))
    .option("--bundle <file>", BUNDLE_HELP)
    .action(async (options) => {
      await (await actions()).move(options);
      if (options.bundle === undefined) await warnOfUnexported(options);
    });

  add("stars", "list the current script's stars, and which of them it has changed", "stars --accept")
    .option("--accept", "accept the new pictures of the changed ones")
    .option("--bundle <file>", BUNDLE_HELP)
    .action(async (options) => {
      await (await actions()).stars(options);
      // That may be why a star has changed.
      if (options.bundle === undefined) await warnOfUnexported(options);
    });
}
