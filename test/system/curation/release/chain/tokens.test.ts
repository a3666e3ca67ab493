// `chain tokens`, and what other commands make of its list.
import { toQuantity } from "ethers";
import { expect, onTestFinished, test } from "vitest";
import { PATIENCE } from "../../../../../curation/release/chain/node/pacer.ts";
import { curated, usePracticeChain } from "../../../../support/chain.ts";
import { runShoal, scratchFolder } from "../../../../support/cli.ts";
import { forward, publicNode, SECRET } from "../../../../support/node.ts";
import { writeToyScript } from "../../../../support/toy-script.ts";

const chain = usePracticeChain();
const traitsOf = (input) => runShoal(["traits", "--json", "--hashes", "-"], { input });

/** In one request and a few blocks, which is many times quicker than in turn. */
async function sendTogether(requests) {
  const countMined = async () => Number(await chain.ask("eth_getTransactionCount", chain.artist, "latest"));
  const first = await countMined();
  const calls = requests.map(({ from, to, data, value, gas }, id) => {
    const params = [{ from, to, data, value, gas, nonce: toQuantity(first + id) }];
    return { jsonrpc: "2.0", id, method: "eth_sendTransaction", params };
  });
  await chain.ask("evm_setAutomine", false);
  expect((await forward(chain.rpc, calls)).filter(({ error }) => error)).toEqual([]);
  while ((await countMined()) < first + requests.length) await chain.ask("evm_mine");
  await chain.ask("evm_setAutomine", true);
}

test("reads 1,000 tokens through a node that limits rates, batches and logs, and times out", async () => {
  const { tokens, options } = curated(1000);
  await sendTogether((await chain.plan("--bundle", "edition-2", ...options)).transactions);
  await chain.shoal("buy");
  const [{ from, to, input, value, gas }] = (await chain.ask("eth_getBlockByNumber", "latest", true)).transactions;
  await sendTogether(Array(996).fill({ from, to, data: input, value, gas }));
  await chain.shoal("buy", "--count", "3", "--owner", chain.buyer);
  const { requestMs } = PATIENCE;
  PATIENCE.requestMs = requestMs / 3;
  onTestFinished(() => void Object.assign(PATIENCE, { requestMs }));
  const { url, met } = await publicNode(chain.rpc, { rate: { calls: 200, waitMs: 300 }, batch: 10, silentEvery: 120 });
  const all = await chain.shoal("tokens", "--rpc", url, "--json");
  const minted = tokens.map(({ hash }, number) => ({ hash, number, edition: 2 }));
  expect(JSON.parse(all.stdout)).toEqual(minted);
  expect(all.stderr).toMatch(/^Reading tokens: \d+\/1,000, .* left$/m);
  const owned = await chain.shoal("tokens", "--rpc", url, "--owner", chain.buyer);
  expect(JSON.parse((await traitsOf(owned.stdout)).stdout)).toMatchObject(minted.slice(-3));
  expect(all.stderr + owned.stderr).not.toContain(SECRET);
  expect([met.rate > 0, met.batch > 0, met.silence > 0, met.logs]).toEqual([true, true, true, 0]);
});

test("names the edition that the chain's script is, and takes no other script for one", async () => {
  expect(await chain.shoal("tokens", "--json")).toMatchObject({ code: 0, stdout: "[]\n" });
  await chain.shoal("buy");
  expect(await chain.shoal("tokens")).toMatchObject({ code: 2, stderr: expect.stringContaining("holds no script") });
  await chain.engine.write("addProjectScript", [chain.project, "function setup() {}"]);
  expect(await chain.shoal("tokens")).toMatchObject({ code: 2, stderr: expect.stringContaining("are not Shoals") });

  await chain.shoal("send", "--unlocked", "--bundle", "edition-1");
  const first = (await chain.shoal("tokens")).stdout;
  for (const list of [first, first.split("\n")[1]]) {
    expect(JSON.parse((await traitsOf(list)).stdout)).toMatchObject([{ number: 0, edition: 1 }]);
  }

  await chain.shoal("send", "--unlocked", "--bundle", writeToyScript(scratchFolder()));
  const { stdout, stderr } = await chain.shoal("tokens");
  expect(stderr).toContain("is no edition or draft that is here");
  for (const list of [stdout, stdout.split("\n")[1]]) {
    expect(await traitsOf(list)).toMatchObject({ code: 2, stderr: expect.stringContaining("which is not here") });
  }
});
