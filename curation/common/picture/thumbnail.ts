import type { Page } from "puppeteer-core";
import type { PaintOptions } from "../../../src/api.ts";
import { pictureHeight } from "./size.ts";

export const fromDataUrl = (address: string): Buffer => Buffer.from(address.slice(address.indexOf(",") + 1), "base64");

/** Paints a whole token on a page, `width` pixels wide, and gives the image file's bytes. */
export async function paintThumbnail(
  page: Page,
  hash: string,
  width: number,
  options: PaintOptions = {},
  type: "image/png" | "image/jpeg" | "image/webp" = "image/png",
): Promise<Buffer> {
  const address = await page.evaluate(
    (job) => {
      const canvas = Object.assign(document.createElement("canvas"), job.size);
      shoal.paint(canvas, job.hash, job.options);
      return canvas.toDataURL(job.type);
    },
    { hash, size: { width, height: pictureHeight(width) }, options, type },
  );
  return fromDataUrl(address);
}
