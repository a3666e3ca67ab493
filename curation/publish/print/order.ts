// What a collector asks for, checked against the limits before any work starts.

import type { Shoal } from "../../../src/api.ts";
import { InputError } from "../../common/core/errors.ts";
import { FILM_LIMIT, FILM_SIDES, levelFor } from "./film/h264.ts";
import { centreOn, inPixels, type Layout, type Rect, WHOLE_PICTURE, withEvenSides } from "./layout.ts";
import { MM_PER_INCH, type Size } from "./paper.ts";

export const FORMATS = ["png", "jpeg", "tiff", "svg", "plot", "mp4"] as const;
export type FormatName = (typeof FORMATS)[number];

export const DEFAULTS = { width: 2400, filmWidth: 1080, dpi: 300, pens: 4, penWidth: 0.3, plotMargin: 10 };
export const MOST_PIXELS_A_SIDE = 60_000;
export const MOST_DPI = 9600;
export const MOST_PENS = 16;
/** The widest that a crop may make the whole picture. Near this, 32-bit floats begin to fray the ground's lines. */
export const MOST_SCALE = 1_000_000;
/** A TIFF counts its bytes in 32 bits, and has three for each pixel. */
export const MOST_TIFF_PIXELS = 1_400_000_000;
export const LOOP_SECONDS = 12;
const FRAME_RATE = 30;
const FIRST_SWIMMING_EDITION = 2;
const LONGEST_PLOT_MM = 10_000;
/** On a very small sheet, a plot's margin is by default only this share of the shorter side. */
const MOST_MARGIN_SHARE = 0.1;
const THINNEST_PEN_MM = 0.01;
/** So that 0.1 + 0.9 and the like still count as inside the picture. */
const ROUNDING = 1e-9;

/** The command's options. Lengths are in millimetres. */
export interface Wishes {
  format?: FormatName;
  width?: number;
  size?: Size;
  dpi?: number;
  margin?: number;
  crop?: Rect;
  pens?: number;
  penWidth?: number;
  whitePaper?: boolean;
}

/** All that decides a file, besides the token and the script. */
export type Order = PictureOrder | PlotOrder | FilmOrder;

export interface PictureOrder {
  format: "png" | "jpeg" | "tiff" | "svg";
  /** In pixels. */
  layout: Layout;
  dpi: number;
  /** In millimetres, where a paper size was given. */
  paper?: Size;
}

export interface PlotOrder {
  format: "plot";
  /** In millimetres. */
  layout: Layout;
  pens: number;
  penWidth: number;
  whitePaper: boolean;
}

export interface FilmOrder {
  format: "mp4";
  /** In pixels. */
  layout: Layout;
  frames: number;
  frameRate: number;
}

export function takeOrder(wishes: Wishes): Order {
  const { format = "png", dpi = DEFAULTS.dpi, size } = wishes;
  if (size && wishes.width !== undefined) throw new InputError("Give --width or --size, not both.");
  const { width = format === "mp4" ? DEFAULTS.filmWidth : DEFAULTS.width } = wishes;
  if (format === "plot") return plotOrder(wishes, width, dpi);
  if (wishes.pens !== undefined || wishes.penWidth !== undefined || wishes.whitePaper) {
    throw new InputError("--pens, --pen-width and --white-paper are for a plotter: add --format plot.");
  }
  const pixels = inPixels(layOut(wishes, width, dpi), dpi / MM_PER_INCH);
  if (format === "mp4") return filmOrder(pixels);
  if (format === "tiff") checkTiff(pixels.page);
  return { format, layout: checkPixels(pixels), dpi, paper: size };
}

/** Refuses an order that this script cannot fill. */
export function checkScript({ format }: Order, { edition }: Shoal): void {
  if (format !== "mp4" || edition >= FIRST_SWIMMING_EDITION) return;
  throw new InputError(
    `Edition ${edition} cannot swim: its script holds every shape still, so there is no loop to film. ` +
      "Choose another --format, or leave its tokens out.",
  );
}

/** Reads `x,y,w,h` in picture units. */
export function parseCrop(text: string): Rect {
  const advice = "The picture is 1 wide and 1.25 high, so its top left quarter is 0,0,0.5,0.625.";
  const parts = text.split(",").map((part) => (part.trim() ? Number(part) : Number.NaN));
  if (parts.length !== 4 || !parts.every(Number.isFinite)) {
    throw new InputError(`--crop takes four numbers, x,y,w,h, not ${JSON.stringify(text)}. ${advice}`);
  }
  const [x, y, width, height] = parts;
  if (width <= 0 || height <= 0) throw new InputError(`--crop ${text} is empty: w and h must be above 0. ${advice}`);
  if (x < 0 || y < 0 || x + width > WHOLE_PICTURE.width + ROUNDING || y + height > WHOLE_PICTURE.height + ROUNDING) {
    throw new InputError(`--crop ${text} reaches outside the picture. ${advice}`);
  }
  return { x, y, width, height };
}

