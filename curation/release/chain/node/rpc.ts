// The one way to a node. Calls that are made together travel together.
import { setImmediate } from "node:timers/promises";
import { messageOf } from "../../../common/core/errors.ts";
import { note, withProgress } from "../../../common/core/progress.ts";
import { readNodeAddress } from "./address.ts";
import { believe, READS, Refused, Revert } from "./believe.ts";
import { type Answer, type Call, exchange, isRevert } from "./exchange.ts";
import { LARGEST_BATCH, PATIENCE, Pacer, type Patience } from "./pacer.ts";

export interface Rpc {
  /** One JSON-RPC call. One that only reads is asked until its answer can be believed. */
  <Result>(method: string, ...params: unknown[]): Promise<Result>;
  /** `eth_call` of the function `name`, asked until `isSound` takes the answer. */
  view(name: string, request: object, block: string, isSound: (data: string) => boolean): Promise<string>;
  /** For how many milliseconds a call has waited, with no answer to any. */
  silence(): number;
}

/** So many calls wait at once, however long the list. */
const CALLS_AHEAD = 500;
const LONGEST_DETAIL = 300;

interface Waiting {
  call: Call;
  resolve(answer: Answer): void;
  reject(error: Error): void;
}

export function connect(text: string, patience: Patience = PATIENCE): Rpc {
  const address = readNodeAddress(text);
  const pacer = new Pacer((calls, limitMs) => exchange(address, calls, limitMs), patience, note);
  const waiting: Waiting[] = [];
  let lastId = 0;

  function printable(said: string): string {
    const plain = address.conceal(said).replace(/[^ -~]+/g, " ");
    return plain.slice(0, LONGEST_DETAIL);
  }

  /** One batch at a time. If the node fails one, those behind it fail at once. */
  async function askInTurn(): Promise<void> {
    while (waiting.length > 0) {
      await setImmediate();
      try {
        const answers = await pacer.ask(waiting.slice(0, LARGEST_BATCH).map(({ call }) => call));
        for (const answer of answers) waiting.shift()?.resolve(answer);
      } catch (error) {
        // A new error, since the old one's stack would still quote the address.
        const Kind = (error as Error).constructor as ErrorConstructor;
        for (const { reject } of waiting.splice(0)) reject(new Kind(printable(messageOf(error))));
      }
    }
  }

  async function send(method: string, params: unknown[]): Promise<unknown> {
    const call: Call = { jsonrpc: "2.0", id: ++lastId, method, params };
    const { result, error } = await new Promise<Answer>((resolve, reject) => {
      if (waiting.push({ call, resolve, reject }) === 1) askInTurn();
    });
    if (!error) return result;
    // A node's own trouble must not pass for a contract's answer.
    throw new (isRevert(error) ? Revert : Refused)(printable(`${error.message}`));
  }

  const read = (about: string, method: string, params: unknown[], isSound = READS[method]): Promise<unknown> =>
    believe({ about, ask: () => send(method, params), isSound }, patience.pauseMs);
  const rpc = (method: string, ...params: unknown[]): Promise<unknown> =>
    method in READS ? read(method, method, params) : send(method, params);
  const view: Rpc["view"] = (name, request, block, isSound) =>
    read(name, "eth_call", [request, block], (data) => READS.eth_call(data) && isSound(data as string)) as never;
  return Object.assign(rpc, { view, silence: () => pacer.silence() }) as Rpc;
}

/** Reads one thing for each item, with progress. */
export function readEach<Item, Value>(
  label: string,
  items: Item[],
  read: (item: Item) => Promise<Value>,
): Promise<Value[]> {
  return withProgress(label, items.length, async (progress) => {
    const values: Value[] = [];
    while (values.length < items.length) {
      const next = items.slice(values.length, values.length + CALLS_AHEAD);
      values.push(...(await Promise.all(next.map((item) => read(item).finally(() => progress.tick())))));
    }
    return values;
  });
}

/** Nothing where the contract says no. Any other failure stays one. */
export function unlessReverted<Value>(reading: Promise<Value>): Promise<Value | undefined> {
  return reading.catch((error) => {
    if (error instanceof Revert) return undefined;
    throw error;
  });
}
