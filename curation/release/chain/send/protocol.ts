// What the page of `chain send` and its server say to each other. The node's address is no part of it.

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

/** Steps that the wallet was given, and that the chain does not show yet. There is one such at a time. */
export interface Open extends Ticket {
  id: string;
  /** Nothing has been seen of them for a while, so the artist may give them up. */
  seemsLost: boolean;
}

export interface Progress {
  /** Tells this run of the command from an earlier one, whose page may still be open at the same address. */
  run: string;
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
  /** The artist's transactions that are not mined yet. Nothing is handed over while there are any. */
  waiting: number;
  /** Why the last steps came to nothing. */
  setback?: string;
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
  progress: Progress;
}

/** The page's requests, under /api/. */
export interface Api {
  progress(body: object): Promise<Progress>;
  /** Gives the next steps: up to `most`, and no more than fit in a transaction. None if there is none to give. */
  take(body: Order): Promise<Handover | null>;
  sent(body: { id: string } & Ticket): Promise<null>;
  /** `mayLand`: it is not certain that the wallet sent nothing. */
  end(body: { id: string; reason: string; mayLand: boolean }): Promise<null>;
}

export const isFinished = ({ steps, waiting, fault }: Progress): boolean =>
  waiting === 0 && !fault && steps.every(({ state }) => state === "done");