/** In millimetres. Without a paper size, the page takes the crop's shape. */
function layOut({ size, crop = WHOLE_PICTURE, margin = 0 }: Wishes, width: number, dpi: number): Layout {
  const across = (width / dpi) * MM_PER_INCH;
  const page = size ?? { width: across, height: ((across - 2 * margin) * crop.height) / crop.width + 2 * margin };
  if (2 * margin >= Math.min(page.width, page.height)) {
    throw new InputError(`A --margin of ${figure(margin)} mm leaves no room for the picture.`);
  }
  return centreOn(page, crop, margin);
}

function checkPixels(layout: Layout): Layout {
  const { page, window, scale } = layout;
  if (Math.max(page.width, page.height) > MOST_PIXELS_A_SIDE) {
    throw new InputError(
      `${dimensions(page)} px is too large: the limit is ${figure(MOST_PIXELS_A_SIDE)} px on either side. ` +
        "Ask for a smaller size or a lower --dpi, or render it in parts with --crop.",
    );
  }
  if (!window.width || !window.height) {
    throw new InputError(`The picture would be ${dimensions(window)} px. Ask for a larger size or a higher --dpi.`);
  }
  if (scale > MOST_SCALE) {
    throw new InputError(
      `This --crop zooms as if the whole picture were ${figure(scale)} px wide, and the limit is ` +
        `${figure(MOST_SCALE)}. Take a larger part, or ask for a smaller size.`,
    );
  }
  return layout;
}

function checkTiff(page: Size): void {
  if (page.width * page.height <= MOST_TIFF_PIXELS) return;
  throw new InputError(
    `${dimensions(page)} px is too large for a TIFF, which ends at 4 GiB: the limit is ` +
      `${figure(MOST_TIFF_PIXELS / 1e6)} megapixels. Ask for a smaller size, a lower --dpi or --format png.`,
  );
}

function filmOrder(asked: Layout): FilmOrder {
  // H.264 holds colour once for two pixels by two.
  const layout = withEvenSides(asked);
  const { width, height } = layout.page;
  if (Math.min(width, height) < FILM_SIDES.least) {
    throw new InputError(
      `${dimensions(asked.page)} px is too small for a film: a side is ${FILM_SIDES.least} px at least.`,
    );
  }
  if (Math.max(width, height) > FILM_SIDES.most || !levelFor(layout.page)) {
    throw new InputError(
      `${dimensions(asked.page)} px is too large for a film: the limit is ${FILM_LIMIT}. ` +
        "Ask for a smaller size or a lower --dpi.",
    );
  }
  return { format: "mp4", layout: checkPixels(layout), frames: LOOP_SECONDS * FRAME_RATE, frameRate: FRAME_RATE };
}

function plotOrder(wishes: Wishes, width: number, dpi: number): PlotOrder {
  const { pens = DEFAULTS.pens, penWidth = DEFAULTS.penWidth, whitePaper = false } = wishes;
  // A pen that runs to the sheet's edge catches on it, or on the clips that hold it.
  const sheet = layOut(wishes, width, dpi).page;
  const { margin = Math.min(DEFAULTS.plotMargin, MOST_MARGIN_SHARE * Math.min(sheet.width, sheet.height)) } = wishes;
  const layout = layOut({ ...wishes, margin }, width, dpi);
  const { page, window } = layout;
  if (Math.max(page.width, page.height) > LONGEST_PLOT_MM) {
    throw new InputError(`${dimensions(page)} mm is too large: the limit is ${figure(LONGEST_PLOT_MM)} mm a side.`);
  }
  if (penWidth < THINNEST_PEN_MM || penWidth >= Math.min(window.width, window.height)) {
    throw new InputError(
      `--pen-width must be at least ${THINNEST_PEN_MM} mm and less than the picture, which is ${dimensions(window)} mm.`,
    );
  }
  return { format: "plot", layout, pens, penWidth, whitePaper };
}

export function dimensions({ width, height }: Size): string {
  return `${figure(width)} x ${figure(height)}`;
}

function figure(value: number): string {
  return value.toLocaleString("en-US", { maximumFractionDigits: 1 });
}
