// A browser's wallet, backed by the local chain. It lives outside the page, as a real one does, and so outlasts a reload.
import { toQuantity } from "ethers";

export const failure = (code, message = "no") => Object.assign(new Error(message), { code });

/** Set `before[method]` to get between the page and the chain: it is given the parameters, and the usual way on. */
export function makeWallet(chain, { batches = false, announces = true } = {}) {
  const wallet = { account: chain.artist, chainId: chain.chainId, isConnected: false, asked: [], before: {} };
  const statuses = new Map();
  const methods = {
    eth_requestAccounts: () => [Object.assign(wallet, { isConnected: true }).account],
    eth_accounts: () => (wallet.isConnected ? [wallet.account] : []),
    eth_chainId: () => toQuantity(wallet.chainId),
    wallet_switchEthereumChain: ({ chainId }) => void Object.assign(wallet, { chainId: Number(chainId) }),
    eth_getTransactionCount: (...params) => chain.ask("eth_getTransactionCount", ...params),
    eth_sendTransaction: (request) => chain.ask("eth_sendTransaction", request),
    ...(batches && {
      wallet_getCapabilities: () => ({ [toQuantity(chain.chainId)]: { atomic: { status: "supported" } } }),
      async wallet_sendCalls({ version, atomicRequired, from, calls }) {
        if (version !== "2.0.0" || typeof atomicRequired !== "boolean") throw failure(-32602);
        for (const call of calls) await chain.send({ from, ...call });
        const id = toQuantity(statuses.size + 1);
        statuses.set(id, 200);
        return { id };
      },
      wallet_getCallsStatus: (id) => ({ id, status: statuses.get(id) ?? 400 }),
    }),
  };

  async function answer({ method, params = [] }) {
    if (/send/i.test(method)) wallet.asked.push({ method, ...params[0] });
    const usual = async () => (methods[method] ? methods[method](...params) : Promise.reject(failure(4200)));
    try {
      return { result: await (wallet.before[method]?.(params[0], usual) ?? usual()) };
    } catch ({ code, message }) {
      return { error: { code, message } };
    }
  }

  wallet.install = async (page) => {
    await page.exposeFunction("askWallet", answer);
    await page.evaluateOnNewDocument(`{
      const request = (call) => askWallet(call).then(({ result, error }) => (error ? Promise.reject(error) : result));
      const detail = { info: { uuid: "1", name: "Purse <b>" }, provider: { request } };
      const announce = () => dispatchEvent(new CustomEvent("eip6963:announceProvider", { detail }));
      if (${announces}) addEventListener("eip6963:requestProvider", announce);
      else window.ethereum = detail.provider;
    }`);
  };
  return wallet;
}
