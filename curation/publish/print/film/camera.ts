// A film's frames: painted in a pool of browser pages, and encoded in one more. No clock is read, so a slow machine
// makes the same film.

import { randomUUID } from "node:crypto";
import type { JSHandle, Page } from "puppeteer-core";
import type { UploadingPages } from "../../../common/browser/uploads.ts";
import type { Progress } from "../../../common/core/progress.ts";
import type { Script } from "../../../common/script/script.ts";
import { type Designed, designedOf } from "../../../common/tokens/choices.ts";
import { warnOfUnmet } from "../../../common/tokens/unmet.ts";
import { borderColor } from "../border.ts";
import type { FilmOrder } from "../order.ts";
import { planBits } from "./bits.ts";
import { COLOUR_SPACE, planesMaker } from "./colour.ts";
import { type Sent, setUpEncoder } from "./encoder.ts";
import { encoderConfig } from "./h264.ts";
import { reelOf } from "./limit.ts";
import { type Moment, momentsOf } from "./moments.ts";

export interface Footage {
  frames: { type: EncodedVideoChunkType; bytes: Buffer }[];
  config: VideoDecoderConfig;
}

/** Lives in a page. Paints one frame, and sends it to the encoder. With no moment, the frame is blank. */
type Camera = (tick: number, moment?: Moment) => void;

export async function shoot(
  pages: UploadingPages,
  script: Script,
  token: Designed,
  order: FilmOrder,
  bitrate: number,
  progress: Progress,
): Promise<Footage> {
  const border = await borderColor(pages, token, order);
  const moments = momentsOf(order, script, token);
  const settings = encoderConfig(order.layout.page, order.frameRate, bitrate);
  const channel = randomUUID();
  const cameras = new Map<Page, JSHandle<Camera>>();
  async function paintIn(page: Page, tick: number): Promise<void> {
    const camera =
      cameras.get(page) ??
      (await page.evaluateHandle(
        setUpCamera,
        channel,
        designedOf(token),
        order,
        border,
        await page.evaluateHandle(planesMaker),
      ));
    cameras.set(page, camera);
    await camera.evaluate((camera, tick, moment) => camera(tick, moment), tick, moments[tick - 1]);
    if (tick === 1) await warnOfUnmet(script, token, page);
  }

  // The encoder's first frame is coarse, and a flat border would keep its tint to the end. So a blank one goes first.
  const codings = [{ bitrate, isKey: true }, ...planBits(bitrate, reelOf(order))];
  return pages.aside(async (page) => {
    const encoder = await page.evaluateHandle(setUpEncoder, channel, settings, order.frameRate, COLOUR_SPACE);
    const painted: Promise<void>[] = [];
    for (const [tick, coding] of codings.entries()) {
      // Enough ahead to keep every page busy, and no more, since frames that wait fill the memory.
      while (painted.length < Math.min(codings.length, tick + 2 * pages.size)) {
        const next = painted.length;
        painted.push(pages.use((page) => paintIn(page, next)));
        // A frame that fails is reported when its own turn comes.
        painted[next].catch(() => {});
      }
      await painted[tick];
      await encoder.evaluate((encoder, tick, coding) => encoder.take(tick, coding), tick, coding);
      if (tick > 0) progress.tick();
    }
    // Each holds a frame's canvas. One whose page has been closed is gone already.
    await Promise.allSettled([...cameras.values()].map((camera) => camera.dispose()));

    const { frames, config, description } = await encoder.evaluate((encoder) => encoder.finish());
    if (frames.length !== order.frames) {
      throw new Error(`The browser's encoder gave ${frames.length} of the film's ${order.frames} frames.`);
    }
    const total = frames.reduce((sum, { length }) => sum + length, 0);
    const reel = await pages.receive(total, (address) => encoder.evaluate((encoder, to) => encoder.post(to), address));
    let end = 0;
    return {
      frames: frames.map(({ type, length }) => {
        end += length;
        return { type, bytes: reel.subarray(end - length, end) };
      }),
      config: { ...config, description: Uint8Array.from(description) },
    };
  });
}

/** Runs in the browser. */
function setUpCamera(
  channelName: string,
  { hash, set }: Designed,
  order: FilmOrder,
  border: string,
  toPlanes: ReturnType<typeof planesMaker>,
): Camera {
  const { page, window, scale, left, top } = order.layout;
  const canvasOf = ({ width, height }: typeof page): HTMLCanvasElement =>
    Object.assign(document.createElement("canvas"), { width, height });
  const picture = canvasOf(window);
  const hasBorder = window.width < page.width || window.height < page.height;
  const sheet = (hasBorder ? canvasOf(page) : picture).getContext("2d", {
    willReadFrequently: true,
  }) as CanvasRenderingContext2D;
  sheet.fillStyle = border;
  sheet.fillRect(0, 0, page.width, page.height);
  const channel = new BroadcastChannel(channelName);
  const paint = (moment?: Moment): Uint8Array => {
    if (moment) {
      shoal.paint(picture, hash, { set, scale, left, top, ...moment });
      if (hasBorder) sheet.drawImage(picture, window.x, window.y);
    } else {
      sheet.fillRect(0, 0, page.width, page.height);
    }
    return toPlanes(sheet);
  };
  let last: { key: string; planes: Uint8Array } | undefined;
  return (tick, moment) => {
    // A picture that is held is painted once.
    const key = JSON.stringify([moment]);
    if (last?.key !== key) last = { key, planes: paint(moment) };
    channel.postMessage({ tick, planes: last.planes } satisfies Sent);
  };
}
