// A page of any size as rows of pixels, painted tile by tile. Only two bands of tiles are held at a time.

import type { PaintOptions } from "../../../../src/api.ts";
import type { UploadingPages } from "../../../common/browser/uploads.ts";
import type { Progress } from "../../../common/core/progress.ts";
import type { Layout, Rect } from "../layout.ts";
import type { Size } from "../paper.ts";

/** Red, green and blue. The picture is opaque. */
const CHANNELS = 3;

/** A page of the default size is one tile. */
const LARGEST_TILE: Size = { width: 2400, height: 3000 };
const MOST_BAND_PIXELS = 24_000_000;
/**
 * Pixels painted around a tile and thrown away. A browser smooths a shape's edge a little differently where the
 * canvas cuts the shape, and without an apron those differences would line up along the seams.
 */
const APRON = 48;

/** Tiles in the window's own pixels: bands from the top, each from the left. */
export type Bands = Rect[][];

/** Cuts a window into tiles of nearly equal size. A very wide one gets lower bands, which bounds the memory. */
export function cutIntoTiles({ width, height }: Size, largest: Size = LARGEST_TILE): Bands {
  const columns = spans(width, largest.width);
  return spans(height, Math.min(largest.height, Math.floor(MOST_BAND_PIXELS / width))).map((row) =>
    columns.map((column) => ({ x: column.start, y: row.start, width: column.length, height: row.length })),
  );
}

function spans(total: number, longest: number): { start: number; length: number }[] {
  const count = Math.ceil(total / longest);
  const edge = (index: number): number => Math.round((total * index) / count);
  return Array.from({ length: count }, (_, index) => ({ start: edge(index), length: edge(index + 1) - edge(index) }));
}

export interface Painting {
  hash: string;
  layout: Layout;
  bands: Bands;
  /** `#rrggbb`. */
  border: string;
}

/** The page's rows from the top, border included. A row's buffer is used again for the next row. */
export async function* paintRows(
  pages: UploadingPages,
  painting: Painting,
  progress: Progress,
): AsyncGenerator<Buffer> {
  const { hash, layout, bands, border } = painting;
  const { page, window } = layout;
  const blank = Buffer.alloc(page.width * CHANNELS, border.slice(1), "hex");
  const row = Buffer.from(blank);

  const paintBand = (band: Rect[]): Promise<Buffer[]> => {
    const painted = Promise.all(
      band.map(async (tile) => {
        const pixels = await paintTile(pages, hash, layout, tile);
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

function paintTile(
  pages: UploadingPages,
  hash: string,
  { window, scale, left, top }: Layout,
  tile: Rect,
): Promise<Buffer> {
  const x = Math.max(0, tile.x - APRON);
  const y = Math.max(0, tile.y - APRON);
  const width = Math.min(window.width, tile.x + tile.width + APRON) - x;
  const height = Math.min(window.height, tile.y + tile.height + APRON) - y;
  const view = { scale, left: left + x, top: top + y };
  const kept = { ...tile, x: tile.x - x, y: tile.y - y };
  return pages.use(
    (page) =>
      pages.receive(tile.width * tile.height * CHANNELS, (address) =>
        page.evaluate(paintInPage, hash, { width, height }, view, kept, address),
      ),
    hash,
  );
}

/** Runs in the browser, and posts the tile's bare RGB bytes. A PNG would be packed only to be unpacked. */
async function paintInPage(hash: string, size: Size, view: PaintOptions, kept: Rect, address: string): Promise<void> {
  const { x, y, width, height } = kept;
  const canvas = Object.assign(document.createElement("canvas"), size);
  shoal.paint(canvas, hash, view);
  const { data } = (canvas.getContext("2d") as CanvasRenderingContext2D).getImageData(x, y, width, height);
  // Gives the canvas's memory back now, not at some later collection.
  canvas.width = 0;
  let length = 0;
  for (let at = 0; at < data.length; at += 4) {
    data[length++] = data[at];
    data[length++] = data[at + 1];
    data[length++] = data[at + 2];
  }
  // Any other body than a Blob is also copied down the browser's pipe, as text.
  await fetch(address, { method: "POST", body: new Blob([data.subarray(0, length)]) });
}
