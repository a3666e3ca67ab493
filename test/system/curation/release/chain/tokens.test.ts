// `chain tokens`, and what other commands make of its list.
import { expect, test } from "vitest";
import { curated, usePracticeChain } from "../../../../support/chain.ts";
import { runShoal, scratchFolder } from "../../../../support/cli.ts";
import { publicNode, SECRET } from "../../../../support/node.ts";
import { writeToyScript } from "../../../../support/toy-script.ts";

const chain = usePracticeChain();
const traitsOf = (input) => runShoal(["traits", "--json", "--hashes", "-"], { input });

test("reads 1,000 tokens through a node that limits rates, batches and logs, and times out", async () => {
  const { tokens, options } = curated(1000);
  expect(await chain.shoal("send", "--unlocked", "--bundle", "edition-2", ...options)).toMatchObject({ code: 0 });
  await chain.shoal("buy", "--count", "997");
  await chain.shoal("buy", "--count", "3", "--owner", chain.buyer);
  const { url, met } = await publicNode(chain.rpc, { callsASecond: 200, batch: 10, silentEvery: 120 });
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
  expect(JSON.parse((await traitsOf((await chain.shoal("tokens")).stdout)).stdout)).toMatchObject([
    { number: 0, edition: 1 },
  ]);

  const [, row] = (await chain.shoal("tokens")).stdout.split("\n");
  expect(JSON.parse((await traitsOf(row)).stdout)).toMatchObject([{ number: 0, edition: 1 }]);

  await chain.shoal("send", "--unlocked", "--bundle", writeToyScript(scratchFolder()));
  const { stdout, stderr } = await chain.shoal("tokens");
  expect(stderr).toContain("is no edition or draft that is here");
  for (const list of [stdout, stdout.split("\n")[1]]) {
    expect(await traitsOf(list)).toMatchObject({ code: 2, stderr: expect.stringContaining("which is not here") });
  }
});
