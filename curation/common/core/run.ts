// How a command line ends: 0 on success, 1 on failure, 2 on bad input, and no stack trace unless asked for.
import { type Command, CommanderError } from "commander";
import { wasInterrupted } from "./cleanup.ts";
import { InputError, messageOf } from "./errors.ts";
import { note } from "./progress.ts";

const FAILURE = 1;
const BAD_INPUT = 2;

/** Runs a program on this process's arguments. A command that reports its own failure sets `process.exitCode`. */
export async function runProgram(program: Command): Promise<void> {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    // A reader such as `head` has seen enough.
    if (error.code === "EPIPE") process.exit(0);
    fail(error);
  });
  throwInsteadOfExiting(program);
  await program.parseAsync().catch(fail);
}

function throwInsteadOfExiting(command: Command): void {
  command.exitOverride().showHelpAfterError("Add --help for the options and an example.");
  command.commands.forEach(throwInsteadOfExiting);
}

function fail(error: unknown): void {
  if (wasInterrupted()) return;
  if (error instanceof CommanderError) {
    // Commander has already printed its message, or the help.
    process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
    return;
  }
  note(process.env.SHOAL_DEBUG && error instanceof Error ? `${error.stack}` : `error: ${messageOf(error)}`);
  process.exitCode = error instanceof InputError ? BAD_INPUT : FAILURE;
}
