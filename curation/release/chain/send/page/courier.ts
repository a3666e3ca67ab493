// Carries steps from the server to the wallet, and the wallet's answers back. It keeps no record: the server does.
import { messageOf } from "../../../../common/core/errors.ts";
import { chainName } from "../../words.ts";
import { type Api, type Handover, isFinished, type Progress } from "../protocol.ts";
import {
  ask,
  BATCH_TOO_LARGE,
  batchStatus,
  type Connection,
  connectionOf,
  findWallets,
  hand,
  hex,
  NO_BATCHES,
  nonceOf,
  REFUSED,
  takesBatches,
  type Wallet,
} from "./wallet.ts";

export interface State {
  progress?: Progress;
  /** None while they are looked for. */
  wallets?: Wallet[];
  wallet?: Wallet;
  connection?: Connection;
  canBatch: boolean;
  wantsBatches: boolean;
  isSending: boolean;
  /** This page waits for the wallet's answer. */
  isAsking: boolean;
  /** The wallet says that its batch is still on the way. */
  isPending?: boolean;
  fault?: string;
}

/** The wallet that this tab chose, so that a reload need not ask again. */
const CHOSEN = "shoal-wallet";
const LOOK_EVERY_MS = { first: 100, most: 2000 };

async function post<Name extends keyof Api>(
  name: Name,
  body: Parameters<Api[Name]>[0],
): Promise<Awaited<ReturnType<Api[Name]>>> {
  const init = { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(`/api/${name}`, init).catch(() => {
    throw new Error("shoal chain send has stopped. Run it again and reload: it goes on from what the chain shows.");
  });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.fault);
  return answer;
}

/** Why this wallet must not be given the plan. */
export function mismatch({ progress, connection }: State): { about: "chain" | "account"; text: string } | undefined {
  if (!progress || !connection) return undefined;
  if (connection.chainId !== progress.chainId) {
    const text = `The wallet is on ${chainName(connection.chainId)}, and the project is on ${chainName(progress.chainId)}.`;
    return { about: "chain", text };
  }
  if (connection.accounts.includes(progress.artist.toLowerCase())) return undefined;
  const held =
    connection.accounts.length > 0
      ? `The wallet's account is ${connection.accounts[0]}`
      : "The wallet shows no account";
  return {
    about: "account",
    text: `${held}, and the project's artist is ${progress.artist}. Choose that account in the wallet.`,
  };
}

export class Courier {
  state: State = { canBatch: false, wantsBatches: true, isSending: false, isAsking: false };
  private mostCalls = Number.MAX_SAFE_INTEGER;
  private watching?: Promise<Progress>;

  constructor(private readonly show: (state: State) => void) {}

  start(): void {
    this.attempt(() => this.watch().then(() => this.check()));
    findWallets((wallets) => {
      this.change({ wallets });
      const chosen = wallets.find(({ name }) => name === sessionStorage.getItem(CHOSEN));
      if (chosen && !this.state.wallet) this.attempt(() => this.use(chosen));
    });
  }

  change(part: Partial<State>): void {
    this.state = { ...this.state, ...part };
    this.show(this.state);
  }

  connect(wallet: Wallet): void {
    this.attempt(async () => {
      await ask(wallet, "eth_requestAccounts");
      sessionStorage.setItem(CHOSEN, wallet.name);
      await this.use(wallet);
    });
  }

  switchChain(wallet: Wallet, chainId: number): void {
    this.attempt(() => ask(wallet, "wallet_switchEthereumChain", { chainId: hex(chainId) }).then(() => this.check()));
  }

  giveUp(id: string): void {
    const reason = "Those steps were given up. Send goes on from what the chain shows.";
    this.attempt(() => post("end", { id, reason, mayLand: true }).then(() => this.watch()));
  }

  send(): void {
    if (this.state.isSending) return;
    this.change({ isSending: true });
    this.attempt(() => this.sendAll().finally(() => this.change({ isSending: false })));
  }

