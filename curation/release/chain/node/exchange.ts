// One request to a node, and what its reply means. Nodes agree on no way to say "not now", so their words are read too.
import type { JsonRpcPayload } from "ethers";
import { InputError } from "../../../common/core/errors.ts";
import type { NodeAddress } from "./address.ts";

export interface Answer {
  id: number;
  result?: unknown;
  error?: { code?: number; message?: string; data?: unknown };
}

/** Why calls are left unanswered, of the reasons that may pass. */
export type Setback = "rate" | "batch" | "timeout" | "busy" | "unreachable";

export interface Reply {
  /** Results, and errors that asking again would not mend. */
  answers: Answer[];
  setback?: Setback;
  /** What the node said of it. */
  detail?: string;
  /** How long it asked us to wait, in milliseconds. */
  wait?: number;
}

const TOO_MANY_REQUESTS = 429;
const KEY_REFUSED = [401, 402, 403];
const TIMED_OUT = [408, 504, 524];
const RATE_CODES = [TOO_MANY_REQUESTS, -32005, -32007, -32016, -32029];
/** Geth's, and Nethermind's. */
const REVERT_CODES = [3, -32015];
const INTERNAL_ERROR = -32603;
const BATCH_WORDS = /batch|(response|request|payload|body|entity).{0,12} too (large|big)/i;
const RATE_WORDS = /\brate\b|ratelimit|too many|per second|request limit|capacity|throughput|throttl|slow down/i;
const TIMEOUT_WORDS = /time ?out|timed out|deadline/i;
/** Behind one address stand several machines, and one may not have the newest block yet. */
const BUSY_WORDS =
  /(header|block).{0,24} not found|could not be found|(unknown|unsupported) block|out ?of ?range|busy|overload|unavailable|try again/i;

export const isRevert = ({ code = 0, message = "" }: NonNullable<Answer["error"]>): boolean =>
  REVERT_CODES.includes(code) || /revert/i.test(message);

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

function readReply({ status, headers }: Response, body: string, calls: JsonRpcPayload[]): Reply {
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
  if (KEY_REFUSED.includes(status))
    throw new InputError(`The node refuses us (${detail}). Check the key in its address.`);
  if (error) return { answers: [{ id: calls[0].id, error }] };
  if (status >= 300 && status < 400) {
    throw new InputError("The node points to another address, and Shoal asks only the one that --rpc names.");
  }
  throw new InputError(`What answers at --rpc is not a node of a chain${detail && ` (${detail})`}. Check its path.`);
}

/** With `fetch`, since ethers' own way leaves a timed-out connection open, and follows redirects. */
export async function exchange(address: NodeAddress, calls: JsonRpcPayload[], limitMs: number): Promise<Reply> {
  let response: Response;
  let body: string;
  try {
    response = await fetch(address.url, {
      method: "POST",
      headers: { "content-type": "application/json", ...address.headers },
      // Some nodes take no batch, not even one of one.
      body: JSON.stringify(calls.length === 1 ? calls[0] : calls),
      redirect: "manual",
      signal: AbortSignal.timeout(limitMs),
    });
    body = await response.text();
  } catch (error) {
    const { name, cause } = error as Error & { cause?: NodeJS.ErrnoException };
    if (name === "TimeoutError") return { answers: [], setback: "timeout" };
    return { answers: [], setback: "unreachable", detail: cause?.code ?? cause?.message };
  }
  return readReply(response, body, calls);
}
