import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import sharp from "sharp";
import { expect, it } from "vitest";
import { runScript } from "../../../../curation/common/script/script.ts";
import { readStamp } from "../../../../curation/common/stamps/find.ts";
import { fileStem } from "../../../../curation/common/tokens/choices.ts";
import { fileNamer } from "../../../../curation/publish/print/editions.ts";
import { takeOrder } from "../../../../curation/publish/print/order.ts";
import { renderTokens } from "../../../../curation/publish/print/render.ts";
import { scratchFolder } from "../../../support/cli.ts";
import { CARRIED, designedStandIn, PLAIN } from "../../../support/designed-stand-in.ts";
import { useStandardError } from "../../../support/stderr.ts";

const said = useStandardError();
const set = { Palette: "Rust", Shape: "Squares", Size: "Bold" };

/** All of a file that is picture, and none of its stamp. */
async function pictureIn(path: string) {
  const file = readFileSync(path);
  if (path.endsWith(".svg")) return `${file}`.replace(/<(metadata|title)\b.*?<\/\1>/gs, "");
  if (!path.endsWith(".mp4")) return (await sharp(file).raw().toBuffer()).toString("base64");
  const frames = file.indexOf("mdat");
  return file.subarray(frames, frames + file.readUInt32BE(frames - 4) - 4).toString("base64");
}

const framed = { width: 80, margin: { pixels: 8 }, crop: { x: 0, y: 0, width: 0.6, height: 0.8 } };

it.each([
  ["png", framed],
  ["jpeg", framed],
  ["tiff", framed],
  ["svg", framed],
  ["mp4", framed],
  ["plot", { fill: "hatch", width: 600 }],
])("%s: chosen or carried by the script, a design is one picture, in a file that says so", async (format, wishes) => {
  // The script differs for each format, because a warning is given only once.
  const script = runScript(`${designedStandIn('{ Palette: "Rust" }', JSON.stringify(set))} // ${format}`);
  const tokens = [{ hash: PLAIN, set }, { hash: CARRIED }, { hash: PLAIN }];
  const paths = await renderTokens({
    script,
    tokens,
    order: takeOrder({ format, ...wishes }, 0.8),
    folder: scratchFolder(),
  });
  expect(paths.map((path) => basename(path).split(".")[0])).toEqual([fileStem(tokens[0]), CARRIED, PLAIN]);
  expect(paths.map((path) => readStamp(readFileSync(path)).set)).toEqual([set, undefined, undefined]);
  const [chosen, carried, plain] = await Promise.all(paths.map(pictureIn));
  expect([chosen === carried, chosen === plain]).toEqual([true, false]);
  expect(said().match(/its picture does not show Size=Bold/g)).toHaveLength(2);
});

it("keeps a designed token's finished file, and never one of other choices under its name", async () => {
  const tokens = [{ Shape: "Squares" }, { Palette: "Rust" }].map((set) => ({ hash: PLAIN, set }));
  const run = {
    script: runScript(designedStandIn()),
    tokens,
    order: takeOrder({ width: 40 }, 0.8),
    folder: scratchFolder(),
  };
  const [squares, rust] = await renderTokens(run);
  const right = readFileSync(rust);
  copyFileSync(squares, rust);
  const unfinished = join(run.folder, `.${basename(rust)}.0123abcd.part`);
  writeFileSync(unfinished, "");
  await renderTokens(run);
  expect(said()).toMatch(/Keeping 1 file.*Replacing 1 file/s);
  expect([readFileSync(rust).equals(right), existsSync(unfinished)]).toEqual([true, false]);
});

it("refuses two sets of choices that would share a file's name", () => {
  const tokens = ["Own333", "Own21137"].map((Palette) => ({ hash: PLAIN, set: { Palette } }));
  expect(fileStem(tokens[0])).toBe(fileStem(tokens[1]));
  expect(() => fileNamer([{ script: runScript(designedStandIn()), tokens, places: [0, 1] }])).toThrow("another --out");
});
