// What only pixels show: the materials, the ground's traits, the motion, and the picture without WebGL.
import { build } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { PACKAGE_ROOT } from "../../../curation/common/core/files.ts";
import { comparePictures, decodePicture } from "../../../curation/release/check/pictures.ts";
import { makeTokenMaker } from "../../../src/scene/token.ts";
import { USUAL_ODDS } from "../../../src/traits/values.ts";
import { tokensWith, tokenWith } from "../../support/tokens.ts";
import { HASH, useVisitor } from "../../support/visitor.ts";

const { onPage, painted } = useVisitor();
const WIDTH = 200;

// The script keeps its painters to itself, so these are bundled from the source, and paint a token with other traits.
const PAINTERS = `
  import { TABLE_PLACES } from "./src/maths/table.ts";
  import { printPlain } from "./src/painters/plain/print.ts";
  import { openRenderer } from "./src/painters/gl/renderer.ts";
  import { GUTTER, withGutter } from "./src/painters/gl/witness.ts";
  import { makeCanvas } from "./src/painters/surface.ts";
  import { makeTokenMaker } from "./src/scene/token.ts";
  const makeToken = makeTokenMaker();
  const renderer = openRenderer();
  // As \`paint\` does it, but with one painter and no second try.
  const printed = (print, token, asked) => {
    const frame = withGutter(asked);
    const [tile, canvas] = [frame, asked].map(({ width, height }) => makeCanvas(width, height));
    if (!print(token, frame, tile)) throw new Error("A shader does not compile.");
    canvas.getContext("2d").drawImage(tile, 0, -GUTTER);
    return canvas.toDataURL();
  };
  const onGround = (token, ground) => ({ ...token, guessGround: () => ground, compose: () => ({ ...token.compose(), ground }) });
  globalThis.variant = (hash, traits, changes, isPlain) => {
    const token = makeToken(hash);
    const laid = token.compose().ground;
    const ground = { ...laid, spec: { ...laid.spec, ...traits } };
    if (traits.Light === "None") ground.lamp = { ...ground.lamp, r: 0 };
    const changed = { ...onGround(token, ground), material: ground.spec.Material };
    const frame = { scale: 600, left: 0, top: 0, width: 600, height: 750, progress: 1, time: 0, swim: 0, ...changes };
    return printed(isPlain ? printPlain : renderer.print, changed, frame);
  };
  // A black engraving on white, whose lanes crowd and spread by turns.
  globalThis.spreading = (hash) => {
    const token = makeToken(hash);
    const laid = token.compose().ground;
    const grainY = TABLE_PLACES.map(({ x, y }) => Math.sin(x * 30) * 0.06 + y * 0.3);
    const [chart, wash] = [{ ...laid.chart, grainY }, grainY.map(() => 0.8)];
    const ground = { ...laid, chart, wash, isRadial: false, paper: [255, 255, 255], washInk: [0, 0, 0] };
    const frame = { scale: 1500, left: 120, top: 0, width: 324, height: 900, progress: 0, time: 0, swim: 0 };
    return printed(renderer.print, onGround(token, ground), frame);
  };`;

beforeAll(async () => {
  const stdin = { contents: PAINTERS, resolveDir: PACKAGE_ROOT };
  const { outputFiles } = await build({ stdin, bundle: true, loader: { ".glsl": "text" }, write: false });
  await onPage((page) => page.evaluate(outputFiles[0].text));
});

const variantOf = async (...job) =>
  decodePicture(await onPage((page) => page.evaluate((...job) => variant(...job), ...job)));
const groundOf = async (hash) => decodePicture(await painted(hash, WIDTH, { progress: 0 }));
const makeToken = makeTokenMaker();
const laidGround = (hash) => makeToken(hash).compose().ground;

function colourAt({ data, width }, x, y) {
  const at = (Math.floor(y * width) * width + Math.floor(x * width)) * 4;
  return [...data.subarray(at, at + 3)];
}
const apart = (one, other) => Math.max(...one.map((channel, at) => Math.abs(channel - other[at])));

test.each(["Ground", "Finish", "Material"])("each %s paints one token unlike any other does", async (trait) => {
  const hash = tokenWith({ View: "Far", Finish: "Engraved", Frame: "Bleed", Tone: "Light" });
  const pictures = [];
  for (const value of Object.keys(USUAL_ODDS[trait])) {
    const picture = await variantOf(hash, { [trait]: value }, { progress: Number(trait === "Material") });
    for (const other of pictures) expect(comparePictures(picture, other, 300).most, value).toBeGreaterThan(15);
    pictures.push(picture);
  }
});

test.each(Object.keys(USUAL_ODDS.Material))("%s has the same tone without WebGL", async (Material) => {
  const hash = tokenWith({ View: "Close", Break: "Band to dust", Fill: "Solid" });
  const [real, flat] = [await variantOf(hash, { Material }, {}), await variantOf(hash, { Material }, {}, true)];
  expect(comparePictures(real, flat, 50).mean).toSatisfy((mean) => mean > 0 && mean < 3);
});

