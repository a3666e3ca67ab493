// The loop's frames, painted and encoded in the browser. No clock is read, so a slow machine makes the same film.

import type { UploadingPages } from "../../../common/browser/uploads.ts";
import type { Progress } from "../../../common/core/progress.ts";
import { borderColor } from "../border.ts";
import type { FilmOrder } from "../order.ts";
import { planBits } from "./bits.ts";
import { frameMaker } from "./colour.ts";
import { encoderConfig } from "./h264.ts";

export interface Footage {
  frames: { type: EncodedVideoChunkType; bytes: Buffer }[];
  config: VideoDecoderConfig;
}

/** Lives in the page. */
interface Camera {
  take(index: number, bitrate: number): Promise<void>;
  /** What was taken, all but the bytes. */
  finish(): Promise<{
    frames: { type: EncodedVideoChunkType; length: number }[];
    config: Omit<VideoDecoderConfig, "description">;
    description: number[];
  }>;
  post(address: string): Promise<void>;
}

export async function shoot(
  pages: UploadingPages,
  hash: string,
  order: FilmOrder,
  bitrate: number,
  progress: Progress,
): Promise<Footage> {
  const border = await borderColor(pages, hash, order.layout);
  const settings = encoderConfig(order.layout.page, order.frameRate, bitrate);
  let taken = 0;
  return pages.use(async (page) => {
    // After a mishap the film begins again.
    progress.tick(-taken);
    taken = 0;
    const toFrame = await page.evaluateHandle(frameMaker);
    const camera = await page.evaluateHandle(setUpCamera, hash, order, border, settings, toFrame);
    for (const bits of planBits(bitrate, order.frames)) {
      await camera.evaluate((camera, index, bits) => camera.take(index, bits), taken, bits);
      taken++;
      progress.tick();
    }
    const { frames, config, description } = await camera.evaluate((camera) => camera.finish());
    if (frames.length !== order.frames) {
      throw new Error(`The browser's encoder gave ${frames.length} of the film's ${order.frames} frames.`);
    }
    const total = frames.reduce((sum, { length }) => sum + length, 0);
    const reel = await pages.receive(total, (address) => camera.evaluate((camera, to) => camera.post(to), address));
    await camera.dispose();
    let end = 0;
    return {
      frames: frames.map(({ type, length }) => {
        end += length;
        return { type, bytes: reel.subarray(end - length, end) };
      }),
      config: { ...config, description: Uint8Array.from(description) },
    };
  }, hash);
}

/** Runs in the browser. */
async function setUpCamera(
  hash: string,
  order: FilmOrder,
  border: string,
  settings: VideoEncoderConfig,
  toFrame: ReturnType<typeof frameMaker>,
): Promise<Camera> {
  if (!(await globalThis.VideoEncoder?.isConfigSupported(settings))?.supported) {
    throw new Error("This browser cannot encode H.264. Set PUPPETEER_EXECUTABLE_PATH to Chrome or Edge.");
  }
  const { page, window, scale, left, top } = order.layout;
  const picture = Object.assign(document.createElement("canvas"), { width: window.width, height: window.height });
  const sheet = new OffscreenCanvas(page.width, page.height).getContext("2d") as OffscreenCanvasRenderingContext2D;
  sheet.fillStyle = border;
  sheet.fillRect(0, 0, page.width, page.height);

  const bytesOf = (buffer?: AllowSharedBufferSource): number[] => [...new Uint8Array(buffer as ArrayBuffer)];
  const chunks: EncodedVideoChunk[] = [];
  let decoding: VideoDecoderConfig | undefined;
  let failure: Error | undefined;
  const encoder = new VideoEncoder({
    output(chunk, metadata) {
      const told = metadata?.decoderConfig ?? decoding;
      // The file has room for one description of how to decode.
      if (chunks.length > 0 && `${bytesOf(told?.description)}` !== `${bytesOf(decoding?.description)}`) {
        failure = new Error("The browser's encoder changed its settings in mid-film.");
      }
      decoding = told;
      if (chunk.timestamp > 0) chunks.push(chunk);
    },
    error(error) {
      failure = error;
    },
  });
  const encode = (tick: number, keyFrame: boolean): void => {
    const frame = toFrame(sheet, Math.round((tick * 1e6) / order.frameRate));
    encoder.encode(frame, { keyFrame });
    frame.close();
  };
  encoder.configure(settings);
  // The encoder begins coarsely, and a flat border would keep that frame's tint to the end. So it begins on a blank
  // one, which is thrown away.
  encode(0, true);

  return {
    async take(index, bitrate) {
      // The last frame is one step short of the first, so the loop closes without a pause.
      shoal.paint(picture, hash, { scale, left, top, swim: index / order.frames });
      sheet.drawImage(picture, window.x, window.y);
      if (failure) throw failure;
      if (bitrate !== settings.bitrate) encoder.configure({ ...settings, bitrate });
      encode(index + 1, index === 0);
      // Frames that wait for the encoder would fill the memory.
      while (encoder.encodeQueueSize > 1)
        await new Promise((resolve) => encoder.addEventListener("dequeue", resolve, { once: true }));
    },
    async finish() {
      await encoder.flush();
      if (failure) throw failure;
      encoder.close();
      const { description, ...config } = decoding as VideoDecoderConfig;
      const frames = chunks.map(({ type, byteLength }) => ({ type, length: byteLength }));
      return {
        frames,
        config: JSON.parse(JSON.stringify(config)),
        description: bytesOf(description),
      };
    },
    async post(address) {
      const parts = chunks.map((chunk) => {
        const bytes = new Uint8Array(chunk.byteLength);
        chunk.copyTo(bytes);
        return bytes;
      });
      await fetch(address, { method: "POST", body: new Blob(parts) });
    },
  };
}
