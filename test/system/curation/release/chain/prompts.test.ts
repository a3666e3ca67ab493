// A prompt waits in the wallet while the command, the release, the node and the chain change round it.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { curated, readJson } from "../../../../support/chain.ts";
import { runShoal, scratchFolder } from "../../../../support/cli.ts";
import { fakeNode, forward } from "../../../../support/node.ts";
import { DESKTOP, soon, textOf } from "../../../../support/pages.ts";
import { ZERO_TOKEN } from "../../../../support/released.ts";
import { press, shows, useSending, waitOutSteps } from "./sending.ts";
import { makeWallet } from "./wallet.ts";

const { chain, open, startSending, begin, isToggle, isSize, countMined } = useSending();
const REJECT = "If the wallet still shows this prompt, reject it";

/** Sends until the wallet holds a prompt that passes the test. */
async function sendUntil(test, options) {
  const sending = await startSending(options);
  const wallet = makeWallet(chain);
  wallet.hold("eth_sendTransaction", test, 2);
  const page = await begin(sending.url, wallet);
  await soon(() => wallet.prompts).toHaveLength(1);
  return { ...sending, wallet, page };
}

test("from compose, past a restart at an open prompt, to verify: each step is mined once, and each page is render's", {
  timeout: 400_000,
}, async () => {
  const collection = join(scratchFolder(), "collection.json");
  writeFileSync(
    collection,
    JSON.stringify({ format: 2, palettes: [], picks: [{ ...ZERO_TOKEN, edition: 2, note: "" }] }),
  );
  const composed = await runShoal(["compose", "--count", "3", "--seed", "tide", "--collection", collection]);
  expect(composed.code, composed.stderr).toBe(0);
  const release = ["--curated", "--collection", collection];
  const [{ transactions }, before] = [await chain.plan(...release), await countMined()];

  const first = await startSending({ release, isApart: true });
  const wallet = makeWallet(chain, { batches: true });
  wallet.hold("wallet_sendCalls", ({ calls }) => calls.some(isToggle));
  const page = await begin(first.url, wallet);
  await soon(() => wallet.prompts).toHaveLength(1);
  await first.stop("SIGKILL");
  expect((await chain.plan(...release)).stderr).toContain("If it still shows that prompt, reject it");
  const { finish } = await first.again();
  await page.reload();
  await shows(page, "The wallet was asked, and has not answered this page");
  expect(await textOf(page, "button")).not.toContain("Send");
  await wallet.prompts[0].confirm();
  await finish(page);
  expect(wallet.asked.flatMap(({ calls }) => calls.map(({ data }) => data))).toEqual(
    transactions.map(({ data }) => data),
  );
  expect((await countMined()) - before).toBe(transactions.length);

  await chain.shoal("buy", "--count", "3");
  const { code, stdout } = await chain.shoal("verify", ...release);
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(/for 3 of 3 minted.\n\nThe project holds what was approved.\n$/),
  ]);
  const minted = JSON.parse((await chain.shoal("tokens", "--json")).stdout).map(({ hash }) => hash);
  expect([minted, minted.includes(ZERO_TOKEN.hash)]).toEqual([
    readJson(collection).picks.map(({ hash }) => hash),
    true,
  ]);
});

test("a refusal while the command is away is heard when it is back, even after a reload", async () => {
  const { wallet, page, stop, again } = await sendUntil(isToggle);
  await stop();
  wallet.prompts[0].reject();
  await shows(page, "That was not sent");
  await again();
  await page.reload();
  await shows(page, "You declined in the wallet");
  await shows(page, "Send 4 steps");
});

test("a second command for the project waits for the first one's prompt", async () => {
  const { wallet, release } = await sendUntil(isToggle);
  const page = await open((await startSending({ release })).url, DESKTOP, wallet.install);
  await shows(page, "The wallet was asked");
  expect(await textOf(page, "button")).not.toContain("Send");
});

