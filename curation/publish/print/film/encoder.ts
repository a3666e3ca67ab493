// The browser's H.264 encoder, in a page of its own. Frames reach it from the painting pages, in any order.

import type { Coding } from "./bits.ts";

/** A frame as brightness and colour. Its tick counts from 1: 0 is a blank frame, which is thrown away. */
export interface Sent {
  tick: number;
  planes: Uint8Array;
}

/** Lives in the page. */
interface Encoder {
  /** Waits for that frame, and encodes it. */
  take(tick: number, coding: Coding): Promise<void>;
  /** What was taken, all but the bytes. */
  finish(): Promise<{
    frames: { type: EncodedVideoChunkType; length: number }[];
    config: Omit<VideoDecoderConfig, "description">;
    description: number[];
  }>;
  post(address: string): Promise<void>;
}

/** Runs in the browser. */
export async function setUpEncoder(
  channelName: string,
  settings: VideoEncoderConfig,
  frameRate: number,
  colorSpace: VideoColorSpaceInit,
): Promise<Encoder> {
  if (!(await globalThis.VideoEncoder?.isConfigSupported(settings))?.supported) {
    throw new Error("This browser cannot encode H.264. Set PUPPETEER_EXECUTABLE_PATH to Chrome or Edge.");
  }
  const { width, height } = settings;
  const arrived = new Map<number, Uint8Array>();
  const channel = new BroadcastChannel(channelName);
  channel.addEventListener("message", ({ data }: MessageEvent<Sent>) => arrived.set(data.tick, data.planes));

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
  const encode = (planes: Uint8Array, tick: number, keyFrame: boolean): void => {
    const timestamp = Math.round((tick * 1e6) / frameRate);
    const frame = new VideoFrame(planes, {
      format: "I420",
      codedWidth: width,
      codedHeight: height,
      timestamp,
      colorSpace,
    });
    encoder.encode(frame, { keyFrame });
    frame.close();
  };
  encoder.configure(settings);

  return {
    async take(tick, { bitrate, isKey }) {
      while (!arrived.has(tick))
        await new Promise((resolve) => channel.addEventListener("message", resolve, { once: true }));
      if (failure) throw failure;
      if (bitrate !== settings.bitrate) encoder.configure({ ...settings, bitrate });
      encode(arrived.get(tick) as Uint8Array, tick, isKey);
      arrived.delete(tick);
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
