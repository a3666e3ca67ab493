// Carries steps from the server to the wallet, and the wallet's answers back. It keeps no record: the server does.
import { messageOf } from "../../../../common/core/errors.ts";
import { chainName, LOCAL_CHAIN } from "../../words.ts";
import { type Handover, isFinished, isQuiet, MOST_CALLS, type Outcome, type Progress } from "../protocol.ts";
import { Line, type LineState } from "./line.ts";
import {
  BATCH_TOO_LARGE,
  batchStatus,
  type Connection,
  codeOf,
  connectionOf,
  describeError,
  findWallets,
  hand,
  hex,
  NO_BATCHES,
  nonceOf,
  prompt,
  REFUSED,
  takesBatches,
  UNKNOWN_CHAIN,
  type Wallet,
} from "./wallet.ts";

interface WalletState {
  /** None while they are looked for. */
  wallets?: Wallet[];
  wallet?: Wallet;
  connection?: Connection;
  /** The wallet was asked to connect or to switch, and has not answered. */
  isInvited?: boolean;
  canBatch: boolean;
  wantsBatches: boolean;
  isSending: boolean;
  /** The prompt whose answer this page waits for. */
  asking?: string;
  /** The wallet says that its batch is still on the way. */
  isPending?: boolean;
  /** By how many transactions the wallet's count is ahead of the node's. */
  lead?: number;
  fault?: string;
}

export type State = WalletState & LineState;

/** The wallet that this tab chose, so that a reload need not ask again. */
const CHOSEN = "shoal-wallet";
const BATCH_FAILED = "The wallet says that its batch failed or was dropped. Go on when it shows nothing pending.";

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

function describeUnknown(chainId: number): string {
  const node = chainId === LOCAL_CHAIN ? "the rpc that shoal chain local printed" : "a node of that chain";
  return `The wallet does not know ${chainName(chainId)}. Add the network in its settings, with the chain id ${chainId} and ${node}. Then switch again.`;
}

export class Courier {
  private readonly line = new Line(() => this.change({}));
  private own: WalletState = { canBatch: false, wantsBatches: true, isSending: false };
  private mostCalls = MOST_CALLS;
  /** A lead that the artist has said is no pending transaction. */
  private staleLead = 0;
  /** Whether the wallet takes batches. It is asked once for a connection, since it may take seconds to say nothing. */
  private batching?: Promise<boolean>;
  private readonly heard = new Set<Wallet>();

  constructor(private readonly show: (state: State) => void) {}

  get state(): State {
    return { ...this.own, ...this.line.state };
  }

  start(): void {
    this.line.watch();
    this.watchBatches();
    findWallets((wallets) => {
      this.change({ wallets });
      const chosen = wallets.find(({ name }) => name === sessionStorage.getItem(CHOSEN));
      if (chosen && !this.own.wallet) this.attempt(() => this.use(chosen));
    });
  }

  change(part: Partial<WalletState>): void {
    this.own = { ...this.own, ...part };
    this.show(this.state);
  }

  connect(wallet: Wallet): void {
    this.attempt(async () => {
      await this.invite(wallet, "eth_requestAccounts");
      sessionStorage.setItem(CHOSEN, wallet.name);
      await this.use(wallet);
    });
  }

  switchChain(wallet: Wallet, chainId: number): void {
    this.attempt(() =>
      this.invite(wallet, "wallet_switchEthereumChain", { chainId: hex(chainId) }).then(() => this.use(wallet)),
    );
  }

  giveUp(id: string): void {
    this.attempt(() => this.line.tell(id, { kind: "lost" }));
  }

  send(): void {
    if (this.own.isSending) return;
    this.change({ isSending: true, lead: undefined });
    this.attempt(() => this.sendAll().finally(() => this.change({ isSending: false })));
  }

  sendDespiteLead(): void {
    this.staleLead += this.own.lead ?? 0;
    this.send();
  }

  private attempt(work: () => Promise<unknown>): void {
    this.change({ fault: undefined });
    work().catch((error) => this.change({ fault: messageOf(error) }));
  }

