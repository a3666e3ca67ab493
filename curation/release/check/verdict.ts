// The ways in which a check ends other than by passing.
import { counted } from "../../common/core/progress.ts";
import { type Designed, nameToken } from "../../common/tokens/choices.ts";

const NAMED_AT_MOST = 5;

/** Thrown by a check that cannot be made here. Any other error is a failure. */
export class NotChecked extends Error {}

/** Fails a check if any of these is a fault's description. */
export function failOn(faults: (string | false | undefined)[]): void {
  const found = faults.filter(Boolean);
  if (found.length > 0) throw new Error(found.join("; "));
}

/** Fails with the first few tokens in which `fault` finds something. */
export function failOnTokens<Token extends Designed>(
  tokens: Token[],
  fault: (token: Token) => string | false | undefined,
): void {
  const lines = tokens.flatMap((token) => (fault(token) ? `${nameToken(token)}: ${fault(token)}` : []));
  if (lines.length === 0) return;
  throw new Error(
    [`${lines.length} of ${counted(tokens.length, "token")}`, ...lines.slice(0, NAMED_AT_MOST)].join("\n"),
  );
}

export const tooSlow = (milliseconds: number): Error =>
  new Error(`the picture is not finished after ${milliseconds / 1000} s`);

/** Gives up waiting for a picture, so that a script that never ends is a failure and not a hang. */
export function inTime<Value>(work: Promise<Value>, milliseconds: number): Promise<Value> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(tooSlow(milliseconds)), milliseconds).unref();
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
