import { useListener } from "./hooks.ts";

/** What each key does, by its `KeyboardEvent.key` in lower case. `ctrl+shift+` may go before it, or either half. */
export type KeyActions = Record<string, (() => void) | undefined>;

/** A key left held down may browse and zoom, but must not pass a hundred verdicts. */
const REPEATS = /^(Arrow|[-+=]$)/;
const TYPING = "input:not([type=checkbox], [type=range]), textarea";

const SIGNS: Record<string, string> = { Comma: ",", Period: "." };

/** A key that types another alphabet, or no digit in the row of digits, is named for its place on an English layout. */
function nameOf({ key, code }: KeyboardEvent): string {
  const isForeign = code.startsWith("Digit") ? !/^[\d+=-]$/.test(key) : !/^[ -~]$/.test(key);
  const place = SIGNS[code] ?? /^(?:Key|Digit)(.)$/.exec(code)?.[1];
  return ((isForeign && place) || key).toLowerCase();
}

/** Cmd counts as Ctrl. Shift makes no difference to a key that has no action of its own with it. */
function actionFor(actions: KeyActions, event: KeyboardEvent): KeyActions[string] {
  const ctrl = event.ctrlKey || event.metaKey ? "ctrl+" : "";
  const shifted = event.shiftKey ? actions[`${ctrl}shift+${nameOf(event)}`] : undefined;
  return shifted ?? actions[ctrl + nameOf(event)];
}

/** Shortcuts, on any layout. Typing, and keys held with Alt, stay the browser's. */
export function actOnKey(actions: KeyActions, event: KeyboardEvent): void {
  if (event.altKey || event.defaultPrevented) return;
  if (event.target instanceof Element && event.target.matches(TYPING)) return;
  // A list that was just used keeps the focus. It needs its arrows, but must not swallow the other keys.
  if (event.target instanceof HTMLSelectElement && event.key.startsWith("Arrow")) return;
  if (event.key === "Enter" && event.target instanceof HTMLButtonElement) return;
  const action = actionFor(actions, event);
  if (!action) return;
  event.preventDefault();
  if (!event.repeat || REPEATS.test(event.key)) action();
}

export function useKeys(actions: KeyActions, enabled = true): void {
  useListener("keydown", (event) => enabled && actOnKey(actions, event));
}
