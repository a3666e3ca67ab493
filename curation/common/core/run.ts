// How a command line ends: 0 on success, 1 on failure, 2 on bad input, and no stack trace unless asked for.
import { writeFileSync } from "node:fs";
import { Socket } from "node:net";
import type { Writable } from "node:stream";
import { type Command, CommanderError } from "commander";
import { wasInterrupted } from "./cleanup.ts";
import { BAD_INPUT, exitCodeOf, FAILURE, fileError, messageOf } from "./errors.ts";
import { note } from "./progress.ts";

/** Runs a program on this process's arguments. A command that reports its own failure sets `process.exitCode`. */
export async function runProgram(program: Command): Promise<void> {
  guardOutput();
  throwInsteadOfExiting(program);
  await program.parseAsync().catch(fail);
}

/** Results that cannot be written whole end the command as a failure. */
function guardOutput(): void {
  const results: Writable = process.stdout;
  // Pipes and terminals are sockets. To a file Node writes once, and drops what a filling disk did not take.
  if (!(results instanceof Socket)) {
    results._write = (bytes: Buffer, _encoding, done): void => {
      try {
        writeFileSync(process.stdout.fd, bytes);
      } catch (error) {
        endOn(error as NodeJS.ErrnoException);
      }
      done();
    };
  }
  results.on("error", endOn);
  // Progress that nobody reads is no reason to lose the work.
  process.stderr.on("error", () => {});
}

function endOn(error: NodeJS.ErrnoException): never {
  // A reader such as `head` has seen enough. Any failure so far still counts.
  if (error.code === "EPIPE") process.exit();
  note(`error: ${fileError("write", "all of standard output", error).message}`);
  process.exit(FAILURE);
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
  process.exitCode = exitCodeOf(error);
}
