// Art Blocks' real generator: the stand-in page of `check` is held against it, and `verify` finds it.
import { getAddress, toBeHex } from "ethers";
import { expect, test } from "vitest";
import { loadScript } from "../../../../../curation/common/script/script.ts";
import { GENERATOR } from "../../../../../curation/release/chain/contracts.ts";
import { artBlocksPage, dataAddress } from "../../../../../curation/release/check/hosts.ts";
import { findChainPackages } from "../../../../../curation/release/local/packages.ts";
import { curated, usePracticeChain } from "../../../../support/chain.ts";
import { scratchFolder } from "../../../../support/cli.ts";
import { eachCall, fakeNode, forward } from "../../../../support/node.ts";
import { ZERO_TOKEN } from "../../../../support/released.ts";
import { fullSize } from "../../../../support/stand-in.ts";
import { writeToyScript } from "../../../../support/toy-script.ts";
import { pictureIn, useVisitor, WINDOW } from "../../../../support/visitor.ts";

const chain = usePracticeChain();
const { visit, expectToken } = useVisitor();
const ELSEWHERE = getAddress(`0x${"c0".repeat(20)}`);
const SLOT = toBeHex(2n ** 200n, 32);

/** No seed is known for most edge hashes. So the core is made to give the hash in `SLOT`, and is as it was otherwise. */
async function letCoreGiveAnyHash() {
  const content = `contract Core {
    function tokenIdToHash(uint256) external view returns (bytes32 hash) { assembly { hash := sload(${SLOT}) } }
    fallback(bytes calldata data) external returns (bytes memory) {
      (bool isDone, bytes memory result) = ${ELSEWHERE}.delegatecall(data);
      require(isDone);
      return result;
    }
  }`;
  const settings = { evmVersion: "paris", outputSelection: { "*": { Core: ["evm.deployedBytecode.object"] } } };
  const input = JSON.stringify({ language: "Solidity", sources: { core: { content } }, settings });
  const { Core } = JSON.parse(findChainPackages().load("solc").compile(input)).contracts.core;
  await chain.ask("anvil_setCode", ELSEWHERE, await chain.ask("eth_getCode", chain.core, "latest"));
  await chain.ask("anvil_setCode", chain.core, `0x${Core.evm.deployedBytecode.object}`);
}

/** All that a script can find of its host, taken just before it runs. */
const SURROUNDINGS = `globalThis.found = {
  tokenData, onWindow: "tokenData" in window, signal: typeof $renderPreview,
  mode: document.compatMode, charset: document.characterSet, state: document.readyState,
  styles: [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText)),
  elements: [...document.querySelectorAll("head > :not(script, style), body > :not(script)")].map((one) => one.outerHTML),
};`;

test("the stand-in page is the generator's for edge hashes and ids, and each shows the whole hash's picture", async () => {
  const { code } = await loadScript();
  await chain.shoal("send", "--unlocked");
  const [address] = await chain.engine.read("artblocksOnChainGeneratorAddress");
  await letCoreGiveAnyHash();
  const cases = [
    [ZERO_TOKEN.hash, 1_000_000],
    [`0x0${"7".repeat(63)}`, 1_000_001],
    [`0x000${"7".repeat(61)}`, 1_000_010],
    [`0x${"0".repeat(63)}1`, 1_100_000],
    [`0x1${"0".repeat(63)}`, 1_000_002],
    [`0x${"f".repeat(64)}`, 1_999_999],
  ];
  const open = (html) => visit({ files: {}, entry: dataAddress(html) });
  for (const [hash, id] of cases) {
    await chain.ask("anvil_setStorageAt", chain.core, SLOT, hash);
    const [html] = await chain.contract(GENERATOR, address).read("getTokenHtml", chain.core, id);
    const real = await open(html.replace(`<script>${code}`, () => `<script>${SURROUNDINGS}${code}`));
    const standIn = await open(artBlocksPage(SURROUNDINGS, hash, `${id}`));
    const found = await real.evaluate("found");
    expect(found.tokenData.tokenId).toBe(`${id}`);
    expect(await standIn.evaluate("found")).toEqual(found);
    await expectToken(await pictureIn(real), WINDOW.width, hash);
  }
});

test("verify finds the generator of a known chain, and its last line says what it could not check", async () => {
  const release = curated(2, "release", [ZERO_TOKEN, ...curated(2, "more").tokens]);
  const options = ["--bundle", writeToyScript(scratchFolder(), fullSize()), ...release.options];
  const lastLine = async (...more) => {
    const { code, stdout } = await chain.shoal("verify", ...options, ...more);
    return `${code} ${stdout.trim().split("\n").at(-1)}`;
  };
  const PASSED = "0 The project holds what was approved.";
  await chain.shoal("send", "--unlocked", ...options);
  expect(await lastLine()).toBe(`${PASSED} Not checked: any token's page, since no token is minted yet.`);
  await chain.shoal("buy", "--count", "4");

  // As a new core is: it names no generator.
  const [generator] = await chain.engine.read("artblocksOnChainGeneratorAddress");
  const getter = chain.engine.abi.getFunction("artblocksOnChainGeneratorAddress").selector;
  const opened = [];
  const nodeOf = (chainId, known) =>
    fakeNode((asked) =>
      eachCall(asked, (call) => {
        const [request] = call.params;
        if (call.method === "eth_chainId") return { result: chainId };
        if (request?.data === getter) return { result: toBeHex(0, 32) };
        if (!known || request?.to !== known) return forward(chain.rpc, call);
        opened.push(Number(GENERATOR.parseTransaction(request).args[1]) % 1e6);
        return forward(chain.rpc, { ...call, params: [{ ...request, to: generator }, "latest"] });
      }),
    );
  expect(await lastLine("--rpc", await nodeOf("0x2105"))).toContain(
    `${PASSED} Not checked: any token's page, since no generator is known on Base (8453)`,
  );
  expect(
    await lastLine("--pages", "1", "--rpc", await nodeOf("0x1", "0x953D288708bB771F969FCfD9BA0819eF506Ac718")),
  ).toBe(
    `${PASSED} Not checked: the pages of 2 minted tokens, which --pages 4 opens; the page of 1 token still to be minted.`,
  );
  await chain.shoal("buy");
  expect(await lastLine("--rpc", await nodeOf("0xaa36a7", "0xdC862938cA0a2D8dcabe5733C23e54ac7aAFFF27"))).toBe(PASSED);
  expect(opened).toEqual([0, 2, 0, 1, 2, 3, 4]);
  expect(await lastLine("--generator", chain.core)).toBe(
    "1 The project could NOT be verified. Not checked: the tokens' pages.",
  );
});
