// The pictures that open the README, and those that show how a hash becomes a token.
import sharp from "sharp";
import type { Choices, PaintOptions } from "../../../src/api.ts";
import type { PagePool } from "../../common/browser/page-pool.ts";
import { heightInPixels, heightInWidths } from "../../common/picture/size.ts";
import { aspectIn, fromDataUrl, paintThumbnail } from "../../common/picture/thumbnail.ts";
import { composeSheet } from "../../common/sheet/compose.ts";
import { describeChoices } from "../../common/tokens/choices.ts";
import { LOOP_SECONDS } from "../print/order.ts";

const OPENING_WIDTH = 560;
/** The close-up is from a picture this wide: a print of 40 cm at 300 dpi. */
const PRINT_WIDTH = 4724;
/** At a lower quality, WebP passes over the slow change in a bead that turns, and leaves blocks in it. */
const LOOP = { width: 280, scale: 1100, frames: 48, quality: 82 };
const STAGE_WIDTH = 340;
const CHOICE_WIDTH = 230;

/** The part of a larger picture that lies around the token's largest bead, since a band does not swim. */
async function aroundLargestBead(pages: PagePool, hash: string, width: number, scale: number): Promise<PaintOptions> {
  const { x, y, r } = await pages.use((page) =>
    page.evaluate((hash) => {
      const { shapes } = shoal.scene(hash);
      const beads = shapes.filter(({ x, fused }, at) => x > 0 && x < 1 && !fused && !shapes[at + 1]?.fused);
      return beads.reduce((one, other) => (other.r > one.r ? other : one));
    }, hash),
  );
  const high = heightInWidths(await pages.use(aspectIn));
  const corner = (place: number, share: number): number =>
    Math.round(Math.max(0, Math.min((scale - width) * share, place * scale - (width * share) / 2)));
  return { scale, left: corner(x - r * 0.7, 1), top: corner(y - r * 0.9, high) };
}

/** A token whole, and a close-up of it. */
export async function paintOpening(pages: PagePool, hash: string): Promise<Buffer[]> {
  const views = [{}, await aroundLargestBead(pages, hash, OPENING_WIDTH, PRINT_WIDTH)];
  return pages.map(views, (page, view) => paintThumbnail(page, { hash }, OPENING_WIDTH, view));
}

/** One loop of the swimming shoal, as an animated WebP. */
export async function paintLoop(pages: PagePool, hash: string): Promise<Buffer> {
  const view = await aroundLargestBead(pages, hash, LOOP.width, LOOP.scale);
  const places = Array.from({ length: LOOP.frames }, (_, frame) => frame / LOOP.frames);
  const frames = await pages.map(places, (page, swim) => paintThumbnail(page, { hash }, LOOP.width, { ...view, swim }));
  const delay = places.map(() => Math.round((LOOP_SECONDS * 1000) / LOOP.frames));
  return sharp(frames, { join: { animated: true } })
    .webp({ quality: LOOP.quality, delay, loop: 0 })
    .toBuffer();
}

/** Runs in the page. The streams as lines, or the shapes as outlines. */
function drawLayout(hash: string, width: number, height: number, asLines: boolean): string {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  pen.fillStyle = "#f6f3ec";
  pen.fillRect(0, 0, width, height);
  pen.scale(width, width);
  Object.assign(pen, { lineWidth: 0.8 / width, strokeStyle: "#222" });
  const { shapes } = shoal.scene(hash);
  for (const [index, { square, x, y, r, dx, dy, stream }] of shapes.entries()) {
    const last = shapes[index - 1];
    if (asLines) {
      if (last?.stream === stream) pen.lineTo(x, y);
      else pen.moveTo(x, y);
      continue;
    }
    pen.save();
    pen.transform(dx, dy, -dy, dx, x, y);
    pen.roundRect(-r, -r, 2 * r, 2 * r, square ? 0 : r);
    pen.restore();
  }
  pen.stroke();
  return canvas.toDataURL();
}

export function paintStages(pages: PagePool, hash: string): Promise<Buffer> {
  return pages.use(async (page) => {
    const width = STAGE_WIDTH * 2;
    const aspect = await aspectIn(page);
    const layout = async (asLines: boolean): Promise<Buffer> =>
      fromDataUrl(await page.evaluate(drawLayout, hash, width, heightInPixels(width, aspect), asLines));
    const stages = {
      "1. Relief": await paintThumbnail(page, { hash }, width, { progress: 0 }),
      "2. Flow": await layout(true),
      "3. Packing": await layout(false),
      "4. Material": await paintThumbnail(page, { hash }, width),
    };
    const tiles = await Promise.all(
      Object.entries(stages).map(async ([label, png]) => ({
        image: await sharp(png).resize(STAGE_WIDTH).png().toBuffer(),
        labels: [label],
      })),
    );
    const tileHeight = heightInPixels(STAGE_WIDTH, aspect);
    return composeSheet(page, tiles, { tileWidth: STAGE_WIDTH, tileHeight, columns: tiles.length });
  });
}

/** One token as it was dealt, and then with one trait chosen at a time. */
export function paintChoices(pages: PagePool, hash: string, sets: Choices[]): Promise<Buffer> {
  return pages.use(async (page) => {
    const tiles = [];
    for (const set of [undefined, ...sets]) {
      const image = await paintThumbnail(page, { hash, set }, CHOICE_WIDTH);
      tiles.push({ image, labels: [set ? describeChoices(set) : "As generated"] });
    }
    const tileHeight = heightInPixels(CHOICE_WIDTH, await aspectIn(page));
    return composeSheet(page, tiles, { tileWidth: CHOICE_WIDTH, tileHeight, columns: tiles.length });
  });
}
