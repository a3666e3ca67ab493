import { once } from "node:events";
import { type Command, Option } from "commander";
import { addTokenOptions, chooseSequence, type TokenOptions } from "../../common/choosing/choose.ts";

interface TraitsOptions extends TokenOptions {
  json?: boolean;
  csv?: boolean;
}

/** Rows are streamed, but a list that the user names is held in memory whole. */
const MOST_ROWS = 250_000;

export function register(program: Command): void {
  addTokenOptions(program.command("traits").description("print the traits of tokens"))
    .addOption(new Option("--json", "print an array of { hash, edition, traits }").conflicts("csv"))
    .option("--csv", "print CSV, with a column for each trait")
    .addHelpText("after", "\nExample:\n  shoal traits --count 10 --seed tide --where Motif=Spiral --csv")
    .action(printTraits);
}

async function printTraits(named: string[], options: TraitsOptions): Promise<void> {
  const { sequence } = await chooseSequence(named, options, { keepRepeats: true, most: MOST_ROWS });
  const [{ describeTokens }, { asCsv, asJson, asTable }] = await Promise.all([
    import("../../curate/traits/describe.ts"),
    import("../../curate/traits/print.ts"),
  ]);
  const print = options.json ? asJson : options.csv ? asCsv : asTable;
  for await (const text of print(describeTokens(sequence, options.bundle))) {
    if (!process.stdout.write(text)) await once(process.stdout, "drain");
  }
}
