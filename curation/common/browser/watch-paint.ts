// Edition 1, and the first scripts of edition 2, do not say which painter painted. Nor do they notice a GPU that dies
// under them: Chromium tells a page of that only after the task in which it painted.
import type { Painter, Shoal } from "../../../src/api.ts";

/** After `"failed"` the canvas holds no true picture by either painter. */
export type WatchedPaint = (...job: Parameters<Shoal["paint"]>) => Painter | "failed";

/** Runs in a page or a worker, so it may use nothing but its argument. Gives a `paint` that always says what came of it. */
export function watchPaint(paint: Shoal["paint"]): WatchedPaint {
  /** In levels. A browser that resists fingerprinting adds a little noise to what is read back. */
  const LEEWAY = 8;
  const OPAQUE = 255;
  const used = new Set<WebGL2RenderingContext>();
  let isRefused = false;

  for (const kind of [globalThis.HTMLCanvasElement, OffscreenCanvas].filter(Boolean)) {
    const { getContext } = kind.prototype;
    Reflect.set(kind.prototype, "getContext", function (this: unknown, ...asked: unknown[]): unknown {
      const context = Reflect.apply(getContext, this, asked);
      isRefused ||= !context && asked[0] === "webgl2";
      return context;
    });
  }
  const calls = globalThis.WebGL2RenderingContext?.prototype ?? {};
  const { viewport } = calls;
  calls.viewport = function (this: WebGL2RenderingContext, ...area: Parameters<typeof viewport>): void {
    used.add(this);
    viewport.apply(this, area);
  };

  /** A lost context never comes back by itself, so one that still gives its last pixel, by both ways, gave them all. */
  const isSound = (gl: WebGL2RenderingContext): boolean => {
    const pen = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
    pen?.drawImage(gl.canvas, 0, 1 - gl.canvas.height);
    const copied = pen?.getImageData(0, 0, 1, 1).data ?? [];
    const drawn = new Uint8Array(4);
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, drawn);
    const isCopied = drawn.every((level, at) => Math.abs(level - copied[at]) <= LEEWAY);
    return isCopied && drawn[3] >= OPAQUE - LEEWAY && gl.getError() === gl.NO_ERROR;
  };

  return (...job) => {
    used.clear();
    isRefused = false;
    const painter = paint(...job);
    if (painter) return painter;
    if (isRefused) return used.size === 0 ? "plain" : "failed";
    return [...used].every(isSound) ? "webgl" : "failed";
  };
}
