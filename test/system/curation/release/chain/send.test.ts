// The page of `chain send`, in a real browser.
import { toQuantity } from "ethers";
import { expect, test } from "vitest";
import { violationsIn } from "../../../../support/axe.ts";
import { curated, readJson } from "../../../../support/chain.ts";
import { scratchFolder } from "../../../../support/cli.ts";
import { eachCall, fakeNode, forward, SECRET } from "../../../../support/node.ts";
import { DESKTOP, overflowOf, PHONE, soon, textOf } from "../../../../support/pages.ts";
import { FIRST_REVISION } from "../../../../support/released.ts";
import { press, shows, useSending, waitOutSteps } from "./sending.ts";
import { failure, makeWallet } from "./wallet.ts";

const { chain, open, startSending, begin, isToggle } = useSending();
const LOST_HASH = `0x${"d0".repeat(32)}`;

test("checks the chain and the account, shows the cost, and sends in turn past a refusal", async () => {
  const out = scratchFolder();
  const rpc = await fakeNode((asked) => eachCall(asked, (call) => forward(chain.rpc, call)));
  const { url, output, finish } = await startSending({ options: ["--out", out, "--rpc", rpc] });
  const wallet = Object.assign(makeWallet(chain), { chainId: 1, account: chain.buyer });
  const served = [];
  const page = await open(url, PHONE, (page) => {
    page.on("response", (response) => served.push(response.text().catch(() => "")));
    return wallet.install(page);
  });
  await soon(() => textOf(page, "dl")).toMatch(/[\d,]+ gas: about 0\.00\d+ ETH at [\d.]+ gwei/);
  await press(page, "Connect Purse <b>");
  await shows(page, "The wallet is on Ethereum (1), and the project is on a local chain (31337).");
  await press(page, "Switch");
  await shows(page, `and the project's artist is ${chain.artist}`);
  expect([await violationsIn(page), await overflowOf(page), wallet.asked]).toEqual([[], 0, []]);

  wallet.account = chain.artist;
  wallet.before.eth_sendTransaction = (request) => (isToggle(request) ? Promise.reject(failure(4001)) : undefined);
  await press(page, "Connect");
  await press(page, "Send 9 steps");
  await shows(page, "You declined in the wallet");
  await shows(page, "5 of 9 steps done");
  expect(readJson(out, "transactions.json")).toHaveLength(4);

  // The account is changed between two steps.
  wallet.before.eth_sendTransaction = () => void Object.assign(wallet, { account: chain.buyer, before: {} });
  await press(page, "Send 4 steps");
  await shows(page, `The wallet's account is ${chain.buyer}`);
  expect(wallet.asked).toHaveLength(7);
  wallet.account = chain.artist;
  await press(page, "Connect");
  await press(page, "Send 3 steps");
  await finish(page);
  expect([wallet.asked.length, readJson(out, "transactions.json")]).toEqual([10, []]);
  expect((await Promise.all(served)).join("") + output.stdout + output.stderr).not.toContain(SECRET);
});

test.each([
  ["plain", [], [3, 1, 10, 10, 10, 4]],
  ["compressed", ["--compressed"], [3, 10, 10, 10, 4]],
])("hands over many calls at once, within MetaMask's limits, for a %s script", async (_name, options, sizes) => {
  // How many chunks fit in a batch depends on the script's length, and this one's never changes.
  const { url, finish } = await startSending({
    release: ["--bundle", FIRST_REVISION, ...curated(30, "tide").options],
    options,
  });
  const wallet = makeWallet(chain, { batches: true });
  await finish(await begin(url, wallet));
  expect(wallet.asked.map(({ calls }) => calls?.length ?? 1)).toEqual(sizes);
});

test("hands over fewer where the wallet takes fewer", async () => {
  const { url, finish } = await startSending({ count: 6 });
  const wallet = makeWallet(chain, { batches: true });
  wallet.before.wallet_sendCalls = ({ calls }) => (calls.length > 6 ? Promise.reject(failure(5740)) : undefined);
  await finish(await begin(url, wallet));
  expect(wallet.asked.map(({ calls }) => calls.length)).toEqual([10, 5, 5, 2]);
});

test("goes on after a batch that failed half way, and in turn if the wallet then takes no batch", async () => {
  const { url, finish } = await startSending();
  const wallet = makeWallet(chain, { batches: true, announces: "never" });
  wallet.before.wallet_sendCalls = async ({ calls }) => {
    for (const call of calls.slice(0, 6)) await chain.send(call);
    return { id: "0xbad" };
  };
  const page = await begin(url, wallet);
  await shows(page, "its batch failed");
  wallet.before.wallet_sendCalls = () => Promise.reject(failure(5750));
  await press(page, "Send 3 steps");
  await finish(page);
  // The first after a failure goes alone, to take the nonce of whatever may be left of it.
  expect(wallet.asked.map(({ calls }) => calls?.length ?? 1)).toEqual([9, 1, 2, 1, 1]);
});

test("sends the toggle once through a reload at the wallet's question, a second tab and a restart", async () => {
  const first = await startSending({ isApart: true });
  const wallet = makeWallet(chain);
  let confirm: () => Promise<unknown>;
  wallet.before.eth_sendTransaction = (request, usual) => {
    if (!isToggle(request)) return;
    confirm = usual;
    return new Promise(() => {});
  };
  const page = await begin(first.url, wallet);
  await soon(() => confirm).toBeDefined();
  await shows(page, "Confirm in the wallet");
  await page.reload();
  await shows(page, "The wallet was asked, and has not answered this page");
  const second = await open(first.url, DESKTOP, wallet.install);
  await shows(second, "The wallet was asked");
  expect(await textOf(second, "button")).not.toContain("Send");

  await chain.ask("evm_setAutomine", false);
  await confirm();
  await first.stop();
  await shows(second, "shoal chain send has stopped");
  const { url, finish } = await startSending();
  await second.goto(url);
  await shows(second, "A transaction is on its way");
  await chain.ask("evm_mine");
  await chain.ask("evm_setAutomine", true);
  await press(second, "Connect");
  await press(second, "Send 3 steps");
  await finish(second);
  expect(wallet.asked.filter(isToggle)).toHaveLength(1);
});

