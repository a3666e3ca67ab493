import type { Page } from "puppeteer-core";
import type { PaintOptions } from "../../../src/api.ts";
import { aspectOf } from "../script/abilities.ts";
import type { Designed } from "../tokens/choices.ts";
import { heightInPixels } from "./size.ts";

export const fromDataUrl = (address: string): Buffer => Buffer.from(address.slice(address.indexOf(",") + 1), "base64");

type ImageType = "image/png" | "image/jpeg" | "image/webp";

/** The format of the script that a page has loaded. */
export const aspectIn = async (page: Page): Promise<number> =>
  aspectOf(await page.evaluate(() => ({ aspect: shoal.aspect })));

/** Paints on a canvas of this size in a page that has loaded the script, and gives the image file's bytes. */
export async function paintView(
  page: Page,
  { hash, set }: Designed,
  view: { width: number; height: number; options: PaintOptions },
  type: ImageType = "image/png",
): Promise<Buffer> {
  const address = await page.evaluate(
    (hash, { width, height, options }, type) => {
      const canvas = Object.assign(document.createElement("canvas"), { width, height });
      shoal.paint(canvas, hash, options);
      return canvas.toDataURL(type);
    },
    hash,
    { ...view, options: { ...view.options, set } },
    type,
  );
  return fromDataUrl(address);
}

/** The same for a whole token, `width` pixels wide. */
export async function paintThumbnail(
  page: Page,
  token: Designed,
  width: number,
  options: PaintOptions = {},
  type?: ImageType,
): Promise<Buffer> {
  return paintView(page, token, { width, height: heightInPixels(width, await aspectIn(page)), options }, type);
}
