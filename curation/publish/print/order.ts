// What a collector asks for, checked against the limits before any work starts.

import type { Shoal } from "../../../src/api.ts";
import { InputError } from "../../common/core/errors.ts";
import { unitInWidths } from "../../common/picture/size.ts";
import { isFirstEdition } from "../../common/script/abilities.ts";
import type { Bordered } from "./border.ts";
import { cropWithin } from "./crop.ts";
import { FILM_LIMIT, FILM_SIDES, levelFor } from "./film/h264.ts";
import { checkLimit, type Film, limitWarning } from "./film/limit.ts";
import {
  asSaved,
  centreOn,
  hasBorder,
  inPixels,
  type Layout,
  type Rect,
  trimToFill,
  wholePicture,
  withEvenSides,
} from "./layout.ts";
import { type Length, MM_PER_INCH, mayBePaper, type PageSize, type Size, turnedFor } from "./paper.ts";

export const FORMATS = ["png", "jpeg", "tiff", "svg", "plot", "mp4"] as const;
type FormatName = (typeof FORMATS)[number];
export const FILLS = ["outline", "hatch"] as const;
export const MOTIONS = ["swim", "replay"] as const;

/** `side` and `filmSide` are the picture's shorter side, in pixels. */
export const DEFAULTS = { side: 2400, filmSide: 1080, dpi: 300, pens: 4, penWidth: 0.3, plotMargin: 10 };
export const MOST_PIXELS_A_SIDE = 60_000;
export const MOST_DPI = 9600;
export const MOST_PENS = 16;
/** The widest that a crop may make a whole picture of 4:5. Near this, 32-bit floats begin to fray the ground's lines. */
const MOST_SCALE = 1_000_000;
/** A TIFF counts its bytes in 32 bits, and has three for each pixel. */
export const MOST_TIFF_PIXELS = 1_400_000_000;
export const LOOP_SECONDS = 12;
const FRAME_RATE = 30;
const LONGEST_PLOT_MM = 10_000;
/** On a very small sheet, a plot's margin is by default only this share of the shorter side. */
const MOST_MARGIN_SHARE = 0.1;
const THINNEST_PEN_MM = 0.01;
/** Across a picture of 4:5. Near this, a file may hold a hundred megabytes, and take days to plot. */
const MOST_HATCH_LINES = 10_000;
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
  /** `#rrggbb`. */
  border?: string;
  motion?: (typeof MOTIONS)[number];
  maxSize?: number;
  fill?: (typeof FILLS)[number];
  pens?: number;
  penWidth?: number;
  whitePaper?: boolean;
  penFiles?: boolean;
}

/** Wishes for a picture of one format, with the paper turned and the defaults filled in. */
interface Fitted extends Wishes {
  aspect: number;
  width: number;
  dpi: number;
}

/** All that decides a file, besides the token, the script and the driver. */
export type Order = PictureOrder | PlotOrder | FilmOrder;