test("a dropped transaction is sent again only on the artist's word, and with the same nonce", async () => {
  const { url, finish } = await startSending();
  const wallet = makeWallet(chain);
  wallet.before.eth_sendTransaction = (request) => (isToggle(request) ? LOST_HASH : undefined);
  const page = await begin(url, wallet);
  await shows(page, LOST_HASH);
  await page.reload();
  await shows(page, LOST_HASH);
  await waitOutSteps(page);
  await shows(page, "The node has seen nothing of it");
  expect(wallet.asked.filter(isToggle)).toHaveLength(1);
  const nonce = await chain.ask("eth_getTransactionCount", chain.artist, "latest");
  await press(page, "Give it up");
  wallet.before = { eth_getTransactionCount: () => toQuantity(Number(nonce) + 1) };
  await press(page, "Send 4 steps");
  await shows(page, "The wallet knows of a transaction that your node does not show");
  expect(wallet.asked.filter(isToggle)).toHaveLength(1);
  // As after a restart of the practice chain, the wallet's count never comes right by itself.
  await shows(page, "clear its activity data");
  await press(page, "Nothing is pending");
  await finish(page);
  expect(wallet.asked.filter(isToggle).map((request) => request.nonce)).toEqual([nonce, nonce]);
});

test("takes a transaction that was sped up under another hash, and stops at one that fails or at a wrong #0", async () => {
  const { url } = await startSending();
  const wallet = makeWallet(chain);
  wallet.before.eth_sendTransaction = (request, usual) =>
    isToggle(request) ? chain.ask("eth_sendTransaction", { ...request, gas: "0x6000" }) : usual().then(() => LOST_HASH);
  const page = await begin(url, wallet);
  await shows(page, "The transaction failed on chain");
  await shows(page, "5 of 9 steps done");
  await chain.shoal("buy");
  await shows(page, "Token #0 is already minted as");
  // No plan can be made now, and the page still follows what the artist has on its way.
  await chain.ask("evm_setAutomine", false);
  await chain.ask("eth_sendTransaction", { from: chain.artist, to: chain.buyer });
  await shows(page, "has transactions on the way");
  await chain.ask("evm_mine");
  await press(page, "Send 4 steps");
  await soon(() => textOf(page, "button[aria-disabled=false]")).toContain("Send");
  expect(wallet.asked).toHaveLength(6);
});

test("offers each wallet, early or late, and gives a way on from each thing that a wallet does", async () => {
  const { url, finish } = await startSending();
  const never = () => new Promise(() => {});
  const wrong = Object.assign(makeWallet(chain, { name: "Wrong" }), { chainId: 1 });
  const mute = makeWallet(chain, { name: "Mute", announces: "late" });
  const right = makeWallet(chain, { name: "Right", announces: "never" });
  const page = await open(url, PHONE, (page) => Promise.all([wrong, mute, right].map(({ install }) => install(page))));
  wrong.before.wallet_switchEthereumChain = () => Promise.reject(failure(4902, "Unrecognized chain ID"));
  await press(page, "Connect Wrong");
  await press(page, "Switch");
  await shows(page, "The wallet does not know a local chain (31337). Add the network");

  mute.before.eth_requestAccounts = never;
  await press(page, "Connect Mute");
  await shows(page, "Answer in the wallet");
  mute.before = { eth_chainId: never };
  await press(page, "Connect Mute");
  await shows(page, "The wallet does not say which account and chain");

  right.before = { wallet_getCapabilities: never, eth_sendTransaction: () => Promise.reject({}) };
  await press(page, "Connect the browser");
  await press(page, "Send 9 steps");
  await shows(page, "The wallet refused, and gave no reason");
  expect([await violationsIn(page), await overflowOf(page)]).toEqual([[], 0]);
  right.before = { eth_sendTransaction: never, eth_getTransactionCount: never };
  await press(page, "Send 9 steps");
  await shows(page, "Confirm in the wallet");
  await waitOutSteps(page);
  await press(page, "Give it up");
  right.before = {};
  await press(page, "Send 9 steps");
  await finish(page);
  expect([wrong, mute, right].map(({ asked }) => asked.length)).toEqual([0, 0, 11]);
});

test("sends each step once through a node whose machines are a block apart", async () => {
  let turn = 0;
  const lagging = async ({ method, params, ...call }) => {
    const behind = toQuantity(Number(await chain.ask("eth_blockNumber")) - 1);
    if (method === "eth_blockNumber" && turn++ % 2 === 1) return { result: behind };
    return forward(chain.rpc, {
      ...call,
      method,
      params: params.map((param) => (param === "latest" ? behind : param)),
    });
  };
  const { url, finish } = await startSending({
    options: ["--rpc", await fakeNode((asked) => eachCall(asked, lagging))],
  });
  const wallet = makeWallet(chain);
  await finish(await begin(url, wallet));
  expect(wallet.asked).toHaveLength(9);
});

test("says so where there is no wallet, and takes no order from another site", async () => {
  const { url } = await startSending();
  await shows(await open(url), "This browser has no wallet");
  const headers = { "content-type": "application/json", origin: "http://127.0.0.1:1" };
  expect((await fetch(`${url}api/take`, { method: "POST", headers, body: '{"most":1}' })).status).toBe(403);
});
