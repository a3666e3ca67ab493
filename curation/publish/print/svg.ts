// The token as an SVG: each shape a true vector, over the ground as one embedded image.

import type { PaintOptions, Scene } from "../../../src/api.ts";
import type { Driver } from "../../common/browser/driver.ts";
import { openPagePool } from "../../common/browser/page-pool.ts";
import type { Progress } from "../../common/core/progress.ts";
import type { Script } from "../../common/script/script.ts";
import { warnOfUnmet } from "../../common/tokens/unmet.ts";
import { borderColor } from "./border.ts";
import type { SignedStamp } from "./credits.ts";
import { bandElements, shapeElements } from "./elements.ts";
import type { Exporter, Format } from "./format.ts";
import { hasBorder, type Layout } from "./layout.ts";
import { type Drafting, draftingOf, placeMarks } from "./marks.ts";
import { short, svgHead, svgTail } from "./markup.ts";
import type { PictureOrder } from "./order.ts";
import type { Size } from "./paper.ts";

const XLINK = 'xmlns:xlink="http://www.w3.org/1999/xlink"';
/** The ground's longer side, in pixels. A larger page stretches it. */
const MOST_GROUND_PIXELS = 4000;
/** libxml2, which rsvg and Inkscape read with, refuses an attribute of ten million characters. */
const MOST_IMAGE_CHARACTERS = 8_000_000;

export function svgFormat(order: PictureOrder): Format {
  const { layout, paper } = order;
  return {
    suffix: ".svg",
    head: (stamp: SignedStamp): Buffer => svgHead(stamp, paper ?? layout.page, paper ? "mm" : "px", layout.page, XLINK),
    tail: svgTail,
    steps: 1,
    label: "Rendering",
    async open(script: Script, driver?: Driver): Promise<Exporter> {
      const { code, shoal } = script;
      const drafting = await draftingOf(script);
      const pages = await openPagePool(code, { driver });
      const { size, view } = groundView(layout);
      return {
        size: pages.size,
        async *body(stamp: SignedStamp, progress: Progress): AsyncGenerator<string> {
          const { hash, set } = stamp;
          const border = hasBorder(layout) ? await borderColor(pages, stamp, order) : undefined;
          const ground = await pages.use((page) =>
            page.evaluate(groundInPage, hash, size, { ...view, set }, MOST_IMAGE_CHARACTERS),
          );
          const scene = shoal.scene(hash, undefined, set);
          await warnOfUnmet(script, stamp);
          yield drawing(scene, drafting, layout, groundImage(ground, layout, size, view), border);
          progress.tick();
        },
        close: pages.close,
      };
    },
  };
}

type View = Required<Pick<PaintOptions, "scale" | "left" | "top" | "progress">>;

/** The whole pixels that cover the window, at the page's resolution or the highest that is allowed. */
function groundView({ window, scale, left, top }: Layout): { size: Size; view: View } {
  const zoom = Math.min(1, MOST_GROUND_PIXELS / Math.max(window.width, window.height));
  const view = { scale: scale * zoom, left: Math.floor(left * zoom), top: Math.floor(top * zoom), progress: 0 };
  const width = Math.ceil(short((left + window.width) * zoom)) - view.left;
  const height = Math.ceil(short((top + window.height) * zoom)) - view.top;
  return { size: { width, height }, view };
}

/** Runs in the browser. Gives a lossless image if that fits, and otherwise the best JPEG that does. */
function groundInPage(hash: string, size: Size, view: PaintOptions, mostCharacters: number): string {
  const canvas = Object.assign(document.createElement("canvas"), size);
  shoal.paint(canvas, hash, view);
  let address = canvas.toDataURL("image/png");
  for (const quality of [0.97, 0.92, 0.85, 0.7, 0.5]) {
    if (address.length > mostCharacters) address = canvas.toDataURL("image/jpeg", quality);
  }
  canvas.width = 0;
  return address;
}

function groundImage(address: string, { window, scale, left, top }: Layout, size: Size, view: View): string {
  const stretch = scale / view.scale;
  const x = window.x + view.left * stretch - left;
  const y = window.y + view.top * stretch - top;
  return (
    `<image id="ground" x="${short(x)}" y="${short(y)}" width="${short(size.width * stretch)}" ` +
    `height="${short(size.height * stretch)}" preserveAspectRatio="none" xlink:href="${address}"/>`
  );
}

function drawing(
  { traits, palette, shapes }: Scene,
  drafting: Drafting,
  layout: Layout,
  ground: string,
  border?: string,
): string {
  const { page, window, scale } = layout;
  const marks = placeMarks(shapes, layout, drafting);
  return [
    `<clipPath id="window"><rect x="${window.x}" y="${window.y}" width="${window.width}" height="${window.height}"/></clipPath>`,
    `<rect id="paper" width="${page.width}" height="${page.height}" fill="${border ?? palette.colors[0]}"/>`,
    '<g clip-path="url(#window)">',
    ground,
    '<g id="shapes">',
    ...marks.shapes.flatMap((shape) => shapeElements(shape, scale, traits.Fill === "Concentric")),
    ...marks.bands.flatMap((band) => bandElements(band, scale)),
    "</g>",
    "</g>\n",
  ].join("\n");
}
