import { type Command, Option } from "commander";
import { BUNDLE_HELP, collect } from "../../common/choosing/choose.ts";
import { wholeNumber } from "../../common/core/numbers.ts";
import { withoutLinks } from "../../release/chain/node/address.ts";

const actions = (): Promise<typeof import("../../release/chain/actions.ts")> =>
  import("../../release/chain/actions.ts");
const practice = (): Promise<typeof import("../../release/local/actions.ts")> =>
  import("../../release/local/actions.ts");

const PLACE = "--rpc URL --core ADDRESS --project 1";
const MOST_TOKENS = 1000;
const USUAL_PAGES = 6;

/** A node's address may be typed in a number's place, and is not quoted back. */
const number =
  (...range: Parameters<typeof wholeNumber>): ((text: string) => number) =>
  (text) =>
    wholeNumber(...range)(withoutLinks(text));

const withPlace = (command: Command): Command =>
  command
    .addOption(
      new Option("--rpc <url>", "the node's RPC URL, which is never printed or saved")
        .env("SHOAL_RPC")
        .makeOptionMandatory(),
    )
    .option(
      "--core <address>",
      "the Art Blocks contract that holds the project; not needed if --project is a link that names it",
    )
    .requiredOption("--project <n>", "the project's number on that contract, or a link to its page");

/** One line of options serves `plan`, `send` and `verify`. */
const withRelease = (command: Command): Command =>
  withPlace(command)
    .option("--curated", "the release is the stars, or the tokens of --hashes, in order")
    .option("--hashes <file>", "with --curated: a list of tokens, as from traits --mintable --json", collect)
    .option("--column <name>", "the list's column that holds the hashes")
    .option("--set <trait=value>", "with --curated: a choice that the script must hold for each token", collect)
    .option("--collection <file>", "with --curated: the collection file")
    .addOption(
      new Option("--open", "the mint is open, so any preset hash seeds must be switched off").conflicts("curated"),
    )
    .option("--compressed", "the script is to be stored compressed, for about a quarter less gas")
    .option("--replace", "replace an earlier revision of the script, even where it could stay")
    .option("--bundle <file>", BUNDLE_HELP);

export function register(program: Command): void {
  const chain = program
    .command("chain")
    .description("put a release on an Art Blocks project, verify it, and list its tokens")
    .addHelpText("after", `\nExample:\n  shoal chain plan ${PLACE} --curated --out plan`);
  const add = (name: string, description: string, example: string): Command =>
    chain.command(name).description(description).addHelpText("after", `\nExample:\n  shoal chain ${name} ${example}`);

  add("local", "run a chain to practise on, with the real contracts and one empty project", "--port 8545")
    .option("--port <n>", "the port (default: any that is free)", number("--port", 0, 65_535))
    .option("--artist <address>", "make your own wallet's account the artist, and give it play money")
    .option("--json", "print { rpc, core, project, artist, chainId }")
    .action(async (options) => (await practice()).local(options));

  withRelease(add("plan", "write the transactions that are still to be sent", `${PLACE} --curated --out plan`))
    .requiredOption("--out <dir>", "where to write transactions.json and the batches for a Safe")
    .option("--json", "print the transactions as JSON")
    .action(async (options) => (await actions()).plan(options));

  withRelease(
    add("send", "send those transactions through a browser's wallet, from a page on 127.0.0.1", `${PLACE} --curated`),
  )
    .option("--out <dir>", "leave only the unsent transactions in this plan's folder")
    .option("--port <n>", "the page's port; 0 takes any that is free", number("--port", 0, 65_535))
    .addOption(new Option("--unlocked", "on the practice chain: send at once, with no wallet").conflicts("port"))
    .action(async (options) => (await actions()).send(options));

  withRelease(add("verify", "compare the project with your script and release, before it locks", `${PLACE} --curated`))
    .option(
      "--pages <n>",
      "how many tokens' pages to open, besides those whose hashes start with 0x00",
      number("--pages", 0, MOST_TOKENS),
      USUAL_PAGES,
    )
    .option("--generator <address>", "the on-chain generator, if the core names none and none is known")
    .option("--out <dir>", "save the pictures that were compared, in <dir>/pages")
    .option("--json", "print { passed, sha256, held, edition, draft, block, checks, warnings, unchecked }")
    .action(async (options) => (await actions()).verify(options));

  withPlace(add("tokens", "list the minted tokens, for any command's --hashes", `${PLACE} > minted.txt`))
    .option("--owner <address>", "only those that this address owns")
    .option("--json", "print an array of { hash, number, edition, set }")
    .action(async (options) => (await actions()).tokens(options));

  withPlace(add("script", "save the project's script for --bundle, without running it", `${PLACE} --out project.js`))
    .requiredOption("--out <file>", "where to write it")
    .option("--force", "replace a file that holds something else")
    .action(async (options) => (await actions()).script(options));

  withPlace(add("buy", "on the practice chain: mint the next tokens, as the dashboard or a buyer would", PLACE))
    .option("--count <n>", "how many", number("--count", 1, MOST_TOKENS), 1)
    .option("--owner <address>", "who gets them (default: the artist)")
    .action(async (options) => (await practice()).buy(options));
}
