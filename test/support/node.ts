// Stand-ins for a node, on 127.0.0.1.
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

export const SECRET = "k3y-0f-the-artist";

/** `reply` gives `{ status, headers, body }`, or nothing to stay silent. Resolves with an address that holds a key. */
export async function fakeNode(reply) {
  const server = createServer(async (request, response) => {
    const {
      status = 200,
      headers,
      body = "",
    } = (await reply(JSON.parse(await text(request)), request)) ?? { status: 0 };
    if (status) response.writeHead(status, headers).end(typeof body === "string" ? body : JSON.stringify(body));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/v3/${SECRET}`;
}

/** Answers one call or a batch, each with what `answer` gives: `{ result }` or `{ error }`. */
export async function eachCall(asked, answer) {
  const one = async (call) => ({ jsonrpc: "2.0", id: call.id, ...(await answer(call)) });
  return { body: await (Array.isArray(asked) ? Promise.all(asked.map(one)) : one(asked)) };
}

export async function forward(url, call) {
  const headers = { "content-type": "application/json" };
  return (await fetch(url, { method: "POST", headers, body: JSON.stringify(call) })).json();
}

/** A public node before a local chain: it limits rates, batches and log ranges, and now and then says nothing. */
export async function publicNode(chain, { rate, batch, silentEvery }) {
  const met = { rate: 0, batch: 0, logs: 0, silence: 0, requests: 0, calls: 0 };
  const used = { calls: 0, at: 0 };
  const refuse = (limit, status, code, message) => {
    met[limit]++;
    return { status, body: { jsonrpc: "2.0", id: null, error: { code, message: `${message} for the key ${SECRET}` } } };
  };
  const url = await fakeNode(async (asked) => {
    const calls = [asked].flat();
    if (++met.requests % silentEvery === 0) return void met.silence++;
    if (calls.length > batch) return refuse("batch", 200, -32600, "invalid request");
    // The wait counts from the last call that is allowed, so that even the slowest machine meets the limit.
    if (used.calls > rate.calls && Date.now() - used.at > rate.waitMs) used.calls = 0;
    if (used.calls <= rate.calls) Object.assign(used, { calls: used.calls + calls.length, at: Date.now() });
    if (used.calls > rate.calls) return refuse("rate", 429, -32005, "limit exceeded");
    if (calls.some(({ method }) => method === "eth_getLogs")) return refuse("logs", 400, -32602, "at most 10 blocks");
    met.calls += calls.length;
    return { body: await forward(chain, asked) };
  });
  return { url, met };
}
