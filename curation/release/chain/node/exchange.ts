// One request to a node, and what its reply means. Nodes agree on no way to say "not now", so their words are read too.
import { type Dispatcher, EnvHttpProxyAgent, fetch, type Response } from "undici";
import { InputError } from "../../../common/core/errors.ts";
import type { NodeAddress } from "./address.ts";

export interface Call {
  jsonrpc: "2.0";
  id: number;
  method: string;
  params: unknown[];
}

export interface Answer {
  id: number;
  result?: unknown;
  error?: { code?: number; message?: string; data?: unknown };
}

/** Why calls are left unanswered, of the reasons that may pass. */
export type Setback = "rate" | "batch" | "timeout" | "busy" | "unreachable";

export interface Reply {
  /** Results, and errors that are about one call, and not about the pace. */
  answers: Answer[];
  setback?: Setback;
  /** What the node said of it. */
  detail?: string;
  /** How long it asked us to wait, in milliseconds. */
  wait?: number;
  /** What is wrong with the node's address, if this is the first that it says. */
  mistake?: string;
}

const TOO_MANY_REQUESTS = 429;
const KEY_REFUSED = [401, 402, 403];
const TIMED_OUT = [408, 504, 524];
const RATE_CODES = [TOO_MANY_REQUESTS, -32005, -32007, -32016, -32029];
const GETH_REVERT = 3;
/** Nethermind has this one code for a revert and for its own troubles, and names the cause in `data`. */
const VM_ERROR = -32015;
const INTERNAL_ERROR = -32603;
const BATCH_WORDS = /batch|(response|request|payload|body|entity).{0,12} too (large|big)/i;
const RATE_WORDS = /\brate\b|ratelimit|too many|per second|request limit|capacity|throughput|throttl|slow down/i;
const TIMEOUT_WORDS = /time ?out|timed out|deadline/i;
/** Behind one address stand several machines, and one may not have the newest block yet. */
const BUSY_WORDS =
  /(header|block).{0,24} not found|could not be found|(unknown|unsupported) block|out ?of ?range|busy|overload|unavailable|try again/i;

export const isRevert = ({ code, message = "", data }: NonNullable<Answer["error"]>): boolean =>
  code === GETH_REVERT ||
  /revert/i.test(message) ||
  (code === VM_ERROR && /^VM execution/.test(message) && /revert|^0x|^$/i.test(`${data ?? ""}`));

function setbackOf(error: Answer["error"]): Setback | undefined {
  if (!error || isRevert(error)) return undefined;
  const { code = 0, message = "" } = error;
  if (BATCH_WORDS.test(message)) return "batch";
  if (RATE_CODES.includes(code) || RATE_WORDS.test(message)) return "rate";
  if (TIMEOUT_WORDS.test(message)) return "timeout";
  return code === INTERNAL_ERROR || BUSY_WORDS.test(message) ? "busy" : undefined;
}

function answersIn(body: string): Answer[] {
  try {
    return [JSON.parse(body)]
      .flat()
      .filter((item) => item?.error || item?.result !== undefined)
      .map(({ id, result, error }) =>
        error ? { id, error: { ...error, message: String(error.message ?? error) } } : { id, result },
      );
  } catch {
    return [];
  }
}

function mistakeOf(status: number, body: string, detail: string, isJsonRpc: boolean): string | undefined {
  if (KEY_REFUSED.includes(status)) return `The node refuses us (${detail}). Check the key in its address.`;
  if (status >= 300 && status < 400) {
    return "The node points to another address, and Shoal asks only the one that --rpc names.";
  }
  // A node's reply may be empty or cut short, and is still no web page.
  if (isJsonRpc || (status < 300 && /^\s*([[{]|null|$)/.test(body))) return undefined;
  return `What answers at --rpc is not a node of a chain${detail && ` (${detail})`}. Check its path.`;
}

function readReply({ status, headers }: Response, body: string, calls: Call[]): Reply {
  const given = answersIn(body);
  const asked = new Set(calls.map(({ id }) => id));
  const isServed = status < 300;
  const answers = given.filter(
    ({ id, error }) => asked.has(id) && !setbackOf(error) && (isServed || !error || isRevert(error)),
  );
  if (answers.length >= calls.length) return { answers };

  const { error } = given.find((answer) => answer.error && !answers.includes(answer)) ?? {};
  const detail = [!isServed && `HTTP ${status}`, error?.message].filter(Boolean).join(", ");
  const wait = Number(headers.get("retry-after")) * 1000 || undefined;
  const left = (setback: Setback): Reply => ({ answers, setback, detail, wait });
  const said = setbackOf(error);
  if (said) return left(said);
  if (status === TOO_MANY_REQUESTS) return left("rate");
  if (TIMED_OUT.includes(status)) return left("timeout");
  if (status >= 500) return left("busy");
  if (calls.length > 1) return left("batch");
  const message = detail || "its reply holds no answer";
  return {
    answers: [{ id: calls[0].id, error: { message } }],
    mistake: mistakeOf(status, body, detail, Boolean(error)),
  };
}

let proxies: Dispatcher | undefined;

/** By `HTTPS_PROXY`, `HTTP_PROXY` and `NO_PROXY`. No proxy could reach the practice chain. */
function wayTo({ protocol, hostname }: URL): Dispatcher | undefined {
  if (protocol === "http:" && /^(127\.[\d.]+|localhost|\[::1\])$/.test(hostname)) return undefined;
  try {
    proxies ??= new EnvHttpProxyAgent();
    return proxies;
  } catch {
    throw new InputError("HTTPS_PROXY or HTTP_PROXY is no proxy's address, which begins with http:// or https://.");
  }
}

/** The deepest cause: the system's word for it, or what a proxy said. */
function causeOf({ cause, code = "", message }: NodeJS.ErrnoException): string {
  if (cause) return causeOf(cause as Error);
  return code && !message.startsWith("Proxy") ? code : message;
}

/** With `fetch`, since ethers' own way leaves a timed-out connection open, and follows redirects. */
export async function exchange(address: NodeAddress, calls: Call[], limitMs: number): Promise<Reply> {
  const dispatcher = wayTo(address.url);
  let response: Response;
  let body: string;
  try {
    response = await fetch(address.url, {
      method: "POST",
      headers: { "content-type": "application/json", ...address.headers },
      // Some nodes take no batch, not even one of one.
      body: JSON.stringify(calls.length === 1 ? calls[0] : calls),
      redirect: "manual",
      dispatcher,
      signal: AbortSignal.timeout(limitMs),
    });
    body = await response.text();
  } catch (error) {
    if ((error as Error).name === "TimeoutError") return { answers: [], setback: "timeout" };
    return { answers: [], setback: "unreachable", detail: causeOf(error as Error) };
  }
  return readReply(response, body, calls);
}
