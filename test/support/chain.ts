// The practice chain, for a test file. It is driven by Art Blocks' own ABIs, and not by those that Shoal states.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Interface } from "ethers";
import { afterAll, beforeAll, beforeEach, expect, vi } from "vitest";
import { mintableToken } from "../../curation/common/tokens/mintable.ts";
import { readArtifact } from "../../curation/release/local/artifacts.ts";
import { findChainPackages } from "../../curation/release/local/packages.ts";
import { withPractice } from "../../curation/release/local/practice.ts";
import { runShoal, scratchFolder } from "./cli.ts";
import { runHere } from "./in-process.ts";
import { forward } from "./node.ts";
import { shareBrowser } from "./one-browser.ts";

const abiOf = (source) => new Interface(readArtifact(findChainPackages(), source).abi);
/** Everything but `chain local` has to work without the chain packages. */
export const NO_PACKAGES = { SHOAL_CHAIN: join(import.meta.dirname, "no-packages-here") };

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

/** A curated release of `count` tokens and then the `others`, and the options that name it. */
export function curated(count, seed = "release", others = []) {
  const tokens = [...Array.from({ length: count }, (_, index) => mintableToken(seed, index)), ...others];
  const file = join(scratchFolder(), "chosen.json");
  writeFileSync(file, JSON.stringify(tokens));
  return { tokens, options: ["--curated", "--hashes", file] };
}

/** One chain for the file, and each test finds it as it began. */
export function usePracticeChain() {
  const ask = async (method, ...params) => {
    const { result, error } = await forward(chain.rpc, { jsonrpc: "2.0", id: 1, method, params });
    if (error) throw Object.assign(new Error(error.message), error);
    return result;
  };
  const send = async (request) => {
    const hash = await ask("eth_sendTransaction", { from: chain.artist, ...request });
    const receipt = () => ask("eth_getTransactionReceipt", hash);
    await expect.poll(receipt, { interval: 2, timeout: 30_000 }).toMatchObject({ status: "0x1" });
    return receipt();
  };
  const contract = (abi, to) => ({
    to,
    abi,
    read: async (name, ...args) =>
      abi.decodeFunctionResult(name, await ask("eth_call", { to, data: abi.encodeFunctionData(name, args) }, "latest")),
    write: (name, args, from = chain.artist) => send({ from, to, data: abi.encodeFunctionData(name, args) }),
  });
  const place = () => ["--rpc", chain.rpc, "--core", chain.core, "--project", `${chain.project}`];
  const shoal = (command, ...options) => runHere(["chain", command, ...place(), ...options], { env: NO_PACKAGES });
  /** The same in a process of its own. */
  const shoalApart = (command, ...options) =>
    runShoal(["chain", command, ...place(), ...options], { env: NO_PACKAGES });
  /** Plans, and gives what was written. */
  const plan = async (...options) => {
    const out = scratchFolder();
    const { code, stdout, stderr } = await shoal("plan", "--out", out, ...options);
    expect(code, stderr).toBe(0);
    return { out, stdout, stderr, transactions: readJson(out, "transactions.json") };
  };
  const sendAll = async (transactions) => {
    for (const { from, to, data, gas } of transactions) await send({ from, to, data, gas });
  };
  const chain = { ask, send, sendAll, contract, place, shoal, shoalApart, plan };

  shareBrowser();
  let [running, stop, snapshot] = [];
  beforeAll(async () => {
    const practice = await new Promise((ready, fail) => {
      const untilStopped = (practice) =>
        new Promise((resolve) => {
          stop = resolve;
          ready(practice);
        });
      running = withPractice({}, untilStopped).catch(fail);
    });
    Object.assign(chain, practice);
    [chain.admin, , chain.buyer] = await ask("eth_accounts");
    chain.engine = contract(abiOf("engine/V3/GenArt721CoreV3_Engine"), chain.core);
    const [randomizer] = await chain.engine.read("randomizerContract");
    chain.randomizer = contract(abiOf("randomizer/shared/SharedRandomizerV0"), randomizer);
  });
  beforeEach(async () => {
    if (snapshot) await ask("evm_revert", snapshot);
    snapshot = await ask("evm_snapshot");
    await ask("evm_setAutomine", true);
    // With a record of its own of what a wallet was given.
    vi.stubEnv("SHOAL_CACHE", scratchFolder());
  });
  afterAll(async () => {
    stop?.();
    await running;
  });
  return chain;
}
