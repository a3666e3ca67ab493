import { abs, ceil, floor, min, type Point, round } from "../maths/exact.ts";
import { ASPECT } from "../settings.ts";
import type { Frame } from "./frame.ts";

/** Undefined in a worker, and outside a browser. */
export const page: Document = globalThis.document;

/** The picture's height over its width. */
export const TALLNESS: number = 1 / ASPECT;

/** In whole pixels. */
export const heightOf = (width: number): number => round(width * TALLNESS);

/** Setting a size also clears the canvas. */
export const resize = (canvas: HTMLCanvasElement | OffscreenCanvas, width: number, height: number): HTMLCanvasElement =>
  Object.assign(canvas as HTMLCanvasElement, { width, height });

/** The same, unless it has that size already. */
export const fitSize = (canvas: HTMLCanvasElement, { width, height }: Frame): HTMLCanvasElement =>
  canvas.width === width && canvas.height === height ? canvas : resize(canvas, width, height);

/** A canvas that is in no document. In a worker it is an offscreen one. */
export const makeCanvas = (width: number, height: number): HTMLCanvasElement =>
  resize(page?.createElement("canvas") ?? new OffscreenCanvas(1, 1), width, height);

/** Every canvas that is done with comes here. iOS caps their memory, and frees it late unless they are shrunk. */
export const free = (canvas: HTMLCanvasElement): unknown => resize(canvas, 0, 0);

/** What `work` gives, or nothing if it throws. It is for calls into the browser, and never for our own work. */
export const attempt = <Result>(work: () => Result, onFault?: () => void): Result | undefined => {
  try {
    return work();
  } catch {
    onFault?.();
    return undefined;
  }
};

/** The hint keeps the canvas off the GPU: it reads back the same each time, and is lost only with the GPU process. */
export const contextOf = (canvas: HTMLCanvasElement): CanvasRenderingContext2D =>
  canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;

/**
 * Covers a box with square cells that blend into each other. `colourAt` gives red, green, blue and opacity for the
 * middle of one. They are fixed to the picture, with one more on each side, so that boxes which meet agree.
 */
export const drawCells = (
  context: CanvasRenderingContext2D,
  left: number,
  top: number,
  width: number,
  height: number,
  cell: number,
  colourAt: (place: Point) => number[],
): void => {
  const [x, y] = [left, top].map((edge: number): number => (floor(edge / cell) - 1) * cell);
  const [columns, rows] = [width, height].map((side: number): number => ceil(side / cell) + 3);
  const image = new ImageData(columns, rows);
  for (let index = 0; index < columns * rows; index++) {
    const place = { x: x + ((index % columns) + 0.5) * cell, y: y + (floor(index / columns) + 0.5) * cell };
    image.data.set(colourAt(place), index * 4);
  }
  const canvas = makeCanvas(columns, rows);
  contextOf(canvas).putImageData(image, 0, 0);
  context.drawImage(canvas, x, y, columns * cell, rows * cell);
  free(canvas);
};

/** Fills the corner of a new canvas with #48c, and gives what is read back there. */
const fillAndRead = (width: number, height: number): Uint8ClampedArray | undefined => {
  const canvas = makeCanvas(width, height);
  const levels = attempt((): Uint8ClampedArray => {
    const context = contextOf(canvas);
    context.fillStyle = "#48c";
    context.fillRect(0, 0, 8, 8);
    return context.getImageData(0, 0, 8, 8).data;
  });
  free(canvas);
  return levels;
};

/** Whether a canvas can hold a picture this wide. Past its limit a browser gives one that stays blank, or throws. */
export const canHold = (width: number): boolean => !!fillAndRead(width, heightOf(width))?.[3];

/** A browser that resists fingerprinting adds noise to what is read back, or gives stripes or white, or refuses. */
export const readsBackTrue = (noise: number): boolean =>
  !!fillAndRead(8, 8)?.every(
    (level: number, at: number): boolean => abs(level - min(255, 0x44 * ((at % 4) + 1))) < noise,
  );
