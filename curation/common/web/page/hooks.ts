// Work that must end with its component, or when what it was begun for has changed.
import { type Inputs, useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";

/** Listens to the window, always with the listener of the latest render. */
export function useListener<Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => unknown,
): void {
  const latest = useRef(listener);
  latest.current = listener;
  useLayoutEffect(() => {
    const hear = (event: WindowEventMap[Type]): void => void latest.current(event);
    addEventListener(type, hear);
    return () => removeEventListener(type, hear);
  }, [type]);
}

/** Chrome 87 ignores the `signal` among a listener's options. */
export function listenUntil<Heard extends Event>(
  signal: AbortSignal,
  target: EventTarget,
  type: string,
  listener: (event: Heard) => void,
): void {
  target.addEventListener(type, listener as EventListener);
  signal.addEventListener("abort", () => target.removeEventListener(type, listener as EventListener));
}

/** An effect whose signal says when its result is no longer wanted. */
export function useTask(task: (signal: AbortSignal) => unknown, inputs: Inputs): void {
  useEffect(() => {
    const leaving = new AbortController();
    task(leaving.signal);
    return () => leaving.abort();
  }, inputs);
}

/** Acts once the inputs have held still for `ms`. With `false` it does not. */
export function useTimeout(ms: number | false, act: (signal: AbortSignal) => unknown, inputs: Inputs): void {
  const start = (signal: AbortSignal): void => {
    if (ms === false) return;
    const timer = setTimeout(act, ms, signal);
    signal.onabort = (): void => clearTimeout(timer);
  };
  useTask(start, [ms, ...inputs]);
}

/** Becomes true `ms` after `isReady` first is. */
export function useSettled(ms: number, isReady: boolean = true): boolean {
  const [isSettled, setSettled] = useState(false);
  useTimeout(isReady && ms, () => setSettled(true), []);
  return isSettled;
}
