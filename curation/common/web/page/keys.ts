import { useLayoutEffect, useRef } from "preact/hooks";

/** What each key does, by its `KeyboardEvent.key` in lower case. */
export type KeyActions = Record<string, (() => void) | undefined>;

/** A key left held down may browse and zoom, but must not pass a hundred verdicts. */
const REPEATS = /^(Arrow|[-+=]$)/;
const TYPING = "input:not([type=checkbox]), textarea";

/** Single-key shortcuts. Typing, and keys held with Ctrl, Alt or Cmd, stay the browser's. */
export function useKeys(actions: KeyActions, enabled = true): void {
  const latest = useRef(actions);
  latest.current = enabled ? actions : {};
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.ctrlKey || event.altKey || event.metaKey || event.defaultPrevented) return;
      if (event.target instanceof Element && event.target.matches(TYPING)) return;
      // A list that was just used keeps the focus. It needs its arrows, but must not swallow the other keys.
      if (event.target instanceof HTMLSelectElement && event.key.startsWith("Arrow")) return;
      const action = latest.current[event.key.toLowerCase()];
      if (!action) return;
      event.preventDefault();
      if (!event.repeat || REPEATS.test(event.key)) action();
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);
}
