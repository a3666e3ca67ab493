import type { Page } from "puppeteer-core";
import type { Scene } from "../../../src/api.ts";
import type { Designed } from "../tokens/choices.ts";
import { heightInPixels } from "./size.ts";
import { aspectIn } from "./thumbnail.ts";
import { DETAIL_WIDTH, type Pixels, widthOfLikeArea } from "./weakness.ts";

/** A token's pixels for `measureWeakness`: painted at twice the size on a page, and averaged down. */
export async function paintPixels(page: Page, { hash, set }: Designed): Promise<Pixels> {
  const aspect = await aspectIn(page);
  const width = widthOfLikeArea(DETAIL_WIDTH, aspect);
  const size = { width, height: heightInPixels(width, aspect) };
  const encoded = await page.evaluate(
    ({ width, height }, hash, set) => {
      const large = Object.assign(document.createElement("canvas"), { width: width * 2, height: height * 2 });
      shoal.paint(large, hash, { set });
      const pen = new OffscreenCanvas(width, height).getContext("2d") as OffscreenCanvasRenderingContext2D;
      // At exactly half the size, plain smoothing is the mean of each four pixels.
      pen.drawImage(large, 0, 0, width, height);
      const { data } = pen.getImageData(0, 0, width, height);
      let bytes = "";
      for (let row = 0; row < height; row++) {
        bytes += Reflect.apply(String.fromCharCode, null, data.subarray(row * width * 4, (row + 1) * width * 4));
      }
      return btoa(bytes);
    },
    size,
    hash,
    set,
  );
  return { ...size, data: Buffer.from(encoded, "base64") };
}

/** The scene of a token that the page has just painted. Copying it costs a tenth of packing it again here. */
export async function copyScene(page: Page, { hash, set }: Designed): Promise<Scene> {
  return JSON.parse(await page.evaluate((hash, set) => JSON.stringify(shoal.scene(hash, undefined, set)), hash, set));
}
