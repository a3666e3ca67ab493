// `chain plan` and `chain verify`, on projects in each state that they may be found in.
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { encodeBytes32String, toQuantity } from "ethers";
import { beforeEach, expect, test } from "vitest";
import { loadEdition } from "../../../../../curation/common/script/script.ts";
import { curated, readJson, usePracticeChain } from "../../../../support/chain.ts";
import { scratchFolder } from "../../../../support/cli.ts";
import { eachCall, fakeNode, forward } from "../../../../support/node.ts";
import { fullSize, standIn } from "../../../../support/stand-in.ts";
import { writeToyScript } from "../../../../support/toy-script.ts";

const GAS_CAP = 16_777_216;
const chain = usePracticeChain();
const functionsOf = ({ transactions }) => transactions.map((transaction) => transaction.function);
const scriptSteps = (plan) =>
  plan.transactions.map(({ description }) => /^\w+ chunk \d+/.exec(description)?.[0]).filter(Boolean);
const verifies = async (...options) => expect(await chain.shoal("verify", ...options)).toMatchObject({ code: 0 });
const change = (name, ...args) => chain.engine.write(name, [chain.project, ...args]);
const changeSeeding = (name, ...args) => chain.randomizer.write(name, [chain.core, ...args]);
const tokenId = (number) => chain.project * 1e6 + number;

let [toy, release] = [];
beforeEach(() => {
  toy = ["--bundle", writeToyScript(scratchFolder(), fullSize())];
  release = [...toy, ...curated(3).options];
});

test("goes on from wherever the sending stopped, and toggles once", async () => {
  const { transactions, stderr } = await chain.plan(...release);
  expect(stderr).toMatch(/Warning: The script is draft \w{8}, not a sealed edition/);
  expect(transactions).toHaveLength(9);
  for (const [sent, transaction] of transactions.entries()) {
    await chain.sendAll([transaction]);
    const again = await chain.plan(...release);
    expect(again.transactions.map(({ data }) => data)).toEqual(transactions.slice(sent + 1).map(({ data }) => data));
  }
  await verifies(...release);
});

test("plans and verifies nothing while a transaction is on its way, and leaves no old plan to be sent again", async () => {
  const { out, transactions } = await chain.plan(...release);
  const toggle = functionsOf({ transactions }).indexOf("toggleProjectUseAssignedHashSeed");
  await chain.sendAll(transactions.slice(0, toggle));
  await chain.ask("evm_setAutomine", false);
  const { from, to, data } = transactions[toggle];
  await chain.ask("eth_sendTransaction", { from, to, data });
  const refused = await chain.shoal("plan", "--out", out, ...release);
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining("has 1 transaction on the way") });
  expect(readdirSync(out)).toEqual([]);
  expect(await chain.shoal("verify", ...release)).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringContaining("on the way"),
  });
  await chain.ask("evm_mine");
  expect(functionsOf(await chain.plan(...release))).toEqual(Array(3).fill("preSetHashSeed"));
});

test("adds, replaces and removes chunks, plain or compressed, and keeps those that are right", async () => {
  const mend = async (steps, ...options) => {
    const plan = await chain.plan(...options);
    expect(scriptSteps(plan)).toEqual(steps);
    await chain.sendAll(plan.transactions);
    await verifies(...options);
  };
  const second = ["--bundle", "edition-2"];
  await mend(["Add chunk 1"], ...toy);
  await mend(["Replace chunk 1", "Add chunk 2", "Add chunk 3"], ...second, "--compressed");
  await mend([], ...second);
  await change("addProjectScript", ";");
  await mend(["Remove chunk 4"], ...second);
  await mend(["Remove chunk 3", "Remove chunk 2", "Replace chunk 1"], ...toy);

  // As a dashboard might cut it, and with a newline lost to a one-line field.
  const { code } = await loadEdition(2);
  const cuts = [0, 1, 2, 3].map((at) => code.slice(at * 23_000, (at + 1) * 23_000));
  await change("removeProjectLastScript");
  for (const [at, cut] of cuts.entries()) await change("addProjectScript", at === 1 ? cut.replace("\n", "") : cut);
  const byte = (code.indexOf("\n", 23_000) + 1).toLocaleString("en-US");
  expect((await chain.shoal("verify", ...second)).stderr).toContain(`differs first at byte ${byte}, in chunk 2`);
  await mend(["Replace chunk 2"], ...second);
});

test.each([
  ["the script type", () => change("updateProjectScriptType", encodeBytes32String("p5@1.0.0")), 'type is "p5@1.0.0"'],
  ["the aspect ratio", () => change("updateProjectAspectRatio", "1.25"), 'ratio is "1.25", and should be 0.8'],
  ["a longer script", () => change("addProjectScript", "\n"), 'in chunk 2: it has "\\n" where draft'],
  ["the toggle", () => changeSeeding("toggleProjectUseAssignedHashSeed", chain.project), "switched off"],
  ["the setter", () => changeSeeding("setHashSeedSetterContract", chain.project, chain.buyer), "may set the seeds"],
  [
    "the last seed",
    () => changeSeeding("preSetHashSeed", tokenId(2), `0x${"ab".repeat(12)}`),
    "#2 has the seed 0xabab",
  ],
  ["a lost seed", () => changeSeeding("preSetHashSeed", tokenId(1), `0x${"00".repeat(12)}`), "#1 has no seed"],
])("verify names %s, and one step mends it", async (_name, damage, words) => {
  await chain.sendAll((await chain.plan(...release)).transactions);
  await damage();
  const { code, stdout, stderr } = await chain.shoal("verify", ...release);
  expect([code, stdout, stderr]).toEqual([1, expect.stringContaining(words), expect.stringContaining(words)]);
  const { transactions } = await chain.plan(...release);
  expect(transactions).toHaveLength(1);
  await chain.sendAll(transactions);
  await verifies(...release);
});

