// Runs the command line as a user does: in a process of its own.
import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { PACKAGE_ROOT } from "../../curation/common/core/files.ts";

interface RunOptions {
  cwd?: string;
  input?: string | Buffer;
  env?: NodeJS.ProcessEnv;
}

interface ShoalOptions extends RunOptions {
  /** The checkout whose files it works on. */
  root?: string;
}

/** Starts Node. `output` grows as the process prints, and `ended` resolves with it and the exit code. */
export function startNode(args: string[], { cwd, input, env }: RunOptions = {}) {
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, ...env } });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      output[stream] += text;
    });
  }
  child.stdin.end(input);
  const ended = new Promise<typeof output & { code: number | null }>((resolve) => {
    child.on("close", (code) => resolve({ ...output, code }));
  });
  return { child, output, ended };
}

export function startShoal(args: string[], { root = PACKAGE_ROOT, ...options }: ShoalOptions = {}) {
  return startNode([join(root, "curation/bin.mjs"), ...args], options);
}

/** Starts a program that is written in TypeScript. */
export const startProgram = (path: string, args: string[]) =>
  startNode([join(PACKAGE_ROOT, "build/run.mjs"), path, ...args]);

export function runShoal(args: string[], options?: ShoalOptions) {
  return startShoal(args, options).ended;
}

/** An empty folder that is removed when the current test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "test-shoal-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
