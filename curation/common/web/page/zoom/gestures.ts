// Wheel, drag, pinch, double-click and keys, as movements of a zoom.
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { useKeys } from "../keys.ts";
import { type Point, WIDEST } from "./placing.ts";
import type { Zoom } from "./zoom.ts";

/** One press of a key or a button. */
export const STEP = 2;
const DOUBLE_CLICK_STEP = 3;
const ARROW_PIXELS = 80;
/** The wheel doubles the size in this many pixels. A trackpad's pinch comes as a wheel with Ctrl, in smaller steps. */
const DOUBLING = { wheel: 300, pinch: 70 };
const PIXELS_A_LINE = 32;

const middleOf = (one: Point, other: Point): Point => ({ x: (one.x + other.x) / 2, y: (one.y + other.y) / 2 });
const distance = (one: Point, other: Point): number => Math.hypot(one.x - other.x, one.y - other.y);

export function isDeepest({ zoomed }: Zoom): boolean {
  return zoomed !== undefined && Math.round(zoomed.placing.width * zoomed.viewport.ratio) >= WIDEST;
}

/** Gives the viewport's event handlers. */
export function useGestures(zoom: Zoom): JSX.HTMLAttributes<HTMLDivElement> {
  const { element, zoomed, move, reset } = zoom;
  const pressed = useRef(new Map<number, Point>()).current;
  const hover = useRef<Point>();
  const presses = useRef(0);
  const pointOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { x, y } = (element.current as HTMLElement).getBoundingClientRect();
    return { x: clientX - x, y: clientY - y };
  };

  const closer = (): void => move(STEP, hover.current);
  const pan = (x: number, y: number) => (): void => move(1, undefined, { x: x * ARROW_PIXELS, y: y * ARROW_PIXELS });
  useKeys({ "+": closer, "=": closer, "-": () => move(1 / STEP, hover.current) });
  useKeys(
    { escape: reset, arrowleft: pan(1, 0), arrowright: pan(-1, 0), arrowup: pan(0, 1), arrowdown: pan(0, -1) },
    zoomed !== undefined,
  );

  const lift = ({ pointerId }: PointerEvent): void => void pressed.delete(pointerId);
  return {
    onWheel(event): void {
      // With nothing to zoom out of, the wheel scrolls the page.
      if (!zoomed && event.deltaY >= 0 && !event.ctrlKey) return;
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_A_LINE);
      move(2 ** (-pixels / (event.ctrlKey ? DOUBLING.pinch : DOUBLING.wheel)), pointOf(event));
    },
    onDblClick(event): void {
      // The first click of the two may have opened this view.
      if (presses.current < 2) return;
      if (isDeepest(zoom)) reset();
      else move(DOUBLE_CLICK_STEP, pointOf(event));
    },
    onPointerDown(event): void {
      if (event.button !== 0) return;
      presses.current++;
      event.currentTarget.setPointerCapture(event.pointerId);
      pressed.set(event.pointerId, pointOf(event));
    },
    onPointerMove(event): void {
      const now = pointOf(event);
      hover.current = now;
      const before = pressed.get(event.pointerId);
      if (!before) return;
      pressed.set(event.pointerId, now);
      const other = [...pressed].find(([id]) => id !== event.pointerId)?.[1];
      const [from, to] = other ? [middleOf(before, other), middleOf(now, other)] : [before, now];
      const factor = other ? distance(now, other) / Math.max(1, distance(before, other)) : 1;
      move(factor, from, { x: to.x - from.x, y: to.y - from.y });
    },
    onPointerUp: lift,
    onPointerCancel: lift,
    onPointerLeave(): void {
      hover.current = undefined;
    },
  };
}
