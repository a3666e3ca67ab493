// Keeps a plan true to the chain, without reading a long list of seeds again for each block.
import type { Step } from "../differences.ts";
import { GasFault, type Transaction } from "../plan/gas.ts";
import { makePlan, type Plan, seedSteps } from "../plan/plan.ts";
import { type Place, type Queue, readProject, readQueue } from "../project.ts";
import { MOST_CALLS } from "./protocol.ts";

export interface Occasion {
  /** Steps are about to be handed over, or some were mined. */
  isUrgent: boolean;
  /** The wallet has steps from here, which would explain a new transaction of the artist's. */
  isExpected: boolean;
  /** A block that is known to exist, though the node may name an older one. */
  seen: number;
}

/** Some chains have four blocks a second, and a plan is some thirty calls. */
const REPLAN_EVERY_MS = 5000;
/** With no sign of a change, all seeds are read again at this pace: a thousand every five minutes. */
const MS_A_SEED = 300;
/** The seeds that the wallet may have, and those that it gets next. */
const NEAR_SEEDS = 2 * MOST_CALLS;

const numberOf = ({ seed }: Step): number => seed?.number ?? 0;

export class Follower {
  /** Every step that was ever planned here, to show what is done. */
  readonly steps = new Map<string, Transaction>();
  queue: Queue = { nonce: 0, waiting: 0 };
  /** A step that was done is needed again. */
  hasRelapsed = false;
  private plannedAt = Date.now();
  private seedsReadAt = Date.now();
  /** The artist's nonce when the chain was last looked at. */
  private nonce?: number;

  /** @param onPlan hears of each plan that has other steps than the last */
  constructor(
    private readonly place: Place,
    public plan: Plan,
    private readonly onPlan: (plan: Plan) => Promise<unknown>,
  ) {
    for (const step of plan.transactions) this.steps.set(step.key, step);
  }

  /** A step that is mined while it is being priced can fail its estimate, and is gone at the second look. */
  look(occasion: Occasion): Promise<void> {
    return this.lookOnce(occasion).catch((error) =>
      error instanceof GasFault ? this.lookOnce(occasion) : Promise.reject(error),
    );
  }

  private async lookOnce({ isUrgent, isExpected, seen }: Occasion): Promise<void> {
    const { project, approved, transactions } = this.plan;
    const block = Math.max(Number(await project.rpc("eth_blockNumber")), seen, project.block);
    let queue = await readQueue({ ...project, block });
    const hasSent = queue.nonce !== this.nonce;
    const seedsAreOld = Date.now() - this.seedsReadAt > MS_A_SEED * (approved.chosen?.length ?? 0);
    const isDue = Date.now() - this.plannedAt > REPLAN_EVERY_MS && (transactions.length > 0 || seedsAreOld);
    if (block > project.block && (isUrgent || hasSent || isDue)) {
      const isForeign = hasSent && !isExpected && this.nonce !== undefined;
      await this.replan(block, isForeign || seedsAreOld).catch((error) => {
        // The fault may last, and the page must not go on waiting for what has been mined.
        this.queue = queue;
        throw error;
      });
      queue = await readQueue(this.plan.project);
    }
    [this.queue, this.nonce] = [queue, queue.nonce];
  }

  private async replan(block: number, readsAllSeeds: boolean): Promise<void> {
    const before = this.plan;
    const { approved } = before;
    const wasLeft = new Set(before.transactions.map(({ key }) => key));
    const seeds = readsAllSeeds
      ? await seedSteps(before.project, approved)
      : before.transactions.filter(({ seed }) => seed);
    if (readsAllSeeds) this.seedsReadAt = Date.now();
    // The newest block of a node that lags would bring back a seed that is done, so such a one is read again.
    const doubted = seeds.filter(({ key }, place) => place < NEAR_SEEDS || !wasLeft.has(key));
    const project = await readProject(this.place, block);
    const plan = await makePlan(project, approved, [
      ...(await seedSteps(project, approved, doubted.map(numberOf))),
      ...seeds.filter((step) => !doubted.includes(step) && numberOf(step) >= project.minted),
    ]);
    // The work is not called done before every seed is read.
    if (plan.transactions.length === 0 && !readsAllSeeds) return this.replan(block, true);

    const isBack = plan.transactions.some(({ key }) => !wasLeft.has(key));
    this.hasRelapsed = plan.transactions.length > 0 && (isBack || this.hasRelapsed);
    [this.plan, this.plannedAt] = [plan, Date.now()];
    for (const step of plan.transactions) this.steps.set(step.key, step);
    const dataOf = ({ transactions }: Plan): string => transactions.map(({ data }) => data).join();
    if (dataOf(plan) !== dataOf(before)) await this.onPlan(plan);
  }
}
