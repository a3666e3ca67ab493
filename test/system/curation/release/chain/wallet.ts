// A browser's wallet, backed by the local chain. It lives outside the page, as a real one does, and so outlasts a reload.
import { toQuantity } from "ethers";

export const failure = (code, message = "no") => Object.assign(new Error(message), { code });

/** MetaMask's. */
const [MOST_CALLS, GAS_MARGIN, GAS_CAP] = [10, 1.5, 2 ** 24];

/**
 * Set `before[method]` to get between the page and the chain: it is given the parameters, and the usual way on.
 * `announces` is when it announces itself: "when asked", "late", or never, as `window.ethereum` alone.
 */
export function makeWallet(chain, { batches = false, announces = "when asked", name = "Purse <b>" } = {}) {
  const wallet = {
    account: chain.artist,
    chainId: chain.chainId,
    isConnected: false,
    asked: [],
    before: {},
    prompts: [],
  };
  const statuses = new Map();
  const methods = {
    eth_requestAccounts: () => [Object.assign(wallet, { isConnected: true }).account],
    eth_accounts: () => (wallet.isConnected ? [wallet.account] : []),
    eth_chainId: () => toQuantity(wallet.chainId),
    wallet_switchEthereumChain: ({ chainId }) => void Object.assign(wallet, { chainId: Number(chainId) }),
    eth_getTransactionCount: (...params) => chain.ask("eth_getTransactionCount", ...params),
    // As most wallets do, it chooses the nonce itself.
    eth_sendTransaction: ({ nonce, ...request }) => chain.ask("eth_sendTransaction", request),
    ...(batches && {
      wallet_getCapabilities: () => ({ [toQuantity(chain.chainId)]: { atomic: { status: "supported" } } }),
      async wallet_sendCalls({ version, atomicRequired, from, calls }) {
        if (version !== "2.0.0" || typeof atomicRequired !== "boolean") throw failure(-32602);
        if (calls.length > MOST_CALLS) throw failure(5740);
        let gas = 0;
        for (const call of calls) gas += Number((await chain.send({ from, ...call })).gasUsed);
        if (gas * GAS_MARGIN > GAS_CAP) throw failure(-32000, "transaction gas limit too high");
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

  /** The first `count` requests that pass the test wait in `prompts`, until the test confirms or rejects them. */
  wallet.hold = (method, test = () => true, count = 1) => {
    wallet.before[method] = (request, usual) => {
      if (wallet.prompts.length >= count || !test(request)) return;
      return new Promise((resolve, reject) => {
        wallet.prompts.push({ confirm: () => usual().then(resolve), reject: () => reject(failure(4001)) });
      });
    };
  };

  wallet.install = async (page) => {
    const line = `ask${name.replace(/\W/g, "")}`;
    await page.exposeFunction(line, answer);
    await page.evaluateOnNewDocument(`{
      const request = (call) => ${line}(call).then(({ result, error }) => (error ? Promise.reject(error) : result));
      const detail = { info: { uuid: "${line}", name: "${name}" }, provider: { request } };
      const announce = () => dispatchEvent(new CustomEvent("eip6963:announceProvider", { detail }));
      const listen = () => addEventListener("eip6963:requestProvider", announce);
      if ("${announces}" === "never") window.ethereum = detail.provider;
      else if ("${announces}" === "late") setTimeout(listen, 1500);
      else listen();
    }`);
  };
  return wallet;
}
