// Reading from nodes that refuse in each of their ways.
import { expect, onTestFinished, test, vi } from "vitest";
import { InputError } from "../../../../curation/common/core/errors.ts";
import { CORE, contractAt } from "../../../../curation/release/chain/contracts.ts";
import { NodeFault, Revert } from "../../../../curation/release/chain/node/believe.ts";
import { connect, readEach, unlessReverted } from "../../../../curation/release/chain/node/rpc.ts";
import { eachCall, fakeNode, SECRET } from "../../../support/node.ts";

const QUICK = { requestMs: 20_000, pauseMs: 1, totalMs: 30_000 };
const NUMBERS = Array.from({ length: 120 }, (_, number) => number);
const echo = (asked) => eachCall(asked, ({ params }) => ({ result: params[0] }));
const whole = (code, message, status = 200) => ({ status, body: { id: null, error: { code, message } } });
const each = (asked, code, message) => eachCall(asked, () => ({ error: { code, message } }));
const isOver = (asked, most) => [asked].flat().length > most;

test.each([
  ["HTTP 429 with a page", (_, turn) => turn % 3 === 0 && { status: 429, body: "<h1>Slow down</h1>" }],
  ["a rate error for the whole batch", (_, turn) => turn % 3 === 0 && whole(-32005, "limit exceeded")],
  ["a rate that no large batch fits in", (asked) => isOver(asked, 4) && whole(-32007, "4/second request limit")],
  [
    "a rate error for some calls of a batch",
    (asked, turn) =>
      eachCall(asked, ({ id, params }) => ((id + turn) % 3 ? { result: params[0] } : { error: { code: 429 } })),
  ],
  ["HTTP 413 for a large batch", (asked) => isOver(asked, 10) && { status: 413 }],
  ["HTTP 403 for any batch", (asked) => Array.isArray(asked) && { status: 403 }],
  ["one error for a large batch", (asked) => isOver(asked, 3) && whole(-32600, "invalid request")],
  ["an error for each call of a large batch", (asked) => isOver(asked, 3) && each(asked, 31, "Batch of more than 3")],
  ["a batch cut short, and reversed", (asked) => isOver(asked, 7) && echo(asked.slice(0, 7).reverse())],
  ["a gateway's error", (_, turn) => turn % 2 === 0 && { status: turn % 4 ? 502 : 504, body: "Bad gateway" }],
  ["a machine that lacks the block", (asked, turn) => turn % 2 === 0 && each(asked, -32000, "header not found")],
  ["Arbitrum's word for that", (asked, turn) => turn === 2 && each(asked, -32000, "unsupported block number 9")],
  ["a reply that breaks off", (_, turn) => turn === 1 && { body: '[{"id":1,"res' }],
  ["a connection that is cut", (_, turn, request) => turn === 2 && request.socket.destroy() && {}],
])("reads everything past %s", async (_name, refuse) => {
  let [turn, refusals] = [0, 0];
  const url = await fakeNode(async (asked, request) => {
    const refusal = await refuse(asked, ++turn, request);
    if (refusal) refusals++;
    return refusal || echo(asked);
  });
  const rpc = connect(url, QUICK);
  expect(await readEach("Reading", NUMBERS, (number) => rpc("echo", number))).toEqual(NUMBERS);
  expect(refusals).toBeGreaterThan(0);
});

test("keeps its batches large where a node counts requests, and between refusals times out", async () => {
  const sizes = [];
  const statuses = [429, 429, 429, 429, 504];
  const url = await fakeNode((asked) => {
    const status = statuses[(sizes.push(asked.length) - 1) % 6];
    return status ? { status } : echo(asked);
  });
  const rpc = connect(url, QUICK);
  await Promise.all(NUMBERS.map((number) => rpc("echo", number)));
  expect(new Set(sizes)).toEqual(new Set([50, 20]));
});

test("asks again after a silence, but never sends a transaction again", async () => {
  const methods = [];
  // A request's time is up as soon as the node has heard it, and stays silent.
  let limit: AbortController;
  const timeout = vi.spyOn(AbortSignal, "timeout").mockImplementation(() => {
    limit = new AbortController();
    return limit.signal;
  });
  onTestFinished(() => timeout.mockRestore());
  const staySilent = () => limit.abort(new DOMException("No answer", "TimeoutError"));
  const url = await fakeNode((asked) => (methods.push(asked.method) === 2 ? echo(asked) : staySilent()));
  const rpc = connect(url, QUICK);
  expect(await rpc("echo", 7)).toBe(7);
  await expect(rpc("eth_sendTransaction", {})).rejects.toThrow("The node does not answer in time");
  expect(methods).toEqual(["echo", "echo", "eth_sendTransaction"]);
});

