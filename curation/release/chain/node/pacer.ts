// Gets every call answered by a node that limits rates and batches, and sometimes says nothing. No node tells its
// limits, so they are learnt from its refusals.
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../../../common/core/errors.ts";
import { duration } from "../../../common/core/progress.ts";
import { NodeFault } from "./believe.ts";
import type { Answer, Call, Reply, Setback } from "./exchange.ts";

export const LARGEST_BATCH = 50;

export interface Patience {
  /** For one request, until the node has shown that it is quicker. It doubles after each silence in a row. */
  requestMs: number;
  /** After the first setback. It doubles likewise. */
  pauseMs: number;
  /** With no answer at all. */
  totalMs: number;
}

/** Some limits are by the minute. */
export const PATIENCE: Patience = { requestMs: 6000, pauseMs: 100, totalMs: 75_000 };
/** Pauses stay under a second while a smaller batch may help. */
const MOST_PAUSE_DOUBLINGS = { batch: 3, single: 6 };
/** So many in a row are the batch's own fault. By the fifth refusal, a limit by the second would have lifted. */
const TOO_LARGE_AFTER = { silences: 2, refusals: 5 };
const GROW_AFTER_SUCCESSES = 8;
/** A request is given this many times the slowest answer so far, and within this factor of the patience either way. */
const SLACK = 4;
/** A node that has never answered is more likely mistyped than away. */
const FIRST_TRIES = 3;

const GIVING_UP: Record<Setback, string> = {
  rate: "The node's limit on requests does not lift",
  batch: "The node refuses even one call at a time",
  timeout: "The node does not answer in time",
  busy: "The node keeps failing",
  unreachable: "Cannot reach the node that --rpc or SHOAL_RPC names",
};

export class Pacer {
  private size = LARGEST_BATCH;
  /** Below any size that the node has refused as too large. */
  private ceiling = LARGEST_BATCH;
  private largestServed = 0;
  private successes = 0;
  /** The later of the last answer and the start of the present calls. None while nothing is asked. */
  private heardAt?: number;
  /** None before the first answer. */
  private slowestMs?: number;

  constructor(
    private readonly exchange: (calls: Call[], limitMs: number) => Promise<Reply>,
    private readonly patience: Patience,
    private readonly tell: (news: string) => void,
  ) {}

  private timeLimit(silences: number): number {
    const { requestMs } = this.patience;
    const usual = this.slowestMs === undefined ? requestMs : Math.max(SLACK * this.slowestMs, requestMs / SLACK);
    return Math.ceil(Math.min(usual * 2 ** silences, SLACK * requestMs));
  }

  silence(): number {
    return this.heardAt === undefined ? 0 : Date.now() - this.heardAt;
  }

  /** Gives the answers in the order of the calls. */
  ask(calls: Call[]): Promise<Answer[]> {
    this.heardAt = Date.now();
    return this.askAll(calls).finally(() => {
      this.heardAt = undefined;
    });
  }

  private async askAll(calls: Call[]): Promise<Answer[]> {
    const { requestMs, pauseMs, totalMs } = this.patience;
    const answers = new Map<number, Answer>();
    // Counted apart, or a node with both troubles would be asked for less and less.
    let inARow = { silences: 0, refusals: 0 };
    while (answers.size < calls.length) {
      const batch = calls.filter(({ id }) => !answers.has(id)).slice(0, this.size);
      // Silence does not show that a transaction was not taken, so it is never sent again.
      const isSending = batch.some(({ method }) => method === "eth_sendTransaction");
      const [askedAt, limitMs] = [Date.now(), isSending ? totalMs : this.timeLimit(inARow.silences)];
      const { answers: given, setback, detail, wait = 0, mistake } = await this.exchange(batch, limitMs);
      // Once the node has answered, its address and its key are known to be right.
      if (mistake && this.largestServed === 0) throw new InputError(mistake);
      for (const answer of given) answers.set(answer.id, answer);
      if (given.length > 0) {
        [inARow, this.heardAt] = [{ silences: 0, refusals: 0 }, Date.now()];
        this.slowestMs = Math.max(this.slowestMs ?? 0, Date.now() - askedAt);
        this.largestServed = Math.max(this.largestServed, given.length);
      }
      if (!setback) {
        if (++this.successes % GROW_AFTER_SUCCESSES === 0) this.size = Math.min(this.ceiling, this.size * 2);
        continue;
      }
      const half = Math.ceil(batch.length / 2);
      if (setback === "batch" && batch.length > 1) {
        this.size = half;
        if (batch.length > this.largestServed) this.ceiling = half;
        continue;
      }
      const kind = setback === "timeout" ? "silences" : "refusals";
      const count = ++inARow[kind];
      // Some nodes count each call of a batch, and so never have room for a large one. Others count requests.
      if (count >= TOO_LARGE_AFTER[kind]) this.size = half;
      const doublings = Math.min(count - 1, MOST_PAUSE_DOUBLINGS[batch.length > 1 ? "batch" : "single"]);
      const pause = Math.max(wait, pauseMs * 2 ** doublings);
      const isAbsent = setback === "unreachable" && this.slowestMs === undefined && count >= FIRST_TRIES;
      if (isSending || isAbsent || this.silence() + pause > totalMs) {
        throw new NodeFault(`${GIVING_UP[setback]}${detail ? ` (${detail})` : ""}. Try again, or name another.`);
      }
      if (pause > requestMs / 2 || setback === "timeout") {
        this.tell(
          `The node is ${setback === "rate" ? "limiting us" : "not answering"}. Asking again in ${duration(pause)}.`,
        );
      }
      await sleep(pause);
    }
    return calls.map(({ id }) => answers.get(id) as Answer);
  }
}
