// The border's colour. Grain shifts the paper's tone by a few levels, and on a print that step would show as a line.

import type { PagePool } from "../../common/browser/page-pool.ts";
import { InputError } from "../../common/core/errors.ts";
import { unitInWidths } from "../../common/picture/size.ts";
import { aspectIn } from "../../common/picture/thumbnail.ts";
import { type Designed, designedOf } from "../../common/tokens/choices.ts";
import { hasBorder, type Layout } from "./layout.ts";

/** The side of the corner that is sampled: in the script's units, and at most in pixels. */
const CORNER = 0.015;
const MOST_CORNER_PIXELS = 256;
/** In levels. A corner farther than this from the paper's colour is not bare paper. */
const MOST_SHIFT = 10;
/** For a page that is all picture. */
const UNSEEN = "#000000";

export interface Bordered {
  /** In pixels. */
  layout: Layout;
  /** `#rrggbb`, where a colour was asked for. */
  border?: string;
}

/** Refuses a colour that no file would show. In a list of several formats, it is enough that one has a border. */
export function checkBorder(layouts: Layout[], border?: string): void {
  if (!border || layouts.length === 0 || layouts.some(hasBorder)) return;
  throw new InputError(
    "--border is the border's colour, and here the picture fills the whole file. " +
      "Add a --margin such as 2cm or 40px, or a --size of another shape without --crop.",
  );
}

/** `#rrggbb`: the colour that was asked for, or else the tone of the picture's own margin, or else the palette's paper. */
export async function borderColor(pages: PagePool, token: Designed, { layout, border }: Bordered): Promise<string> {
  if (!hasBorder(layout)) return UNSEEN;
  if (border) return border;
  const side = Math.min(MOST_CORNER_PIXELS, Math.ceil(layout.scale * unitInWidths(await pages.use(aspectIn)) * CORNER));
  const [paper, corner] = await pages.use((page) =>
    Promise.all([
      page.evaluate(({ hash, set }) => shoal.scene(hash, undefined, set).palette.colors[0], designedOf(token)),
      page.evaluate(meanOfCorner, designedOf(token), layout.scale, side),
    ]),
  );
  const isPaper = Buffer.from(paper.slice(1), "hex").every((level, at) => Math.abs(level - corner[at]) <= MOST_SHIFT);
  return isPaper ? `#${Buffer.from(corner).toString("hex")}` : paper;
}

/** Runs in the browser, and gives red, green and blue. */
function meanOfCorner({ hash, set }: Designed, scale: number, side: number): number[] {
  const canvas = Object.assign(document.createElement("canvas"), { width: side, height: side });
  shoal.paint(canvas, hash, { set, scale, progress: 0 });
  const { data } = (canvas.getContext("2d") as CanvasRenderingContext2D).getImageData(0, 0, side, side);
  const sums = [0, 0, 0, 0];
  for (let at = 0; at < data.length; at++) sums[at % 4] += data[at];
  return sums.slice(0, 3).map((sum) => Math.round(sum / side ** 2));
}
