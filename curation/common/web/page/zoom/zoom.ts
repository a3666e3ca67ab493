import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { moved, type Placing, type Point, type Viewport } from "./placing.ts";

/** Nearer than this to the fitted size is no zoom, so that going in and out by equal steps comes home. */
const LEAST_ZOOM = 1.001;
const NOWHERE: Point = { x: 0, y: 0 };

export interface Zoom {
  /** The element that takes the gestures. Its first child holds the fitted picture. */
  element: RefObject<HTMLDivElement>;
  /** The picture's width over its height. */
  aspect: number;
  zoomed?: { placing: Placing; viewport: Viewport };
  /** Without a point, about the viewport's middle. */
  move(factor: number, about?: Point, by?: Point): void;
  reset(): void;
}

function measure(element: HTMLElement, aspect: number): Viewport {
  const outer = element.getBoundingClientRect();
  const inner = (element.firstElementChild as HTMLElement).getBoundingClientRect();
  const fitted = { x: inner.x - outer.x, y: inner.y - outer.y, width: inner.width };
  return { width: outer.width, height: outer.height, fitted, ratio: devicePixelRatio, aspect };
}

/** The zoom of a large view, whose script has this `aspect`. It ends when either changes, or the window's size does. */
export function useZoom(subject: string, aspect: number): Zoom {
  const element = useRef<HTMLDivElement>(null);
  const [zoomed, setZoomed] = useState<Zoom["zoomed"]>();
  const reset = (): void => setZoomed(undefined);
  useLayoutEffect(() => {
    reset();
    const observer = new ResizeObserver(reset);
    observer.observe(element.current as HTMLElement);
    return () => observer.disconnect();
  }, [subject, aspect]);

  const move: Zoom["move"] = (factor, about, by = NOWHERE) => {
    const viewport = measure(element.current as HTMLElement, aspect);
    const middle = { x: viewport.width / 2, y: viewport.height / 2 };
    setZoomed((last) => {
      const placing = moved(last?.placing ?? viewport.fitted, viewport, about ?? middle, factor, by);
      return placing.width > viewport.fitted.width * LEAST_ZOOM ? { placing, viewport } : undefined;
    });
  };
  return { element, aspect, zoomed, move, reset };
}
