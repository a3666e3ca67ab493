// What `chain` says before it has a project.
import { expect, test } from "vitest";
import { runShoal } from "../../../support/cli.ts";
import { eachCall, fakeNode, SECRET } from "../../../support/node.ts";

const CORE = "0x6219ede4E7448D4AA89563a668F64b96675521DB";
const empty = (asked) => eachCall(asked, ({ method }) => ({ result: /chainId|Number/.test(method) ? "0x1" : "0x" }));

test.each([
  ["no node", () => ["--core", CORE, "--project", "1"], "required option '--rpc <url>'"],
  ["a socket's address", (url) => ["--rpc", url.replace("http", "ws"), "--core", CORE, "--project", "1"], "https://"],
  ["the node as the core", (url) => ["--rpc", url, "--core", url, "--project", "1"], "--core takes an address"],
  ["the node as the project", (url) => ["--rpc", url, "--core", CORE, "--project", url], 'not "[hidden]"'],
  ["a mistyped option", (url) => [`--rcp=${url}`, "--rpc", url, "--core", CORE, "--project", "1"], "unknown option"],
  ["a slip in an address", (url) => ["--rpc", url, "--core", CORE.replace("6219", "6218"), "--project", "1"], "a slip"],
  ["a name as the owner", (url) => ["--rpc", url, "--core", CORE, "--project", "1", "--owner", "a.eth"], "Names are"],
  [
    "another chain",
    (url) => ["--rpc", url, "--core", CORE, "--project", "1"],
    `no contract at ${CORE} on Ethereum (1)`,
  ],
])("refuses %s, and does not print the node's address", async (_name, options, words) => {
  const env = { SHOAL_DEBUG: "1", SHOAL_RPC: undefined };
  const { code, stdout, stderr } = await runShoal(["chain", "tokens", ...options(await fakeNode(empty))], { env });
  expect(stderr).toContain(words);
  expect(stderr).not.toContain(SECRET);
  expect([code, stdout]).toEqual([2, ""]);
});

test("takes the node from SHOAL_RPC, and keeps it out of the help", async () => {
  const env = { SHOAL_RPC: await fakeNode((_, { socket }) => void socket.destroy()) };
  const { code, stderr } = await runShoal(["chain", "tokens", "--core", CORE, "--project", "1"], { env });
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^error: Cannot reach the node that --rpc names \(\w+\)/)]);
  expect((await runShoal(["chain", "plan", "--help"], { env })).stdout).not.toContain(SECRET);
});

test("does not print a node's address that is typed before the command", async () => {
  const { stderr } = await runShoal([`--rpc=http://127.0.0.1:1/${SECRET}`, "chain", "plan"]);
  expect(stderr).toContain("unknown option '--rpc=[hidden]'");
});

test("a token's number points to the list of minted tokens", async () => {
  expect((await runShoal(["traits", "#12"])).stderr).toContain("shoal chain tokens --rpc URL");
});
