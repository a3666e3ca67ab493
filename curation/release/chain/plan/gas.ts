// Gas comes from the user's node, since its prices change with forks and differ between chains.
import { messageOf } from "../../../common/core/errors.ts";
import type { Call } from "../contracts.ts";
import type { Step } from "../differences.ts";
import type { Project } from "../project.ts";

/** The most that one transaction may use, by EIP-7825. */
export const GAS_CAP = 2 ** 24;
/** What a Safe or a smart account spends around its calls, on signatures and its own nonce, with its margin. */
export const ACCOUNT_GAS = 500_000;

export interface Transaction extends Step {
  estimate: number;
  /** The limit to send it with. What is not used is not paid. */
  gas: number;
}

/** A step that the node cannot estimate. */
export class GasFault extends Error {}

export const withMargin = (estimate: number): number => Math.floor((estimate * 5) / 4);

/** A batch is handed over with no limit. MetaMask then adds half to its own estimate, even past the cap. */
const WALLET_MARGIN = 1.5;
export const walletGas = ({ estimate }: Transaction): number => estimate * WALLET_MARGIN;

export const estimateGas = ({ rpc, artist }: Project, { to, data }: Call, from: string = artist): Promise<number> =>
  rpc("eth_estimateGas", { from, to, data }).then(Number);

/** Each step is estimated on the project as it is, which no earlier step makes dearer. */
export function priceSteps(project: Project, steps: Step[]): Promise<Transaction[]> {
  const estimates = new Map<unknown, Promise<number>>();
  return Promise.all(
    steps.map(async (step): Promise<Transaction> => {
      // Seeds cost alike, so one stands for its kind. The artist may not be their setter yet, so the node is asked as
      // whoever is: on a new project, the zero address.
      const [kind, from] = step.seed ? [step.seed.replaces, project.seeding?.setter] : [step.key];
      if (!estimates.has(kind)) estimates.set(kind, estimateGas(project, step, from));
      try {
        const estimate = await (estimates.get(kind) as Promise<number>);
        const gas = withMargin(estimate);
        return { ...step, estimate, gas: estimate <= GAS_CAP ? Math.min(gas, GAS_CAP) : gas };
      } catch (error) {
        throw new GasFault(`The node gives no gas for the step "${step.description}". ${messageOf(error)}`);
      }
    }),
  );
}

/**
 * Runs of transactions that fit in one. A transaction that fits in none stands alone.
 * @param limitOf how much of the cap a transaction takes up
 */
export function inBatches(
  transactions: Transaction[],
  limitOf: (transaction: Transaction) => number = ({ gas }) => gas,
): Transaction[][] {
  const batches: Transaction[][] = [];
  let room = 0;
  for (const transaction of transactions) {
    if (limitOf(transaction) > room) {
      batches.push([]);
      room = GAS_CAP - ACCOUNT_GAS;
    }
    batches[batches.length - 1].push(transaction);
    room -= limitOf(transaction);
  }
  return batches;
}
