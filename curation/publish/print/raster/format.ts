// What PNG, JPEG and TIFF share: the page is painted in tiles, and encoded as its rows come.

import type { Progress } from "../../../common/core/progress.ts";
import type { Script } from "../../../common/core/script.ts";
import type { Stamp } from "../../../common/tokens/stamp.ts";
import { borderColor } from "../border.ts";
import type { Envelope, Format, Press } from "../format.ts";
import { openHatchedEasels } from "../hatch.ts";
import type { Layout } from "../layout.ts";
import { type Bands, cutIntoTiles, paintRows } from "./tiles.ts";

export interface Encoding extends Envelope {
  /** Turns rows of RGB bytes into the file's body. A row's buffer is used again for the next row. */
  encode(rows: AsyncIterable<Buffer>): AsyncIterable<Buffer>;
}

export function rasterFormat(encoding: Encoding, layout: Layout, bands: Bands = cutIntoTiles(layout.window)): Format {
  const steps = bands.flat().length;
  return {
    ...encoding,
    steps,
    label: steps > 1 ? "Painting tiles" : "Rendering",
    async open({ code }: Script): Promise<Press> {
      const easels = await openHatchedEasels(code);
      return {
        // A large print keeps every easel busy by itself, and two at once would double the memory.
        size: steps > 2 * easels.size ? 1 : easels.size,
        async *body({ hash }: Stamp, progress: Progress): AsyncGenerator<Buffer> {
          const border = await borderColor(easels, hash, layout);
          yield* encoding.encode(paintRows(easels, { hash, layout, bands, border }, progress));
        },
        close: easels.close,
      };
    },
  };
}
