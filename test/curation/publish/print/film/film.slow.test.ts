import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { BufferSource, EncodedPacketSink, Input, MP4 } from "mediabunny";
import { expect, it } from "vitest";
import { openUploadingPages } from "../../../../../curation/common/browser/uploads.ts";
import { runScript } from "../../../../../curation/common/script/script.ts";
import { readStamp } from "../../../../../curation/common/stamps/find.ts";
import { bitrateFor, planBits } from "../../../../../curation/publish/print/film/bits.ts";
import { reelOf } from "../../../../../curation/publish/print/film/limit.ts";
import { type FilmOrder, takeOrder } from "../../../../../curation/publish/print/order.ts";
import { renderTokens } from "../../../../../curation/publish/print/render.ts";
import { runShoal, scratchFolder } from "../../../../support/cli.ts";
import { renderOne } from "../../../../support/print.ts";
import { toyHash, toyScript } from "../../../../support/toy-script.ts";

const hash = toyHash("a", "d02818");
/** The picture's top half shows the frame's number in binary, as nine bars. */
const swimmer = runScript(`${toyScript(2)}
  { const still = shoal.paint;
    shoal.paint = (canvas, hash, { swim }) => {
      const pen = canvas.getContext("2d");
      pen.fillStyle = "black";
      still(canvas, hash);
      pen.fillStyle = "white";
      for (let bit = 0; bit < 9; bit++) if ((Math.round(swim * 360) >> bit) & 1) pen.fillRect(bit * 8, 0, 8, 32);
    };
  }`);

async function play(track, rows = { bars: 16, colour: 70 }) {
  const packets = [];
  for await (const { type, microsecondTimestamp, data } of new EncodedPacketSink(track).packets()) {
    packets.push({ type, timestamp: microsecondTimestamp, data: [...data] });
  }
  const { description, ...config } = await track.getDecoderConfig();
  const pages = await openUploadingPages(swimmer.code);
  return pages.use((page) => page.evaluate(decode, packets, config, [...description], rows)).finally(pages.close);
}

/** Runs in the browser. Gives each frame's number, and a colour from its bottom half. */
async function decode(packets, config: VideoDecoderConfig, description: number[], rows) {
  const seen: { number: number; colour: number[] }[] = [];
  const pen = new OffscreenCanvas(config.codedWidth, config.codedHeight).getContext("2d");
  const at = (x: number, y: number) => [...pen.getImageData(x, y, 1, 1).data].slice(0, 3);
  const output = (frame: VideoFrame) => {
    pen.drawImage(frame, 0, 0);
    frame.close();
    const bits = Array.from({ length: 9 }, (_, bit) => Number(at(bit * 8 + 4, rows.bars)[1] > 128) << bit);
    seen.push({ number: bits.reduce((sum, bit) => sum + bit), colour: at(36, rows.colour) });
  };
  const decoder = new VideoDecoder({ output, error: console.error });
  decoder.configure({ ...config, description: Uint8Array.from(description) });
  for (const packet of packets)
    decoder.decode(new EncodedVideoChunk({ ...packet, data: Uint8Array.from(packet.data) }));
  await decoder.flush();
  return seen;
}

it("films each place in the loop once, in order and in true colour, and says which token it is", async () => {
  const run = {
    script: swimmer,
    tokens: [{ hash }],
    order: takeOrder({ format: "mp4", width: 73 }, 0.8),
    folder: scratchFolder(),
  };
  const [path] = await renderTokens(run);
  expect(path).toBe(join(run.folder, `${hash}.mp4`));
  const file = readFileSync(path);
  expect(readStamp(file)).toMatchObject({ hash, edition: swimmer.edition, traits: swimmer.shoal.traits(hash) });

  const film = new Input({ source: new BufferSource(file), formats: [MP4] });
  const track = await film.getPrimaryVideoTrack();
  expect(await film.computeDuration()).toBeCloseTo(12);
  expect(await track.getDecoderConfig()).toMatchObject({
    codec: expect.stringMatching(/^avc1/),
    codedWidth: 72,
    codedHeight: 90,
  });
  const frames = await play(track);
  expect(frames.map(({ number }) => number)).toEqual([...Array(360).keys()]);
  for (const [channel, level] of [0xd0, 0x28, 0x18].entries()) {
    expect(Math.abs(frames[0].colour[channel] - level)).toBeLessThan(5);
  }

  const { ino } = statSync(path);
  await renderTokens(run);
  expect(statSync(path).ino).toBe(ino);
});