test("a prompt that was given up is to be rejected, and if it is confirmed last, the idle page sees the harm", async () => {
  const { wallet, page, finish } = await sendUntil(isToggle);
  await waitOutSteps(page);
  // The command is slow to answer, so that the page's next look falls before it has.
  await page.evaluate(`{
    const post = fetch;
    const late = (reply) => new Promise((resolve) => setTimeout(() => resolve(reply), 900));
    fetch = (path, init) => (init.body.includes('"lost"') ? post(path, init).then(late) : post(path, init));
  }`);
  await press(page, "Give it up");
  await press(page, "Send 4 steps");
  await soon(() => wallet.prompts).toHaveLength(2);
  await wallet.prompts[1].confirm();
  await shows(page, "All sent");
  await shows(page, REJECT);
  await wallet.prompts[0].confirm();
  await shows(page, "8 of 9 steps done");
  await shows(page, "Send fixes that");
  await press(page, "Send 1 step");
  await finish(page);
});

test("a prompt whose step is done from elsewhere is to be rejected, and then the rest is sent", async () => {
  const { wallet, page, finish } = await sendUntil(isToggle);
  await chain.randomizer.write("toggleProjectUseAssignedHashSeed", [chain.core, chain.project]);
  await shows(page, REJECT);
  expect(wallet.asked).toHaveLength(6);
  wallet.prompts[0].reject();
  await finish(page);
  expect([wallet.asked.length, await textOf(page, "main")]).toEqual([9, expect.not.stringContaining(REJECT)]);
});

test("after a restart with another list, the old tab stops, though its prompt is confirmed", async () => {
  const { wallet, page, stop, again } = await sendUntil(({ data }) => data.length > 1000);
  await stop();
  const { finish } = await again({ count: 5 });
  await wallet.prompts[0].confirm();
  await shows(page, "an earlier run of shoal chain send");
  await soon(() => textOf(page, "main")).not.toMatch(/Sent|Confirm/);
  expect(wallet.asked).toHaveLength(3);
  await press(page, "Reload");
  await press(page, "Send 8 steps");
  await finish(page);
});

test("after a restart with another list, a prompt for the old size is to be rejected, and nothing goes before that", async () => {
  const { wallet, page, stop, again } = await sendUntil(isSize);
  await stop();
  await again({ count: 5 });
  await page.reload();
  await shows(page, `${REJECT}: "Limit the project to 3 tokens`);
  expect([await textOf(page, "button"), wallet.asked.length]).toEqual(["Give it up", 4]);
});

test.each([
  ["before the size is handed over", ({ data }) => data.length > 1000, "confirm", 3],
  ["while the wallet asks for the size", (request) => isSize(request), "reject", 4],
])("a release that grows %s keeps its size open", async (_name, test, answer, asked) => {
  const { wallet, page, release, output } = await sendUntil(test);
  writeFileSync(release.at(-1), readFileSync(curated(5).options.at(-1)));
  if (answer === "reject") await shows(page, "It would set the project's size for good");
  await wallet.prompts[0][answer]();
  await shows(page, "The next step would set the size for good");
  await shows(page, "curated, 3 tokens, and is now");
  const [, size] = await chain.engine.read("projectStateData", chain.project);
  expect([size, wallet.asked.length, output.stderr]).toEqual([
    1_000_000n,
    asked,
    expect.stringContaining("has changed"),
  ]);
});

test("a node that hangs after a confirmation is said to be silent, and sending goes on when it is back", async () => {
  let isHanging = false;
  const rpc = await fakeNode(async (asked) => (isHanging ? undefined : { body: await forward(chain.rpc, asked) }));
  const { wallet, page, finish } = await sendUntil(isToggle, { options: ["--rpc", rpc] });
  isHanging = true;
  await shows(page, "The node has been silent");
  await wallet.prompts[0].confirm();
  await shows(page, "Sent. Waiting for the chain.");
  expect(await textOf(page, "main")).toContain("The node has been silent");
  isHanging = false;
  await finish(page);
  expect(wallet.asked).toHaveLength(9);
});

test("a new practice chain does not wait for the last one's prompt", async () => {
  const snapshot = await chain.ask("evm_snapshot");
  const { wallet, stop, release } = await sendUntil(isToggle);
  await stop();
  await chain.ask("evm_revert", snapshot);
  await shows(await open((await startSending({ release })).url, DESKTOP, wallet.install), "Connect");
});
