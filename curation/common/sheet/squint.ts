import type { Page } from "puppeteer-core";
import { fromDataUrl } from "../picture/thumbnail.ts";

/** The blur's radius as a share of the picture's width. */
const SQUINT = 1 / 45;
/** A blur thins out at the edges. This many coats over the sharp picture cover it there. */
const COATS = 6;

/** A PNG blurred until only its masses show. */
export async function squintAt(page: Page, png: Buffer): Promise<Buffer> {
  const address = await page.evaluate(
    async (base64: string, share: number, coats: number): Promise<string> => {
      const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
      const image = await createImageBitmap(new Blob([bytes]));
      const canvas = Object.assign(document.createElement("canvas"), { width: image.width, height: image.height });
      const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
      pen.drawImage(image, 0, 0);
      pen.filter = `blur(${image.width * share}px)`;
      for (let coat = 0; coat < coats; coat++) pen.drawImage(image, 0, 0);
      return canvas.toDataURL();
    },
    png.toString("base64"),
    SQUINT,
    COATS,
  );
  return fromDataUrl(address);
}
