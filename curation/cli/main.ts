import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { PACKAGE_ROOT } from "../common/core/files.ts";
import { runProgram } from "../common/core/run.ts";
import { withoutLinks } from "../release/chain/node/address.ts";

const { version, description } = JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8"));
const program = new Command("shoal")
  .description(`${description}.`)
  .version(version)
  // A mistyped --rpc is quoted back, and a node's address may hold a key.
  .configureOutput({ outputError: (text, write) => write(withoutLinks(text)) })
  .addHelpText("after", "\nExample:\n  shoal sheet --count 24 --out sheet.png");

// One line for each command, in the order of the help.
const commands: { register(program: Command): void }[] = [
  await import("./commands/render.ts"),
  await import("./commands/sheet.ts"),
  await import("./commands/traits.ts"),
  await import("./commands/rarity.ts"),
  await import("./commands/palettes.ts"),
  await import("./commands/compose.ts"),
  await import("./commands/mix.ts"),
  await import("./commands/studio.ts"),
  await import("./commands/gallery.ts"),
  await import("./commands/edition.ts"),
  await import("./commands/check.ts"),
  await import("./commands/mint.ts"),
  await import("./commands/chain.ts"),
  // End of the commands.
];
for (const command of commands) command.register(program);

await runProgram(program);
