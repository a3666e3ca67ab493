import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, Help, type Option } from "commander";
import { PACKAGE_ROOT } from "../common/core/files.ts";
import { runProgram } from "../common/core/run.ts";
import { withoutLinks } from "../release/chain/node/address.ts";

const { version, description } = JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8"));
const HELP = `
Example:
  shoal sheet --count 24 --out sheet.png

A token is one picture, which its hash, its choices and its script decide.
A choice sets one trait of one token by hand, such as Shape=Squares.
A star is a token that you have saved for minting.
An artwork is a folder with your own title, format, palettes, odds and stars.
An edition is a sealed and numbered version of the script.
A draft is a script that has not been sealed yet.`;

/** Commander calls an option's values its choices, and here a choice is a token's. */
const inOurWords = (text: string): string =>
  text.replace("(choices: ", "(one of: ").replace("Allowed choices are ", "It can be one of: ");

const describeOption = (option: Option): string =>
  `${inOurWords(new Help().optionDescription(option))}${option.mandatory ? " (required)" : ""}`;

const program = new Command("shoal")
  .description(`${description}.`)
  .version(version)
  // A mistyped --rpc is quoted back, and a node's address may hold a key.
  .configureOutput({ outputError: (text, write) => write(withoutLinks(inOurWords(text))) })
  .configureHelp({ optionDescription: describeOption })
  .addHelpText("after", HELP);

/** In the order of the help. */
const COMMANDS: Record<string, () => Promise<{ register(program: Command): void }>> = {
  init: () => import("./commands/init.ts"),
  build: () => import("./commands/build.ts"),
  render: () => import("./commands/render.ts"),
  sheet: () => import("./commands/sheet.ts"),
  traits: () => import("./commands/traits.ts"),
  rarity: () => import("./commands/rarity.ts"),
  survey: () => import("./commands/survey.ts"),
  palettes: () => import("./commands/palettes.ts"),
  compose: () => import("./commands/compose.ts"),
  mix: () => import("./commands/mix.ts"),
  studio: () => import("./commands/studio.ts"),
  gallery: () => import("./commands/gallery.ts"),
  export: () => import("./commands/export.ts"),
  edition: () => import("./commands/edition.ts"),
  check: () => import("./commands/check.ts"),
  mint: () => import("./commands/mint.ts"),
  pack: () => import("./commands/pack.ts"),
  chain: () => import("./commands/chain.ts"),
};
// A command loads no other. The help, and the answer to a mistyped name, need them all.
const [, , asked] = process.argv;
for (const name of Object.hasOwn(COMMANDS, asked) ? [asked] : Object.keys(COMMANDS)) {
  (await COMMANDS[name]()).register(program);
}

await runProgram(program);
