import { type Command, Option } from "commander";
import { BUNDLE_HELP, collect } from "../../common/choosing/choose.ts";
import { InputError } from "../../common/core/errors.ts";
import { wholeNumber } from "../../common/core/numbers.ts";
import { note } from "../../common/core/progress.ts";
import type { ReleaseOptions } from "../../release/chain/approved.ts";
import type { RehearsalOptions } from "../../release/mint/rehearse.ts";
import { describeReport } from "../../release/mint/report.ts";

const MOST_TOKENS = 1000;
const MOST_GWEI = 100_000;

export function register(program: Command): void {
  program
    .command("mint")
    .description("rehearse a mint on a local chain with Art Blocks' contracts; nothing is really minted")
    .option("--count <n>", "tokens to buy", wholeNumber("--count", 1, MOST_TOKENS), 3)
    .addOption(
      new Option("--curated", "mint exactly the stars, or the tokens of --hashes, in order").conflicts("count"),
    )
    .option("--hashes <file>", "with --curated: a list of tokens, as from traits --mintable --json", collect)
    .option("--column <name>", "the list's column that holds the hashes")
    .option("--set <trait=value>", "with --curated: a choice that the script must hold for each token", collect)
    .option("--collection <file>", "with --curated: the collection file")
    .option("--out <dir>", "save each page and picture, a sheet, the hashes, the chunks, the calls and the report")
    .option("--gwei <price>", "the gas price for the costs", parseGwei, 1)
    .option("--compressed", "sell the project whose script is stored compressed")
    .option("--bundle <file>", BUNDLE_HELP)
    .option("--json", "print the report as JSON")
    .addHelpText("after", "\nExample:\n  shoal mint --count 6 --gwei 0.5 --out rehearsal")
    .action(mint);
}

function parseGwei(text: string): number {
  if (/^\d*\.?\d+$/.test(text.trim()) && Number(text) <= MOST_GWEI) return Number(text);
  throw new InputError(`--gwei takes a number from 0 to ${MOST_GWEI}, such as 0.5, not ${JSON.stringify(text)}.`);
}

async function mint(options: RehearsalOptions & ReleaseOptions & { json?: boolean }): Promise<void> {
  const { rehearse } = await import("../../release/mint/rehearse.ts");
  const { readApproved } = await import("../../release/chain/approved.ts");
  const approved = await readApproved({ ...options, isRehearsal: true });
  const { chosen } = approved;
  if (chosen && chosen.length > MOST_TOKENS) {
    throw new InputError(`A rehearsal mints at most ${MOST_TOKENS} tokens, not ${chosen.length}.`);
  }
  const report = await rehearse(approved, options);
  console.log(options.json ? JSON.stringify(report, null, 2) : describeReport(report));
  if (options.out !== undefined)
    note(`Wrote the pages, pictures, sheet, hashes, chunks, calls and report in ${options.out}`);
  if (!report.passed) process.exitCode = 1;
}
