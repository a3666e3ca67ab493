// What `chain` says before it has a project.
import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { findPlace, readAddress, readOwner } from "../../../../curation/release/chain/place.ts";
import { runShoal } from "../../../support/cli.ts";
import { runHere } from "../../../support/in-process.ts";
import { eachCall, fakeNode, SECRET } from "../../../support/node.ts";

const CORE = "0x6219ede4E7448D4AA89563a668F64b96675521DB";
const empty = (asked) => eachCall(asked, ({ method }) => ({ result: /chainId|Number/.test(method) ? "0x1" : "0x" }));

test.each([
  ["no node", () => ["--core", CORE, "--project", "1"], "required option '--rpc <url>'"],
  ["a socket's address", (url) => ["--rpc", url.replace("http", "ws"), "--core", CORE, "--project", "1"], "https://"],
  ["the node as the core", (url) => ["--rpc", url, "--core", url, "--project", "1"], "--core takes an address"],
  ["the node as the project", (url) => ["--rpc", url, "--core", CORE, "--project", url], 'not "[hidden]"'],
  ["a slip in an address", (url) => ["--rpc", url, "--core", CORE.replace("6219", "6218"), "--project", "1"], "a slip"],
  ["a name as the owner", (url) => ["--rpc", url, "--core", CORE, "--project", "1", "--owner", "a.eth"], "Names are"],
  [
    "another chain",
    (url) => ["--rpc", url, "--core", CORE, "--project", "1"],
    `no contract at ${CORE} on Ethereum (1)`,
  ],
])("refuses %s, and does not print the node's address", async (_name, options, words) => {
  const env = { SHOAL_DEBUG: "1", SHOAL_RPC: undefined };
  const { code, stdout, stderr } = await runHere(["chain", "tokens", ...options(await fakeNode(empty))], { env });
  expect(stderr).toContain(words);
  expect(stderr).not.toContain(SECRET);
  expect([code, stdout]).toEqual([2, ""]);
});

test("refuses a mistyped option, and does not print the node's address", async () => {
  const url = await fakeNode(empty);
  const words = ["chain", "tokens", `--rcp=${url}`, "--rpc", url, "--core", CORE, "--project", "1"];
  const { code, stdout, stderr } = await runShoal(words, { env: { SHOAL_DEBUG: "1" } });
  expect([code, stdout, stderr]).toEqual([2, "", expect.stringContaining("unknown option")]);
  expect(stderr).not.toContain(SECRET);
});

test.each([
  ["verify", "package.json", "Cannot write in package.json"],
  ["script", "no-such-folder/", "it is not a file"],
])("%s refuses --out %s before it asks the node", async (command, out, words) => {
  const place = ["--rpc", await fakeNode(empty), "--core", CORE, "--project", "1"];
  const { code, stderr } = await runHere(["chain", command, ...place, "--out", out]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(words)]);
});

test("takes the node from SHOAL_RPC, and keeps it out of the help", async () => {
  const env = { SHOAL_RPC: await fakeNode((_, { socket }) => void socket.destroy()) };
  const { code, stderr } = await runShoal(["chain", "tokens", "--core", CORE, "--project", "1"], { env });
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/^error: Cannot reach the node that --rpc or SHOAL_RPC names \(\w+\)/),
  ]);
  expect((await runShoal(["chain", "plan", "--help"], { env })).stdout).not.toContain(SECRET);
});

test("does not print a node's address that is typed before the command", async () => {
  const { stderr } = await runShoal([`--rpc=http://127.0.0.1:1/${SECRET}`, "chain", "plan"]);
  expect(stderr).toContain("unknown option '--rpc=[hidden]'");
});

test("a token's number points to the list of minted tokens", async () => {
  expect((await runShoal(["traits", "#12"])).stderr).toContain("shoal chain tokens --rpc URL");
});

test("reaches a node through HTTPS_PROXY, and a chain on this machine without it", async () => {
  const tunnels = [];
  const proxy = createServer().on("connect", ({ url }, socket) => {
    tunnels.push(url);
    socket.end("HTTP/1.1 502 Bad Gateway\r\n\r\n");
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void proxy.close());
  const address = `http://127.0.0.1:${proxy.address().port}`;
  const env = {
    HTTPS_PROXY: address,
    HTTP_PROXY: address,
    https_proxy: undefined,
    no_proxy: undefined,
    NO_PROXY: undefined,
  };
  const node = await fakeNode(empty);
  const tokens = (rpc) => runHere(["chain", "tokens", "--rpc", rpc, "--core", CORE, "--project", "1"], { env });
  expect([(await tokens(node)).stderr, tunnels]).toEqual([expect.stringContaining("no contract"), []]);
  expect((await tokens(node.replace("http:", "https:"))).stderr).toMatch(
    /Cannot reach the node.*Proxy response \(502\)/,
  );
  expect(new Set(tunnels)).toEqual(new Set([new URL(node).host]));
});

test.each([
  `eth:${CORE}`,
  `eip155:1:${CORE.toLowerCase()}`,
  `ethereum:${CORE}@1`,
  `https://etherscan.io/address/${CORE}#code`,
  ` "${CORE}" `,
])("takes the address from %s", (text) => expect(readAddress("--owner", text)).toBe(CORE));

test.each([
  ["a private key", `${CORE}${"1".repeat(24)}`, "takes an address"],
  ["two addresses", `${CORE},0x${"12".repeat(20)}`, "holds 2 addresses"],
])("takes no address from %s", (_name, text, words) => expect(() => readAddress("--owner", text)).toThrow(words));

test("takes no owner from a token's page, whose address is the core's", () => {
  expect(() => readOwner(`https://opensea.io/assets/ethereum/${CORE}/1000002`)).toThrow("the owner's own address");
  expect(readOwner(`https://opensea.io/${CORE}/collected`)).toBe(CORE);
});

const placeOf = (project, core) => findPlace({ rpc: "http://127.0.0.1:1", project, core });

test.each([
  [`https://www.artblocks.io/collections/curated/projects/${CORE.toLowerCase()}/78?tab=all`, undefined],
  [`https://create.artblocks.io/projects/11155111/${CORE}-78/details`, CORE],
  ["https://www.artblocks.io/project/78", CORE],
  [`${CORE}-78`, undefined],
  ["78", `https://opensea.io/assets/ethereum/${CORE}/78000002`],
])("takes the project from %s", (project, core) =>
  expect(placeOf(project, core)).toMatchObject({ core: CORE, id: 78 }),
);

test.each([
  [`https://www.artblocks.io/token/1/${CORE}/5`, CORE, "a token's page"],
  [`https://generator.artblocks.io/${CORE}/5`, CORE, "a token's page"],
  ["https://www.artblocks.io/collection/shoal-2", CORE, "if its address has that number"],
  [`https://www.artblocks.io/projects/0x${"12".repeat(20)}/78`, CORE, "Which is meant?"],
  ["78", `https://www.artblocks.io/projects/${CORE}/79`, "is of project 79, and --project is 78"],
  ["78", `https://opensea.io/assets/ethereum/${CORE}/79000002`, "is of project 79, and --project is 78"],
  ["78", undefined, "--core is needed"],
])("takes no project from %s", (project, core, words) => expect(() => placeOf(project, core)).toThrow(words));