test("gives up at once on a limit that lifts too late, fails the calls behind it, and can be asked anew", async () => {
  let requests = 0;
  const url = await fakeNode((asked) =>
    ++requests > 1 ? echo(asked) : { status: 429, headers: { "retry-after": 3600 } },
  );
  const rpc = connect(url, QUICK);
  const outcomes = await Promise.allSettled(NUMBERS.map((number) => rpc("echo", number)));
  expect(new Set(outcomes.map(({ reason }) => reason.message))).toEqual(
    new Set(["The node's limit on requests does not lift (HTTP 429). Try again, or name another."]),
  );
  expect([requests, await rpc("echo", 7)]).toEqual([1, 7]);
});

test("a node's own failure never passes for a contract's no", async () => {
  const rpc = connect(await fakeNode((asked) => each(asked, -32000, asked.params[0])), QUICK);
  await expect(rpc("eth_call", "execution reverted: too many")).rejects.toThrow(Revert);
  expect(await unlessReverted(rpc("eth_call", "execution reverted"))).toBeUndefined();
  const nethermind = connect(await fakeNode((asked) => each(asked, -32015, "VM execution error.")), QUICK);
  await expect(nethermind("eth_call")).rejects.toThrow(Revert);
  await expect(unlessReverted(rpc("eth_call", "missing trie node"))).rejects.toThrow("refused eth_call: missing trie");
});

test("Nethermind's code for a revert is none where it names a trouble of its own", async () => {
  const error = { code: -32015, message: "VM execution error.", data: "Missing trie node" };
  const rpc = connect(await fakeNode((asked) => eachCall(asked, () => ({ error }))), QUICK);
  await expect(unlessReverted(rpc("eth_call"))).rejects.toThrow(NodeFault);
});

const word = (value) => `0x${value.toString(16).padStart(64, "0")}`;
const REVERT = { error: { code: 3, message: "execution reverted" } };

test.each([
  ["a value at once", "nextProjectId", [word(7)], 7n],
  [
    "a value after nothing, null and a word too many",
    "nextProjectId",
    ["0x", null, `${word(1)}${"0".repeat(64)}`, word(7)],
    7n,
  ],
  ["a value after one revert and one zero", "nextProjectId", [REVERT, word(0), word(7)], 7n],
  ["a zero that comes twice", "nextProjectId", [word(0), word(0)], 0n],
  ["a revert that comes twice", "nextProjectId", [REVERT, REVERT], Revert],
  ["nothing, however often", "nextProjectId", Array(7).fill("0x"), NodeFault],
  ["no address of zeros as the randomizer", "randomizerContract", Array(7).fill(word(0)), NodeFault],
])("believes %s", async (_name, name, answers, expected) => {
  const left = answers.map((answer) => (answer === REVERT ? answer : { result: answer }));
  const rpc = connect(await fakeNode((asked) => eachCall(asked, () => left.shift())), QUICK);
  const read = await contractAt(rpc, `0x${"12".repeat(20)}`, CORE)
    .read(name)
    .catch((error) => error.constructor);
  expect([read, left]).toEqual([expected, []]);
});

test("a 403 from a node that has answered before is not blamed on the key", async () => {
  const url = await fakeNode((asked) => (asked.method === "echo" ? echo(asked) : whole(-32000, "too old", 403)));
  const rpc = connect(url, QUICK);
  await rpc("echo", 7);
  const error = await rpc("eth_call").catch((error) => error);
  expect([error.constructor, error.message]).toEqual([NodeFault, expect.stringContaining("HTTP 403, too old")]);
});

test.each([
  ["a refused key", ({ url }) => whole(-32002, `bad key ${SECRET} in ${url}`, 401), "Check the key in its address"],
  ["a web page", () => ({ body: "<html>" }), "is not a node of a chain"],
  ["a wrong path", () => ({ status: 404 }), "is not a node of a chain (HTTP 404)"],
  ["a redirect", ({ url }) => ({ status: 307, headers: { location: `${url}/moved` } }), "asks only the one"],
])("%s is the user's to mend, and is asked once", async (_name, reply, words) => {
  let requests = 0;
  const url = await fakeNode((_, request) => ++requests && reply(request));
  const error = await connect(url, QUICK)("eth_chainId").catch((error) => error);
  expect([error instanceof InputError, requests]).toEqual([true, 1]);
  expect(error.message).toContain(words);
  expect(error.stack).not.toContain(SECRET);
});

test("sends a name and password as a header, and no part of the address comes back in a message", async () => {
  const quoteAll = (asked, { url, headers }) =>
    each(
      asked,
      1,
      `no ${url} ${headers.host} ${atob(headers.authorization.slice(6))} ${headers.authorization}\u001b[2J`,
    );
  const url = `${(await fakeNode(quoteAll)).replace("//", "//painter:pass%40word@")}?apikey=second-secret`;
  await expect(connect(url, QUICK)("eth_chainId")).rejects.toThrow(
    "The node refused eth_chainId: no /v3/[hidden]?[hidden]=[hidden] [hidden] [hidden]:[hidden] Basic [hidden] [2J",
  );
});
