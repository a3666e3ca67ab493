// An MP4: one loop of the swimming shoal, or its packing as it is laid.

import type { Driver } from "../../../common/browser/driver.ts";
import { openUploadingPages, type UploadingPages } from "../../../common/browser/uploads.ts";
import { note, type Progress } from "../../../common/core/progress.ts";
import type { Script } from "../../../common/script/script.ts";
import { stampText } from "../../../common/stamps/stamp.ts";
import { nameToken } from "../../../common/tokens/choices.ts";
import { tokenLabel } from "../../../common/tokens/token.ts";
import { type SignedStamp, titleIn } from "../credits.ts";
import type { Exporter, Format } from "../format.ts";
import type { FilmOrder } from "../order.ts";
import { xmpStamp } from "../xmp.ts";
import { bitrateFor } from "./bits.ts";
import { shoot } from "./camera.ts";
import { advice, describeBytes, reelOf } from "./limit.ts";
import { type Tags, wrapInMp4 } from "./mp4.ts";

/** The name of the box in which an MP4 holds XMP. */
const XMP_BOX = Buffer.concat([Buffer.from("uuid"), Buffer.from("be7acfcb97a942e89c71999491e3afac", "hex")]);

/** The encoder only aims at a bitrate, so a film that comes out too large is made again with less. */
const MOST_TAKES = 3;
const RETAKE_SHARE = 0.93;
/** Past this many times its aim, the encoder is at its coarsest, and a lower aim gains nothing. */
const MOST_OVERSHOOT = 1.5;

function tail(stamp: SignedStamp): Buffer {
  const box = Buffer.concat([Buffer.alloc(4), XMP_BOX, xmpStamp(stamp)]);
  box.writeUInt32BE(box.length);
  return box;
}

/** Players show these, and a converter that drops the XMP keeps them. */
function tagsOf(stamp: SignedStamp): Tags {
  const { artist, licence } = stamp.credits ?? {};
  return { title: `${titleIn(stamp)} ${nameToken(stamp)}`, comment: stampText(stamp), artist, licence };
}

export function filmFormat(order: FilmOrder): Format {
  return {
    suffix: ".mp4",
    // An MP4 counts its offsets from the file's start, so nothing may stand before the body.
    head: (): Buffer => Buffer.of(),
    tail,
    steps: order.frames,
    label: "Painting frames",
    async open(script: Script, driver?: Driver): Promise<Exporter> {
      const pages = await openUploadingPages(script.code, driver);
      return {
        // One film keeps the whole pool busy.
        size: 1,
        async *body(stamp: SignedStamp, progress: Progress): AsyncGenerator<Uint8Array> {
          yield await makeFilm(pages, script, stamp, order, progress);
        },
        close: pages.close,
      };
    },
  };
}

async function makeFilm(
  pages: UploadingPages,
  script: Script,
  stamp: SignedStamp,
  order: FilmOrder,
  progress: Progress,
): Promise<Buffer> {
  const { maxBytes = Infinity } = order;
  let bitrate = bitrateFor(reelOf(order), maxBytes);
  for (let take = 1; ; take++) {
    const footage = await shoot(pages, script, stamp, order, bitrate, progress);
    const film = wrapInMp4(footage, order.frameRate, tagsOf(stamp));
    const bytes = film.length + tail(stamp).length;
    if (bytes <= maxBytes) return film;
    const outcome = `The film of ${nameToken(stamp, tokenLabel(stamp))} came to ${describeBytes(bytes)}`;
    if (take === MOST_TAKES || bytes > maxBytes * MOST_OVERSHOOT) {
      throw new Error(`${outcome}, and will not fit in ${describeBytes(maxBytes)}. ${advice(order, maxBytes)}`);
    }
    note(`${outcome}, so it is made again with fewer bits.`);
    progress.tick(-order.frames);
    bitrate = Math.round(bitrate * (RETAKE_SHARE * (maxBytes / bytes)) ** take);
  }
}
