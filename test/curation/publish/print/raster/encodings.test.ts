// The three encoders on made-up rows, read back by libpng, libjpeg and libtiff.
import { createHash } from "node:crypto";
import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { readStamp } from "../../../../../curation/common/stamps/find.ts";
import { type PictureOrder, takeOrder } from "../../../../../curation/publish/print/order.ts";
import { jpegEncoding } from "../../../../../curation/publish/print/raster/jpeg.ts";
import { pngEncoding } from "../../../../../curation/publish/print/raster/png.ts";
import { tiffEncoding } from "../../../../../curation/publish/print/raster/tiff.ts";
import { isFinished } from "../../../../../curation/publish/print/resume.ts";
import { scratchFolder } from "../../../../support/cli.ts";
import { toyHash } from "../../../../support/toy-script.ts";

const ENCODINGS = { png: pngEncoding, jpeg: jpegEncoding, tiff: tiffEncoding };
const stamp = { hash: toyHash("a"), edition: 2, traits: { Palette: "Écume <&> </shoal:traits>" }, extra: { a: "b" } };

async function encode(format: keyof typeof ENCODINGS, width: number, height: number) {
  const order = takeOrder(
    { size: { width: width / 10, height: height / 10 }, dpi: 254, ...wholePage(width, height) },
    0.8,
  );
  const encoding = await ENCODINGS[format](order as PictureOrder);
  const pixels = noise(width * height * 3);
  async function* rows() {
    const row = Buffer.alloc(width * 3);
    for (let y = 0; y < height; y++) yield row.fill(pixels.subarray(y * row.length, (y + 1) * row.length));
  }
  const ends = [encoding.head(stamp), encoding.tail(stamp)] as const;
  return { pixels, ends, file: Buffer.concat([ends[0], await buffer(encoding.encode(rows())), ends[1]]) };
}

const noise = (length: number) => createHash("shake128", { outputLength: length }).update("noise").digest();
const wholePage = (width: number, height: number) => ({
  crop: { x: 0, y: 0, width: width / 60_000, height: height / 60_000 },
});

describe.each(["png", "jpeg", "tiff"] as const)("a %s", (format) => {
  // One pixel; odd sides and more strips than JPEG has restart markers; whole strips; the widest page.
  it.each([
    [1, 1],
    [601, 707],
    [16, 128],
    [60_000, 66],
  ])("of %i x %i px is the picture that was given", async (width, height) => {
    const { pixels, file } = await encode(format, width, height);
    const atOnce = sharp(pixels, { raw: { width, height, channels: 3 } });
    const jpeg = () => atOnce.jpeg({ quality: 95, chromaSubsampling: "4:4:4", optimiseCoding: false }).toBuffer();
    const expected =
      format === "jpeg"
        ? await sharp(await jpeg())
            .raw()
            .toBuffer()
        : pixels;
    const { data, info } = await sharp(file, { ignoreIcc: true }).raw().toBuffer({ resolveWithObject: true });
    expect(info).toMatchObject({ width, height, channels: 3 });
    expect(data.equals(expected)).toBe(true);
  });

  it("carries its resolution, its colour space and its stamp", async () => {
    const { file } = await encode(format, 33, 41);
    const { density, icc, xmp, ...rest } = await sharp(file).metadata();
    expect({ format: rest.format, density }).toEqual({ format, density: 254 });
    expect(readStamp(file)).toEqual(stamp);
    if (format === "png") return expect(file.includes("sRGB")).toBe(true);
    expect(icc.toString("latin1").replaceAll("\0", "")).toMatch(/mntrRGB .*acsp.*sRGB/s);
    expect(xmp.toString()).toContain(`<shoal:hash>${stamp.hash}</shoal:hash>`);
  });

  it("is not taken for finished once it is cut short", async () => {
    const { file, ends } = await encode(format, 33, 41);
    const path = join(scratchFolder(), "print");
    writeFileSync(path, file);
    expect(await isFinished(path, ...ends)).toBe(true);
    truncateSync(path, file.length - 1);
    expect(await isFinished(path, ...ends)).toBe(false);
  });
});
