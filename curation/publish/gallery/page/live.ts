// A token's own page in a frame, and its motions.
import type { RefObject } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { READY } from "../../../common/web/html.ts";
import { useListener, useTimeout } from "../../../common/web/page/hooks.ts";

/** A motion that has been waited for this long is explained. */
const PATIENCE_MS = 8000;

/** What the frame has said of this token, if it has. Until then it may hold anything, and must not be seen. */
export function useReadiness(frame: RefObject<HTMLIFrameElement>, name: string): string | undefined {
  const [said, setSaid] = useState<{ source: unknown; name: string; word: string }>();
  useListener("message", ({ source, data: word }) => {
    if (source && source === frame.current?.contentWindow && Object.values(READY).includes(word))
      setSaid({ source, name, word });
  });
  return said?.name === name && said.source === frame.current?.contentWindow ? said.word : undefined;
}

export interface Live {
  frame: RefObject<HTMLIFrameElement>;
  readiness?: string;
  /** What the visitor has asked for. It holds until the token is ready, and from one token to the next. */
  swims: boolean;
  isMoving: boolean;
  /** Why the motion that was asked for is not seen. */
  hindrance?: string;
  toggleSwim(): void;
  replay(): void;
}

export function useLive(name: string, hasControls: boolean): Live {
  const frame = useRef<HTMLIFrameElement>(null);
  const readiness = useReadiness(frame, name);
  const [wish, setWish] = useState<{ swims?: boolean; replayOf?: string }>({});
  const swims = hasControls && wish.swims === true;
  const canMove = readiness === READY.webgl;

  // The token's keys only toggle, so the page remembers the frame that it has set swimming.
  const swimming = useRef<Window>();
  useEffect(() => {
    const inner = frame.current?.contentWindow;
    if (!canMove || !inner) return;
    if (swims !== (swimming.current === inner)) inner.postMessage("a", "*");
    swimming.current = swims ? inner : undefined;
    if (wish.replayOf !== name) return;
    inner.postMessage("r", "*");
    setWish({});
  }, [canMove, wish, name]);

  const isWaiting = (swims || wish.replayOf === name) && !canMove;
  const [lateOne, setLateOne] = useState<string>();
  useTimeout(isWaiting && PATIENCE_MS, () => setLateOne(name), [name]);
  const late = lateOne === name ? "The live token has not loaded, so this is its still." : undefined;
  return {
    frame,
    readiness,
    swims,
    isMoving: swims && canMove,
    hindrance: isWaiting ? (readiness ? "Motion needs WebGL 2, which is not working here." : late) : undefined,
    toggleSwim: () => setWish({ swims: !swims }),
    replay: () => setWish({ replayOf: name }),
  };
}
