// Hands a plan out, a little at a time. Only the chain says what is done, and only the artist gives a step up for lost,
// so nothing is sent twice for a reload, a second tab, a restart or a slow block.
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { isHexString, toQuantity } from "ethers";
import { InputError, messageOf } from "../../../common/core/errors.ts";
import { duration } from "../../../common/core/progress.ts";
import { quote } from "../../../common/tokens/hash.ts";
import { describeRelease } from "../approved.ts";
import { requestOf } from "../plan/folder.ts";
import { inBatches, walletGas } from "../plan/gas.ts";
import type { Follower } from "./follower.ts";
import { changeJournal, type Journal, type Prompt, readJournal } from "./journal.ts";
import { countWanted, isOver, makePrompt, objectionTo } from "./prompts.ts";
import {
  type Api,
  FINAL_STEP,
  MOST_CALLS,
  type Order,
  type Outcome,
  type Progress,
  type StepView,
  type Taken,
} from "./protocol.ts";

/** Longer than a block. Some wallets send by a private way, where no node sees a transaction until it is mined. */
const LOST_AFTER_MS = 15_000;
/** The page is told what is known after this long, and the look at the chain goes on. */
const LOOK_MS = 500;
const SILENT_AFTER_MS = 3000;

const GIVEN_UP = "Those steps were given up. Send goes on from what the chain shows.";
const RELAPSE = "The project has changed, and needs more steps: one may have been mined twice. Send fixes that.";
const NOT_SHOWN =
  "The transaction was mined, but the project does not show its step. An earlier copy may have been mined too. Send fixes that.";
const FAILED = "The transaction failed on chain. If the wallet lowered its gas limit, leave the limit as it is given.";

interface Mined {
  status: string;
  blockNumber: string;
}

/** Ends the open prompt. If the wallet never answered it, it may still be there. */
function close(journal: Journal): void {
  if (journal.open && !journal.open.ticket) journal.strays.push(journal.open);
  journal.open = undefined;
}

export class Sender implements Api {
  private readonly run = randomUUID();
  private serial = 0;
  /** When there was last a sign of the open prompt, or no way to look for one. */
  private seenAt = Date.now();
  private setback?: string;
  private change?: string;
  private fault?: string;
  private turn: Promise<unknown> = Promise.resolve();
  private looking?: Promise<unknown>;

  /** @param findChange reads the release again, and says how it differs */
  constructor(
    private readonly chain: Follower,
    private readonly findChange: () => Promise<string | undefined>,
  ) {}

  async progress(): Promise<Progress> {
    this.looking ??= this.inTurn(() => this.look(false)).finally(() => {
      this.looking = undefined;
    });
    await Promise.race([this.looking, sleep(LOOK_MS)]);
    return this.describe();
  }

  async take({ run, most, walletNonce = 0 }: Order): Promise<Taken> {
    if (run !== this.run) throw new InputError("This page shows an earlier run of shoal chain send. Reload it.");
    if (!Number.isInteger(most) || most < 1) throw new InputError("most is a whole number, from 1.");
    return this.inTurn(async () => {
      await this.look(true);
      const taken = this.fault ? {} : await this.handOver(Math.min(most, MOST_CALLS), walletNonce);
      return { ...taken, progress: this.describe() };
    });
  }

  async tell({ id, ...outcome }: { id: string } & Outcome): Promise<Progress> {
    await changeJournal(this.chain.plan.project, (journal) => {
      const prompt = [journal.open, ...journal.strays].find((one) => one?.id === id);
      journal.strays = journal.strays.filter((stray) => stray !== prompt);
      if (prompt) this.record(journal, prompt, outcome);
    });
    return this.describe();
  }

  private record(journal: Journal, prompt: Prompt, outcome: Outcome): void {
    if (outcome.kind === "sent") {
      const { hash, batch } = outcome;
      prompt.ticket = {
        hash: isHexString(hash, 32) ? hash : undefined,
        batch: typeof batch === "string" ? batch : undefined,
      };
      // A stray that was confirmed after all is on its way too.
      journal.open ??= prompt;
      this.seenAt = Date.now();
      return;
    }
    if (journal.open !== prompt) return;
    const isLost = outcome.kind === "lost";
    if (isLost || outcome.mayLand) {
      journal.isInDoubt = !this.chain.plan.project.artistIsContract;
      close(journal);
    }
    journal.open = undefined;
    this.setback = isLost ? GIVEN_UP : `${outcome.reason}` || undefined;
  }

