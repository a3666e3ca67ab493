// Which of a node's answers are believed. A busy or lagging node says "0x" or null where it has no answer, and an error
// that it gives once may be gone a moment later. Neither must pass for a contract's no, or for a value.
import { setTimeout as sleep } from "node:timers/promises";

/** The node did its part, and the contract said no, or has no such function. */
export class Revert extends Error {}

/** The node gave an error for one call. */
export class Refused extends Error {}

/** The node gave no answer that can be believed, however often it was asked. */
export class NodeFault extends Error {}

type Test = (answer: unknown) => boolean;

export interface Question {
  /** For messages: a method, or a contract's function. */
  about: string;
  ask(): Promise<unknown>;
  isSound: Test;
}

/** With a pause that doubles from a tenth of a second, these take six seconds. */
const MOST_TRIES = 7;
const LEAST_GAS = 21_000;

const matches =
  (pattern: RegExp): Test =>
  (answer) =>
    typeof answer === "string" && pattern.test(answer);
const isCount = matches(/^0x[\da-f]{1,13}$/i);
const isAmount = matches(/^0x[\da-f]{1,64}$/i);
const isBytes = matches(/^0x([\da-f]{2})*$/i);
const isZero = matches(/^0x0*$/);
const hasCounts = (answer: unknown, ...fields: string[]): boolean =>
  fields.every((field) => isCount((answer as Record<string, unknown> | null)?.[field]));

/** Each method that only reads, and so may be asked again, with the form of its answer. */
export const READS: Record<string, Test> = {
  eth_blockNumber: isCount,
  eth_call: isBytes,
  eth_chainId: (answer) => isCount(answer) && !isZero(answer),
  eth_estimateGas: (answer) => isCount(answer) && Number(answer) >= LEAST_GAS,
  eth_gasPrice: isCount,
  eth_getBalance: isAmount,
  eth_getBlockByNumber: (answer) => hasCounts(answer, "timestamp"),
  eth_getCode: isBytes,
  eth_getTransactionCount: isCount,
  eth_getTransactionReceipt: (answer) => answer === null || hasCounts(answer, "status", "blockNumber"),
};

/** An answer's own text is not shown, since a node may quote its key in it. */
const describe = (answer: unknown): string =>
  answer === null || answer === "0x" ? JSON.stringify(answer) : "something that cannot be right";

/**
 * Asks until the answer is sound. A revert, a zero and an account with no code are just what a failing node would
 * make up, so each is believed only when it comes twice in a row.
 */
export async function believe({ about, ask, isSound }: Question, pauseMs: number): Promise<unknown> {
  let previous: unknown;
  for (let tries = 1; ; tries++) {
    const answer = await ask().catch((error) => {
      if (error instanceof Revert || error instanceof Refused) return error;
      throw error;
    });
    if (answer instanceof Revert && previous instanceof Revert) throw answer;
    const isUsable = !(answer instanceof Error) && isSound(answer);
    if (isUsable && (!isZero(answer) || answer === previous)) return answer;
    if (tries === MOST_TRIES) {
      const fault =
        answer instanceof Error ? `refused ${about}: ${answer.message}` : `answers ${about} with ${describe(answer)}`;
      throw new NodeFault(`The node ${fault} (asked ${tries} times). Try again, or name another node.`);
    }
    previous = answer;
    if (!isUsable) await sleep(pauseMs * 2 ** (tries - 1));
  }
}