  private async invite(wallet: Wallet, method: string, ...params: unknown[]): Promise<void> {
    this.change({ isInvited: true });
    try {
      await prompt(wallet, method, ...params);
    } catch (error) {
      const { chainId } = await this.line.until(Boolean);
      throw new Error(codeOf(error) === UNKNOWN_CHAIN ? describeUnknown(chainId) : describeError(error));
    } finally {
      this.change({ isInvited: false });
    }
  }

  private async use(wallet: Wallet): Promise<void> {
    for (const event of this.heard.has(wallet) ? [] : ["accountsChanged", "chainChanged"]) {
      wallet.provider.on?.(event, () => wallet === this.own.wallet && this.attempt(() => this.use(wallet)));
    }
    this.heard.add(wallet);
    if (wallet !== this.own.wallet) {
      [this.mostCalls, this.staleLead] = [MOST_CALLS, 0];
      this.change({ wallet, connection: undefined, canBatch: false, lead: undefined });
    }
    const { artist, chainId } = await this.line.until(Boolean);
    this.batching = takesBatches(wallet, artist, chainId);
    await this.check(wallet);
    const canBatch = await this.batching;
    if (wallet === this.own.wallet) this.change({ canBatch });
  }

  private async check(wallet: Wallet): Promise<void> {
    const connection = await connectionOf(wallet);
    if (wallet === this.own.wallet) this.change({ connection, isInvited: false });
  }

  /** A batch has no hash that a node could be asked about. */
  private async watchBatches(): Promise<never> {
    for (let asked: Progress | undefined; ; ) {
      const last = asked;
      asked = await this.line.until((progress) => progress !== last && progress.open?.batch);
      const { id = "", batch = "" } = asked.open ?? {};
      const status = this.own.wallet && (await batchStatus(this.own.wallet, batch));
      this.change({ isPending: status === "pending" });
      if (status === "failed") await this.line.tell(id, { kind: "failed", reason: BATCH_FAILED, mayLand: true });
    }
  }

  private async sendAll(): Promise<void> {
    const { wallet } = this.own;
    const { run, artist } = await this.line.until(Boolean);
    while (wallet && wallet === this.own.wallet) {
      const most = (await this.batching) && this.own.wantsBatches ? this.mostCalls : 1;
      // The artist may change the account or the chain at any time.
      const [nonce] = await Promise.all([nonceOf(wallet, artist), this.check(wallet)]);
      if (this.state.isOutdated || mismatch(this.state)) return;
      const { handover, lead } = await this.line.take({ run, most, walletNonce: nonce - this.staleLead });
      // With no handover another tab may be at work, and it should be the only one.
      if (!handover) return this.change({ lead });
      await this.deliver(wallet, handover);
      const progress = await this.line.until(isQuiet);
      if (progress.setback || isFinished(progress)) return;
    }
  }

  /** Ends at the wallet's answer, or when the artist gives the prompt up. An answer that comes later is still told. */
  private async deliver(wallet: Wallet, handover: Handover): Promise<void> {
    const { id, requests } = handover;
    // Nothing is waited for between the server's last look at the chain and the wallet.
    this.change({ asking: id });
    let isAnswered = false;
    const told = hand(wallet, handover)
      .then(
        (ticket): Outcome => ({ kind: "sent", ...ticket }),
        (error) => this.judge(error, requests.length),
      )
      .then((outcome) => {
        isAnswered = true;
        return this.line.tell(id, outcome);
      });
    const isGivenUp = ({ open, strays, setback }: Progress): unknown =>
      open?.id !== id && (setback || !strays.some((stray) => stray.id === id));
    await Promise.race([told, this.line.until(isGivenUp)]);
    if (isAnswered) await told;
    this.change({ asking: undefined });
  }

  /** With no reason, sending goes on in a way that the wallet takes. */
  private judge(error: unknown, calls: number): Outcome {
    const code = codeOf(error);
    const failed = (reason: string, mayLand: boolean = false): Outcome => ({ kind: "failed", reason, mayLand });
    if (code === REFUSED) return failed("You declined in the wallet, and that was not sent.");
    if (calls > 1 && code === BATCH_TOO_LARGE) {
      this.mostCalls = Math.floor(calls / 2);
      return failed("");
    }
    if (calls > 1) this.change({ wantsBatches: false });
    return calls > 1 && NO_BATCHES.includes(code) ? failed("") : failed(describeError(error), true);
  }
}
