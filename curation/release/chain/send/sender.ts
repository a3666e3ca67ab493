// Hands a plan out, a little at a time. Only the chain says what is done, and only the artist gives a step up for lost,
// so nothing is sent twice for a reload, a second tab or a slow block.
import { randomUUID } from "node:crypto";
import { isHexString, toQuantity } from "ethers";
import { InputError, messageOf } from "../../../common/core/errors.ts";
import { quote } from "../../../common/tokens/hash.ts";
import { describeRelease } from "../approved.ts";
import { requestOf } from "../plan/folder.ts";
import { GasFault, inBatches, type Transaction } from "../plan/gas.ts";
import { makePlan, type Plan, seedSteps } from "../plan/plan.ts";
import { type Place, readProject, readQueue } from "../project.ts";
import type { Api, Handover, Order, Progress, StepView, Ticket } from "./protocol.ts";

/** Longer than a block. Some wallets send by a private way, where no node sees a transaction until it is mined. */
const LOST_AFTER_MS = 15_000;

/** Some chains have four blocks a second, and a plan is some thirty calls. */
const REPLAN_EVERY_MS = 5000;

const WALLET_AHEAD =
  "The wallet knows of a transaction that your node does not show: it is pending, or the node is behind. " +
  "Wait for it or cancel it in the wallet, and send again.";

interface Mined {
  status: string;
  blockNumber: string;
}

