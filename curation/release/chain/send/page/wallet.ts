// A browser's wallet: found by EIP-6963, driven by EIP-1193, and given many calls at once by EIP-5792.
import type { Handover, Ticket } from "../protocol.ts";

interface Provider {
  request(call: { method: string; params?: unknown[] }): Promise<unknown>;
  on?(event: string, listener: () => void): void;
}

export interface Wallet {
  name: string;
  provider: Provider;
}

export interface Connection {
  accounts: string[];
  chainId: number;
}

type Capabilities = Record<string, { atomic?: { status?: string } } | undefined>;

/** Wallets throw anything, and some wrap the real error in a general one. */
interface WalletError {
  code?: number;
  message?: unknown;
  data?: { originalError?: WalletError };
}

export const REFUSED = 4001;
export const UNKNOWN_CHAIN = 4902;
const ALREADY_ASKING = -32002;
export const BATCH_TOO_LARGE = 5740;
/** No such method, or not for this chain or version, or the artist declined to upgrade the account. */
export const NO_BATCHES: number[] = [4200, -32601, -32602, 5700, 5710, 5750, 5760];
/** The least status of a batch of each kind. */
const BATCH = { mined: 200, failed: 400 };
/** Wallets have this long to announce themselves, and late ones are looked for as often. */
const ANNOUNCING_MS = 300;
/** For a question that needs nobody's consent. Some wallets never answer one that they do not know. */
const ANSWER_MS = 3000;

export const hex = (value: number): string => `0x${value.toString(16)}`;

export const codeOf = (error: unknown): number =>
  Number((error as WalletError)?.data?.originalError?.code ?? (error as WalletError)?.code);

export function describeError(error: unknown): string {
  if (codeOf(error) === REFUSED) return "You declined in the wallet.";
  if (codeOf(error) === ALREADY_ASKING) return "The wallet has a question open already. Answer it there first.";
  const said = (error as WalletError)?.message ?? error;
  return typeof said === "string" && said
    ? `The wallet reports: ${said}`
    : "The wallet refused, and gave no reason. Try again.";
}

/** It may wait for the artist, and so for ever. Nothing else on the page may wait for it. */
export const prompt = async <Result>({ provider }: Wallet, method: string, ...params: unknown[]): Promise<Result> =>
  (await provider.request({ method, params })) as Result;

/** Nothing if the wallet fails, or stays silent. */
const inquire = <Result>(wallet: Wallet, method: string, ...params: unknown[]): Promise<Result | undefined> =>
  Promise.race([
    prompt<Result>(wallet, method, ...params).catch(() => undefined),
    new Promise<undefined>((resolve) => setTimeout(resolve, ANSWER_MS)),
  ]);

/** `found` is called with all that are known, again whenever one comes. */
export function findWallets(found: (wallets: Wallet[]) => void): void {
  const wallets = new Map<string, Wallet>();
  const has = (provider: Provider): boolean => [...wallets.values()].some((wallet) => wallet.provider === provider);
  const UNNAMED = "window.ethereum";
  addEventListener("eip6963:announceProvider", (event) => {
    const { info, provider } = (event as CustomEvent).detail;
    if (wallets.get(UNNAMED)?.provider === provider) wallets.delete(UNNAMED);
    if (wallets.has(info.uuid) || has(provider)) return;
    wallets.set(info.uuid, { name: `${info.name}`, provider });
    found([...wallets.values()]);
  });
  const callAll = (): boolean => dispatchEvent(new Event("eip6963:requestProvider"));
  callAll();
  setTimeout(() => found([...wallets.values()]), ANNOUNCING_MS);
  setInterval(() => {
    callAll();
    const { ethereum } = window as { ethereum?: Provider };
    if (!ethereum || has(ethereum) || wallets.has(UNNAMED)) return;
    wallets.set(UNNAMED, { name: "the browser's wallet", provider: ethereum });
    found([...wallets.values()]);
  }, ANNOUNCING_MS);
}

export async function connectionOf(wallet: Wallet): Promise<Connection> {
  const [accounts, chainId] = await Promise.all([inquire(wallet, "eth_accounts"), inquire(wallet, "eth_chainId")]);
  if (!Array.isArray(accounts) || !Number(chainId)) {
    throw new Error("The wallet does not say which account and chain it is on. Unlock it, and connect again.");
  }
  return { accounts: accounts.map((account) => `${account}`.toLowerCase()), chainId: Number(chainId) };
}

/** A wallet that only sends a batch's calls in turn says `unsupported`, and still asks just once. */
export async function takesBatches(wallet: Wallet, account: string, chainId: number): Promise<boolean> {
  const chain = hex(chainId);
  const offered = await inquire<Capabilities>(wallet, "wallet_getCapabilities", account, [chain]);
  return Boolean(offered?.[chain]?.atomic ?? offered?.["0x0"]?.atomic);
}

export async function hand(wallet: Wallet, { requests }: Handover): Promise<Ticket> {
  if (requests.length === 1) return { hash: await prompt<string>(wallet, "eth_sendTransaction", requests[0]) };
  const [{ from, chainId }] = requests;
  const calls = requests.map(({ to, data, value }) => ({ to, data, value }));
  const batch = { version: "2.0.0", from, chainId, atomicRequired: false, calls };
  const answer = await prompt<string | { id: string } | null>(wallet, "wallet_sendCalls", batch);
  return { batch: typeof answer === "string" ? answer : answer?.id };
}

/** 0 if the wallet does not say. */
export async function nonceOf(wallet: Wallet, account: string): Promise<number> {
  return Number(await inquire(wallet, "eth_getTransactionCount", account, "pending")) || 0;
}

/** Nothing if it is mined, or the wallet does not say. */
export async function batchStatus(wallet: Wallet, batch: string): Promise<"pending" | "failed" | undefined> {
  const status = Number((await inquire<{ status: unknown }>(wallet, "wallet_getCallsStatus", batch))?.status);
  return status >= BATCH.failed ? "failed" : status < BATCH.mined ? "pending" : undefined;
}
