// Contracts on the local chain. Its accounts are unlocked, so nothing is signed and no key is handled.
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../../common/core/errors.ts";
import type { Rpc } from "./anvil.ts";
import { type Artifact, link } from "./artifacts.ts";
import type { ChainPackages } from "./packages.ts";

/** The part of viem in use. Stated here so that the project's types check without the chain packages. */
interface Viem {
  encodeDeployData(call: { abi: unknown[]; bytecode: string; args: unknown[] }): string;
  encodeFunctionData(call: { abi: unknown[]; functionName: string; args: unknown[] }): string;
  decodeFunctionResult(call: { abi: unknown[]; functionName: string; data: string }): unknown;
  parseEventLogs(query: { abi: unknown[]; eventName: string; logs: unknown[] }): { args: Record<string, unknown> }[];
}

export interface Receipt {
  status: string;
  gasUsed: string;
  contractAddress: string;
  logs: unknown[];
}

export interface Contract {
  address: string;
  read<Value>(functionName: string, ...args: unknown[]): Promise<Value>;
  /** Sends a transaction, by default as the admin, and waits until it is mined. */
  write(functionName: string, args: unknown[], sender?: { from: string; value?: bigint }): Promise<Receipt>;
  /** An argument of one of this contract's events in a receipt. */
  emitted<Value>(receipt: Receipt, eventName: string, argument: string): Value;
}

export interface Chain {
  admin: string;
  artist: string;
  buyer: string;
  deploy(artifact: Artifact, args?: unknown[], libraries?: Record<string, string>): Promise<Contract>;
  at(artifact: Artifact, address: string): Contract;
}

const RECEIPT_TRIES = 6000;
const RECEIPT_PAUSE_MS = 5;

/** A name as Solidity's `bytes32`. */
export const bytes32 = (text: string): string => `0x${Buffer.from(text).toString("hex").padEnd(64, "0")}`;

export async function openChain(rpc: Rpc, packages: ChainPackages): Promise<Chain> {
  const viem = packages.load<Viem>("viem/utils");
  const [admin, artist, buyer] = await rpc<string[]>("eth_accounts");

  const named = <Value>(step: string, work: Promise<Value>): Promise<Value> =>
    work.catch((error) => {
      throw new Error(`On the local chain, ${step} failed: ${messageOf(error)}`, { cause: error });
    });

  async function send(transaction: Record<string, string>): Promise<Receipt> {
    // Estimating first turns a revert into an error with its reason.
    const estimate = BigInt(await rpc<string>("eth_estimateGas", transaction));
    const id = await rpc("eth_sendTransaction", { ...transaction, gas: `0x${((estimate * 5n) / 4n).toString(16)}` });
    for (let tries = 0; tries < RECEIPT_TRIES; tries++) {
      const receipt = await rpc<Receipt | null>("eth_getTransactionReceipt", id);
      if (receipt?.status === "0x1") return receipt;
      if (receipt) throw new Error("it was reverted");
      await sleep(RECEIPT_PAUSE_MS);
    }
    throw new Error("it was never mined");
  }

  const at = ({ abi, contractName }: Artifact, to: string): Contract => ({
    address: to,
    async read<Value>(functionName: string, ...args: unknown[]): Promise<Value> {
      const call = { to, data: viem.encodeFunctionData({ abi, functionName, args }) };
      const data = await named(`${contractName}.${functionName}`, rpc<string>("eth_call", call, "latest"));
      return viem.decodeFunctionResult({ abi, functionName, data }) as Value;
    },
    write(functionName, args, { from, value = 0n } = { from: admin }): Promise<Receipt> {
      const data = viem.encodeFunctionData({ abi, functionName, args });
      return named(`${contractName}.${functionName}`, send({ from, to, data, value: `0x${value.toString(16)}` }));
    },
    emitted: <Value>({ logs }: Receipt, eventName: string, argument: string): Value =>
      viem.parseEventLogs({ abi, eventName, logs })[0].args[argument] as Value,
  });

  async function deploy(
    artifact: Artifact,
    args: unknown[] = [],
    libraries: Record<string, string> = {},
  ): Promise<Contract> {
    const data = viem.encodeDeployData({ abi: artifact.abi, bytecode: link(artifact, libraries), args });
    const receipt = await named(`deploying ${artifact.contractName}`, send({ from: admin, data }));
    return at(artifact, receipt.contractAddress);
  }

  return { admin, artist, buyer, deploy, at };
}
