// A page of any size as rows of pixels, painted tile by tile. Only a few bands of tiles are held at a time.

import type { PaintOptions, Shoal } from "../../../../src/api.ts";
import type { UploadingPages } from "../../../common/browser/uploads.ts";
import type { Progress } from "../../../common/core/progress.ts";
import { isFirstEdition } from "../../../common/script/abilities.ts";
import type { Script } from "../../../common/script/script.ts";
import type { Designed } from "../../../common/tokens/choices.ts";
import { warnOfUnmet } from "../../../common/tokens/unmet.ts";
import type { Layout, Rect } from "../layout.ts";
import type { Size } from "../paper.ts";

/** Red, green and blue. The picture is opaque. */
const CHANNELS = 3;

export interface Tiling {
  largest: Size;
  /** Pixels that are painted around a tile and thrown away. */
  apron: number;
  /**
   * Cuts where the script itself would, and not evenly. Another cut rounds a few pixels the other way, so only this
   * gives the very picture that the viewer saves. Shoal's own editions keep the cuts of their released prints.
   */
  isAligned?: boolean;
}

/** A page of 4:5 at the default size is one tile. */
const ONE_TILE: Size = { width: 2400, height: 3000 };
/** What the script paints in one draw. Past that it cuts tiles of its own, and works through every shape for each. */
const ONE_DRAW: Size = { width: 2044, height: 2044 };
/**
 * Edition 1 draws its shapes on a 2D canvas, which smooths an edge a little differently where the canvas cuts the
 * shape. Without an apron those differences would line up along the seams. A shader knows nothing of the canvas's edge.
 */
const EDITION_1_APRON = 48;
const MOST_BAND_PIXELS = 24_000_000;

export function tilingFor({ width, height }: Size, shoal: Shoal): Tiling {
  if (isFirstEdition(shoal)) return { largest: ONE_TILE, apron: EDITION_1_APRON };
  const largest = width <= ONE_TILE.width && height <= ONE_TILE.height ? ONE_TILE : ONE_DRAW;
  return { largest, apron: 0, isAligned: shoal.artwork !== undefined };
}

/** Tiles in the window's own pixels: bands from the top, each from the left. */
type Bands = Rect[][];

/** Cuts a window into tiles, by default of nearly equal size. A very wide one gets lower bands, which bounds the memory. */
export function cutIntoTiles({ width, height }: Size, largest: Size = ONE_TILE, isAligned: boolean = false): Bands {
  const columns = spans(width, largest.width, isAligned);
  return spans(height, Math.min(largest.height, Math.floor(MOST_BAND_PIXELS / width)), isAligned).map((row) =>
    columns.map((column) => ({ x: column.start, y: row.start, width: column.length, height: row.length })),
  );
}

function spans(total: number, longest: number, isAligned: boolean): { start: number; length: number }[] {
  const count = Math.ceil(total / longest);
  const edge = (index: number): number =>
    isAligned ? Math.min(total, index * longest) : Math.round((total * index) / count);
  return Array.from({ length: count }, (_, index) => ({ start: edge(index), length: edge(index + 1) - edge(index) }));
}

export interface Painting {
  script: Script;
  token: Designed;
  layout: Layout;
  bands: Bands;
  apron: number;
  /** `#rrggbb`. */
  border: string;
}

/** The page's rows from the top, border included. A row's buffer is used again for the next row. */
export async function* paintRows(
  pages: UploadingPages,
  painting: Painting,
  progress: Progress,
): AsyncGenerator<Buffer> {
  const { layout, bands, border } = painting;
  const { page, window } = layout;
  const blank = Buffer.alloc(page.width * CHANNELS, border.slice(1), "hex");
  const row = Buffer.from(blank);

  const paintBand = (band: Rect[]): Promise<Buffer[]> => {
    const painted = Promise.all(
      band.map(async (tile) => {
        const pixels = await paintTile(pages, painting, tile);
        progress.tick();
        return pixels;
      }),
    );
    // A band that fails while an earlier one is being written is reported when its own turn comes.
    painted.catch(() => {});
    return painted;
  };

  for (let y = 0; y < window.y; y++) yield blank;
  const bandsAhead = Math.ceil(pages.size / bands[0].length);
  const coming = bands.slice(0, bandsAhead).map(paintBand);
  for (const [index, band] of bands.entries()) {
    if (index + bandsAhead < bands.length) coming.push(paintBand(bands[index + bandsAhead]));
    const [next] = coming.splice(0, 1);
    const tiles = await next;
    for (let y = 0; y < band[0].height; y++) {
      for (const [column, { x, width }] of band.entries()) {
        tiles[column].copy(row, (window.x + x) * CHANNELS, y * width * CHANNELS, (y + 1) * width * CHANNELS);
      }
      yield row;
    }
  }
  for (let y = window.y + window.height; y < page.height; y++) yield blank;
}

function paintTile(pages: UploadingPages, { script, token, layout, apron }: Painting, tile: Rect): Promise<Buffer> {
  const { window, scale, left, top } = layout;
  const x = Math.max(0, tile.x - apron);
  const y = Math.max(0, tile.y - apron);
  const width = Math.min(window.width, tile.x + tile.width + apron) - x;
  const height = Math.min(window.height, tile.y + tile.height + apron) - y;
  const view = { set: token.set, scale, left: left + x, top: top + y };
  const kept = { ...tile, x: tile.x - x, y: tile.y - y };
  return pages.use(async (page) => {
    const pixels = await pages.receive(tile.width * tile.height * CHANNELS, (address) =>
      page.evaluate(paintInPage, token.hash, { width, height }, view, kept, address),
    );
    if (tile.x === 0 && tile.y === 0) await warnOfUnmet(script, token, page);
    return pixels;
  });
}

/** Runs in the browser, and posts the tile's bare RGB bytes. A PNG would be packed only to be unpacked. */
async function paintInPage(hash: string, size: Size, view: PaintOptions, kept: Rect, address: string): Promise<void> {
  // New memory costs more than a copy does. So the canvas and the bytes are reused, and few rows are read at a time.
  const ROWS_AT_ONCE = 32;
  const { x, y, width, height } = kept;
  const length = width * height * 3;
  const held = globalThis as { tileCanvas?: HTMLCanvasElement; tileBytes?: Uint8Array<ArrayBuffer> };
  held.tileCanvas ??= document.createElement("canvas");
  if (!held.tileBytes || held.tileBytes.length <= length) held.tileBytes = new Uint8Array(length + 1);
  const { tileCanvas: canvas, tileBytes: bytes } = held;
  if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
  shoal.paint(canvas, hash, view);

  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  const writer = new DataView(bytes.buffer);
  for (let row = 0; row < height; row += ROWS_AT_ONCE) {
    const { data } = pen.getImageData(x, y + row, width, Math.min(ROWS_AT_ONCE, height - row));
    const reader = new DataView(data.buffer);
    const [start, count] = [row * width * 3, data.length / 4];
    // Each pixel's alpha is written over by the next one's red.
    for (let at = 0; at < count; at++) writer.setInt32(start + at * 3, reader.getInt32(at * 4, true), true);
  }
  await fetch(address, { method: "POST", body: bytes.subarray(0, length) });
}
