import type { Shoal } from "../api.ts";
import { abs, round } from "../maths/exact.ts";
import { HEIGHT } from "../maths/space.ts";
import { contextOf, isUsable, makeCanvas, page } from "../painters/surface.ts";
import { stampPng } from "./stamp.ts";

/** A width that is too large is tried again this much smaller, down to the least. */
const RETREAT: number = 400;
const LEAST_WIDTH: number = 500;
/** A private window's faint noise does no harm. More than this is not the picture. */
const NOISE_LEVELS: number = 8;

/** A browser that resists fingerprinting gives stripes, or white, in place of what was painted. */
const readsBackTrue = (): boolean => {
  const context = contextOf(makeCanvas(8, 8));
  context.fillRect(0, 0, 8, 8);
  return context
    .getImageData(0, 0, 8, 8)
    .data.every((level: number, at: number): boolean => abs(level - (at % 4 < 3 ? 0 : 255)) < NOISE_LEVELS);
};

/** Saves a PNG at the asked width, or the largest below it that works, and says how it went. */
export const savePicture = (
  { paint, edition }: Shoal,
  hash: string,
  asked: number,
  tell: (news: string, file?: string) => void,
): void => {
  const saveAt = (width: number): void => {
    const canvas = makeCanvas(width, round(width * HEIGHT));
    const retry = (): void => (width > LEAST_WIDTH ? saveAt(width - RETREAT) : tell("Cannot save here."));
    if (!isUsable(canvas)) {
      retry();
      return;
    }
    paint(canvas, hash);
    canvas.toBlob((blob: Blob | null): void => {
      // Safari frees a canvas's memory late, unless it is shrunk.
      canvas.width = 0;
      if (!blob) {
        retry();
        return;
      }
      const href = URL.createObjectURL(stampPng(blob, hash, edition));
      Object.assign(page.createElement("a"), { href, download: `shoal-${edition}-${hash}.png` }).click();
      tell(`${width} px${width < asked ? ", this browser's limit" : ""}.`, href);
    });
  };
  if (readsBackTrue()) saveAt(asked);
  else tell("This browser blocks saving. Allow this page to read its canvas, and try again.");
};
