// The slideshow's bar, which leaves the screen while the visitor does nothing.
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useListener, useTimeout } from "../../../common/web/page/hooks.ts";

const IDLE_MS = 2500;

interface IdleBar {
  isIdle: boolean;
  /** For the element that holds the bar and the slides. */
  handlers: JSX.HTMLAttributes<HTMLDivElement>;
}

/** A button that cannot be seen cannot be pressed: neither by a finger, nor by Enter. */
export function useIdleBar(isHeld: boolean): IdleBar {
  const [wakings, setWakings] = useState(0);
  const [idleSince, setIdleSince] = useState<number>();
  /** Whoever goes from button to button with Tab keeps the bar, until they use another way. */
  const [isTabbing, setTabbing] = useState(false);
  const isIdle = idleSince === wakings && !isHeld && !isTabbing;
  const wake = (): void => setWakings((count) => count + 1);
  useTimeout(IDLE_MS, () => setIdleSince(wakings), [wakings]);
  useListener("keydown", ({ key }) => {
    if (key === "Enter" || key === "Shift") return;
    if (isTabbing) wake();
    setTabbing(key === "Tab");
  });
  useLayoutEffect(() => void (isIdle && document.activeElement?.closest("dialog")?.focus()), [isIdle]);

  const wasIdle = useRef(false);
  const handlers: IdleBar["handlers"] = {
    onPointerMove: wake,
    onPointerDown(): void {
      wasIdle.current = isIdle;
      setTabbing(false);
      wake();
    },
    onClickCapture(event): void {
      // A click that the keyboard makes has no press of a pointer before it.
      if (wasIdle.current && event.detail > 0) event.stopPropagation();
    },
  };
  return { isIdle, handlers };
}
