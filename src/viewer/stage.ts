// The page's one canvas. It fits the window, answers a zoom at once, and sharpens when the hand rests.
import type { Painter, Shoal } from "../api.ts";
import { max, min, type Point, round } from "../maths/exact.ts";
import { WIDTH } from "../maths/space.ts";
import { canHold, contextOf, free, heightOf, makeCanvas, resize } from "../painters/surface.ts";
import { type Crop, cropOf, isZoomed, moveView, type View, wholeView } from "./view.ts";

export interface Stage {
  canvas: HTMLCanvasElement;
  view(): View;
  /** Zooms about a place in the window, and then shifts. A factor of 0 comes back to the whole picture. */
  move(factor: number, about: Point, shift?: Point): void;
}

/** A painting that is kept, to stand in while a zoom is not yet sharp. */
interface Snapshot {
  canvas: HTMLCanvasElement;
  crop: Crop;
}

/** Every browser has a canvas this wide: Safari's end at 16,777,216 pixels. */
const ALWAYS_FITS: number = round(3660 * WIDTH);
const WIDEST: number = round(9000 * WIDTH);
/** The longer side of a zoomed part, in pixels. */
const LONGEST_PART: number = 4575;
/** The width for a frame that has no size yet, and the least for a capture. */
const DEFAULT_WIDTH: number = 1080;
const REST_MS: number = 140;
/** A zoom is sharpened in strips of about this many pixels, so that the hand can always break in. */
const STRIP_PIXELS: number = 400000;

export const openStage = (
  paint: Shoal["paint"],
  canvas: HTMLCanvasElement,
  hash: string,
  isCapture?: boolean,
): Stage => {
  let view = wholeView();
  /** The width at which the canvas holds the whole picture; 0 while it holds a part. */
  let wholeWidth = 0;
  /** The whole picture, and then the last part that was sharpened. There are none until the first zoom. */
  const snapshots: Snapshot[] = [];
  let timer: ReturnType<typeof setTimeout>;

  const place = (width: number, height: number, touch: string): void => {
    canvas.style = `position:fixed;inset:0;margin:auto;width:${width}px;height:${height}px;${touch}`;
  };

  /** Frees the snapshots from this one on. */
  const forget = (first: number): void => {
    for (const snapshot of snapshots.splice(first)) free(snapshot.canvas);
  };

  const showWhole = (): void => {
    view = wholeView();
    const sharp = round(view.width * devicePixelRatio);
    let width = min(WIDEST, max(sharp, isCapture ? DEFAULT_WIDTH : 0) || wholeWidth || DEFAULT_WIDTH);
    if (width > ALWAYS_FITS && !canHold(width)) width = ALWAYS_FITS;
    const height = heightOf(width);
    // One canvas pixel to one screen pixel, wherever that is the size painted.
    const shown = width === sharp ? width / devicePixelRatio : view.width;
    // One finger still scrolls the page around a frame.
    place(shown, (shown * height) / width, "touch-action:pan-x pan-y");
    if (width !== wholeWidth) {
      resize(canvas, width, height);
      if (snapshots[0]?.crop.width === width) contextOf(canvas).drawImage(snapshots[0].canvas, 0, 0);
      else paint(canvas, hash);
    }
    wholeWidth = width;
    forget(0);
  };

  const keep = (place: number, crop: Crop): void => {
    forget(place);
    const copy = makeCanvas(canvas.width, canvas.height);
    contextOf(copy).drawImage(canvas, 0, 0);
    snapshots.push({ canvas: copy, crop });
  };

  /** `painter` is that of the strips above. If WebGL fails halfway down, all of them are painted again plainly. */
  const sharpen = (crop: Crop, row: number, painter?: Painter): void => {
    const rows = min(round(STRIP_PIXELS / crop.width), crop.height - row);
    const strip = makeCanvas(crop.width, rows);
    const used = paint(strip, hash, { scale: crop.scale, left: crop.left, top: crop.top + row, painter });
    if (used) contextOf(canvas).drawImage(strip, 0, row);
    free(strip);
    const next = row && used !== painter ? 0 : row + rows;
    if (next < crop.height) timer = setTimeout(sharpen, 0, crop, next, used);
    else keep(1, crop);
  };

  const showPart = (): void => {
    if (wholeWidth) keep(0, { scale: wholeWidth, left: 0, top: 0, width: wholeWidth, height: canvas.height });
    wholeWidth = 0;
    const density = min(devicePixelRatio, LONGEST_PART / max(innerWidth, innerHeight));
    const crop = cropOf(view, density);
    place(crop.width / density, crop.height / density, "touch-action:none;cursor:grab");
    const context = contextOf(resize(canvas, crop.width, crop.height));
    for (const { canvas: kept, crop: from } of snapshots) {
      const growth = crop.scale / from.scale;
      const [x, y] = [from.left * growth - crop.left, from.top * growth - crop.top];
      context.drawImage(kept, x, y, from.width * growth, from.height * growth);
    }
    timer = setTimeout(sharpen, REST_MS, crop, 0);
  };

  const move = (factor: number, about: Point, shift: Point = { x: 0, y: 0 }): void => {
    clearTimeout(timer);
    view = moveView(view, factor, about, shift);
    if (isZoomed(view)) showPart();
    else showWhole();
  };
  const refit = (): void => move(wholeWidth || !snapshots.length ? 0 : 1, view);
  // A move to another screen changes the pixel ratio without a resize.
  const watchRatio = (): void => {
    refit();
    matchMedia(`(resolution:${devicePixelRatio}dppx)`).addEventListener("change", watchRatio, { once: true });
  };
  addEventListener("resize", refit);
  // When its GPU process dies, Chromium wipes every canvas of the page, and gives them back a moment later.
  canvas.addEventListener("contextrestored", (): void => {
    wholeWidth = 0;
    forget(0);
    refit();
  });
  watchRatio();
  return { canvas, move, view: (): View => view };
};
