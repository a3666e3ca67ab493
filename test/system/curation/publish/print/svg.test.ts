import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { expect, it } from "vitest";
import { shrink } from "../../../../../curation/common/picture/weakness.ts";
import { loadEdition, loadScript } from "../../../../../curation/common/script/script.ts";
import { readStamp } from "../../../../../curation/common/stamps/find.ts";
import { parseCrop } from "../../../../../curation/publish/print/crop.ts";
import type { Wishes } from "../../../../../curation/publish/print/order.ts";
import type { Shape } from "../../../../../src/api.ts";
import { shareBrowser } from "../../../../support/one-browser.ts";
import { crossesTheEdge, levelsApart, readPng, renderOne, tokenWith } from "../../../../support/print.ts";
import * as newest from "../../../../support/tokens.ts";

shareBrowser();

// Edition 1's shapes are flat, as an SVG's are, so the two files can be held against each other pixel by pixel.
const script = await loadEdition(1);
const isTurnedSquare = ({ square, dx, dy }: Shape) => square && Math.abs(dx * dy) > 0.2;
const isNestedCircle = ({ square, colors }: Shape) => !square && colors.length > 2;

function drawWithRsvg(path: string, width: number, height: number) {
  const png = execFileSync("rsvg-convert", ["-w", `${width}`, "-h", `${height}`, path], { maxBuffer: 1 << 28 });
  return PNG.sync.read(png);
}

it.each<[string, (shape: Shape) => boolean, Wishes]>([
  ["turned squares", isTurnedSquare, { width: 800 }],
  ["a crop of nested circles", isNestedCircle, { width: 600, crop: parseCrop("0.2,0.35,0.6,0.5") }],
  ["a full-bleed token with a border", crossesTheEdge, { size: { width: 210, height: 297 }, dpi: 100, margin: 10 }],
])("rsvg-convert draws the SVG of %s as the PNG has it", async (_, wanted, wishes) => {
  const hash = tokenWith(script.shoal, wanted);
  const png = readPng(await renderOne(script, hash, wishes));
  const svg = await renderOne(script, hash, { ...wishes, format: "svg" });
  const drawn = drawWithRsvg(svg, png.width, png.height);
  // The two renderers smooth edges in their own ways, so a pixel may differ somewhat, but not a patch of 5 x 5.
  expect(levelsApart(drawn.data, png.data).shareOver(64)).toBeLessThan(0.002);
  const [one, other] = [drawn, png].map((picture) => Uint8Array.from(shrink(picture, Math.round(png.width / 5)).data));
  const { mean, shareOver } = levelsApart(one, other);
  // What is left is the grain, which the PNG has on its shapes too.
  expect(mean).toBeLessThan(4);
  expect(shareOver(24)).toBeLessThan(0.001);
});

it("holds every ring as a vector, and a large ground that rsvg-convert still accepts", async () => {
  const hash = tokenWith(script.shoal, isNestedCircle);
  const path = await renderOne(script, hash, { format: "svg", size: { width: 400, height: 500 } });
  const svg = readFileSync(path, "utf8");
  const { shapes, traits } = script.shoal.scene(hash);
  const onPage = shapes.filter(({ x, y }) => x > 0 && x < 0.999 && y > 0 && y < 1.249);
  expect(svg.match(/<(circle|path) /g).length).toBeGreaterThanOrEqual(onPage.flatMap(({ colors }) => colors).length);
  expect(svg.match(/<image /g)).toHaveLength(1);
  expect(svg.slice(0, 300)).toContain('width="400mm" height="500mm"');
  expect(readStamp(Buffer.from(svg))).toMatchObject({ hash, edition: script.shoal.edition, traits });

  const small = readPng(await renderOne(script, hash, { width: 800 }));
  expect(levelsApart(drawWithRsvg(path, 800, 1000).data, small.data).mean).toBeLessThan(6);
});

it("draws edition 2's bands and beads where the PNG has them, without their material", async () => {
  const [built, hash] = [await loadScript(), newest.tokenWith({ Material: "Flat ink", Break: "Band", View: "Middle" })];
  const png = readPng(await renderOne(built, hash, { width: 1200 }));
  const drawn = drawWithRsvg(await renderOne(built, hash, { width: 1200, format: "svg" }), png.width, png.height);
  const [one, other] = [drawn, png].map((picture) => Uint8Array.from(shrink(picture, png.width / 5).data));
  const { mean, shareOver } = levelsApart(one, other);
  // Flat ink stops a little short of its shape's edge, and runs dry in places.
  expect([mean < 8, shareOver(64) < 0.001]).toEqual([true, true]);
});
