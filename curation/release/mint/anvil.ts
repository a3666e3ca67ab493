// A chain of our own, on this machine, for as long as one piece of work takes.
import { type ChildProcess, spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { note } from "../../common/core/progress.ts";
import { withScratch } from "../../common/core/scratch.ts";
import type { ChainPackages } from "./packages.ts";

/** One JSON-RPC call. */
export type Rpc = <Result>(method: string, ...params: unknown[]) => Promise<Result>;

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
    const fail = (reason: string): void => reject(new Error(`The chain did not start: ${reason}`));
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

const connect =
  (address: string): Rpc =>
  async (method, ...params) => {
    const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params });
    const response = await fetch(`http://${address}`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body,
    });
    const { result, error } = await response.json();
    if (error) throw new Error(error.message);
    return result;
  };

/** Runs `work` on a new chain, and stops the chain however the work ends. */
export function withAnvil<Result>(packages: ChainPackages, work: (rpc: Rpc) => Promise<Result>): Promise<Result> {
  const settings = ["--host", "127.0.0.1", "--port", "0", "--hardfork", "prague", "--timestamp", `${GENESIS_TIME}`];
  return withScratch(async ({ folder, signal }) => {
    // An empty folder and environment, so that no .env or foundry.toml of the user's can point it at a real network.
    const env = { HOME: folder, SystemRoot: process.env.SystemRoot };
    const address = await addressOf(
      spawn(findAnvil(packages), settings, { cwd: folder, env, signal, killSignal: "SIGKILL" }),
    );
    note(`Started a local chain on ${address}`);
    const rpc = connect(address);
    await rpc("anvil_setBlockTimestampInterval", BLOCK_SECONDS);
    return work(rpc);
  });
}