export interface PictureOrder extends Bordered {
  format: "png" | "jpeg" | "tiff" | "svg";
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

export interface FilmOrder extends Film, Bordered {
  format: "mp4";
}

/** Refuses wishes that no picture could meet, whatever its format. */
export function checkWishes(wishes: Wishes): void {
  const { format = "png", size } = wishes;
  if (size && wishes.width !== undefined) throw new InputError("Give --width or --size, not both.");
  if (size?.unit === "none" && (format === "plot" || (format !== "mp4" && mayBePaper(size)))) {
    const sides = `${size.width}x${size.height}`;
    throw new InputError(`--size ${sides} needs a unit: ${sides}px, or for paper mm, cm or in.`);
  }
  if (wishes.crop === true && !size) {
    throw new InputError("--crop alone fills the frame that --size gives. Add --size, or name a part: --crop x,y,w,h.");
  }
  if (wishes.maxSize !== undefined && format !== "mp4")
    throw new InputError("--max-size is for a film: add --format mp4.");
  if (wishes.motion && format !== "mp4") throw new InputError("--motion is for a film: add --format mp4.");
  if (wishes.border !== undefined && format === "plot") {
    throw new InputError("A plot takes no --border: its margin is the bare paper under the pen.");
  }
  const isForPens = wishes.pens !== undefined || wishes.penWidth !== undefined || wishes.whitePaper || wishes.fill;
  if (isForPens && format !== "plot") {
    throw new InputError("--fill, --pens, --pen-width and --white-paper are for a plotter: add --format plot.");
  }
  if (wishes.penFiles && format !== "plot") throw new InputError("--pen-files is for a plotter: add --format plot.");
}

/** The order for the tokens of a script that has this `aspect`. */
export function takeOrder(asked: Wishes, aspect: number): Order {
  checkWishes(asked);
  const { format = "png", dpi = DEFAULTS.dpi, width = usualWidth(format, aspect) } = asked;
  const size = asked.size && turnedFor(asked.size, aspect);
  const crop = typeof asked.crop === "object" ? cropWithin(asked.crop, aspect) : asked.crop;
  const wishes = { ...asked, size, crop, width, dpi, aspect };
  if (format === "plot") return plotOrder(wishes);
  const pixels = checkScale(layOutPixels(wishes), aspect);
  if (format === "mp4") return filmOrder(pixels, wishes);
  if (format === "tiff") checkTiff(pixels.page);
  return { format, layout: checkPixels(pixels), dpi, paper: size?.unit ? undefined : size, border: wishes.border };
}

/** The width that gives the picture's shorter side its default length. It is even, as a film's must be. */
function usualWidth(format: FormatName, aspect: number): number {
  const side = format === "mp4" ? DEFAULTS.filmSide : DEFAULTS.side;
  return 2 * Math.round((side * Math.max(1, aspect)) / 2);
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
export function checkScript(order: Order, shoal: Shoal): void {
  if (order.format !== "mp4" || order.motion === "replay" || !isFirstEdition(shoal)) return;
  throw new InputError(
    "Edition 1 cannot swim: its script holds every shape still, so there is no loop to film. " +
      "Add --motion replay, choose another --format, or leave its tokens out.",
  );
}

/** In millimetres. Without a size, the page takes the crop's shape. A crop fits on paper, and fills a screen. */
function layOut({ size, crop, margin: asked = 0, width, dpi, aspect }: Fitted): Layout {
  const inMm = (pixels: number): number => (pixels / dpi) * MM_PER_INCH;
  const margin = typeof asked === "number" ? asked : inMm(asked.pixels);
  const part = typeof crop === "object" ? crop : wholePicture(aspect);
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

function layOutPixels(wishes: Fitted): Layout {
  const { size, crop, margin, dpi, aspect } = wishes;
  const layout = inPixels(layOut(wishes), dpi / MM_PER_INCH);
  if (crop || (typeof margin === "object" ? margin.pixels : margin)) return layout;
  // By way of millimetres, half a pixel may round the other way, and in a wide picture it may become a border.
  const saved = asSaved(layout.page.width, aspect);
  return !size || (hasBorder(layout) && saved.page.height === layout.page.height) ? saved : layout;
}

function checkPixels(layout: Layout): Layout {
  const { page, window } = layout;
  if (Math.max(page.width, page.height) > MOST_PIXELS_A_SIDE) {
    throw new InputError(
      `${dimensions(page)} px is too large: the limit is ${figure(MOST_PIXELS_A_SIDE)} px on either side. ` +
        "Ask for a smaller size or a lower --dpi, or render it in parts with --crop.",
    );
  }
  if (!window.width || !window.height) {
    throw new InputError(`The picture would be ${dimensions(window)} px. Ask for a larger size or a higher --dpi.`);
  }
  return layout;
}

function checkScale(layout: Layout, aspect: number): Layout {
  const most = Math.round(MOST_SCALE / unitInWidths(aspect));
  // A page that is too large by itself has its own message.
  if (layout.scale <= most || layout.window.width > MOST_PIXELS_A_SIDE) return layout;
  throw new InputError(
    `This --crop zooms as if the whole picture were ${figure(layout.scale)} px wide, and the limit is ` +
      `${figure(most)}. Take a larger part, or ask for a smaller size.`,
  );
}

function checkTiff(page: Size): void {
  if (page.width * page.height <= MOST_TIFF_PIXELS) return;
  throw new InputError(
    `${dimensions(page)} px is too large for a TIFF, which ends at 4 GiB: the limit is ` +
      `${figure(MOST_TIFF_PIXELS / 1e6)} megapixels. Ask for a smaller size, a lower --dpi or --format png.`,
  );
}

function filmOrder(asked: Layout, { maxSize, motion, border }: Wishes): FilmOrder {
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
  return checkLimit({
    format: "mp4",
    layout: checkPixels(layout),
    frames,
    frameRate: FRAME_RATE,
    maxBytes: maxSize,
    motion: motion === "replay" ? motion : undefined,
    border,
  });
}

function plotOrder(wishes: Fitted): PlotOrder {
  const { pens = DEFAULTS.pens, penWidth = DEFAULTS.penWidth, whitePaper = false } = wishes;
  // A pen that runs to the sheet's edge catches on it, or on the clips that hold it.
  const sheet = layOut(wishes).page;
  const { margin = Math.min(DEFAULTS.plotMargin, MOST_MARGIN_SHARE * Math.min(sheet.width, sheet.height)) } = wishes;
  const layout = layOut({ ...wishes, margin });
  const { page, window } = layout;
  if (Math.max(page.width, page.height) > LONGEST_PLOT_MM) {
    throw new InputError(`${dimensions(page)} mm is too large: the limit is ${figure(LONGEST_PLOT_MM)} mm a side.`);
  }
  if (penWidth < THINNEST_PEN_MM || penWidth >= Math.min(window.width, window.height)) {
    throw new InputError(
      `--pen-width must be at least ${THINNEST_PEN_MM} mm and less than the picture, which is ${dimensions(window)} mm.`,
    );
  }
  const mostLines = Math.round(MOST_HATCH_LINES / unitInWidths(wishes.aspect));
  if (wishes.fill === "hatch" && layout.scale / penWidth > mostLines) {
    throw new InputError(
      `A hatched picture is at most ${figure(mostLines)} pen widths wide, counting what --crop leaves out, and this ` +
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
