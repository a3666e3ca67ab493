import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { PNG } from "pngjs";
import { afterAll, describe, expect, it } from "vitest";
import { openPagePool } from "../../../../../curation/common/browser/page-pool.ts";
import { separateRuns, stretchesOf } from "../../../../../curation/common/picture/bands.ts";
import { paintView } from "../../../../../curation/common/picture/thumbnail.ts";
import { loadScript } from "../../../../../curation/common/script/script.ts";
import { readStamp } from "../../../../../curation/common/stamps/find.ts";
import { seededHash } from "../../../../../curation/common/tokens/series.ts";
import { parseCrop } from "../../../../../curation/publish/print/crop.ts";
import { type PictureOrder, takeOrder } from "../../../../../curation/publish/print/order.ts";
import { rasterFormat } from "../../../../../curation/publish/print/raster/format.ts";
import { pngEncoding } from "../../../../../curation/publish/print/raster/png.ts";
import { tilingFor } from "../../../../../curation/publish/print/raster/tiles.ts";
import { ringsOf } from "../../../../../curation/publish/print/rings.ts";
import type { PaintOptions } from "../../../../../src/api.ts";
import { crossesTheEdge, levelsApart, readPng, renderOne, tokenOf, tokenWith } from "../../../../support/print.ts";

const script = await loadScript();
const pages = await openPagePool(script.code, { size: 1 });
afterAll(() => pages.close());
const hash = seededHash("print", 0);

/** What one call of the script paints on one canvas, through the browser's own PNG writer. */
async function untiled(token: string, width: number, height: number, options: PaintOptions = {}) {
  return PNG.sync.read(await pages.use((page) => paintView(page, { hash: token }, { width, height, options })));
}

function chunk(png: Buffer, type: string) {
  const at = png.indexOf(type);
  expect(at, type).toBeGreaterThan(0);
  expect(at, type).toBeLessThan(png.indexOf("IDAT"));
  return png.subarray(at + 4, at + 4 + png.readUInt32BE(at - 4));
}

/** Each token's PNG, 701 x 876 px, put together from six tiles. */
async function tiled(tokens: string[]) {
  const order = takeOrder({ width: 701 }, 0.8) as PictureOrder;
  const format = rasterFormat(pngEncoding(order), order, {
    ...tilingFor(order.layout.window, script.shoal),
    largest: { width: 280, height: 450 },
  });
  expect(format.steps).toBe(6);
  const exporter = await format.open(script);
  const print = async (token: string) => {
    const stamp = { hash: token, edition: 1, traits: {} };
    const body = await buffer(exporter.body(stamp, { tick() {}, stop() {} }));
    return PNG.sync.read(Buffer.concat([format.head(stamp), body, format.tail(stamp)]));
  };
  return Promise.all(tokens.map(print)).finally(exporter.close);
}

/** How far a place is from the nearest outline of a ring or a band. */
function distanceFromEdges(shapes) {
  const rings = shapes.flatMap(ringsOf);
  const pieces = separateRuns(shapes)
    .runs.flatMap((run) => stretchesOf(run, 1, script.shoal.band))
    .flatMap(({ left, right }) => [left, right])
    .flatMap((edge) => edge.slice(1).map((to, at) => [edge[at], to]));
  return (placeX, placeY) => {
    const fromRings = rings.map(({ square, x, y, r, dx, dy }) => {
      const [u, v] = [placeX - x, placeY - y];
      return Math.abs((square ? Math.max(Math.abs(u * dx + v * dy), Math.abs(v * dx - u * dy)) : Math.hypot(u, v)) - r);
    });
    const fromBands = pieces.map(([from, to]) => {
      const [u, v, dx, dy] = [placeX - from.x, placeY - from.y, to.x - from.x, to.y - from.y];
      const share = Math.min(1, Math.max(0, (u * dx + v * dy) / (dx * dx + dy * dy) || 0));
      return Math.hypot(u - dx * share, v - dy * share);
    });
    return [...fromRings, ...fromBands].reduce((least, distance) => Math.min(least, distance));
  };
}