export class Sender implements Api {
  /** Every step that was ever planned here, to show what is done. */
  private readonly steps = new Map<string, Transaction>();
  private readonly run = randomUUID();
  private plannedAt = 0;
  private queue = { nonce: 0, waiting: 0 };
  private open?: Ticket & { id: string; keys: string[]; seenAt: number };
  /** The tokens whose seeds were last handed out. A long list is not read again for each of its seeds. */
  private handedSeeds: number[] = [];
  /** The nonce of a transaction that was given up. The next must take its place, and so goes alone. */
  private doubtfulNonce?: number;
  private setback?: string;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly place: Place,
    private plan: Plan,
    private readonly onPlan: (plan: Plan) => Promise<unknown>,
  ) {
    this.adopt(plan);
  }

  progress(): Promise<Progress> {
    return this.inTurn(async () => {
      const fault = await this.refresh(false).then(() => undefined, messageOf);
      // While the node is away, nobody has looked.
      if (fault && this.open) this.open.seenAt = Date.now();
      return { ...this.describe(), fault };
    });
  }

  take({ run, most, walletNonce = 0 }: Order): Promise<Handover | null> {
    return this.inTurn(async () => {
      if (run !== this.run) throw new InputError("This page shows an earlier run of shoal chain send. Reload it.");
      if (!Number.isInteger(most) || most < 1) throw new InputError("most is a whole number, from 1.");
      await this.refresh(true);
      const { plan, queue } = this;
      if (this.open || queue.waiting > 0 || plan.transactions.length === 0) return null;
      const { artistIsContract } = plan.project;
      if (!artistIsContract && walletNonce > queue.nonce) throw new InputError(WALLET_AHEAD);
      const isRetry = queue.nonce === this.doubtfulNonce;
      // A batch cannot be given a nonce.
      const steps = inBatches(plan.transactions)[0].slice(0, isRetry ? 1 : most);
      // Of two transactions that were planned on one state, only one can then be mined.
      const nonce: Record<string, string> = artistIsContract ? {} : { nonce: toQuantity(queue.nonce) };
      this.open = { id: randomUUID(), keys: steps.map(({ key }) => key), seenAt: Date.now() };
      this.handedSeeds = steps.flatMap(({ seed }) => seed?.number ?? []);
      this.setback = undefined;
      return {
        id: this.open.id,
        requests: steps.map((step) => ({ ...requestOf(plan, step), ...nonce })),
        progress: this.describe(),
      };
    });
  }

  sent({ id, hash, batch }: { id: string } & Ticket): Promise<null> {
    return this.inTurn(async () => {
      if (!this.open || this.open.id !== id) return null;
      Object.assign(this.open, { hash: isHexString(hash, 32) ? hash : undefined, batch, seenAt: Date.now() });
      return null;
    });
  }

  end({ id, reason, mayLand }: { id: string; reason: string; mayLand: boolean }): Promise<null> {
    return this.inTurn(async () => {
      if (!this.open || this.open.id !== id) return null;
      if (mayLand && !this.plan.project.artistIsContract) this.doubtfulNonce = this.queue.nonce;
      [this.open, this.setback] = [undefined, reason ? `${reason}` : undefined];
      return null;
    });
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.turn.then(work);
    this.turn = result.catch(() => {});
    return result;
  }

  private adopt(plan: Plan): void {
    [this.plan, this.plannedAt] = [plan, Date.now()];
    for (const step of plan.transactions) this.steps.set(step.key, step);
  }

  private describe(): Progress {
    const { project, approved, gasPrice, warnings } = this.plan;
    const { open, queue, setback } = this;
    const seemsLost = open !== undefined && Date.now() - open.seenAt > LOST_AFTER_MS;
    return {
      run: this.run,
      release: describeRelease(approved),
      sha256: approved.script.sha256,
      project: `${project.id}, ${quote(project.name)}`,
      core: project.core.address,
      chainId: project.chainId,
      artist: project.artist,
      gasPrice,
      warnings,
      steps: this.views(),
      open: open && { id: open.id, hash: open.hash, batch: open.batch, seemsLost },
      waiting: queue.waiting,
      setback,
    };
  }

  private views(): StepView[] {
    const left = new Set(this.plan.transactions.map(({ key }) => key));
    return Array.from(this.steps.values(), ({ key, description, estimate, seed }) => {
      const state = !left.has(key) ? "done" : this.open?.keys.includes(key) ? "in the wallet" : "to send";
      return { key, description, estimate, isSeed: seed !== undefined, state };
    });
  }

  private async replan(block: number): Promise<void> {
    const { approved, transactions } = this.plan;
    const project = await readProject(this.place, block);
    const others = transactions.filter(
      ({ seed }) => seed && seed.number >= project.minted && !this.handedSeeds.includes(seed.number),
    );
    const seeds = [...(await seedSteps(project, approved, this.handedSeeds)), ...others];
    // Every seed is read where a transaction from elsewhere may have set some, and before the work is called done.
    const isOwnChange = this.open !== undefined || this.queue.waiting === 0;
    let plan = isOwnChange ? await makePlan(project, approved, seeds) : undefined;
    if (!plan?.transactions.length) plan = await makePlan(project, approved);
    this.adopt(plan);
    await this.onPlan(plan);
  }

  private async look(isHanding: boolean): Promise<void> {
    const { rpc } = this.place;
    const { open } = this;
    const mined = open?.hash ? await rpc<Mined | null>("eth_getTransactionReceipt", open.hash) : null;
    const block = Math.max(Number(await rpc("eth_blockNumber")), Number(mined?.blockNumber ?? 0));
    let queue = await readQueue({ ...this.plan.project, block: Math.max(block, this.plan.project.block) });
    const isDue =
      isHanding || mined || queue.nonce !== this.queue.nonce || Date.now() - this.plannedAt > REPLAN_EVERY_MS;
    if (isDue && block > this.plan.project.block) {
      await this.replan(block);
      queue = await readQueue(this.plan.project);
    }
    this.queue = queue;
    if (!open) return;
    if (!this.plan.transactions.some(({ key }) => open.keys.includes(key))) {
      this.open = undefined;
    } else if (mined) {
      this.open = undefined;
      this.setback =
        mined.status === "0x1"
          ? "The transaction was mined, but the project does not show its step. An earlier copy may have been mined too. Send mends that."
          : "The transaction failed on chain. If the wallet lowered its gas limit, leave the limit as it is given.";
    } else if (this.queue.waiting > 0) {
      open.seenAt = Date.now();
    }
  }

  /** A step that is mined while it is being priced can fail its estimate, and is gone at the second look. */
  private refresh(isHanding: boolean): Promise<void> {
    return this.look(isHanding).catch((error) =>
      error instanceof GasFault ? this.look(isHanding) : Promise.reject(error),
    );
  }
}