  private async handOver(most: number, walletNonce: number): Promise<Omit<Taken, "progress">> {
    const { plan, queue } = this.chain;
    const { project } = plan;
    this.change = await this.findChange();
    const final = this.change ? plan.transactions.findIndex(({ key }) => key === FINAL_STEP) : -1;
    const [batch] = inBatches(plan.transactions.slice(0, final < 0 ? undefined : final), walletGas);
    if (!batch || queue.waiting > 0 || readJournal(project).open) return {};
    if (!project.artistIsContract && walletNonce > queue.nonce) return { lead: walletNonce - queue.nonce };
    let handover: Taken["handover"];
    await changeJournal(project, (journal) => {
      if (journal.open) return;
      if (project.block < (journal.seen?.block ?? 0)) {
        throw new Error("The node is behind what was seen of this project before. Send again in a moment.");
      }
      // A batch cannot be given a nonce.
      const steps = batch.slice(0, journal.isInDoubt ? 1 : most);
      journal.open = makePrompt(plan, steps, queue.nonce);
      // Of two transactions that were planned on one state, only one can then be mined.
      const nonce: Record<string, string> = project.artistIsContract ? {} : { nonce: toQuantity(queue.nonce) };
      handover = { id: journal.open.id, requests: steps.map((step) => ({ ...requestOf(plan, step), ...nonce })) };
      [this.setback, this.seenAt, this.chain.hasRelapsed] = [undefined, Date.now(), false];
    });
    return { handover };
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.turn.then(work);
    this.turn = result.catch(() => {});
    return result;
  }

  private async look(isHanding: boolean): Promise<void> {
    const { chain } = this;
    try {
      this.change = await this.findChange();
      const { open } = readJournal(chain.plan.project);
      const hash = open?.ticket?.hash;
      const mined = hash ? await chain.plan.project.rpc<Mined | null>("eth_getTransactionReceipt", hash) : null;
      await chain.look({
        isUrgent: isHanding || Boolean(mined),
        isExpected: Boolean(open),
        seen: Number(mined?.blockNumber ?? 0),
      });
      if (open && (mined || isOver(open, chain.plan, chain.queue))) {
        if (mined && countWanted(open, chain.plan) > 0) this.setback = mined.status === "0x1" ? NOT_SHOWN : FAILED;
        await changeJournal(chain.plan.project, (journal) => {
          if (journal.open?.id !== open.id) return;
          journal.isInDoubt = false;
          close(journal);
        });
      }
      this.fault = undefined;
    } catch (error) {
      this.fault = messageOf(error);
    }
  }

  private describe(): Progress {
    const { plan, queue, hasRelapsed } = this.chain;
    const { project, approved, gasPrice, warnings } = plan;
    const { open, strays } = readJournal(project);
    const silence = project.rpc.silence();
    const fault =
      silence > SILENT_AFTER_MS ? `The node has been silent for ${duration(silence)}. It is asked again.` : this.fault;
    // While the node is away, nobody has looked.
    if (fault || queue.waiting > 0 || !open) this.seenAt = Date.now();
    return {
      run: this.run,
      serial: ++this.serial,
      release: describeRelease(approved),
      sha256: approved.script.sha256,
      project: `${project.id}, ${quote(project.name)}`,
      core: project.core.address,
      chainId: project.chainId,
      artist: project.artist,
      gasPrice,
      warnings,
      steps: this.views(open),
      open: open && {
        id: open.id,
        about: open.about,
        ...open.ticket,
        isAnswered: Boolean(open.ticket),
        objection: objectionTo(open, plan, Boolean(this.change)),
        seemsLost: Date.now() - this.seenAt > LOST_AFTER_MS,
      },
      strays: strays.map(({ id, about }) => ({ id, about })),
      waiting: queue.waiting,
      setback: this.setback ?? (hasRelapsed ? RELAPSE : undefined),
      change: this.change,
      fault,
    };
  }

  private views(open?: Prompt): StepView[] {
    const left = new Set(this.chain.plan.transactions.map(({ key }) => key));
    const given = new Set(open?.steps.map(({ key }) => key));
    return Array.from(this.chain.steps.values(), ({ key, description, estimate, seed }) => {
      const state = !left.has(key) ? "done" : given.has(key) ? "in the wallet" : "to send";
      return { key, description, estimate, isSeed: seed !== undefined, state };
    });
  }
}
