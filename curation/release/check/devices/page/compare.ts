// Holds a picture that this device painted against the tools' picture.
import { compareView, differenceOf, OFF_LEVELS, shrinkAlike } from "../../../../common/devices/compare.ts";
import { type Pixels, widthOfLikeArea } from "../../../../common/picture/weakness.ts";
import type { Sample } from "../kit.ts";

export interface Comparison {
  fault?: string;
  figures: string;
  /** Addresses of the tools' picture, this device's, and their difference. */
  pictures: string[];
}

/** Pictures of different sizes are averaged down to this width at 4:5, where only their tones are left. */
const ROUGH = { width: 16, mean: 6 };

/** Runs `work` on a new canvas. iOS caps their memory and frees it late, so it is shrunk afterwards. */
export async function withCanvas<Result>(
  width: number,
  height: number,
  work: (canvas: HTMLCanvasElement, pen: CanvasRenderingContext2D) => Result | Promise<Result>,
): Promise<Result> {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  try {
    const pen = canvas.getContext("2d", { willReadFrequently: true });
    if (!pen) throw new Error(`this browser has no canvas of ${width} x ${height} px`);
    return await work(canvas, pen);
  } finally {
    canvas.width = 0;
  }
}

/** It reads before it returns, so a canvas may change as soon as it has been called. */
export function pixelsOf(source: HTMLCanvasElement | HTMLImageElement): Promise<ImageData> {
  return withCanvas(source.width, source.height, ({ width, height }, pen) => {
    pen.drawImage(source, 0, 0);
    return pen.getImageData(0, 0, width, height);
  });
}

async function decode(address: string): Promise<ImageData> {
  const image = new Image();
  await new Promise((onload, reject) => {
    Object.assign(image, { onload, onerror: () => reject(new Error("the file is damaged")), src: address });
  });
  return pixelsOf(image);
}

function addressOf({ width, height, data }: Pixels): Promise<string> {
  return withCanvas(width, height, async (canvas, pen) => {
    pen.putImageData(new ImageData(Uint8ClampedArray.from(data), width, height), 0, 0);
    const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
    return png ? URL.createObjectURL(png) : "";
  });
}

export async function compareExactly(sample: Sample, got: Pixels): Promise<Comparison> {
  const { isAlike, figures, picture } = compareView(sample, await decode(sample.picture), got);
  const pictures = [sample.picture, await addressOf(got), await addressOf(picture)];
  return { fault: isAlike ? undefined : "the pixels differ", figures, pictures };
}

export async function compareRoughly(wanted: string, got: Pixels, levels: number = ROUGH.mean): Promise<Comparison> {
  const tools = await decode(wanted);
  const width = widthOfLikeArea(ROUGH.width, tools.width / tools.height);
  const { mean, picture } = differenceOf(...shrinkAlike(tools, got, width));
  return {
    fault: mean <= levels ? undefined : "it is not the token's picture",
    figures: `${mean.toFixed(1)} levels apart in tone`,
    pictures: [wanted, await addressOf(got), await addressOf(picture)],
  };
}

/** A browser that resists fingerprinting gives stripes or white for any canvas, and then nothing can be compared. */
export function canReadPixels(): Promise<boolean> {
  const levels = [68, 136, 204, 255];
  return withCanvas(8, 8, (_, pen) => {
    pen.fillStyle = `rgb(${levels.slice(0, 3)})`;
    pen.fillRect(0, 0, 8, 8);
    return pen.getImageData(0, 0, 8, 8).data.every((level, at) => Math.abs(level - levels[at % 4]) <= OFF_LEVELS);
  }).catch(() => false);
}
