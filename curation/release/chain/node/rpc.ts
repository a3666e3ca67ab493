// The one way to a node. Calls that are made together travel together.
import { JsonRpcApiProvider, type JsonRpcError, type JsonRpcPayload, type JsonRpcResult, Network } from "ethers";
import { note, withProgress } from "../../../common/core/progress.ts";
import { type NodeAddress, readNodeAddress } from "./address.ts";
import { believe, READS, Refused, Revert } from "./believe.ts";
import { type Answer, exchange, isRevert } from "./exchange.ts";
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

class PacedProvider extends JsonRpcApiProvider {
  readonly pacer: Pacer;
  private last?: Promise<Answer[]>;

  constructor(
    private readonly address: NodeAddress,
    patience: Patience,
  ) {
    // Only `send` is used, which needs no network. Left to find it out, ethers would try a dead node for ever.
    const unused = new Network("unused", 0);
    super(unused, { staticNetwork: unused, batchMaxCount: LARGEST_BATCH, batchStallTime: 0 });
    this.pacer = new Pacer((calls, limitMs) => exchange(address, calls, limitMs), patience, note);
    this._start();
  }

  /** One batch at a time. If the node fails one, those behind it fail at once. */
  override async _send(calls: JsonRpcPayload | JsonRpcPayload[]): Promise<(JsonRpcResult | JsonRpcError)[]> {
    const turn = Promise.resolve(this.last).then(() => this.pacer.ask([calls].flat()));
    this.last = turn;
    try {
      return (await turn) as (JsonRpcResult | JsonRpcError)[];
    } catch (error) {
      const Kind = (error as Error).constructor as ErrorConstructor;
      throw new Kind(this.printable((error as Error).message));
    } finally {
      if (this.last === turn) this.last = undefined;
    }
  }

  /** Ethers takes any failed call for a revert, and a node's own trouble must not pass for a contract's answer. */
  override getRpcError(_call: JsonRpcPayload, { error }: JsonRpcError): Error {
    const said = this.printable(`${error.message}`);
    return isRevert(error) ? new Revert(said) : new Refused(said);
  }

  private printable(text: string): string {
    return this.address
      .conceal(text)
      .replace(/[^ -~]+/g, " ")
      .slice(0, LONGEST_DETAIL);
  }
}

export function connect(address: string, patience: Patience = PATIENCE): Rpc {
  const provider = new PacedProvider(readNodeAddress(address), patience);
  const read = (about: string, method: string, params: unknown[], isSound = READS[method]): Promise<unknown> =>
    believe({ about, ask: () => provider.send(method, params), isSound }, patience.pauseMs);
  const rpc = (method: string, ...params: unknown[]): Promise<unknown> =>
    method in READS ? read(method, method, params) : provider.send(method, params);
  const view: Rpc["view"] = (name, request, block, isSound) =>
    read(name, "eth_call", [request, block], (data) => READS.eth_call(data) && isSound(data as string)) as never;
  return Object.assign(rpc, { view, silence: () => provider.pacer.silence() }) as Rpc;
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
