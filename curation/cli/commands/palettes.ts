import { type Command, Option } from "commander";
import { collect } from "../../common/choosing/choose.ts";
import { FIRST_OWN } from "../../common/collection/format.ts";
import { wholeNumber } from "../../common/core/numbers.ts";

const actions = (): Promise<typeof import("../../curate/palettes/actions.ts")> =>
  import("../../curate/palettes/actions.ts");
const own = (): Promise<typeof import("../../curate/palettes/own.ts")> => import("../../curate/palettes/own.ts");
const example = (line: string): string => `\nExample:\n  shoal palettes ${line}`;
const COLOURS = `
Colours:
  typed   "#2a9d8f", 2a9d8f, 42,157,143, "rgb(42 157 143)", "oklch(63% 0.1 183)", teal
  files   .gpl, .pal, .ase, .aco, .kpl, .swatches, or text: a list, CSV, JSON, CSS or SCSS`;

function addSheetOptions(command: Command, tokens: number, perSheet: number): Command {
  return command
    .option("--tokens <n>", "how many unlike tokens show each palette", wholeNumber("--tokens", 1, 12), tokens)
    .option("--on <hash...>", "show the palettes on these tokens")
    .option("--hashes <file>", "show the palettes on the tokens of this list", collect)
    .option("--column <name>", "the list's column that holds the hashes")
    .option("--set <trait=value>", "choose this trait for each token; repeatable", collect)
    .option("--where <trait=value>", "only on tokens with this trait; repeatable", collect)
    .option("--tile <px>", "a token's width on the sheet", wholeNumber("--tile", 60, 1000), 200)
    .option("--per-sheet <n>", "palettes on one sheet", wholeNumber("--per-sheet", 1, 500), perSheet);
}

function addOwnOptions(command: Command): Command {
  command
    .option("--paper <colour>", "the paper's colour")
    .option("--water <colour>", "the colour that is washed over the paper")
    .option("--ramp <colours>", "the inks, in the order in which they blend")
    .option("--accent <colour>", "the ink of a few streams")
    .option("--by <name>", "who made it (default: your account's name)")
    .option("--note <text>", "a note to save with it")
    .option("--out <file.png>", "also show it on tokens, in this file")
    .addHelpText("after", COLOURS);
  return addSheetOptions(command, 4, 1);
}

export function register(program: Command): void {
  const palettes = program
    .command("palettes")
    .description("propose, judge and export palettes")
    .addHelpText("after", example("propose --like coolors.co/264653-2a9d8f-e9c46a"));
  const add = (name: string, description: string, line: string): Command =>
    palettes
      .command(name)
      .description(description)
      .option("--collection <file>", "the collection file")
      .option("--bundle <file>", "use another script")
      .addHelpText("after", example(line));

  const list = add("list", "show the palettes that you keep", "list --out palettes.png")
    .addOption(new Option("--json", "print an array of { seed, colors, ... }").conflicts(["gpl", "hex"]))
    .addOption(new Option("--gpl", "print a GIMP palette").conflicts("hex"))
    .option("--hex", "print each palette's colours on a line")
    .option("--dropped", "show the dropped ones instead")
    .option("--out <file.png>", "also write sheets of them, to this file or folder")
    .option("--seed <text>", "another text shows them on other tokens");
  addSheetOptions(list, 1, 100).action(async (options) => (await actions()).list(options));

  const propose = add(
    "propose",
    "find palettes that differ from those that you keep",
    "propose --top 48 --out proposals.png",
  )
    .option("--count <n>", "seeds to generate (default: 5,000; all with --like)", wholeNumber("--count", 1, FIRST_OWN))
    .option("--top <n>", "candidates to show", wholeNumber("--top", 1, 2000), 24)
    .option("--seed <text>", "another text generates other seeds, and shows them on other tokens")
    .option("--like <colours...>", "rank by nearness to colours, a Coolors address or a palette file")
    .addOption(new Option("--tone <tone>", "only light or only dark palettes").choices(["light", "dark"]))
    .option("--out <file.png>", "the sheets' file or folder", "proposals.png")
    .option("--no-sheet", "print the ranking, and paint nothing")
    .option("--json", "print an array of { seed, colors, score, nearest, ... }")
    .addHelpText("after", COLOURS);
  addSheetOptions(propose, 3, 12).action(async (options) => (await actions()).propose(options));

  addOwnOptions(add("add", "add your own colours as a palette", 'add Riso "#ff48b0 #0078bf #ffe800" --paper ffffff'))
    .argument("<name>", "the value of the trait Palette")
    .argument("<colours...>", "colours, a Coolors address or a palette file")
    .action(async (name, colours, options) => (await own()).add(name, colours, options));

  addOwnOptions(add("edit", "change a palette of your own", "edit Riso --accent ff48b0"))
    .argument("<name>", "its name or number")
    .argument("[colours...]", "new colours in place of its inks")
    .option("--rename <name>", "a new name")
    .action(async (name, colours, options) => (await own()).edit(name, colours, options));

  for (const [name, verdict] of [
    ["keep", "kept"],
    ["drop", "dropped"],
  ] as const) {
    const command = add(name, `${name} palettes`, `${name} 1207 88 --note "seen on six tokens"`);
    if (name === "drop") command.option("--all", "drop every generated palette, and leave your own");
    command
      .argument(name === "drop" ? "[seed...]" : "<seed...>", "seeds, or the names of your own palettes")
      .option("--by <name>", "who judged (default: your account's name)")
      .option("--note <text>", "why")
      .action(async (seeds, options) => (await actions()).judge(seeds, verdict, options));
  }

  add("forget", "take back verdicts, so that the seeds can be proposed again", "forget 1207")
    .argument("<seed...>", "the palettes' seeds")
    .action(async (seeds, options) => (await actions()).forget(seeds, options));

  add("export", "the same as shoal export, or with --out only the table of palettes", "export --out seeds.ts")
    .option("--out <file>", "write the table here instead, and leave the script alone")
    .action(async (options) => (await import("../../curate/export/actions.ts")).exportPalettes(options));
}
