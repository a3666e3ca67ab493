// A chain of our own, on this machine, for as long as one piece of work takes.
import { type ChildProcess, spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { InputError } from "../../common/core/errors.ts";
import { note } from "../../common/core/progress.ts";
import { withScratch } from "../../common/core/scratch.ts";
import { connect, type Rpc } from "../chain/node/rpc.ts";
import type { ChainPackages } from "./packages.ts";

/** With a fixed clock, one script mints the same tokens each time. */
const GENESIS_TIME = 1_750_000_000;
const BLOCK_SECONDS = 12;
const START_LIMIT_MS = 30_000;

function findAnvil({ path }: ChainPackages): string {
  const platform = `${process.platform}-${process.arch === "x64" ? "amd64" : process.arch}`;
  const program = path(`@foundry-rs/anvil-${platform}/bin/anvil${process.platform === "win32" ? ".exe" : ""}`);
  if (!existsSync(program)) throw new Error(`The chain packages hold no anvil for ${platform}.`);
  return program;
}

function addressOf(anvil: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    let output = "";
    const fail = (reason: string): void =>
      reject(
        /address (already )?in use|os error (48|98|10048)/i.test(reason)
          ? new InputError("The chain did not start: its port is in use. Choose another with --port.")
          : new Error(`The chain did not start: ${reason}`),
      );
    setTimeout(fail, START_LIMIT_MS, "anvil gave no address").unref();
    anvil.on("error", (error) => fail(error.message)).on("close", () => fail(output.trim().slice(-500)));
    // Both are read to the end, or a full pipe would stall the chain.
    for (const stream of [anvil.stdout, anvil.stderr]) {
      stream?.on("data", (chunk) => {
        output = output.slice(-2000) + chunk;
        const [, address] = /Listening on (127\.0\.0\.1:\d+)\s/.exec(output) ?? [];
        if (address) resolve(address);
      });
    }
  });
}

export interface Anvil {
  url: string;
  rpc: Rpc;
  /** Resolves if the chain ends by itself. */
  ended: Promise<unknown>;
}

export type AnvilOptions = { port?: number; fixedClock?: boolean };

/** Runs `work` on a new chain, and stops the chain however the work ends. */
export function withAnvil<Result>(
  packages: ChainPackages,
  work: (anvil: Anvil) => Promise<Result>,
  { port = 0, fixedClock }: AnvilOptions = {},
): Promise<Result> {
  const settings = ["--host", "127.0.0.1", "--port", `${port}`, "--hardfork", "prague"];
  if (fixedClock) settings.push("--timestamp", `${GENESIS_TIME}`);
  return withScratch(async ({ folder, signal }) => {
    // An empty folder and environment, so that no .env or foundry.toml of the user's can point it at a real network.
    const env = { HOME: folder, SystemRoot: process.env.SystemRoot };
    const anvil = spawn(findAnvil(packages), settings, { cwd: folder, env, signal, killSignal: "SIGKILL" });
    const ended = new Promise((resolve) => anvil.on("close", resolve));
    const address = await addressOf(anvil);
    note(`Started a local chain on ${address}`);
    const url = `http://${address}`;
    const rpc = connect(url);
    if (fixedClock) await rpc("anvil_setBlockTimestampInterval", BLOCK_SECONDS);
    return work({ url, rpc, ended });
  });
}
