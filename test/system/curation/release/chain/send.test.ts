// The page of `chain send`, in a real browser.
import { toQuantity } from "ethers";
import { expect, onTestFinished, test } from "vitest";
import { violationsIn } from "../../../../support/axe.ts";
import { curated, NO_PACKAGES, readJson, usePracticeChain } from "../../../../support/chain.ts";
import { scratchFolder, startShoal } from "../../../../support/cli.ts";
import { eachCall, fakeNode, forward, SECRET } from "../../../../support/node.ts";
import { DESKTOP, overflowOf, PHONE, soon, textOf, useBrowser } from "../../../../support/pages.ts";
import { standIn } from "../../../../support/stand-in.ts";
import { writeToyScript } from "../../../../support/toy-script.ts";
import { failure, makeWallet } from "./wallet.ts";

const chain = usePracticeChain();
const open = useBrowser();
const LOST_HASH = `0x${"d0".repeat(32)}`;

const isToggle = ({ data }) => chain.randomizer.abi.parseTransaction({ data })?.name.startsWith("toggle") ?? false;
const shows = (page, words) => soon(() => textOf(page, "main")).toContain(words);
const press = (page, words) =>
  page.locator(`button:not([aria-disabled=true])::-p-text(${words})`).setTimeout(45_000).click();

/** Starts the command for a curated release, and gives `finish`, which holds the chain against that release. */
async function startSending({ count = 3, bundle = writeToyScript(scratchFolder(), standIn()), options = [] } = {}) {
  const release = ["--bundle", bundle, ...curated(count).options];
  const { child, output, ended } = startShoal(
    ["chain", "send", ...chain.place(), "--port", "0", ...release, ...options],
    { env: NO_PACKAGES },
  );
  const stop = () => child.kill("SIGINT") && ended;
  onTestFinished(stop);
  await soon(() => output.stdout).toContain("\n");
  async function finish(page) {
    await shows(page, "All sent");
    expect(await chain.shoal("verify", ...release)).toMatchObject({ code: 0 });
  }
  return { url: /http\S+/.exec(output.stdout)[0], output, stop, finish };
}

async function begin(url, wallet) {
  const page = await open(url, DESKTOP, wallet.install);
  await press(page, "Connect");
  await press(page, "Send");
  return page;
}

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

test("hands over many calls at once, within a transaction's gas and the wallet's own limit", async () => {
  // How many chunks fit in a batch depends on the script's length, and this one's never changes.
  const bundle = "test/released/edition-2/shoal.min.js";
  const { url, finish } = await startSending({ count: 30, bundle });
  const wallet = makeWallet(chain, { batches: true });
  wallet.before.wallet_sendCalls = ({ calls }) => (calls.length > 20 ? Promise.reject(failure(5740)) : undefined);
  await finish(await begin(url, wallet));
  expect(wallet.asked.map(({ calls }) => calls.length)).toEqual([4, 34, 17, 17]);
});

test("goes on after a batch that failed half way, and in turn if the wallet then takes no batch", async () => {
  const { url, finish } = await startSending();
  const wallet = makeWallet(chain, { batches: true, announces: false });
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
  const first = await startSending();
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
  await shows(second, "transactions on the way");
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
  await shows(page, "The node has seen nothing of it");
  expect(wallet.asked.filter(isToggle)).toHaveLength(1);
  const nonce = await chain.ask("eth_getTransactionCount", chain.artist, "latest");
  await press(page, "Give it up");
  wallet.before = { eth_getTransactionCount: () => toQuantity(Number(nonce) + 1) };
  await press(page, "Send 4 steps");
  await shows(page, "The wallet knows of a transaction that your node does not show");
  wallet.before = {};
  await press(page, "Send 4 steps");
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
  await press(page, "Send 4 steps");
  await shows(page, "Token #0 is already minted as");
  expect(wallet.asked).toHaveLength(6);
});

test("a page that is left from an earlier run is given nothing", async () => {
  const first = await startSending();
  const wallet = makeWallet(chain);
  const page = await open(first.url, DESKTOP, wallet.install);
  await press(page, "Connect");
  await first.stop();
  await startSending({ count: 5, options: ["--port", new URL(first.url).port] });
  await press(page, "Send 9 steps");
  await shows(page, "an earlier run of shoal chain send");
  expect(wallet.asked).toEqual([]);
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
