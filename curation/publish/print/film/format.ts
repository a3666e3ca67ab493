// One loop of the swimming shoal as an MP4.

import type { Progress } from "../../../common/core/progress.ts";
import type { Script } from "../../../common/core/script.ts";
import { type Stamp, stampText } from "../../../common/tokens/stamp.ts";
import type { Format, Press } from "../format.ts";
import { openHatchedEasels } from "../hatch.ts";
import type { FilmOrder } from "../order.ts";
import { xmpStamp } from "../xmp.ts";
import { shoot } from "./camera.ts";
import { wrapInMp4 } from "./mp4.ts";

/** The name of the box in which an MP4 holds XMP. */
const XMP_BOX = Buffer.concat([Buffer.from("uuid"), Buffer.from("be7acfcb97a942e89c71999491e3afac", "hex")]);

export function filmFormat(order: FilmOrder): Format {
  return {
    suffix: ".mp4",
    // An MP4 counts its offsets from the file's start, so nothing may stand before the body.
    head: (): Buffer => Buffer.of(),
    tail(stamp: Stamp): Buffer {
      const box = Buffer.concat([Buffer.alloc(4), XMP_BOX, xmpStamp(stamp)]);
      box.writeUInt32BE(box.length);
      return box;
    },
    steps: order.frames,
    label: "Painting frames",
    async open({ code }: Script): Promise<Press> {
      const easels = await openHatchedEasels(code);
      return {
        size: easels.size,
        async *body(stamp: Stamp, progress: Progress): AsyncGenerator<Uint8Array> {
          const footage = await shoot(easels, stamp.hash, order, progress);
          // Players show the title and the comment, and a converter that drops the XMP keeps them.
          yield wrapInMp4(footage, order.frameRate, `Shoal ${stamp.hash}`, stampText(stamp));
        },
        close: easels.close,
      };
    },
  };
}
