// Sending where the node itself holds the account, as a local chain does. Nothing is signed, and no key is handled.
import { setTimeout as sleep } from "node:timers/promises";
import { toQuantity } from "ethers";
import { InputError, messageOf } from "../../common/core/errors.ts";
import { withProgress } from "../../common/core/progress.ts";
import type { Rpc } from "./node/rpc.ts";
import { requestOf } from "./plan/folder.ts";
import { withMargin } from "./plan/gas.ts";
import type { Plan } from "./plan/plan.ts";
import type { Project } from "./project.ts";
import { chainName, LOCAL_CHAIN } from "./words.ts";

export interface Receipt {
  status: string;
  gasUsed: string;
  contractAddress: string;
  logs: { topics: string[]; data: string }[];
}

const RECEIPT_LIMIT_MS = 30_000;
const RECEIPT_PAUSE_MS = 2;

export function requireLocal({ chainId }: Project, what: string): void {
  if (chainId === LOCAL_CHAIN) return;
  throw new InputError(`${what} is for the practice chain of shoal chain local, and this is ${chainName(chainId)}.`);
}

/** Sends a transaction, and waits until it is mined. `step` is for messages. */
export async function sendUnlocked(rpc: Rpc, step: string, request: Record<string, string>): Promise<Receipt> {
  try {
    // Estimating first turns a revert into an error with its reason.
    const gas = request.gas ?? toQuantity(withMargin(Number(await rpc("eth_estimateGas", request))));
    const hash = await rpc("eth_sendTransaction", { ...request, gas });
    for (const end = Date.now() + RECEIPT_LIMIT_MS; Date.now() < end; await sleep(RECEIPT_PAUSE_MS)) {
      const receipt = await rpc<Receipt | null>("eth_getTransactionReceipt", hash);
      if (receipt?.status === "0x1") return receipt;
      if (receipt) throw new Error("it was reverted");
    }
    throw new Error("it was never mined");
  } catch (error) {
    throw new Error(`On the local chain, ${step} failed: ${messageOf(error)}`, { cause: error });
  }
}

/** Gives the gas that each transaction used. */
export function sendPlan(plan: Plan): Promise<number[]> {
  return withProgress("Sending", plan.transactions.length, async (progress) => {
    const used: number[] = [];
    for (const transaction of plan.transactions) {
      const request = requestOf(plan, transaction);
      const receipt = await sendUnlocked(plan.project.rpc, `"${transaction.description}"`, request);
      used.push(Number(receipt.gasUsed));
      progress.tick();
    }
    return used;
  });
}
