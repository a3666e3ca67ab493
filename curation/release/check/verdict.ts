// The ways in which a check ends other than by passing.

/** Thrown by a check that cannot be made here. Any other error is a failure. */
export class NotChecked extends Error {}

/** Fails a check if any of these is a fault's description. */
export function failOn(faults: (string | false | undefined)[]): void {
  const found = faults.filter(Boolean);
  if (found.length > 0) throw new Error(found.join("; "));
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
