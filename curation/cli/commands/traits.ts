import { type Command, Option } from "commander";
import type { Traits } from "../../../src/api.ts";
import { groupByEdition, mapGroups } from "../../common/core/editions.ts";
import { formatTable } from "../../common/core/table.ts";
import { addTokenOptions, chooseTokens, type TokenOptions } from "../../common/tokens/choose.ts";
import { type Token, tokenLabel } from "../../common/tokens/token.ts";

interface TraitsOptions extends TokenOptions {
  json?: boolean;
  csv?: boolean;
}

type Described = Token & { traits: Traits };

/** Each has a column if some token has it. They come last, so that a trait's column is the same for every list. */
const DETAILS = ["number", "edition", "hashSeed"] as const;
/** The output is built whole, and a token's JSON is about half a kilobyte. */
const MOST_ROWS = 250_000;

export function register(program: Command): void {
  addTokenOptions(program.command("traits").description("print the traits of tokens"))
    .addOption(new Option("--json", "print an array of { hash, traits }").conflicts("csv"))
    .option("--csv", "print CSV, with a column for each trait")
    .addHelpText("after", "\nExample:\n  shoal traits --count 10 --seed tide --where Motif=Spiral --csv")
    .action(printTraits);
}

async function printTraits(named: string[], options: TraitsOptions): Promise<void> {
  const chosen = await chooseTokens(named, options, { keepRepeats: true, most: MOST_ROWS });
  const namesEditions = chosen.tokens.some(({ edition }) => edition !== undefined);
  const tokens = await mapGroups(await groupByEdition(chosen.tokens, options.bundle), ({ script, tokens }) =>
    tokens.map((token): Described => {
      const edition = namesEditions ? script.shoal.edition : undefined;
      return { ...token, edition, traits: script.shoal.traits(token.hash) };
    }),
  );
  if (options.json) return console.log(JSON.stringify(tokens, null, 2));
  if (options.csv) {
    const { stringify } = await import("csv-stringify/sync");
    process.stdout.write(
      stringify(
        tabulate(tokens, ({ number }) => String(number)),
        { escape_formulas: true },
      ),
    );
    return;
  }
  const rows = tabulate(tokens, tokenLabel).map((row) => row.map((cell) => cell || "-"));
  // One token reads better down the page than across it.
  console.log(formatTable(tokens.length === 1 ? rows[0].map((name, column) => [name, rows[1][column]]) : rows));
}

/** Headings, then a row for each token. One edition may lack another's traits. */
function tabulate(tokens: Described[], writeNumber: (token: Token) => string): string[][] {
  const names = new Set<string>();
  for (const { traits } of tokens) for (const name in traits) names.add(name);
  const details = DETAILS.filter((detail) => tokens.some((token) => token[detail] !== undefined));
  const write = (token: Token, detail: (typeof DETAILS)[number]): string =>
    detail === "number" && token.number !== undefined ? writeNumber(token) : String(token[detail] ?? "");
  const rows = tokens.map((token) => [
    token.hash,
    ...Array.from(names, (name) => token.traits[name] ?? ""),
    ...details.map((detail) => write(token, detail)),
  ]);
  return [["hash", ...names, ...details], ...rows];
}
