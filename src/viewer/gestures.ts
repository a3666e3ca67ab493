// The hand: wheel, pinch, drag, taps and the keys that zoom.
import { abs, clamp, distance, type Point, sum } from "../maths/exact.ts";
import { onKey } from "./keys.ts";
import type { Stage } from "./stage.ts";
import { isZoomed } from "./view.ts";

const KEY_ZOOM: number = 1.6;
const TAP_ZOOM: number = 3;
/** An arrow key shifts the picture by this many pixels. */
const KEY_SHIFT: number = 80;
const ARROWS: Record<string, Point> = {
  ARROWLEFT: { x: KEY_SHIFT, y: 0 },
  ARROWRIGHT: { x: -KEY_SHIFT, y: 0 },
  ARROWUP: { x: 0, y: KEY_SHIFT },
  ARROWDOWN: { x: 0, y: -KEY_SHIFT },
};
const ZOOM_KEYS: Map<string, number> = new Map([
  ["+", KEY_ZOOM],
  ["=", KEY_ZOOM],
  ["-", 1 / KEY_ZOOM],
  ["ESCAPE", 0],
]);
/** A second tap within this time makes a double one. A pointer that has gone this far made no tap. */
const DOUBLE_TAP_MS: number = 280;
const TAP_SLACK: number = 8;

const placeOf = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });

const middleOf = (places: Point[]): Point => ({
  x: sum(places, ({ x }: Point): number => x) / places.length,
  y: sum(places, ({ y }: Point): number => y) / places.length,
});

export const addGestures = (stage: Stage, onTap: () => void, onMove: () => void): void => {
  const { canvas } = stage;
  const pressed = new Map<number, Point>();
  let pointer: Point | undefined;
  let travel = 0;
  let tapTimer: ReturnType<typeof setTimeout> | undefined;
  const zoomed = (): boolean => isZoomed(stage.view());
  const move: Stage["move"] = (factor: number, about: Point, shift?: Point): void => {
    stage.move(factor, about, shift);
    onMove();
  };

  canvas.onwheel = (event: WheelEvent): void => {
    // A pinch on a trackpad comes as a wheel with Ctrl. A plain wheel over a whole token in a frame is the page's.
    if (!zoomed() && !event.ctrlKey && (parent !== window || event.deltaY >= 0)) return;
    event.preventDefault();
    const turn = clamp((event.deltaY * (event.deltaMode ? 30 : 1)) / (event.ctrlKey ? 100 : 300), -0.6, 0.6);
    move(turn < 0 ? 1 - turn : 1 / (1 + turn), placeOf(event));
  };

  canvas.onpointerdown = (event: PointerEvent): void => {
    if (event.button) return;
    travel = pressed.size ? Infinity : 0;
    pressed.set(event.pointerId, placeOf(event));
    canvas.setPointerCapture(event.pointerId);
  };
  canvas.onpointermove = (event: PointerEvent): void => {
    pointer = placeOf(event);
    // On a Mac the context menu takes the release of a Ctrl-click.
    if (!event.buttons) pressed.delete(event.pointerId);
    if (!pressed.has(event.pointerId)) return;
    const before = [...pressed.values()];
    const after = [...pressed.set(event.pointerId, pointer).values()];
    const [from, to] = [middleOf(before), middleOf(after)];
    const factor = after[1] ? distance(after[0], after[1]) / (distance(before[0], before[1]) || 1) : 1;
    travel += distance(from, to);
    if (abs(factor - 1) || zoomed()) move(factor, from, { x: to.x - from.x, y: to.y - from.y });
  };
  canvas.onpointercancel = ({ pointerId }: PointerEvent): boolean => pressed.delete(pointerId);
  canvas.onpointerup = (event: PointerEvent): void => {
    if (!pressed.delete(event.pointerId) || travel > TAP_SLACK) return;
    if (tapTimer) {
      clearTimeout(tapTimer);
      tapTimer = undefined;
      const { width } = stage.view();
      move(TAP_ZOOM, placeOf(event));
      // At the deepest zoom, the next one comes back.
      if (stage.view().width === width) move(0, placeOf(event));
    } else {
      tapTimer = setTimeout((): void => {
        tapTimer = undefined;
        onTap();
      }, DOUBLE_TAP_MS);
    }
  };

  onKey((name: string, event: KeyboardEvent): void => {
    const factor = ZOOM_KEYS.get(name);
    const shift = zoomed() ? ARROWS[name] : undefined;
    if (factor === undefined && !shift) return;
    event.preventDefault();
    move(factor ?? 1, pointer ?? { x: innerWidth / 2, y: innerHeight / 2 }, shift);
  });
};