test("a forgotten --curated neither undoes a release nor passes it, and --open undoes it", async () => {
  await chain.sendAll((await chain.plan(...release)).transactions);
  expect(await chain.plan(...toy)).toMatchObject({
    transactions: [],
    stderr: expect.stringContaining("Add --curated"),
  });
  expect(await chain.shoal("verify", ...toy)).toMatchObject({ code: 1 });
  await chain.sendAll((await chain.plan(...toy, "--open")).transactions);
  await verifies(...toy);
});

test("verify fails a page that shows another picture, and a generator that gives none", async () => {
  const onChain = standIn(
    'pen.fillStyle = "#123456";',
    'pen.fillStyle = location.protocol === "data:" ? "red" : "blue";',
  );
  const bundle = ["--bundle", writeToyScript(scratchFolder(), fullSize(onChain))];
  await chain.shoal("send", "--unlocked", ...bundle);
  await chain.shoal("buy");
  expect((await chain.shoal("verify", ...bundle)).stderr).toContain(
    "Token #0: the page's picture differs from the render",
  );
  expect((await chain.shoal("verify", ...bundle, "--generator", chain.core)).stderr).toContain(
    "gives no page for token #0",
  );
  expect((await chain.plan(...toy)).stderr).toContain(
    "1 token is minted, and a change of the script changes every picture",
  );
});

test("warns of stars that an open release leaves out, and of a node that has fallen behind", async () => {
  const collection = join(scratchFolder(), "collection.json");
  const picks = curated(2).tokens.map((token) => ({ ...token, edition: 2, note: "" }));
  writeFileSync(collection, JSON.stringify({ format: 2, palettes: [], picks }));
  const answers = {
    eth_chainId: "0x1",
    eth_getBlockByNumber: { timestamp: toQuantity(Math.round(Date.now() / 1000) - 630) },
  };
  const stale = (call) => (call.method in answers ? { result: answers[call.method] } : forward(chain.rpc, call));
  const options = [
    "--bundle",
    "edition-2",
    "--collection",
    collection,
    "--rpc",
    await fakeNode((asked) => eachCall(asked, stale)),
  ];
  const verified = await chain.shoal("verify", ...options);
  expect(verified.stdout).toMatch(/Not checked: .*your 2 stars, since --curated is not given\.\n$/);
  for (const { stderr } of [await chain.plan(...options), verified]) {
    expect(stderr).toContain("To mint your 2 stars, add --curated");
    expect(stderr).toContain("The node's newest block is 10 min");
  }
});

test("reads a long list of seeds through a node that soon forgets a block", async () => {
  let pinned = 0;
  const isForgotten = ({ method, params }) => method === "eth_call" && params[1] !== "latest" && ++pinned > 40;
  const rpc = await fakeNode(async (asked) =>
    [asked].flat().filter(isForgotten).length > 0 ? { status: 403 } : { body: await forward(chain.rpc, asked) },
  );
  expect((await chain.plan(...toy, ...curated(200).options, "--rpc", rpc)).transactions).toHaveLength(206);
});

async function lock() {
  await change("updateProjectMaxInvocations", 0);
  await chain.ask("evm_increaseTime", 29 * 24 * 3600);
  await chain.ask("evm_mine");
}
const oldRandomizer = () => chain.engine.write("updateRandomizerAddress", [chain.core], chain.admin);

test.each([
  ["a locked project", lock, () => [], "Project 1 is locked"],
  ["a #0 that was minted too soon", () => chain.shoal("buy"), () => [], "Token #0 is already minted as 0x"],
  ["an edition that is too small", () => change("updateProjectMaxInvocations", 2), () => [], "can never be raised"],
  ["a randomizer that takes no seeds", oldRandomizer, () => [], "needs SharedRandomizerV0"],
  ["a wallet as the core", undefined, () => ["--core", chain.artist], "There is no contract at"],
  ["another contract", undefined, () => ["--core", chain.randomizer.to], "is not an Art Blocks V3 core"],
  ["another project", undefined, () => ["--project", "0"], "It has only project 1."],
  ["a token's id", undefined, () => ["--project", "1000002"], "the id of a token of project 1"],
])("refuses %s", async (_name, prepare, options, words) => {
  await prepare?.();
  const out = scratchFolder();
  const refused = await chain.shoal("plan", "--out", out, ...release, ...options());
  expect(refused).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining(words) });
  expect(readdirSync(out)).toEqual([]);
});

test("takes its gas from the node, and where code costs as after EIP-8037, cuts chunks that fit the cap", async () => {
  const dearer = async (call) => {
    const answer = await forward(chain.rpc, call);
    if (call.method === "eth_chainId") return { result: "0x1" };
    return call.method === "eth_estimateGas" ? { result: toQuantity(Number(answer.result) * 7) } : answer;
  };
  const options = ["--bundle", "edition-2", "--rpc", await fakeNode((asked) => eachCall(asked, dearer))];
  const { out, transactions } = await chain.plan(...options);
  expect(transactions.reduce((sum, { estimate }) => sum + estimate, 0)).toBeGreaterThan(111e6);
  expect(Math.max(...transactions.map(({ gas }) => Number(gas)))).toBeLessThan(GAS_CAP);
  expect(readJson(out, "safe-01.json").chainId).toBe("1");
  expect(await chain.shoal("send", "--unlocked", ...options)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("this is Ethereum (1)"),
  });
  await chain.sendAll(transactions);
  await verifies("--bundle", "edition-2");
});
