// Where the picture lies on the page, which here is the whole file: a sheet of paper or a screen. Borders, crops and
// tiles all follow from this one viewport.

import type { Point } from "../../common/picture/bands.ts";
import { heightInPixels, heightInWidths } from "../../common/picture/size.ts";
import type { Size } from "./paper.ts";

export interface Rect extends Size {
  x: number;
  y: number;
}

export const wholePicture = (aspect: number): Rect => ({ x: 0, y: 0, width: 1, height: heightInWidths(aspect) });

/** All in one unit: millimetres for a plot, whole pixels otherwise. */
export interface Layout {
  page: Size;
  /** The part of the page that shows the picture. The rest is border. */
  window: Rect;
  /** The whole picture's width. */
  scale: number;
  /** The window's corner within the whole picture. */
  left: number;
  top: number;
}

/** The whole picture and nothing else, at the very size at which the script's viewer saves it. */
export function asSaved(width: number, aspect: number): Layout {
  const page = { width, height: heightInPixels(width, aspect) };
  return { page, window: { x: 0, y: 0, ...page }, scale: width, left: 0, top: 0 };
}

/** Centres the crop on the page, as large as the margin allows and never stretched. */
export function centreOn(page: Size, crop: Rect, margin: number): Layout {
  const scale = Math.min((page.width - 2 * margin) / crop.width, (page.height - 2 * margin) / crop.height);
  const width = crop.width * scale;
  const height = crop.height * scale;
  const window = { x: (page.width - width) / 2, y: (page.height - height) / 2, width, height };
  return { page, window, scale, left: crop.x * scale, top: crop.y * scale };
}

/** The largest part of the crop, about its middle, that fills the page inside its margin. */
export function trimToFill(page: Size, crop: Rect, margin: number): Rect {
  const room = { width: page.width - 2 * margin, height: page.height - 2 * margin };
  const scale = Math.max(room.width / crop.width, room.height / crop.height);
  const [width, height] = [room.width / scale, room.height / scale];
  return { x: crop.x + (crop.width - width) / 2, y: crop.y + (crop.height - height) / 2, width, height };
}

/** The same layout in whole pixels, at `zoom` pixels to its unit. Rounding alone never makes a border. */
export function inPixels({ page, window, scale, left, top }: Layout, zoom: number): Layout {
  const pixels = (length: number): number => Math.round(tame(length * zoom));
  const pageSize = { width: pixels(page.width), height: pixels(page.height) };
  const width = pixels(window.width);
  const height = pixels(window.height);
  return {
    page: pageSize,
    window: { x: (pageSize.width - width) >> 1, y: (pageSize.height - height) >> 1, width, height },
    scale: tame(scale * zoom),
    left: pixels(left),
    top: pixels(top),
  };
}

/** Cuts the last column or row of pixels off a page that has an odd number of them. */
export function withEvenSides(layout: Layout): Layout {
  const { page, window } = layout;
  const width = page.width - (page.width % 2);
  const height = page.height - (page.height % 2);
  const shown = { width: Math.min(window.width, width - window.x), height: Math.min(window.height, height - window.y) };
  return { ...layout, page: { width, height }, window: { ...window, ...shown } };
}

export function hasBorder({ page, window }: Layout): boolean {
  return window.width < page.width || window.height < page.height;
}

/** Drops the last bits that division leaves, so that 2400.0000000000005 is 2400. */
function tame(value: number): number {
  return Number(value.toPrecision(12));
}

export function contains(rect: Rect, { x, y }: Point): boolean {
  return x >= rect.x && x <= rect.x + rect.width && y >= rect.y && y <= rect.y + rect.height;
}

export function inset({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x + by, y: y + by, width: width - 2 * by, height: height - 2 * by };
}

export type { Point };