test.each(Object.keys(USUAL_ODDS.Material))("%s stays inside its shapes, at 12,000 px", async (Material) => {
  const hash = tokenWith({ View: "Close", Shape: "Circles", Break: "Dust" });
  const { shapes } = makeToken(hash).compose().scene;
  const { x, y, r } = shapes.find(
    (shape) => shape.r > 0.02 && Math.min(shape.x, 0.9 - shape.x, shape.y, 1.15 - shape.y) > 0.1,
  );
  const [scale, side] = [12_000, 200];
  const [left, top] = [x + r, y].map((place) => Math.round(place * scale) - side / 2);
  const crop = { scale, left, top, width: side, height: side };
  const [whole, bare] = [
    await variantOf(hash, { Material }, crop),
    await variantOf(hash, { Material }, { ...crop, progress: 0 }),
  ];
  const near = shapes.filter((shape) => Math.hypot(shape.x - x - r, shape.y - y) < shape.r + side / scale);
  const inked = { inside: 0, outside: 0 };
  for (let pixel = 0; pixel < side * side; pixel++) {
    const place = [left + (pixel % side) + 0.5, top + Math.floor(pixel / side) + 0.5].map((at) => at / scale);
    const isInside = near.some((shape) => Math.hypot(shape.x - place[0], shape.y - place[1]) < shape.r + 1 / scale);
    const isInked = [0, 1, 2].some((channel) => whole.data[pixel * 4 + channel] !== bare.data[pixel * 4 + channel]);
    if (isInked) inked[isInside ? "inside" : "outside"]++;
  }
  expect([inked.inside > 5000, inked.outside]).toEqual([true, 0]);
});

test("the loop of motion starts and ends on the token, and has no jump there or on the way", async () => {
  const at = async (swim) => decodePicture(await painted(HASH, 300, { swim }));
  const step = async (swim) => comparePictures(await at(swim - 0.002), await at(swim + 0.002)).mean;
  const still = await at(0);
  expect(comparePictures(still, await at(1)).most).toBe(0);
  const stride = comparePictures(still, await at(0.37)).mean;
  expect(stride).toBeGreaterThan(3);
  // At a half, every stream of an even pace hands its beads on.
  for (const swim of [0.37, 0.5, 1])
    expect(await step(swim), `${swim}`).toSatisfy((mean) => mean > 0 && mean < stride / 3);
});

test.each([
  ["Margin", [0.02]],
  ["Wide", [0.02, 0.07]],
])("the frame %s leaves bare paper as far in as it says", async (Frame, insets) => {
  const hash = tokenWith({ Frame, View: "Middle" });
  const [picture, { paper }] = [decodePicture(await painted(hash, WIDTH)), laidGround(hash)];
  const isPaper = (inset) =>
    Array.from({ length: 20 }, (_, step) => inset + (step / 19) * (1 - 2 * inset))
      .flatMap((along) => [
        [along, inset],
        [along, 1.25 - inset],
        [inset, along],
        [1 - inset, along],
      ])
      .every(([x, y]) => apart(colourAt(picture, x, y), paper) < 4);
  expect([0.02, 0.07, 0.12].filter(isPaper)).toEqual(insets);
});

test("a Disc of light is round and stands out from its ground, and None is no light", async () => {
  const hash = tokenWith({ Light: "Disc", Frame: "Bleed", Material: "Flat ink" });
  const [lit, unlit] = [await groundOf(hash), await variantOf(hash, { Light: "None" }, { progress: 0 })];
  const { x, y, r } = laidGround(hash).lamp;
  const isLit = (across, down) =>
    apart(...[lit, unlit].map((picture) => colourAt(picture, x + across * r, y + down * r))) > 30;
  // Towards the middle, since the frame crops the disc.
  const [across, down] = [Math.sign(0.5 - x), Math.sign(0.625 - y)];
  const places = [isLit(0, 0), isLit(across * 0.9, 0), isLit(0, down * 0.9), isLit(across * 0.8, down * 0.8)];
  expect(places).toEqual([true, true, true, false]);
  expect(laidGround(tokenWith({ Light: "None" })).lamp.r).toBe(0);
});

test("no bead on a Disc of light has the light's own ink", () => {
  const counts = tokensWith({ Light: "Disc", Inks: "Whole" }, 3).map((hash) => {
    const token = makeToken(hash);
    const { shapes, palette } = token.compose().scene;
    const { lamp } = token.compose().ground;
    const beads = shapes.filter((shape, at) => !shape.fused && !shapes[at + 1]?.fused);
    const lit = beads.filter(({ x, y }) => Math.hypot(x - lamp.x, y - lamp.y) < lamp.r);
    expect(lit.filter(({ colors }) => colors[0] === palette.colors.at(-1))).toEqual([]);
    return lit.length;
  });
  expect(Math.max(...counts)).toBeGreaterThan(200);
});

test("where engraved lines give way to a tone, the ground's mesh does not show as stairs", async () => {
  const hash = tokenWith({ Finish: "Engraved", View: "Far", Material: "Flat ink", Frame: "Bleed" });
  const { data, width, height } = decodePicture(await onPage((page) => page.evaluate((hash) => spreading(hash), hash)));
  // The mesh's cells are 12 px wide. This is how much the tone changes at each column of a cell.
  const changes = Array(12).fill(0);
  for (let pixel = 0; pixel < width * height; pixel++) {
    if (pixel % width >= 12) changes[(pixel % width) % 12] += Math.abs(data[pixel * 4] - data[pixel * 4 - 4]);
  }
  expect(Math.max(...changes) / Math.min(...changes)).toBeLessThan(1.2);
});
