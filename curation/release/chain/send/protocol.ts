// What the page of `chain send` and its server say to each other. The node's address is no part of it.

/** The most calls that MetaMask takes at once. */
export const MOST_CALLS = 10;
/** The key of the one step that can never be undone. */
export const FINAL_STEP = "size";

export interface StepView {
  key: string;
  description: string;
  estimate: number;
  isSeed: boolean;
  state: "done" | "in the wallet" | "to send";
}

/** What the wallet answered: a transaction's hash, or the id of a batch of calls. */
export interface Ticket {
  hash?: string;
  batch?: string;
}

/** Steps that the wallet was given. */
export interface PromptView {
  id: string;
  /** What they are, as the artist may find them in the wallet. */
  about: string;
}

/** The steps that the wallet has, and that the chain does not show yet. Nothing else is handed over meanwhile. */
export interface Open extends PromptView, Ticket {
  isAnswered: boolean;
  /** Why the artist should reject them, if the wallet still asks. */
  objection?: string;
  /** Nothing has been seen of them for a while, so the artist may give them up. */
  seemsLost: boolean;
}

export interface Progress {
  /** Tells this run of the command from an earlier one, whose page may still be open at the same address. */
  run: string;
  /** Counts up within a run, since replies may overtake each other. */
  serial: number;
  release: string;
  sha256: string;
  project: string;
  core: string;
  chainId: number;
  artist: string;
  gasPrice: number;
  warnings: string[];
  steps: StepView[];
  open?: Open;
  /** Prompts that the wallet never answered, and that must not be confirmed any more. */
  strays: PromptView[];
  /** The artist's transactions that are not mined yet. Nothing is handed over while there are any. */
  waiting: number;
  /** Why the last steps came to nothing. */
  setback?: string;
  /** How the release on disk differs from the one that is being sent. */
  change?: string;
  /** Why the project cannot be read or planned just now. */
  fault?: string;
}

export interface Order {
  run: string;
  most: number;
  /** The account's next nonce by the wallet's own count, which a private transaction or a slow node does not fool. */
  walletNonce?: number;
}

export interface Handover {
  id: string;
  /** Each as `eth_sendTransaction` takes it. */
  requests: Record<string, string>[];
}

export interface Taken {
  progress: Progress;
  handover?: Handover;
  /** By how many transactions the wallet is ahead of the node, if that is why nothing is handed over. */
  lead?: number;
}

/** What became of a prompt. */
export type Outcome =
  | ({ kind: "sent" } & Ticket)
  /** The wallet answered with an error. `mayLand`: it is not certain that it sent nothing. */
  | { kind: "failed"; reason: string; mayLand: boolean }
  /** The artist says that the wallet does not show it. */
  | { kind: "lost" };

/** The page's requests, under /api/. */
export interface Api {
  /** Never waits for the node. */
  progress(body: object): Promise<Progress>;
  /** Gives the next steps: up to `most`, and no more than fit in a transaction. */
  take(body: Order): Promise<Taken>;
  /** Any run takes this, since a wallet may answer after a restart. */
  tell(body: { id: string } & Outcome): Promise<Progress>;
}

export const isQuiet = ({ open, waiting }: Progress): boolean => !open && waiting === 0;

export const isFinished = (progress: Progress): boolean =>
  isQuiet(progress) && !progress.fault && progress.steps.every(({ state }) => state === "done");