it("replays from the ground to the still in the border's colour, in place of the swim", async () => {
  const script = runScript(`${swimmer.code}
    { const { paint } = shoal;
      shoal.paint = (canvas, hash, { progress = 0 }) => paint(canvas, hash, { swim: progress });
      shoal.scene = () => ({ shapes: [{ x: 0.5, y: 0.5, r: 0.1 }] });
    }`);
  const wishes = { format: "mp4", size: { width: 72, height: 200, unit: "px" }, border: "#20a060" } as const;
  const run = { script, tokens: [{ hash }], folder: scratchFolder() };
  await renderTokens({ ...run, order: takeOrder(wishes, 0.8) });
  const [path] = await renderTokens({ ...run, order: takeOrder({ ...wishes, motion: "replay" }, 0.8) });
  const track = await new Input({
    source: new BufferSource(readFileSync(path)),
    formats: [MP4],
  }).getPrimaryVideoTrack();
  const frames = await play(track, { bars: 55 + 16, colour: 190 });
  const expected = Array.from({ length: 360 }, (_, frame) => Math.round(Math.min(1, frame / 270) * 360));
  expect(frames.map(({ number }) => number)).toEqual(expected);
  expect(frames[359].colour).toEqual([0x20, 0xa0, 0x60].map((level) => expect.closeTo(level, -1)));
});

/** Fresh noise in every frame, which takes all the bits that it is given. */
const noisy = (strength: number) =>
  runScript(`${toyScript(2)}
  shoal.paint = (canvas, hash, { swim }) => {
    const image = new ImageData(canvas.width, canvas.height);
    let seed = 1 + Math.round(swim * 360);
    for (let at = 0; at < image.data.length; at += 4) {
      seed = (seed * 48271) % 2147483647;
      image.data.fill(128 + ((seed % 256) - 128) * ${strength}, at, at + 3).fill(255, at + 3, at + 4);
    }
    canvas.getContext("2d").putImageData(image, 0, 0);
  };`);

it("keeps under --max-size, uses most of it, and spends the most just before the loop closes", async () => {
  const maxSize = 200_000;
  const file = readFileSync(await renderOne(noisy(0.2), hash, { format: "mp4", width: 64, maxSize }));
  expect(file.length).toBeLessThanOrEqual(maxSize);
  expect(file.length).toBeGreaterThan(maxSize * 0.7);
  const track = await new Input({ source: new BufferSource(file), formats: [MP4] }).getPrimaryVideoTrack();
  const packets = [];
  for await (const packet of new EncodedPacketSink(track).packets()) packets.push(packet);
  const bytes = (from: number) => packets.slice(from, from + 4).reduce((sum, { byteLength }) => sum + byteLength, 0);
  expect(packets).toHaveLength(360);
  expect(bytes(356)).toBeGreaterThan(2 * bytes(180));
});

it("never asks for more bits than the encoder takes", () => {
  const largest = reelOf(takeOrder({ format: "mp4", width: 2560 }, 0.8) as FilmOrder);
  expect(Math.max(...planBits(bitrateFor(largest), largest).map(({ bitrate }) => bitrate))).toBeLessThanOrEqual(240e6);
});

it("leaves no film that is over --max-size", async () => {
  const order = takeOrder({ format: "mp4", width: 64, maxSize: 20_000 }, 0.8);
  const run = { script: noisy(1), tokens: [{ hash }], order, folder: scratchFolder() };
  await expect(renderTokens(run)).rejects.toThrow(/came to [\d.]+ kB, and will not fit in 20 kB/);
  expect(readdirSync(run.folder)).toEqual([]);
});

it("refuses edition 1 with the reason, before it makes anything", async () => {
  const out = join(scratchFolder(), "films");
  const { code, stderr } = await runShoal(["render", hash, "--bundle", "edition-1", "--format", "mp4", "--out", out]);
  expect(code).toBe(2);
  expect(stderr).toMatch(/^error: Edition 1 cannot swim.*--motion replay/);
  expect(existsSync(out)).toBe(false);
});
