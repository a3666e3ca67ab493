// What a collector asks for, checked against the limits before any work starts.

import type { Shoal } from "../../../src/api.ts";
import { InputError } from "../../common/core/errors.ts";
import { FILM_LIMIT, FILM_SIDES, levelFor } from "./film/h264.ts";
import { checkLimit, type Film, limitWarning } from "./film/limit.ts";
import { centreOn, inPixels, type Layout, type Rect, trimToFill, WHOLE_PICTURE, withEvenSides } from "./layout.ts";
import { type Length, MM_PER_INCH, mayBePaper, type PageSize, type Size } from "./paper.ts";

export const FORMATS = ["png", "jpeg", "tiff", "svg", "plot", "mp4"] as const;
type FormatName = (typeof FORMATS)[number];
export const FILLS = ["outline", "hatch"] as const;

export const DEFAULTS = { width: 2400, filmWidth: 1080, dpi: 300, pens: 4, penWidth: 0.3, plotMargin: 10 };
export const MOST_PIXELS_A_SIDE = 60_000;
export const MOST_DPI = 9600;
export const MOST_PENS = 16;
/** The widest that a crop may make the whole picture. Near this, 32-bit floats begin to fray the ground's lines. */
const MOST_SCALE = 1_000_000;
/** A TIFF counts its bytes in 32 bits, and has three for each pixel. */
export const MOST_TIFF_PIXELS = 1_400_000_000;
export const LOOP_SECONDS = 12;
const FRAME_RATE = 30;
const FIRST_SWIMMING_EDITION = 2;
const LONGEST_PLOT_MM = 10_000;
/** On a very small sheet, a plot's margin is by default only this share of the shorter side. */
const MOST_MARGIN_SHARE = 0.1;
const THINNEST_PEN_MM = 0.01;
/** Near this, a file may hold a hundred megabytes, and take days to plot. */
const MOST_HATCH_LINES = 10_000;
/** So that 0.1 + 0.9 and the like still count as inside the picture. */
const ROUNDING = 1e-9;
/** A crop that loses less than this share to fit a frame was meant to fit it. */
const SLIGHT_TRIM = 0.02;

/** The command's options. `width` is in pixels, and other lengths are in millimetres unless they say otherwise. */
export interface Wishes {
  format?: FormatName;
  width?: number;
  size?: PageSize;
  dpi?: number;
  margin?: Length;
  /** `true` is the largest part that fills the page. */
  crop?: Rect | true;
  maxSize?: number;
  fill?: (typeof FILLS)[number];
  pens?: number;
  penWidth?: number;
  whitePaper?: boolean;
}

/** All that decides a file, besides the token, the script and the driver. */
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
  /** Outlines have none. */
  fill?: "hatch";
}

export interface FilmOrder extends Film {
  format: "mp4";
}

export function takeOrder(wishes: Wishes): Order {
  const { format = "png", dpi = DEFAULTS.dpi, size } = wishes;
  if (size && wishes.width !== undefined) throw new InputError("Give --width or --size, not both.");
  const { width = format === "mp4" ? DEFAULTS.filmWidth : DEFAULTS.width } = wishes;
  if (size?.unit === "none" && (format === "plot" || (format !== "mp4" && mayBePaper(size)))) {
    const sides = `${size.width}x${size.height}`;
    throw new InputError(`--size ${sides} needs a unit: ${sides}px, or for paper mm, cm or in.`);
  }
  if (wishes.crop === true && !size) {
    throw new InputError("--crop alone fills the frame that --size gives. Add --size, or name a part: --crop x,y,w,h.");
  }
  if (wishes.maxSize !== undefined && format !== "mp4")
    throw new InputError("--max-size is for a film: add --format mp4.");
  if (format === "plot") return plotOrder(wishes, width, dpi);
  if (wishes.pens !== undefined || wishes.penWidth !== undefined || wishes.whitePaper || wishes.fill) {
    throw new InputError("--fill, --pens, --pen-width and --white-paper are for a plotter: add --format plot.");
  }
  const pixels = inPixels(layOut(wishes, width, dpi), dpi / MM_PER_INCH);
  if (format === "mp4") return filmOrder(pixels, wishes.maxSize);
  if (format === "tiff") checkTiff(pixels.page);
  return { format, layout: checkPixels(pixels), dpi, paper: size?.unit ? undefined : size };
}

