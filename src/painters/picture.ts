// The one way to pixels: the whole picture or any part of it, at any scale.
import type { PaintOptions, Shoal } from "../api.ts";
import { fract, min } from "../maths/exact.ts";
import type { Token, TokenMaker } from "../scene/token.ts";
import type { Frame } from "./frame.ts";
import { openPress, type Press } from "./gl/press.ts";
import { printPlain } from "./plain/print.ts";
import { contextOf } from "./surface.ts";

/** The smallest size limit that WebGL 2 allows. */
const TILE: number = 2048;
/** A picture narrower than this is painted twice as large: its grains are finer than its pixels, and would make moire. */
const FINE_ENOUGH: number = 520;
/** A page may hold few contexts, so ours is given back after this many idle milliseconds. */
const IDLE_MS: number = 1000;

export const makePainter = (makeToken: TokenMaker): Shoal["paint"] => {
  let press: Press | undefined;
  let idleTimer: ReturnType<typeof setTimeout>;

  const print = (token: Token, frame: Frame): HTMLCanvasElement => {
    if (!press || press.isLost()) press = openPress(frame.width, frame.height);
    return press?.print(token, frame) ? press.canvas : printPlain(token, frame);
  };

  return (canvas: HTMLCanvasElement, hash: string, options: PaintOptions = {}): void => {
    const { width, height } = canvas;
    const { scale = width, left = 0, top = 0, palette, progress = 1, time = 0, swim = 0 } = options;
    if (!width || !height) return;
    const token = makeToken(hash, palette);
    const context = contextOf(canvas);
    const samples = scale < FINE_ENOUGH ? 2 : 1;
    const step = TILE / samples;
    for (let y = 0; y < height; y += step) {
      for (let x = 0; x < width; x += step) {
        const [columns, rows] = [min(step, width - x), min(step, height - y)];
        const frame = {
          scale: scale * samples,
          left: (left + x) * samples,
          top: (top + y) * samples,
          width: columns * samples,
          height: rows * samples,
          progress,
          time,
          swim: fract(swim),
        };
        context.drawImage(print(token, frame), x, y, columns, rows);
      }
    }
    clearTimeout(idleTimer);
    idleTimer = setTimeout((): void => press?.close(), IDLE_MS);
  };
};