describe("tiles", () => {
  it("give the untiled picture, but for rounding in a few pixels", async () => {
    const tokens = [
      tokenWith(script.shoal, (shape) => shape.square),
      tokenWith(script.shoal, (shape) => !shape.square),
    ];
    for (const [index, picture] of (await tiled(tokens)).entries()) {
      const { levels, shareOver } = levelsApart(picture.data, (await untiled(tokens[index], 701, 876)).data);
      const { shapes } = script.shoal.scene(tokens[index]);
      const fromEdge = distanceFromEdges(shapes);
      const isOnAnEdge = (column, row) => fromEdge((column + 0.5) / 701, (row + 0.5) / 701) < 1.5 / 701;
      // The browser works in 32-bit floats from each canvas's own corner, so a few pixels round the other way.
      expect(shareOver(0)).toBeLessThan(0.003);
      const changed = [...levels.keys()].filter((at) => levels[at]).map((at) => [at % 701, Math.floor(at / 701)]);
      const visible = changed.filter(([column, row]) => levels[row * 701 + column] > 2);
      expect(visible.filter(([column, row]) => !isOnAnEdge(column, row))).toEqual([]);
      // Six columns and rows meet at the seams. Without the apron, hundreds of their pixels change.
      const onSeams = visible.filter(
        ([column, row]) => [233, 234, 466, 467].includes(column) || [437, 438].includes(row),
      );
      expect(onSeams.length).toBeLessThan(30);
    }
  });

  it("are written as they come, and a failed one fails the file", async () => {
    let given = 0;
    async function* rows() {
      for (; given < 400; given++) yield Buffer.alloc(90_000, crypto.getRandomValues(new Uint8Array(999)));
      throw new Error("The page crashed.");
    }
    const chunks = pngEncoding(takeOrder({ width: 30_000 }, 0.8) as PictureOrder).encode(
      rows(),
    ) as AsyncGenerator<Buffer>;
    await chunks.next();
    expect(given).toBeLessThan(100);
    await expect(buffer(chunks)).rejects.toThrow("The page crashed.");
  });
});

it("puts a full-bleed token on square paper with a clean border, and says what the file is", async () => {
  const token = tokenWith(script.shoal, crossesTheEdge);
  const path = await renderOne(script, token, { size: { width: 50, height: 50 }, dpi: 127 });
  const paper = Buffer.from(`${script.shoal.scene(token).palette.colors[0].slice(1)}ff`, "hex");
  const border = readPng(path).data.subarray(0, 4);
  expect(levelsApart(border, paper).mean).toBeLessThanOrEqual(10);
  const expected = new PNG({ width: 250, height: 250 });
  expected.data.fill(border);
  PNG.bitblt(await untiled(token, 200, 250), expected, 0, 0, 200, 250, 25, 0);
  expect(levelsApart(readPng(path).data, expected.data).shareOver(0)).toBe(0);

  const png = readFileSync(path);
  const resolution = chunk(png, "pHYs");
  expect([resolution.readUInt32BE(0), resolution.readUInt32BE(4), resolution[8]]).toEqual([5000, 5000, 1]);
  expect([...chunk(png, "sRGB")]).toEqual([0]);
  expect(readStamp(png)).toMatchObject({
    hash: token,
    edition: script.shoal.edition,
    traits: script.shoal.traits(token),
  });
});

it("gives the border the tone of the picture's own margin, grain included", async () => {
  // The picture's top left corner at print size, with 10 px of border on either side.
  const wishes = { size: { width: 6, height: 4 }, dpi: 254, crop: parseCrop("0,0,0.012,0.012") };
  const hasMargin = ({ shapes }) => shapes.every(({ x, y }) => Math.min(x, 1 - x, y) > 0.03);
  const token = tokenOf(script.shoal, hasMargin, "Margin");
  const { data, width } = readPng(await renderOne(script, token, wishes));
  const margin = Array.from({ length: 1600 }, (_, at) => data[4 * (Math.floor(at / 40) * width + 10 + (at % 40))]);
  expect(Math.abs(data[0] - margin.reduce((sum, red) => sum + red) / margin.length)).toBeLessThan(1.5);
});

it("paints a crop afresh at its own zoom", async () => {
  const path = await renderOne(script, hash, { width: 200, crop: parseCrop("0.5,0.75,0.02,0.01") });
  const part = await untiled(hash, 200, 100, { scale: 10_000, left: 5000, top: 7500 });
  expect(levelsApart(readPng(path).data, part.data).shareOver(0)).toBe(0);
});
