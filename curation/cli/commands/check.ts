import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "commander";
import { wasInterrupted } from "../../common/core/cleanup.ts";
import { PACKAGE_ROOT, readInput } from "../../common/core/files.ts";
import { wholeNumber } from "../../common/core/numbers.ts";
import { BUILT_SCRIPT } from "../../common/core/script.ts";
import { addTokenOptions, chooseTokens, type TokenOptions } from "../../common/tokens/choose.ts";
import type { Finding } from "../../release/check/preflight.ts";

interface CheckOptions extends TokenOptions {
  zip?: string;
  only?: string;
  delay?: number;
  json?: boolean;
}

const BUILT_ZIP = join(PACKAGE_ROOT, "dist", "fxhash.zip");
const TOKENS = { defaultCount: 100, most: 100_000 };
const MARKS = { passed: "ok", failed: "FAILED", "not checked": "not checked" };
const INDENT = " ".repeat(24);

export function register(program: Command): void {
  addTokenOptions(
    program.command("check").description("the pre-flight before minting, on 100 tokens unless you choose"),
  )
    .option("--zip <file>", "the fxhash zip (default: the checkout's, unless --bundle is given)")
    .option("--only <checks>", "only these checks, such as overlap,weak")
    .option("--delay <seconds>", "the longest that a picture may take (default: 20)", wholeNumber("--delay", 1, 60))
    .option("--json", "print { sha256, edition, passed, checks }")
    .addHelpText("after", "\nExample:\n  shoal check --count 500")
    .action(check);
}

const line = ({ id, title, result, detail }: Finding): string =>
  `${MARKS[result].padEnd(13)}${id.padEnd(11)}${title}: ${detail.replaceAll("\n", `\n${INDENT}`)}`;

async function check(named: string[], options: CheckOptions): Promise<void> {
  const { chooseChecks, preflight } = await import("../../release/check/preflight.ts");
  const wanted = chooseChecks(options.only?.split(",").map((id) => id.trim().toLowerCase()));
  const { script, hashes, seed } = await chooseTokens(named, options, TOKENS);
  const { file = BUILT_SCRIPT } = script;
  const sha256 = createHash("sha256")
    .update(await readInput(file))
    .digest("hex");
  if (options.zip !== undefined) await readInput(options.zip);
  const zip = options.zip ?? (!options.bundle && existsSync(BUILT_ZIP) ? BUILT_ZIP : undefined);
  const delay = options.delay && options.delay * 1000;
  const { edition } = script.shoal;
  const print = options.json ? (): void => {} : console.log;

  print(`Script   ${file}, edition ${edition}\nSHA-256  ${sha256}\n`);
  const checks: Finding[] = [];
  for await (const finding of preflight(wanted, { script, hashes, zip, delay })) {
    // Ctrl-C ends the browser, which is no fault of the script.
    if (wasInterrupted()) return;
    checks.push(finding);
    print(line(finding));
  }
  const count = (result: Finding["result"]): number => checks.filter((finding) => finding.result === result).length;
  const passed = count("failed") === 0;
  print(`\n${count("passed")} passed, ${count("failed")} failed, ${count("not checked")} not checked.`);
  const report = { file, sha256, edition, tokens: hashes.length, seed, passed, checks };
  if (options.json) console.log(JSON.stringify(report, null, 2));
  if (!passed) process.exitCode = 1;
}