/** Where the order is not quite what was asked for, or not what it may seem. */
export function warningsOn(order: Order, { size, crop }: Wishes): string[] {
  const { page, window, scale } = order.layout;
  const shown = { width: window.width / scale, height: window.height / scale };
  const isTrimmed =
    size?.unit && typeof crop === "object" && shown.width * shown.height < crop.width * crop.height * (1 - SLIGHT_TRIM);
  const isCut = order.format === "mp4" && size?.unit && (size.width !== page.width || size.height !== page.height);
  return [
    isTrimmed &&
      `to fill the frame, the crop is trimmed to its middle ${shown.width.toFixed(3)} x ${shown.height.toFixed(3)}.`,
    isCut && `a film's sides are even, so it is ${dimensions(page)} px.`,
    order.format === "mp4" && limitWarning(order),
  ].filter((warning) => typeof warning === "string");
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
    throw new InputError(
      `--crop takes four numbers, x,y,w,h, not ${JSON.stringify(text)}. ${advice} For --crop alone, name the tokens before it.`,
    );
  }
  const [x, y, width, height] = parts;
  if (width <= 0 || height <= 0) throw new InputError(`--crop ${text} is empty: w and h must be above 0. ${advice}`);
  if (x < 0 || y < 0 || x + width > WHOLE_PICTURE.width + ROUNDING || y + height > WHOLE_PICTURE.height + ROUNDING) {
    throw new InputError(`--crop ${text} reaches outside the picture. ${advice}`);
  }
  return { x, y, width, height };
}

/** In millimetres. Without a size, the page takes the crop's shape. A crop fits on paper, and fills a screen. */
function layOut({ size, crop, margin: asked = 0 }: Wishes, width: number, dpi: number): Layout {
  const inMm = (pixels: number): number => (pixels / dpi) * MM_PER_INCH;
  const margin = typeof asked === "number" ? asked : inMm(asked.pixels);
  const part = typeof crop === "object" ? crop : WHOLE_PICTURE;
  const across = inMm(width);
  const page = size?.unit
    ? { width: inMm(size.width), height: inMm(size.height) }
    : (size ?? { width: across, height: ((across - 2 * margin) * part.height) / part.width + 2 * margin });
  if (2 * margin >= Math.min(page.width, page.height)) {
    const length = typeof asked === "number" ? `${figure(asked)} mm` : `${figure(asked.pixels)} px`;
    throw new InputError(`A --margin of ${length} leaves no room for the picture.`);
  }
  const fills = crop === true || (crop && size?.unit);
  return centreOn(page, fills ? trimToFill(page, part, margin) : part, margin);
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

function filmOrder(asked: Layout, maxBytes?: number): FilmOrder {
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
  const frames = LOOP_SECONDS * FRAME_RATE;
  return checkLimit({ format: "mp4", layout: checkPixels(layout), frames, frameRate: FRAME_RATE, maxBytes });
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
  if (wishes.fill === "hatch" && layout.scale / penWidth > MOST_HATCH_LINES) {
    throw new InputError(
      `A hatched picture is at most ${figure(MOST_HATCH_LINES)} pen widths wide, counting what --crop leaves out, and this ` +
        `is ${figure(Math.ceil(layout.scale / penWidth))}. Ask for a wider pen, a smaller sheet or a larger crop.`,
    );
  }
  return { format: "plot", layout, pens, penWidth, whitePaper, fill: wishes.fill === "hatch" ? "hatch" : undefined };
}

function dimensions({ width, height }: Size): string {
  return `${figure(width)} x ${figure(height)}`;
}

function figure(value: number): string {
  return value.toLocaleString("en-US", { maximumFractionDigits: 1 });
}
