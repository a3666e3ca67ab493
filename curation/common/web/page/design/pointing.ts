// Which trait's pictures are open, as a mouse, a finger or the keyboard has it.
import { useEffect, useRef, useState } from "preact/hooks";

/** A mouse that rests this long on a trait means it. One that is on its way to the pictures crosses others. */
const REST_MS = 130;
/** The pictures outlast a mouse that strays for a moment. */
const LINGER_MS = 450;

export interface Pointing {
  open?: string;
  /** They were opened on purpose, and stay when the mouse goes. */
  isHeld: boolean;
  /** Opens them at once, and holds them. With no trait, closes them. */
  hold(trait?: string): void;
  /** For a pointer that moves over a trait or its pictures. */
  point(event: PointerEvent, trait: string): void;
  leave(event: PointerEvent): void;
}

export function usePointing(): Pointing {
  const [{ open, isHeld }, setState] = useState<{ open?: string; isHeld: boolean }>({ isHeld: false });
  const timer = useRef<number>();
  const cancel = (): void => clearTimeout(timer.current);
  useEffect(() => cancel, []);
  return {
    open,
    isHeld,
    hold(trait): void {
      cancel();
      setState({ open: trait, isHeld: trait !== undefined });
    },
    point({ pointerType }, trait): void {
      if (pointerType === "touch") return;
      cancel();
      if (trait === open) return;
      timer.current = window.setTimeout(() => setState({ open: trait, isHeld: false }), REST_MS);
    },
    leave({ pointerType }): void {
      if (pointerType === "touch") return;
      cancel();
      if (!isHeld) timer.current = window.setTimeout(() => setState({ isHeld: false }), LINGER_MS);
    },
  };
}