  private attempt(work: () => Promise<unknown>): void {
    this.change({ fault: undefined });
    work().catch((error) =>
      this.change({ fault: error?.code === REFUSED ? "You declined in the wallet." : messageOf(error) }),
    );
  }

  private async use(wallet: Wallet): Promise<void> {
    if (this.state.wallet !== wallet) {
      for (const event of ["accountsChanged", "chainChanged"]) {
        wallet.provider.on?.(event, () => this.attempt(() => this.check()));
      }
    }
    this.change({ wallet });
    await this.check();
  }

  private async check(): Promise<void> {
    const { wallet, progress } = this.state;
    if (!wallet || !progress) return;
    const connection = await connectionOf(wallet);
    this.change({ connection, canBatch: await takesBatches(wallet, progress.artist, progress.chainId) });
  }

  /** Follows the chain until nothing is on its way. */
  private watch(): Promise<Progress> {
    const follow = async (): Promise<Progress> => {
      for (let pause = LOOK_EVERY_MS.first; ; pause = Math.min(2 * pause, LOOK_EVERY_MS.most)) {
        const progress = await post("progress", {});
        this.change({ progress });
        const { open, waiting } = progress;
        if (!open && waiting === 0) return progress;
        const status = open?.batch && this.state.wallet && (await batchStatus(this.state.wallet, open.batch));
        this.change({ isPending: status === "pending" });
        if (open && status === "failed") {
          await post("end", {
            id: open.id,
            reason: "The wallet says that its batch failed or was dropped. Go on when it shows nothing pending.",
            mayLand: true,
          });
        }
        await new Promise((resolve) => setTimeout(resolve, pause));
      }
    };
    this.watching ??= follow().finally(() => {
      this.watching = undefined;
    });
    return this.watching;
  }

  private async sendAll(): Promise<void> {
    for (;;) {
      // The artist may change the account or the chain at any time.
      await this.check();
      const { wallet, canBatch, wantsBatches, progress: shown } = this.state;
      if (!wallet || !shown || mismatch(this.state)) return;
      const most = canBatch && wantsBatches ? this.mostCalls : 1;
      const handover = await post("take", { run: shown.run, most, walletNonce: await nonceOf(wallet, shown.artist) });
      if (handover) await this.deliver(wallet, handover);
      const progress = await this.watch();
      // With no handover another tab may be at work, and it should be the only one.
      if (!handover || progress.setback || progress.fault || isFinished(progress)) return;
    }
  }

  private async deliver(wallet: Wallet, handover: Handover): Promise<void> {
    const { id, requests } = handover;
    // Nothing is waited for between the server's last look at the chain and the wallet.
    this.change({ isAsking: true, progress: handover.progress });
    const answer = await hand(wallet, handover).then(
      (ticket) => ({ ticket }),
      (error) => ({ error }),
    );
    try {
      if ("ticket" in answer) await post("sent", { id, ...answer.ticket });
      else await post("end", { id, ...this.judge(answer.error, requests.length) });
      this.change({ progress: await post("progress", {}) });
    } finally {
      this.change({ isAsking: false });
    }
  }

  /** With no reason, sending goes on in a way that the wallet takes. */
  private judge(error: { code?: number } | undefined, calls: number): { reason: string; mayLand: boolean } {
    const code = error?.code ?? 0;
    if (code === REFUSED) return { reason: "You declined in the wallet, and that was not sent.", mayLand: false };
    if (calls > 1 && code === BATCH_TOO_LARGE) {
      this.mostCalls = Math.floor(calls / 2);
      return { reason: "", mayLand: false };
    }
    if (calls > 1) this.change({ wantsBatches: false });
    if (calls > 1 && NO_BATCHES.includes(code)) return { reason: "", mayLand: false };
    return { reason: `The wallet reports: ${messageOf(error)}`, mayLand: true };
  }
}
