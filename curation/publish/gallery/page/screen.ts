// What a slideshow asks of the screen.
import { listenUntil } from "../../../common/web/page/hooks.ts";

/** Safari gives the lock only on a touch or a key, and every browser takes it back from a hidden page. */
const CHANCES = ["visibilitychange", "pointerup", "keydown"];

/** Keeps the screen awake until `signal` aborts. */
export function keepAwake(signal: AbortSignal): void {
  let held: Promise<WakeLockSentinel | undefined> = Promise.resolve(undefined);
  const ask = (): void => {
    held = held.then((lock) =>
      lock?.released === false || document.hidden ? lock : navigator.wakeLock?.request("screen").catch(() => undefined),
    );
  };
  for (const chance of CHANCES) listenUntil(signal, document, chance, ask);
  ask();
  signal.onabort = (): void => void held.then((lock) => lock?.release());
}

/** An iPhone refuses, as any browser does without a touch or a key. The element then still fills the window. */
export function fillScreen(element: HTMLElement, onLeave: () => void, signal: AbortSignal): void {
  const leave = (): void => void (document.fullscreenElement || onLeave());
  element.requestFullscreen?.().catch(() => undefined);
  listenUntil(signal, element, "fullscreenchange", leave);
}
