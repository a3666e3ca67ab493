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

export const REFUSED = 4001;
export const BATCH_TOO_LARGE = 5740;
/** No such method, or not for this chain or version, or the artist declined to upgrade the account. */
export const NO_BATCHES: number[] = [4200, -32601, -32602, 5700, 5710, 5750, 5760];
/** The least status of a batch of each kind. */
const BATCH = { mined: 200, failed: 400 };
/** How long wallets have to announce themselves before an older kind is looked for. */
const ANNOUNCING_MS = 300;

export const hex = (value: number): string => `0x${value.toString(16)}`;

export const ask = <Result>({ provider }: Wallet, method: string, ...params: unknown[]): Promise<Result> =>
  provider.request({ method, params }) as Promise<Result>;

/** `found` is called with all that are known, again whenever one comes. */
export function findWallets(found: (wallets: Wallet[]) => void): void {
  const wallets = new Map<string, Wallet>();
  addEventListener("eip6963:announceProvider", (event) => {
    const { info, provider } = (event as CustomEvent).detail;
    wallets.set(info.uuid, wallets.get(info.uuid) ?? { name: `${info.name}`, provider });
    found([...wallets.values()]);
  });
  dispatchEvent(new Event("eip6963:requestProvider"));
  setTimeout(() => {
    const { ethereum } = window as { ethereum?: Provider };
    if (wallets.size === 0) found(ethereum ? [{ name: "your wallet", provider: ethereum }] : []);
  }, ANNOUNCING_MS);
}

export async function connectionOf(wallet: Wallet): Promise<Connection> {
  const [accounts, chainId] = await Promise.all([ask<string[]>(wallet, "eth_accounts"), ask(wallet, "eth_chainId")]);
  return { accounts: accounts.map((account) => account.toLowerCase()), chainId: Number(chainId) };
}

/** A wallet that only sends a batch's calls in turn says `unsupported`, and still asks just once. */
export async function takesBatches(wallet: Wallet, account: string, chainId: number): Promise<boolean> {
  const chain = hex(chainId);
  const offered = await ask<Capabilities>(wallet, "wallet_getCapabilities", account, [chain]).catch(() => undefined);
  return Boolean(offered?.[chain]?.atomic ?? offered?.["0x0"]?.atomic);
}

export async function hand(wallet: Wallet, { requests }: Handover): Promise<Ticket> {
  if (requests.length === 1) return { hash: await ask<string>(wallet, "eth_sendTransaction", requests[0]) };
  const [{ from, chainId }] = requests;
  const calls = requests.map(({ to, data, value }) => ({ to, data, value }));
  const batch = { version: "2.0.0", from, chainId, atomicRequired: false, calls };
  const answer = await ask<string | { id: string }>(wallet, "wallet_sendCalls", batch);
  return { batch: typeof answer === "string" ? answer : answer.id };
}

export async function nonceOf(wallet: Wallet, account: string): Promise<number | undefined> {
  return Number(await ask(wallet, "eth_getTransactionCount", account, "pending").catch(() => undefined)) || undefined;
}

/** Nothing if it is mined, or the wallet does not say. */
export async function batchStatus(wallet: Wallet, batch: string): Promise<"pending" | "failed" | undefined> {
  const answer = await ask<{ status: unknown }>(wallet, "wallet_getCallsStatus", batch).catch(() => undefined);
  const status = Number(answer?.status);
  return status >= BATCH.failed ? "failed" : status < BATCH.mined ? "pending" : undefined;
}
