// Paints the same tokens with two scripts, each in its own pool of pages, and says which differ.
import type { Page } from "puppeteer-core";
import { withPagePool } from "../../common/browser/page-pool.ts";
import { withProgress } from "../../common/core/progress.ts";
import type { View as DeviceView } from "../../common/devices/compare.ts";
import { digestOf } from "../../common/picture/digest.ts";
import { heightInPixels, unitInWidths } from "../../common/picture/size.ts";
import { aspectOf } from "../../common/script/abilities.ts";
import { nameOf } from "../../common/script/identity.ts";
import type { Script } from "../../common/script/script.ts";
import type { Designed } from "../../common/tokens/choices.ts";
import { DIGEST } from "../check/engines.ts";

type View = Omit<DeviceView, "mostOff">;

/** The narrowest picture that the script does not shrink from a larger one. */
const WIDTH = 520;
const OTHER_FORMAT = "its format differs";
const CROP = { width: 240, height: 240 };

/** A crop at this scale, about the middle of a picture of any format. */
const cropOf = (aspect: number, scale: number): { scale: number; left: number; top: number } => ({
  scale,
  left: (scale - CROP.width) / 2,
  top: Math.round((heightInPixels(scale, aspect) - CROP.height) / 2),
});

export function stillViews({ shoal }: Script): View[] {
  const aspect = aspectOf(shoal);
  // Marks keep their size against the area, so a wide picture needs more width for the same detail.
  const width = Math.ceil(WIDTH / Math.min(unitInWidths(aspect), 1));
  return [
    { name: "the picture", width, height: heightInPixels(width, aspect), options: {} },
    // Paper and pigment have detail that only a print shows.
    { name: "a close-up", ...CROP, options: cropOf(aspect, 6000) },
  ];
}

export const swimView = ({ shoal }: Script): View => ({
  name: "the swim",
  ...CROP,
  options: { ...cropOf(aspectOf(shoal), 800), swim: 0.3 },
});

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
  if (aspectOf(one.shoal) !== aspectOf(other.shoal)) {
    for (const place of pairs.keys()) judge(place, { scene: OTHER_FORMAT, pixels: OTHER_FORMAT });
    return;
  }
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
