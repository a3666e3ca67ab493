// Paints the same tokens with two scripts, each in its own pool of pages, and says which differ.
import type { Page } from "puppeteer-core";
import { withPagePool } from "../../common/browser/page-pool.ts";
import { withProgress } from "../../common/core/progress.ts";
import type { View as DeviceView } from "../../common/devices/compare.ts";
import { digestOf } from "../../common/picture/digest.ts";
import { pictureHeight } from "../../common/picture/size.ts";
import { nameOf } from "../../common/script/identity.ts";
import type { Script } from "../../common/script/script.ts";
import type { Designed } from "../../common/tokens/choices.ts";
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

/** One token, as each of two scripts must be asked for it. */
export type Pair = [Designed, Designed];

/** Each way in which a token differs, in words. */
export interface Difference {
  scene?: string;
  pixels?: string;
  unmet?: string;
}

interface Look {
  scene: unknown;
  pictures: string[];
  unmet?: string;
}

async function lookAt(page: Page, { hash, set }: Designed, views: View[]): Promise<Look> {
  const scene = await page.evaluate(`(${DIGEST})(...${JSON.stringify(set ? [hash, set] : [hash])})`);
  const { painted, unmet } = await page.evaluate(
    (hash, set, views) => ({
      painted: views.map(({ width, height, options }) => {
        const canvas = Object.assign(document.createElement("canvas"), { width, height });
        shoal.paint(canvas, hash, { ...options, set });
        return canvas.toDataURL();
      }),
      unmet: set && shoal.unmet?.(hash, set).join(),
    }),
    hash,
    set,
    views,
  );
  return { scene, pictures: painted.map(digestOf), unmet };
}

function differenceOf(one: Look, other: Look, views: View[]): Difference {
  const view = views.find((_, at) => one.pictures[at] !== other.pictures[at]);
  return {
    scene: one.scene === other.scene ? undefined : "its shapes, colours or traits differ",
    pixels: view && `the pixels of ${view.name} differ`,
    unmet: one.unmet === other.unmet ? undefined : "the traits that it does not show differ",
  };
}

/** Tells `judge` of each pair's place, and how it differs. If that throws, the rest are left. */
export async function findDifferences(
  [one, other]: [Script, Script],
  pairs: Pair[],
  views: View[],
  judge: (place: number, difference: Difference) => void,
): Promise<void> {
  await withPagePool(one.code, (first) =>
    withPagePool(other.code, (second) =>
      withProgress(`Comparing with ${nameOf(one)}`, pairs.length, (progress) =>
        first.map([...pairs.entries()], async (page, [place, [was, is]]) => {
          const looks = await Promise.all([lookAt(page, was, views), second.use((its) => lookAt(its, is, views))]);
          judge(place, differenceOf(...looks, views));
          progress.tick();
        }),
      ),
    ),
  );
}
