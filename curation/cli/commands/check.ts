import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Command, Option } from "commander";
import { addTokenOptions, chooseHashes, type TokenOptions } from "../../common/choosing/choose.ts";
import { wasInterrupted } from "../../common/core/cleanup.ts";
import { InputError } from "../../common/core/errors.ts";
import { PACKAGE_ROOT, prepareOutput, readInput, writeWhole } from "../../common/core/files.ts";
import { IN_ARTWORK } from "../../common/core/home.ts";
import { wholeNumber } from "../../common/core/numbers.ts";
import { note } from "../../common/core/progress.ts";
import { fullNameOf, identityOf, nameOf } from "../../common/script/identity.ts";
import { loadScript } from "../../common/script/script.ts";
import type { Finding } from "../../release/check/preflight.ts";

interface CheckOptions extends TokenOptions {
  zip?: string;
  only?: string;
  delay?: number;
  json?: boolean;
  devices?: string;
}

const BUILT_ZIP = join(PACKAGE_ROOT, "dist", "fxhash.zip");
const TOKENS = { defaultCount: 100, most: 100_000, isOfBuild: true };
/** Each adds about 0.8 MB to the device test's file. */
const DEVICE_TOKENS = { most: 24, isOfBuild: true };
const MARKS = { passed: "ok", failed: "FAILED", "not checked": "not checked" };
const INDENT = " ".repeat(24);

export function register(program: Command): void {
  addTokenOptions(
    program.command("check").description("check the script before minting, on 100 tokens unless you name others"),
  )
    .option("--zip <file>", "the fxhash zip (default: the checkout's, unless --bundle is given)")
    .option("--only <checks>", "only these checks, such as overlap,weak")
    .option("--delay <seconds>", "the longest that a picture may take (default: 20)", wholeNumber("--delay", 1, 60))
    .option("--json", "print { sha256, edition, draft, passed, checks }")
    .addOption(
      new Option("--devices <file>", "instead, write one HTML file that tests the device that opens it").conflicts([
        "zip",
        "only",
        "delay",
        "json",
      ]),
    )
    .addHelpText("after", "\nExamples:\n  shoal check --count 500\n  shoal check --devices devices.html")
    .action((named: string[], options: CheckOptions) =>
      options.devices === undefined ? check(named, options) : writeDeviceTest(options.devices, named, options),
    );
}

/** Tokens that the user chooses come first, and those that cover the painters always follow. */
async function writeDeviceTest(file: string, named: string[], options: CheckOptions): Promise<void> {
  if (!/\.html?$/i.test(file))
    throw new InputError(`--devices takes the name of an HTML file to write, not "${file}".`);
  const { bundle, devices, ...choice } = options;
  const isChosen = named.length > 0 || Object.keys(choice).length > 0;
  const { script, tokens } = isChosen
    ? await chooseHashes(named, options, DEVICE_TOKENS)
    : { script: await loadScript(bundle), tokens: [] };
  prepareOutput(file);
  const { devicePage } = await import("../../release/check/devices/file.ts");
  const { deviceTokens } = await import("../../common/devices/views.ts");
  await writeWhole(file, await devicePage(script, deviceTokens(script.shoal, tokens)));
  console.log(file);
  note("Open it in a browser on each device. It needs no network, and ends by saying passed or failed.");
}

const line = ({ id, title, result, detail }: Finding): string =>
  `${MARKS[result].padEnd(13)}${id.padEnd(11)}${title}: ${detail.replaceAll("\n", `\n${INDENT}`)}`;

async function check(named: string[], options: CheckOptions): Promise<void> {
  const { chooseChecks, preflight } = await import("../../release/check/preflight.ts");
  const asked = chooseChecks(options.only?.split(",").map((id) => id.trim().toLowerCase()));
  const { script, tokens, seed } = await chooseHashes(named, options, TOKENS);
  const { file, sha256 } = script;
  const wanted = asked.filter(({ isForArtworks }) => !isForArtworks || script.artwork || options.only);
  if (options.zip !== undefined) await readInput(options.zip);
  const zip = options.zip ?? (!options.bundle && !IN_ARTWORK && existsSync(BUILT_ZIP) ? BUILT_ZIP : undefined);
  const delay = options.delay && options.delay * 1000;
  const print = options.json ? (): void => {} : console.log;

  // A reader such as `head` may end the command before its verdict, and that is no pass.
  process.exitCode = 1;
  print(`Script   ${file}, ${script.artwork ? fullNameOf(script) : nameOf(script)}\nSHA-256  ${sha256}\n`);
  const checks: Finding[] = [];
  for await (const finding of preflight(wanted, { script, tokens, zip, delay })) {
    // Ctrl-C ends the browser, which is no fault of the script.
    if (wasInterrupted()) return;
    checks.push(finding);
    print(line(finding));
  }
  const count = (result: Finding["result"]): number => checks.filter((finding) => finding.result === result).length;
  const passed = count("failed") === 0 && count("passed") > 0;
  print(`\n${count("passed")} passed, ${count("failed")} failed, ${count("not checked")} not checked.`);
  const report = { file, sha256, ...identityOf(script), tokens: tokens.length, seed, passed, checks };
  if (options.json) console.log(JSON.stringify(report, null, 2));
  if (passed) process.exitCode = 0;
}
