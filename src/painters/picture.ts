// The one way to pixels: the whole picture or any part of it, at any scale.
import type { Painter, PaintOptions, Shoal } from "../api.ts";
import { fract, min } from "../maths/exact.ts";
import { WIDTH } from "../maths/space.ts";
import type { Token, TokenMaker } from "../scene/token.ts";
import type { Frame } from "./frame.ts";
import { openRenderer, type Renderer } from "./gl/renderer.ts";
import { GUTTER, withGutter } from "./gl/witness.ts";
import { printPlain } from "./plain/print.ts";
import { contextOf, fitSize, free, makeCanvas } from "./surface.ts";

/** With its gutter, the smallest size limit that WebGL 2 allows. */
const TILE: number = 2048 - GUTTER;
/** With fewer pixels to a unit, a picture is painted twice as large: its grains are finer than its pixels, and would make moire. */
const FINE_ENOUGH: number = 520;
/** A page may hold few contexts, so ours is given back after this many idle milliseconds. */
const IDLE_MS: number = 1000;

/** Paints one tile, and says whether that went well. */
type Print = (token: Token, frame: Frame, tile: HTMLCanvasElement) => boolean | undefined;

export const makePainter = (makeToken: TokenMaker): Shoal["paint"] => {
  let renderer: Renderer | undefined;
  /** Kept from one tile or frame to the next, since new memory costs more than a copy into it. */
  let tile: HTMLCanvasElement | undefined;
  let idleTimer: ReturnType<typeof setTimeout>;

  const closeRenderer = (): undefined => {
    renderer?.close();
    renderer = undefined;
    if (tile) free(tile);
    tile = undefined;
  };
  const printWithGl: Print = (token: Token, frame: Frame, tile: HTMLCanvasElement): boolean | undefined => {
    renderer ??= openRenderer();
    return renderer.print(token, frame, tile) || closeRenderer();
  };

  return (canvas: HTMLCanvasElement, hash: string, options: PaintOptions = {}): Painter | undefined => {
    const { width, height } = canvas;
    const { scale = width, left = 0, top = 0, palette, set, progress = 1, time = 0, swim = 0, painter } = options;
    if (!width || !height) return undefined;
    const token = makeToken(hash, palette, set);
    const context = contextOf(canvas);
    const samples = scale / WIDTH < FINE_ENOUGH ? 2 : 1;
    const step = TILE / samples;

    const paintWith = (print: Print): boolean => {
      for (let y = 0; y < height; y += step) {
        for (let x = 0; x < width; x += step) {
          const [columns, rows] = [min(step, width - x), min(step, height - y)];
          const frame = withGutter({
            scale: (scale / WIDTH) * samples,
            left: (left + x) * samples,
            top: (top + y) * samples,
            width: columns * samples,
            height: rows * samples,
            progress,
            time,
            swim: fract(swim),
          });
          tile ??= makeCanvas(1, 1);
          if (!print(token, frame, fitSize(tile, frame))) return false;
          context.drawImage(tile, 0, GUTTER, frame.width, rows * samples, x, y, columns, rows);
        }
      }
      return true;
    };

    // A second try has a new context. Each starts from the first tile, so that two painters never share a picture.
    const isPainted = painter !== "plain" && (paintWith(printWithGl) || paintWith(printWithGl));
    if (!isPainted) {
      paintWith(printPlain);
      closeRenderer();
    }
    // Only now, or a slow picture would use up the idle time, and each tile of a print would need a new context.
    clearTimeout(idleTimer);
    idleTimer = setTimeout(closeRenderer, IDLE_MS);
    return isPainted ? "webgl" : "plain";
  };
};
