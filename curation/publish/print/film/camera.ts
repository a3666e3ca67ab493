// The loop's frames, painted and encoded in the browser. No clock is read, so a slow machine makes the same film.

import type { Progress } from "../../../common/core/progress.ts";
import { borderColor } from "../border.ts";
import type { HatchedEasels } from "../hatch.ts";
import type { FilmOrder } from "../order.ts";
import { frameMaker } from "./colour.ts";
import { encoderConfig } from "./h264.ts";

export interface Footage {
  frames: { type: EncodedVideoChunkType; bytes: Buffer }[];
  config: VideoDecoderConfig;
}

/** Lives in the page. */
interface Camera {
  take(index: number): Promise<void>;
  /** What was taken, all but the bytes. */
  finish(): Promise<{
    frames: { type: EncodedVideoChunkType; length: number }[];
    config: Omit<VideoDecoderConfig, "description">;
    description: number[];
  }>;
  post(address: string): Promise<void>;
}

export async function shoot(
  easels: HatchedEasels,
  hash: string,
  order: FilmOrder,
  progress: Progress,
): Promise<Footage> {
  const border = await borderColor(easels, hash, order.layout);
  const settings = encoderConfig(order.layout.page, order.frameRate);
  return easels.use(async (easel) => {
    const toFrame = await easel.evaluateHandle(frameMaker);
    const camera = await easel.evaluateHandle(setUpCamera, hash, order, border, settings, toFrame);
    for (let index = 0; index < order.frames; index++) {
      await camera.evaluate((camera, index) => camera.take(index), index);
      progress.tick();
    }
    const { frames, config, description } = await camera.evaluate((camera) => camera.finish());
    if (frames.length !== order.frames) {
      throw new Error(`The browser's encoder gave ${frames.length} of the film's ${order.frames} frames.`);
    }
    const total = frames.reduce((sum, { length }) => sum + length, 0);
    const reel = await easels.receive(total, (address) => camera.evaluate((camera, to) => camera.post(to), address));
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

  const chunks: EncodedVideoChunk[] = [];
  let decoding: VideoDecoderConfig | undefined;
  let failure: Error | undefined;
  const encoder = new VideoEncoder({
    output(chunk, metadata) {
      chunks.push(chunk);
      decoding ??= metadata?.decoderConfig;
    },
    error(error) {
      failure = error;
    },
  });
  encoder.configure(settings);

  return {
    async take(index) {
      // The last frame is one step short of the first, so the loop closes without a pause.
      shoal.paint(picture, hash, { scale, left, top, swim: index / order.frames });
      sheet.drawImage(picture, window.x, window.y);
      if (failure) throw failure;
      const frame = toFrame(sheet, Math.round((index * 1e6) / order.frameRate));
      encoder.encode(frame, { keyFrame: index === 0 });
      frame.close();
      // Frames that wait for the encoder would fill the memory.
      while (encoder.encodeQueueSize > 1)
        await new Promise((resolve) => encoder.addEventListener("dequeue", resolve, { once: true }));
    },
    async finish() {
      await encoder.flush();
      encoder.close();
      const { description, ...config } = decoding as VideoDecoderConfig;
      const frames = chunks.map(({ type, byteLength }) => ({ type, length: byteLength }));
      return {
        frames,
        config: JSON.parse(JSON.stringify(config)),
        description: [...new Uint8Array(description as ArrayBuffer)],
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
