// Compiled contracts on the local chain.
import { concat, getAddress, Interface } from "ethers";
import { type Contract, contractAt } from "../chain/contracts.ts";
import type { Rpc } from "../chain/node/rpc.ts";
import { type Receipt, sendUnlocked } from "../chain/unlocked.ts";
import { type Artifact, link } from "./artifacts.ts";

export interface Deployed extends Omit<Contract, "call"> {
  /** Sends a transaction, by default as the admin, and waits until it is mined. */
  write(name: string, args: unknown[], from?: string): Promise<Receipt>;
  /** An argument of one of this contract's events in a receipt. */
  emitted<Value>(receipt: Receipt, event: string, argument: string): Value;
}

export interface Chain {
  rpc: Rpc;
  admin: string;
  artist: string;
  buyer: string;
  /** Gives the new contract's address. */
  deploy(artifact: Artifact, args?: unknown[], libraries?: Record<string, string>): Promise<string>;
  at(artifact: Artifact, address: string): Deployed;
}

export async function openChain(rpc: Rpc): Promise<Chain> {
  const [admin, artist, buyer] = (await rpc<string[]>("eth_accounts")).map(getAddress);

  function at({ abi: fragments, contractName }: Artifact, address: string): Deployed {
    // Reading a whole ABI takes longer than deploying its contract.
    const abiOf = (name: string): Interface => new Interface(fragments.filter((fragment) => fragment.name === name));
    return {
      address,
      read: (name, ...args) => contractAt(rpc, address, abiOf(name)).read(name, ...args),
      write(name, args, from = admin): Promise<Receipt> {
        const data = abiOf(name).encodeFunctionData(name, args);
        return sendUnlocked(rpc, `${contractName}.${name}`, { from, to: address, data });
      },
      emitted: ({ logs }, event, argument) =>
        logs.map((log) => abiOf(event).parseLog(log)).find((log) => log?.name === event)?.args[argument],
    };
  }

  const deploy: Chain["deploy"] = async (artifact, args = [], libraries = {}) => {
    const abi = new Interface(artifact.abi.filter(({ type }) => type === "constructor"));
    const data = concat([link(artifact, libraries), abi.encodeDeploy(args)]);
    const receipt = await sendUnlocked(rpc, `deploying ${artifact.contractName}`, { from: admin, data });
    return getAddress(receipt.contractAddress);
  };

  return { rpc, admin, artist, buyer, deploy, at };
}
