import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { InputError } from "../../../../curation/common/core/errors.ts";
import { parseFile } from "../../../../curation/curate/palettes/colours/file.ts";
import { readColors } from "../../../../curation/curate/palettes/colours/read.ts";
import { settle } from "../../../../curation/curate/palettes/colours/swatch.ts";
import { scratchFolder } from "../../../support/cli.ts";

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

/** Each swatch is its space and up to four numbers. */
function aco(version, ...swatches) {
  const name = version === 2 ? [0, 2, 97, 0] : [];
  const entries = swatches.flatMap((swatch) => [...swatch, 0, 0, 0].slice(0, 5).concat(name));
  return Buffer.from(Uint16Array.from([version, swatches.length, ...entries]).buffer).swap16();
}
const ACO_RGB = UNIT.map((values) => [0, ...values.map((value) => Math.round(value * 0xffff))]);

const procreate = (json) => zipSync({ "Swatches.json": strToU8(JSON.stringify(json)) });
const WELLS = [
  [0.54815, 0.54217, 0.32549],
  [0.47971, 0.73248, 0.61569],
  [0.13333, 1, 1],
].map(([hue, saturation, brightness]) => ({ hue, saturation, brightness, alpha: 1, colorSpace: 0 }));
const profiled = (iccName) =>
  procreate({
    name: "Navy",
    swatches: WELLS.map((well, at) => ({ ...well, colorProfile: "a", components: UNIT[at], version: "5.0" })),
    colorProfiles: [{ hash: "a", iccName }],
  });

test.each([
  ["rgb-triplets.txt", "#eeaca0 #96c4de #bee2b2"],
  ["coolors-array.txt", "#2b4c6f #d9822b #7fb685"],
  ["grey-in-capitals.ase", "#333333 #999999"],
])("%s holds %s", async (name, colors) => {
  expect((await readColors([fileURLToPath(new URL(`fixtures/${name}`, import.meta.url))])).join(" ")).toBe(colors);
});

test.each([
  ["Photoshop's HSB", aco(1, [1, 0x5555, 0xffff, 0xffff]), "#00ff00", []],
  ["Photoshop's Lab", aco(1, [7, 5837, -3520, -227]), "#2a9d8f", []],
  ["Photoshop's grey, which counts ink", aco(1, [8, 8000]), "#333333", [/share of black ink/]],
  ["levels in the high byte", aco(1, [0, 0xff00, 0xcc00, 0]), "#ffcc00", []],
  ["Lab in any case", ase(["Lab ", 0.5837, -35.2, -2.27]), "#2a9d8f", []],
  ["Lab outside sRGB", ase(["LAB ", 1, 90, 0]), "#ffffff", [/swatch 1 lies outside sRGB/]],
  ["Display P3", profiled("Display P3"), "#194755", [/swatch 1 is in Display P3/, /outside sRGB/]],
])("converts %s", (_, bytes, first, told) => {
  const { colors, notes } = settle([parseFile(Buffer.from(bytes), "mine")]);
  expect([colors[0], notes]).toEqual([first, told.map((note) => expect.stringMatching(note))]);
});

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
  ["from Photoshop, in version 1", aco(1, ...ACO_RGB)],
  ["from Photoshop, in version 2", aco(2, ...ACO_RGB)],
  ["from Photoshop, in both", Buffer.concat([aco(1, ...ACO_RGB), aco(2, ...ACO_RGB), Buffer.from("8BIMphry")])],
  ["from Photoshop, with an empty version 1", Buffer.concat([aco(1), aco(2, ...ACO_RGB)])],
  ["from Procreate 4, with empty wells", procreate([{ name: "decade", swatches: [null, ...WELLS, null] }])],
  ["from Procreate 5", profiled("sRGB IEC61966-2.1")],
  ["from Krita", kpl(...UNIT.map(([r, g, b]) => `<RGB space="sRGB-elle-V2-srgbtrc.icc" b="${b}" g="${g}" r="${r}"/>`))],
])("--like reads a palette file %s", async (_, contents) => {
  expect(await readColors([gplFile(contents)])).toEqual(COLORS);
});

test.each([
  ["a word", () => "tael", /"tael" is not a hex colour/],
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
  ["Photoshop's CMYK", () => gplFile(aco(1, ACO_RGB[0], [2, 0])), /swatch 2 is made of CMYK inks/],
  ["a Pantone ink", () => gplFile(aco(2, [3, 0])), /Pantone/],
  ["Photoshop's swatches cut short", () => gplFile(aco(1, ...ACO_RGB).subarray(0, 30)), /cut short/],
  ["Procreate's CMYK", () => gplFile(profiled("Generic CMYK Profile")), /"Generic CMYK Profile"/],
  ["a swatch with no hue", () => gplFile(procreate([{ swatches: [{ brightness: 1 }] }])), /Procreate.*damaged/],
  ["another zip", () => gplFile(zipSync({ "a.txt": strToU8("#fff") })), /not one palette/],
  ["a sprite", () => gplFile(Buffer.from("00010000e0a5".padEnd(512, "0"), "hex")), /picture of Aseprite's.*\.gpl/],
  ["a channel over 255", () => gplFile("GIMP Palette\n1 2 3\n1 2 300"), /line 3: expected three numbers/],
  ["an empty palette", () => gplFile("GIMP Palette\nName: none\n"), /holds no colour/],
])("--like refuses %s", async (_, value, message) => {
  const error = await readColors([value()]).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});
