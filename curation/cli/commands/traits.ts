import { type Command, Option } from "commander";
import type { Traits } from "../../../src/api.ts";
import { addTokenOptions, chooseTokens, type TokenOptions } from "../../common/choosing/choose.ts";
import { formatTable } from "../../common/core/table.ts";
import { groupByEdition, mapGroups } from "../../common/script/editions.ts";
import { type Cells, detailHeadings, detailsOf, drawnBy, rowHeadings, tabulate } from "../../common/tokens/details.ts";
import type { Token } from "../../common/tokens/token.ts";

interface TraitsOptions extends TokenOptions {
  json?: boolean;
  csv?: boolean;
}

type Described = Token & { traits: Traits };

/** The output is built whole, and a token's JSON is about half a kilobyte. */
const MOST_ROWS = 250_000;

export function register(program: Command): void {
  addTokenOptions(program.command("traits").description("print the traits of tokens"))
    .addOption(new Option("--json", "print an array of { hash, edition, traits }").conflicts("csv"))
    .option("--csv", "print CSV, with a column for each trait")
    .addHelpText("after", "\nExample:\n  shoal traits --count 10 --seed tide --where Motif=Spiral --csv")
    .action(printTraits);
}

async function printTraits(named: string[], options: TraitsOptions): Promise<void> {
  const chosen = await chooseTokens(named, options, { keepRepeats: true, most: MOST_ROWS });
  const tokens = await mapGroups(await groupByEdition(chosen.tokens, options.bundle), ({ script, tokens }) =>
    tokens.map((token): Described => ({ ...drawnBy(token, script), traits: script.shoal.traits(token.hash) })),
  );
  if (options.json) return console.log(JSON.stringify(tokens, null, 2));

  // One edition may lack another's traits. The details come last, so that a trait's column is the same for every list.
  const names = new Set<string>();
  for (const { traits } of tokens) for (const name in traits) names.add(name);
  const details = options.csv || tokens.length === 1 ? detailHeadings : rowHeadings;
  const headings = ["hash", ...names, ...details(chosen.tokens)];
  const cellsOf = (token: Described): Cells => ({ hash: token.hash, ...token.traits, ...detailsOf(token) });
  if (options.csv) {
    const { stringify } = await import("csv-stringify/sync");
    const cells = tokens.map((token) => ({ ...cellsOf(token), number: token.number?.toString() }));
    process.stdout.write(stringify(tabulate(headings, cells, ""), { escape_formulas: true }));
    return;
  }
  const rows = tabulate(headings, tokens.map(cellsOf));
  // One token reads better down the page than across it.
  console.log(formatTable(tokens.length === 1 ? rows[0].map((name, column) => [name, rows[1][column]]) : rows));
}
