// Paints the same tokens with two scripts, each in its own pool of pages, and says which differ.
import type { Page } from "puppeteer-core";
import { withPagePool } from "../../common/browser/page-pool.ts";
import { withProgress } from "../../common/core/progress.ts";
import type { View as DeviceView } from "../../common/devices/compare.ts";
import { digestOf } from "../../common/picture/digest.ts";
import { pictureHeight } from "../../common/picture/size.ts";
import { nameOf } from "../../common/script/identity.ts";
import type { Script } from "../../common/script/script.ts";
import { DIGEST } from "../check/engines.ts";

type View = Omit<DeviceView, "mostOff">;

/** The narrowest picture that the script does not shrink from a larger one. */
const WIDTH = 520;
const CROP = { width: 240, height: 240 };

export const STILL_VIEWS: View[] = [
  { name: "the picture", width: WIDTH, height: pictureHeight(WIDTH), options: {} },
  // Paper and pigment have detail that only a print shows.
  { name: "a close-up", ...CROP, options: { scale: 6000, left: 2900, top: 3600 } },
];
export const SWIM_VIEW: View = { name: "the swim", ...CROP, options: { scale: 800, left: 280, top: 380, swim: 0.3 } };

interface Look {
  scene: unknown;
  pictures: string[];
}

async function lookAt(page: Page, hash: string, views: View[]): Promise<Look> {
  const scene = await page.evaluate(`(${DIGEST})(${JSON.stringify(hash)})`);
  const painted = await page.evaluate(
    (hash, views) =>
      views.map(({ width, height, options }) => {
        const canvas = Object.assign(document.createElement("canvas"), { width, height });
        shoal.paint(canvas, hash, options);
        return canvas.toDataURL();
      }),
    hash,
    views,
  );
  return { scene, pictures: painted.map(digestOf) };
}

function differenceOf(one: Look, other: Look, views: View[]): string | undefined {
  if (one.scene !== other.scene) return "its shapes, colours or traits differ";
  const view = views.find((_, at) => one.pictures[at] !== other.pictures[at]);
  return view && `the pixels of ${view.name} differ`;
}

/** Tells `found` of each hash that differs, and how. If that throws, the rest are left. */
export async function findDifferences(
  [one, other]: [Script, Script],
  hashes: string[],
  views: View[],
  found: (hash: string, how: string) => void,
): Promise<void> {
  await withPagePool(one.code, (first) =>
    withPagePool(other.code, (second) =>
      withProgress(`Comparing with ${nameOf(one)}`, hashes.length, (progress) =>
        first.map(hashes, async (page, hash) => {
          const looks = await Promise.all([lookAt(page, hash, views), second.use((its) => lookAt(its, hash, views))]);
          const how = differenceOf(...looks, views);
          if (how) found(hash, how);
          progress.tick();
        }),
      ),
    ),
  );
}
