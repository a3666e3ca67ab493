import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { vi } from "vitest";

/** The commands of a copy of the checkout, run in this process, and its reader of what they print. */
export async function commandsIn(root: string) {
  const inCopy = (path) => import(join(root, "curation", path));
  const { chooseTokens } = await inCopy("common/choosing/choose.ts");

  let files = 0;
  const newPath = (name) => join(root, `${files++}-${name}`);
  function fileOf(text, path = newPath("list")) {
    writeFileSync(path, text);
    return path;
  }

  async function run(name, ...args) {
    const program = new Command().exitOverride();
    (await inCopy(`cli/commands/${name}.ts`)).register(program);
    const printed = [];
    vi.spyOn(console, "log").mockImplementation((text) => printed.push(`${text}\n`));
    vi.spyOn(process.stdout, "write").mockImplementation((text) => printed.push(text) > 0);
    vi.spyOn(process.stderr, "write").mockImplementation(() => true);
    await program.parseAsync([name, ...args], { from: "user" }).finally(vi.restoreAllMocks);
    return printed.join("");
  }

  const readBack = async (path) => (await chooseTokens([], { hashes: [path] }, { keepRepeats: true })).tokens;
  return { inCopy, newPath, fileOf, run, readBack };
}
