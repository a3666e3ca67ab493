// Each call of `plan`, `verify` and `tokens` is spoiled in turn, in each way. What comes of it is the honest result, or
// a failure. There are thousands of runs, so they open no socket, and what no node gives is read only once.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { plan, tokens, verify } from "../../../../../curation/release/chain/actions.ts";
import * as approval from "../../../../../curation/release/chain/approved.ts";
import { CORE, GENERATOR, RANDOMIZER } from "../../../../../curation/release/chain/contracts.ts";
import * as flaws from "../../../../../curation/release/chain/flaws.ts";
import { PATIENCE } from "../../../../../curation/release/chain/node/pacer.ts";
import { verifyPages } from "../../../../../curation/release/chain/pages.ts";
import { curated, usePracticeChain } from "../../../../support/chain.ts";
import { scratchFolder } from "../../../../support/cli.ts";
import { forward } from "../../../../support/node.ts";
import { standIn } from "../../../../support/stand-in.ts";
import { writeToyScript } from "../../../../support/toy-script.ts";

// No browser: the pages that it would be given are a part of the result.
vi.mock("../../../../../curation/release/chain/pages.ts", () => ({
  verifyPages: vi.fn(async (_script, pages) => pages.map(() => [])),
}));
const node = vi.hoisted(() => ({}));
vi.mock("undici", () => ({
  async fetch(url, request) {
    if (!node.reply) return globalThis.fetch(url, request);
    const { status = 200, body } = await node.reply(JSON.parse(request.body));
    return { status, headers: new Map(), text: async () => JSON.stringify(body) ?? "" };
  },
}));
Object.assign(PATIENCE, { pauseMs: 0, totalMs: 50 });
// These are pure, and working the same bytes out again would take most of each run.
for (const abi of [CORE, GENERATOR, RANDOMIZER]) {
  for (const name of ["encodeFunctionData", "encodeFunctionResult", "decodeFunctionResult"]) {
    const [work, known] = [abi[name].bind(abi), new Map()];
    abi[name] = (...given) => {
      const key = JSON.stringify(given, (_name, value) => (typeof value === "bigint" ? `${value}n` : value));
      if (!known.has(key)) known.set(key, work(...given));
      return known.get(key);
    };
  }
}

const chain = usePracticeChain();
const error = (code, message) => ({ error: { code, message } });

/** Each gives what is answered in place of `result`. With a `status`, the whole request is answered so. */
const SPOILS = {
  nothing: () => ({ result: "0x" }),
  null: () => ({ result: null }),
  "no result": () => ({}),
  "a text": () => ({ result: "busy" }),
  "an object": () => ({ result: {} }),
  "an answer cut short": (result) => ({
    result: typeof result === "string" && result.length > 64 ? result.slice(0, -2) : 0,
  }),
  "a passing error": () => error(-32000, "missing trie node"),
  "HTTP 403": () => ({ status: 403 }),
  "an empty reply": () => ({ status: 200 }),
};
/** A node that says these every time cannot be told from a chain where they are true. */
const LIES = {
  "a revert": () => error(3, "execution reverted"),
  zeros: (result) => ({ result: typeof result === "string" ? result.replace(/(?<=..)./g, "0") : null }),
};

let [bundle, release] = [];
beforeEach(() => {
  node.reply = undefined;
  bundle = writeToyScript(scratchFolder(), standIn());
  release = { curated: true, hashes: [curated(3).options.at(-1)] };
});

async function spoilEach(command, options) {
  const honest = new Map();
  let spoil = () => undefined;
  node.reply = async (asked) => {
    const answers = [];
    for (const call of [asked].flat()) {
      const key = JSON.stringify([call.method, call.params]);
      if (!honest.has(key)) honest.set(key, await forward(chain.rpc, call));
      const { result, error } = honest.get(key);
      answers.push({ jsonrpc: "2.0", id: call.id, ...(spoil(key, result) ?? { result, error }) });
    }
    return answers.find(({ status }) => status) ?? { body: Array.isArray(asked) ? answers : answers[0] };
  };
  const [printed, warned] = [vi.spyOn(console, "log"), vi.spyOn(process.stderr, "write")];
  for (const spy of [printed, warned]) spy.mockImplementation(() => true);
  onTestFinished(() => void vi.restoreAllMocks());
  const project = { rpc: chain.rpc, core: chain.core, project: `${chain.project}` };
  const out = scratchFolder();
  const all = { ...project, bundle, out, json: true, pages: 6, ...options };
  const approved = await approval.readApproved(all);
  const known = flaws.flawsOf(approved.script.code);
  vi.spyOn(approval, "readApproved").mockResolvedValue(approved);
  vi.spyOn(flaws, "flawsOf").mockReturnValue(known);
  const run = async () => {
    vi.clearAllMocks();
    const fault = await command(all).then(
      () => undefined,
      ({ message }) => message,
    );
    const written = command === plan && !fault && readFileSync(join(out, "transactions.json"), "utf8");
    const warnings = warned.mock.calls.flat().filter((line) => `${line}`.startsWith("Warning"));
    const pages = verifyPages.mock.calls.map(([, pages]) => pages);
    return { fault, printed: printed.mock.calls.flat(), warnings, written, pages };
  };

  const expected = await run();
  const keys = [...honest.keys()];
  expect(keys.length).toBeGreaterThan(15);
  let failures = 0;
  for (const [place, key] of keys.entries()) {
    for (const [way, spoiled] of Object.entries({ ...SPOILS, ...LIES })) {
      let times = 1;
      spoil = (asked, result) => (asked === key && times-- > 0 ? spoiled(result) : undefined);
      const once = await run();
      // The first answer is all that tells a wrong key from a right one.
      if (place === 0 && way === "HTTP 403") expect(once.fault).toContain("Check the key");
      else expect(once, `${way}, once, for ${key}`).toEqual(expected);
      if (way in LIES) continue;
      times = Number.POSITIVE_INFINITY;
      const always = await run();
      if (/The node|--rpc/.test(always.fault)) failures++;
      else expect(always, `${way}, always, for ${key}`).toEqual(expected);
    }
  }
  // Only an account's code can be empty or shorter, and mean the same.
  expect(failures).toBe(keys.length * Object.keys(SPOILS).length - 2);
  return expected;
}

async function sell() {
  await chain.shoal("send", "--unlocked", "--bundle", bundle, "--curated", "--hashes", ...release.hashes);
  await chain.shoal("buy");
  await chain.shoal("buy", "--owner", chain.buyer);
}

test("plan of a project that is half sent", { timeout: 300_000 }, async () => {
  const { transactions } = await chain.plan("--bundle", bundle, "--curated", "--hashes", ...release.hashes);
  await chain.sendAll(transactions.slice(1, 7));
  await chain.engine.write("addProjectScript", [chain.project, ";"]);
  const { written } = await spoilEach(plan, { ...release, compressed: true });
  expect(JSON.parse(written)).toHaveLength(4);
});

test("verify of a right project", { timeout: 300_000 }, async () => {
  await sell();
  const { fault, pages } = await spoilEach(verify, release);
  expect([fault, pages.flat().length]).toEqual([undefined, 2]);
});

test("verify of an open release, where seeds are on", { timeout: 300_000 }, async () => {
  await sell();
  expect((await spoilEach(verify, { pages: 0 })).fault).toContain("The project takes preset seeds");
});

test("tokens of one owner", { timeout: 300_000 }, async () => {
  await sell();
  const { printed } = await spoilEach(tokens, { owner: `eth:${chain.buyer}` });
  expect(JSON.parse(printed[0])).toMatchObject([{ number: 1 }]);
});
