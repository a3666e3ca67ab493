import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { InputError } from "../../curation/common/core/errors.ts";
import { readColors } from "../../curation/curate/palettes/colours/read.ts";
import { scratchFolder } from "../support/cli.ts";

const COLORS = ["#264653", "#2a9d8f", "#ffcc00"];
const GPL = "GIMP Palette\nName: \u00c9t\u00e9\nColumns: 3\n# mine\n 38  70  83\tSlate\n42 157 143\n255 204 0 Gold 2\n";

function gplFile(contents) {
  const path = join(scratchFolder(), "my colours.gpl");
  writeFileSync(path, contents);
  return path;
}

const UNIT = [
  [38, 70, 83],
  [42, 157, 143],
  [255, 204, 0],
].map((channels) => channels.map((channel) => channel / 255));

function ase(...swatches) {
  const blocks = swatches.map(([model, ...values]) => {
    const block = Buffer.alloc(18 + values.length * 4);
    block.writeUInt16BE(1);
    block.writeUInt32BE(block.length - 6, 2);
    block.write("\0\x02\0a\0\0".concat(model), 6, "latin1");
    for (const [index, value] of values.entries()) block.writeFloatBE(value, 16 + index * 4);
    return block;
  });
  return Buffer.concat([Buffer.from(`ASEF\0\x01\0\0\0\0\0${String.fromCharCode(blocks.length)}`, "latin1"), ...blocks]);
}

function kpl(...colours) {
  const entries = colours.map((colour) => `<ColorSetEntry name="a" bitdepth="U8">${colour}</ColorSetEntry>`);
  return zipSync({ "colorset.xml": strToU8(`<ColorSet>${entries.join("")}</ColorSet>`) });
}

test.each([
  [["FF264653", "FF2a9d8f", "FFffcc00"]],
  [["#ff264653 #ff2a9d8f #ffffcc00"]],
  [["#26465380 #2a9d8f80 #ffcc0080 #00000000"]],
  [["#264653", "2A9D8F", "#fc0"]],
  [["#264653, #2a9d8f; 0xffcc00ff #fc0"]],
  [["#264653#2a9d8f#ffcc00"]],
  [["https://coolors.co/264653-2a9d8f-ffcc00"]],
  [["coolors.co/palette/264653-2a9d8f?ref=1", "ffcc00"]],
])("--like reads %j", async (values) => {
  expect(await readColors(values)).toEqual(COLORS);
});

test.each([
  ["as GIMP saves it", GPL],
  ["from Windows", `\ufeff${GPL.replaceAll("\n", "\r\n")}`],
  ["in UTF-16", Buffer.from(`\ufeff${GPL}`, "utf16le")],
  ["in Windows-1252", Buffer.from(GPL, "latin1")],
  ["with Aseprite's opacity", "GIMP Palette\nChannels: RGBA\n38 70 83 255 a\n42 157 143 255 b\n255 204 0 255 c"],
  [
    "with a transparent entry",
    "GIMP Palette\nChannels: RGBA\n0 0 0 0 Clear\n38 70 83 255\n42 157 143 255\n255 204 0 255",
  ],
  ["from Lospec", "264653\r\n2a9d8f\r\nffcc00\r\n"],
  ["from Paint.NET", "; paint.net Palette File\n; Colors: 3\nFF264653\nFF2A9D8F\n80FFCC00\n00FFFFFF"],
  ["in Paint.NET's order, with no heading", "FF264653 FF2a9d8f FFffcc00\n"],
  ["from Paint Shop Pro", "JASC-PAL\r\n0100\r\n3\r\n38 70 83\r\n42 157 143\r\n255 204 0\r\n"],
  ["from Adobe", ase(...UNIT.map((values) => ["RGB ", ...values]))],
  ["from Krita", kpl(...UNIT.map(([r, g, b]) => `<RGB space="sRGB-elle-V2-srgbtrc.icc" b="${b}" g="${g}" r="${r}"/>`))],
])("--like reads a palette file %s", async (_, contents) => {
  expect(await readColors([gplFile(contents)])).toEqual(COLORS);
});

test.each([
  ["a word", () => "teal", /"teal" is not a hex colour/],
  ["five digits", () => "#26465", /is not a hex colour/],
  ["nothing", () => "", /put quotes around a #/],
  ["a Coolors page with no colours", () => "https://coolors.co/palettes/trending", /holds no colours/],
  ["another site", () => "https://example.org/264653-2a9d8f", /not a Coolors address/],
  ["a missing file", () => "absent.gpl", /no such file/],
  ["another kind of file", () => gplFile("<html>"), /is not a palette/],
  ["a picture", () => gplFile(Buffer.alloc(99)), /Give a .gpl/],
  ["swatches that are cut short", () => gplFile(ase(["RGB ", 0, 0, 0]).subarray(0, 30)), /cut short/],
  ["swatches for a press", () => gplFile(ase(["CMYK", 0, 0, 0, 1])), /Convert them to RGB/],
  [
    "linear colours from Krita",
    () => gplFile(kpl('<RGB r="0" g="0" b="0" space="sRGB-elle-V2-g10.icc"/>')),
    /as a .gpl file/,
  ],
  ["a channel over 255", () => gplFile("GIMP Palette\n1 2 3\n1 2 300"), /line 3: expected three numbers/],
  ["an empty palette", () => gplFile("GIMP Palette\nName: none\n"), /holds no colour/],
])("--like refuses %s", async (_, value, message) => {
  const error = await readColors([value()]).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});
