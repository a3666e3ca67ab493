import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { expect, it } from "vitest";
import { runScript } from "../../../../curation/common/script/script.ts";
import { takeOrder } from "../../../../curation/publish/print/order.ts";
import { renderTokens } from "../../../../curation/publish/print/render.ts";
import { runShoal, scratchFolder } from "../../../support/cli.ts";
import { toyHash, toyScript, writeToyScript } from "../../../support/toy-script.ts";

const hash = toyHash("a", "d02818");
const CODE = `${toyScript(2)} shoal.scene = () => ({ traits: {}, shapes: [], palette: { colors: ["#f0f0e0"] } });`;

async function colourAt(path, left, top) {
  return [...(await sharp(readFileSync(path)).extract({ left, top, width: 1, height: 1 }).raw().toBuffer())].slice(
    0,
    3,
  );
}
const near = (...levels) => levels.map((level) => expect.closeTo(level, -1));

it.each(["png", "jpeg", "tiff", "svg"] as const)(
  "a %s takes the colour, and is made again for another",
  async (format) => {
    const run = { script: runScript(CODE), tokens: [{ hash }], folder: scratchFolder() };
    for (const [border, levels] of [
      ["#2040c0", [32, 64, 192]],
      ["#2040e0", [32, 64, 224]],
      [undefined, [240, 240, 224]],
    ] as const) {
      const order = takeOrder({ format, width: 96, margin: { pixels: 16 }, border }, 0.8);
      const [path] = await renderTokens({ ...run, order });
      expect([await colourAt(path, 4, 4), await colourAt(path, 48, 80)]).toEqual([near(...levels), near(208, 40, 24)]);
    }
  },
);

it("reads a colour as a palette's is read, and keeps the file where only its spelling differs", async () => {
  const options = ["--size", "80x80px", "--out", scratchFolder(), "--bundle", writeToyScript(scratchFolder(), CODE)];
  const { stdout } = await runShoal(["render", hash, "--border", "Teal", ...options]);
  expect(await colourAt(stdout.trim(), 2, 40)).toEqual([0, 128, 128]);
  expect((await runShoal(["render", hash, "--border", "0, 128, 128", ...options])).stderr).toContain("Keeping 1 file");
});

it.each([
  [["--border", "black"], "Add a --margin"],
  [["--border", "black", "--size", "1920x1080px", "--crop", "--format", "mp4"], "Add a --margin"],
  [["--border", "black", "--format", "plot"], "A plot takes no --border"],
  [["--border", "2cm", "--margin", "1cm"], "--margin its width"],
  [["--border", "", "--margin", "1cm"], "No colour was given"],
  [["--border", "#000 #fff", "--margin", "1cm"], "takes one colour, not 2"],
  [["--motion", "replay"], "add --format mp4"],
  [["--pen-files"], "add --format plot"],
])("refuses %j before it makes anything", async (options, advice) => {
  const out = join(scratchFolder(), "out");
  const { code, stderr } = await runShoal(["render", hash, "--out", out, ...options]);
  expect([code, stderr, existsSync(out)]).toEqual([2, expect.stringContaining(advice), false]);
});
