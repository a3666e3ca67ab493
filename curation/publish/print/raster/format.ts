// What PNG, JPEG and TIFF share: the page is painted in tiles, and encoded as its rows come.

import type { Driver } from "../../../common/browser/driver.ts";
import { openUploadingPages } from "../../../common/browser/uploads.ts";
import type { Progress } from "../../../common/core/progress.ts";
import type { Script } from "../../../common/script/script.ts";
import { type Bordered, borderColor } from "../border.ts";
import type { SignedStamp } from "../credits.ts";
import type { Envelope, Exporter, Format } from "../format.ts";
import { cutIntoTiles, paintRows, type Tiling } from "./tiles.ts";

export interface Encoding extends Envelope {
  /** Turns rows of RGB bytes into the file's body. A row's buffer is used again for the next row. */
  encode(rows: AsyncIterable<Buffer>): AsyncIterable<Buffer>;
}

export function rasterFormat(encoding: Encoding, order: Bordered, { largest, apron, isAligned }: Tiling): Format {
  const { layout } = order;
  const bands = cutIntoTiles(layout.window, largest, isAligned);
  const steps = bands.flat().length;
  return {
    ...encoding,
    steps,
    label: steps > 1 ? "Painting tiles" : "Rendering",
    async open(script: Script, driver?: Driver): Promise<Exporter> {
      const pages = await openUploadingPages(script.code, driver);
      return {
        // A large print keeps the whole pool busy by itself, and two at once would double the memory.
        size: steps > 2 * pages.size ? 1 : pages.size,
        async *body(token: SignedStamp, progress: Progress): AsyncGenerator<Buffer> {
          const border = await borderColor(pages, token, order);
          yield* encoding.encode(paintRows(pages, { script, token, layout, bands, apron, border }, progress));
        },
        close: pages.close,
      };
    },
  };
}
