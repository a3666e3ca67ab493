// From an empty project to a collector's print, by the written files alone.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { concat, dataLength, Interface, solidityPacked, toQuantity, ZeroAddress, ZeroHash, zeroPadValue } from "ethers";
import { expect, test } from "vitest";
import { identityOf } from "../../../../../curation/common/script/identity.ts";
import { loadScript } from "../../../../../curation/common/script/script.ts";
import { findChainPackages } from "../../../../../curation/release/local/packages.ts";
import { curated, readJson, usePracticeChain } from "../../../../support/chain.ts";
import { runShoal, scratchFolder } from "../../../../support/cli.ts";

const GAS_CAP = 16_777_216;
const chain = usePracticeChain();

async function sellAndPrint(tokens, options) {
  expect(await chain.shoal("verify", ...options)).toMatchObject({ code: 0 });
  expect((await chain.plan(...options)).transactions).toEqual([]);
  expect(await chain.shoal("buy")).toMatchObject({ code: 0 });
  expect(await chain.shoal("buy", "--count", `${tokens.length - 1}`, "--owner", chain.buyer)).toMatchObject({
    code: 0,
  });
  expect(await chain.shoal("verify", ...options, "--pages", "0")).toMatchObject({ code: 0 });

  const script = await loadScript();
  const minted = tokens.map(({ hash }, number) => ({ hash, number, ...identityOf(script) }));
  expect(JSON.parse((await chain.shoal("tokens", "--json")).stdout)).toEqual(minted);
  const folder = scratchFolder();
  writeFileSync(join(folder, "mine.txt"), (await chain.shoal("tokens", "--owner", chain.artist)).stdout);
  const rendered = await runShoal(["render", "--hashes", "mine.txt", "--width", "100", "--out", "."], { cwd: folder });
  expect(rendered.code, rendered.stderr).toBe(0);
  const stamped = await runShoal(["traits", "--json", join(folder, `${tokens[0].hash}.png`)]);
  expect(JSON.parse(stamped.stdout)).toMatchObject([minted[0]]);
}

test("an artist's own account: plan, send, verify, sell, list, render", async () => {
  const { tokens, options } = curated(3);
  const { out, transactions } = await chain.plan(...options);
  expect(
    transactions.map(({ data }) => chain.engine.abi.parseTransaction({ data })?.name ?? "").filter(Boolean),
  ).toEqual([
    "updateProjectScriptType",
    "updateProjectAspectRatio",
    ...Array(4).fill("addProjectScript"),
    "updateProjectMaxInvocations",
  ]);
  expect(
    transactions.slice(-3).map(({ data }) => chain.randomizer.abi.parseTransaction({ data }).args.toArray()),
  ).toEqual(tokens.map(({ hashSeed }, number) => [chain.core, BigInt(chain.project * 1e6 + number), hashSeed]));
  for (const name of readdirSync(out)) expect(readFileSync(join(out, name), "utf8")).not.toContain(chain.rpc.slice(7));
  for (const { description, function: _, estimate, ...request } of transactions) {
    const used = Number((await chain.send(request)).gasUsed);
    expect(estimate / used, description).toBeCloseTo(1, 1);
  }
  const held = await Promise.all(
    [0, 1, 2, 3].map((at) => chain.engine.read("projectScriptByIndex", chain.project, at)),
  );
  expect(held.flat().join("") === (await loadScript()).code).toBe(true);
  await sellAndPrint(tokens, options);
  // A page is made of the script and the hash alone, so it is no other where a Safe has sent them.
  const verified = await chain.shoalApart("verify", ...options, "--pages", "2", "--json");
  expect(JSON.parse(verified.stdout).checks.map(({ result }) => result)).toEqual(["ok", "ok", "ok", "ok"]);
});

async function deploySafe(owner) {
  const deploy = async (source) => {
    const file = `@safe-global/safe-contracts/build/artifacts/contracts/${source}.sol/${source.split("/").at(-1)}.json`;
    const { abi, bytecode } = readJson(findChainPackages().path(file));
    return chain.contract(
      new Interface(abi),
      (await chain.send({ from: chain.admin, data: bytecode })).contractAddress,
    );
  };
  const [model, factory] = [await deploy("Safe"), await deploy("proxies/SafeProxyFactory")];
  const setup = model.abi.encodeFunctionData("setup", [
    [owner],
    1,
    ZeroAddress,
    "0x",
    ZeroAddress,
    ZeroAddress,
    0,
    ZeroAddress,
  ]);
  const { logs } = await factory.write("createProxyWithNonce", [model.to, setup, 0]);
  const { proxy } = factory.abi.parseLog(logs.at(-1)).args;
  return { safe: chain.contract(model.abi, proxy), multiSend: await deploy("libraries/MultiSendCallOnly") };
}

test("a Safe, through its real contracts: each batch is one transaction within the cap", async () => {
  const owner = chain.artist;
  const { safe, multiSend } = await deploySafe(owner);
  await chain.engine.write("updateProjectArtistAddress", [chain.project, safe.to], chain.admin);
  const { tokens, options } = curated(400);
  const { out, stderr } = await chain.plan(...options);
  expect(stderr).toContain("The artist is a contract, such as a Safe");
  const files = readdirSync(out).filter((name) => name.startsWith("safe-"));
  expect(files).toEqual(["safe-1.json", "safe-2.json", "safe-3.json", "safe-4.json"]);
  for (const file of files) {
    const { version, chainId, meta, transactions } = readJson(out, file);
    expect([version, chainId, meta.createdFromSafeAddress]).toEqual(["1.0", "31337", safe.to]);
    const types = ["uint8", "address", "uint256", "uint256", "bytes"];
    const calls = transactions.map(({ to, value, data }) =>
      solidityPacked(types, [0, to, value, dataLength(data), data]),
    );
    const batch = multiSend.abi.encodeFunctionData("multiSend", [concat(calls)]);
    // An owner who sends the transaction has signed by doing so.
    const signature = concat([zeroPadValue(owner, 32), ZeroHash, "0x01"]);
    const args = [multiSend.to, 0, batch, 1, 0, 0, 0, ZeroAddress, ZeroAddress, signature];
    const data = safe.abi.encodeFunctionData("execTransaction", args);
    // Nodes pass on no larger transaction.
    expect(dataLength(data)).toBeLessThan(128 * 1024);
    await chain.send({ to: safe.to, data, gas: toQuantity(GAS_CAP) });
  }
  // Only so that `chain buy` can stand in for the Safe's dashboard.
  await chain.ask("anvil_impersonateAccount", safe.to);
  await chain.ask("anvil_setBalance", safe.to, toQuantity(10n ** 21n));
  const artist = chain.artist;
  chain.artist = safe.to;
  await sellAndPrint(tokens, options).finally(() => Object.assign(chain, { artist }));
});
