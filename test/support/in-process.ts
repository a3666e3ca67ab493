// Runs `chain`, `check`, `mint` and `pack` in the test's own process. Starting one of their own costs many times what most of them do.
import { AsyncLocalStorage } from "node:async_hooks";
import { Command, CommanderError } from "commander";
import { vi } from "vitest";
import * as chain from "../../curation/cli/commands/chain.ts";
import * as check from "../../curation/cli/commands/check.ts";
import * as mint from "../../curation/cli/commands/mint.ts";
import * as pack from "../../curation/cli/commands/pack.ts";
import { InputError, messageOf } from "../../curation/common/core/errors.ts";

/** Each command has its own, since `chain send` goes on printing while others run. */
const outputs = new AsyncLocalStorage<{ stdout: string; stderr: string }>();

function divert(owner, method, stream, end = "") {
  const usual = owner[method].bind(owner);
  owner[method] = (...given) => {
    const output = outputs.getStore();
    if (!output) return usual(...given);
    output[stream] += given[0] + end;
    return true;
  };
}
divert(console, "log", "stdout", "\n");
divert(process.stderr, "write", "stderr");

/** As `runShoal`. The result grows if the command leaves a server running. */
export async function runHere(args: string[], { env = {} }: { env?: NodeJS.ProcessEnv } = {}) {
  const before = Object.keys(env).map((name) => [name, process.env[name]]);
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  const program = new Command("shoal").exitOverride();
  for (const { register } of [chain, check, mint, pack]) register(program);
  const result = { code: 0, stdout: "", stderr: "" };
  try {
    await outputs.run(result, () => program.parseAsync(args, { from: "user" }));
    result.code = Number(process.exitCode ?? 0);
  } catch (error) {
    const said = process.env.SHOAL_DEBUG ? error.stack : `error: ${messageOf(error)}`;
    if (!(error instanceof CommanderError)) result.stderr += `${said}\n`;
    result.code = error instanceof InputError || error instanceof CommanderError ? 2 : 1;
  }
  process.exitCode = undefined;
  for (const [name, value] of before) vi.stubEnv(name, value);
  return result;
}
