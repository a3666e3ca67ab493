// Lays pictures out on a labelled sheet.
import { constants } from "node:zlib";
import { type PackerOptions, PNG } from "pngjs";
import type { Page } from "puppeteer-core";
import { InputError } from "../core/errors.ts";
import { fromDataUrl } from "../picture/thumbnail.ts";
import { squintAt } from "./squint.ts";

export interface Tile {
  /** A PNG of the tile's width. One that is lower than the tile stands on its foot. */
  image: Buffer;
  /** Lines of text under the picture, the first one brighter. A line that is too long is cut short. */
  labels: string[];
  /** `#rrggbb` colours, for a strip between the picture and its labels. */
  swatches?: string[];
}

export interface SheetOptions {
  /** A tile's picture, in pixels. */
  tileWidth: number;
  /** That of the tallest. */
  tileHeight: number;
  /** Default: as many as make the sheet a little wider than it is high. */
  columns?: number;
  title?: string;
  /** Blurs the pictures, so that only their masses show. */
  squint?: boolean;
}

const LONGEST_SIDE = 16_384;
const MOST_PIXELS = 120_000_000;
const STYLE = {
  gap: 16,
  line: 16,
  strip: 22,
  heading: 28,
  font: '12px "Open Sans", "DejaVu Sans", "Helvetica Neue", Arial, sans-serif',
  wall: "#2b2b2d",
  bright: "#ececea",
  dim: "#a9a9a6",
};
/** RGB, and each byte less the one above it. Trying every filter takes several times as long, and saves little. */
const QUICK_PNG: PackerOptions = { colorType: 2, filterType: 2, deflateLevel: constants.Z_BEST_SPEED };

interface Layout {
  width: number;
  height: number;
  columns: number;
  tileWidth: number;
  tileHeight: number;
  cellHeight: number;
  top: number;
}

/** A tile's top left corner, and what stands under its picture. */
interface Place extends Required<Omit<Tile, "image">> {
  left: number;
  top: number;
}

/** Works out a sheet's size, and refuses one that is too large. Call it before painting the tiles. */
export function layOutSheet(count: number, options: SheetOptions, lines: number, strip: boolean = false): Layout {
  const { tileWidth, tileHeight, title } = options;
  const columns = Math.max(1, Math.min(count, options.columns ?? evenColumns(count, tileHeight / tileWidth)));
  const cellHeight = tileHeight + (strip ? STYLE.strip : 0) + lines * STYLE.line + STYLE.gap;
  const top = STYLE.gap + (title ? STYLE.heading : 0);
  const width = STYLE.gap + columns * (tileWidth + STYLE.gap);
  const height = top + Math.ceil(count / columns) * cellHeight;
  if (Math.max(width, height) > LONGEST_SIDE || width * height > MOST_PIXELS) {
    throw new InputError(
      `This sheet would be ${width} x ${height} px, and the limit is ${LONGEST_SIDE} px a side and ` +
        `${MOST_PIXELS / 1e6} megapixels. Ask for fewer tokens, smaller tiles or another number of columns.`,
    );
  }
  return { width, height, columns, tileWidth, tileHeight, cellHeight, top };
}

/**
 * Gives the sheet as a PNG. Any browser page draws the wall and its lettering. The pictures are hung here,
 * because sending them to the browser and back takes half as long as painting them.
 */
export async function composeSheet(page: Page, tiles: Tile[], options: SheetOptions): Promise<Buffer> {
  const lines = Math.max(0, ...tiles.map((tile) => tile.labels.length));
  const strip = tiles.some((tile) => tile.swatches);
  const layout = layOutSheet(tiles.length, options, lines, strip);
  const places = tiles.map(
    ({ labels, swatches = [] }, index): Place => ({
      labels,
      swatches,
      left: STYLE.gap + (index % layout.columns) * (layout.tileWidth + STYLE.gap),
      top: layout.top + Math.floor(index / layout.columns) * layout.cellHeight,
    }),
  );
  const sheet = PNG.sync.read(fromDataUrl(await page.evaluate(drawWall, layout, STYLE, options.title ?? "", places)));
  for (const [index, { image }] of tiles.entries()) {
    const picture = PNG.sync.read(options.squint ? await squintAt(page, image) : image);
    const { width, height } = picture;
    if (width !== layout.tileWidth || height > layout.tileHeight) {
      throw new Error(
        `A picture of ${width} x ${height} px is not for a tile of ${layout.tileWidth} x ${layout.tileHeight}.`,
      );
    }
    PNG.bitblt(picture, sheet, 0, 0, width, height, places[index].left, places[index].top + layout.tileHeight - height);
  }
  return PNG.sync.write(sheet, QUICK_PNG);
}

/** Near the number that gives a 4:3 sheet of tiles `tallness` widths high, preferring one that fills the last row. */
export function evenColumns(count: number, tallness: number): number {
  if (count <= 4 && tallness >= 1) return count;
  const ideal = Math.sqrt((count * tallness * 4) / 3);
  const near = [Math.round(ideal), Math.floor(ideal), Math.ceil(ideal), Math.round(ideal) - 1];
  return near.find((columns) => count % columns === 0) ?? near[0];
}

/** Runs in the page, so it may use nothing but its arguments. */
function drawWall(layout: Layout, style: typeof STYLE, title: string, places: Place[]): string {
  const { width, height, tileWidth, tileHeight } = layout;
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  pen.fillStyle = style.wall;
  pen.fillRect(0, 0, width, height);
  pen.font = style.font;
  pen.fillStyle = style.bright;
  pen.fillText(title, style.gap, style.gap + 12, width - 2 * style.gap);
  for (const { left, top, swatches, labels } of places) {
    swatches.forEach((color, index) => {
      const start = Math.round((index * tileWidth) / swatches.length);
      pen.fillStyle = color;
      pen.fillRect(left + start, top + tileHeight + 4, tileWidth - start, style.strip - 4);
    });
    const textTop = top + tileHeight + (swatches.length > 0 ? style.strip : 0);
    labels.forEach((label, line) => {
      let text = label;
      while (text.length > 1 && pen.measureText(text).width > tileWidth)
        text = `${[...text].slice(0, -2).join("")}\u2026`;
      pen.fillStyle = line === 0 ? style.bright : style.dim;
      pen.fillText(text, left, textTop + (line + 1) * style.line);
    });
  }
  return canvas.toDataURL();
}
