// Krita's palette: a zip whose colorset.xml has one element for each colour, named for its model.
import { strFromU8, unzipSync } from "fflate";
import { InputError } from "../../../common/core/errors.ts";
import { toHex } from "./hex.ts";

const COLOR_SET = "colorset.xml";
const LARGEST_COLOR_SET = 10_000_000;
const ENTRY = /<ColorSetEntry\b[^>]*>[\s\S]*?<(sRGB|RGB|Gray|CMYK|Lab|XYZ|YCbCr)\b([^>]*)>/g;
/** Krita's usual profile. The one that ends in g10 is linear, and would read too dark. */
const PLAIN_SRGB = /^sRGB(?!.*g10)/i;
const WAY_OUT = "Export it from Krita's Palette docker as a .gpl file.";

function readColorSet(bytes: Buffer, source: string): string {
  try {
    const files = unzipSync(bytes, {
      filter: ({ name, originalSize }) => name === COLOR_SET && originalSize < LARGEST_COLOR_SET,
    });
    return strFromU8(files[COLOR_SET].subarray());
  } catch {
    throw new InputError(`${source} is a zip, but no whole Krita palette. Give a .gpl, .hex, .ase or .kpl file.`);
  }
}

export function parseKpl(bytes: Buffer, source: string): string[] {
  return [...readColorSet(bytes, source).matchAll(ENTRY)].map(([, model, attributes]) => {
    const attribute = (name: string): string | undefined => new RegExp(`\\b${name}=["']([^"']*)`).exec(attributes)?.[1];
    const isPlain = model === "sRGB" || (model === "RGB" && PLAIN_SRGB.test(attribute("space") ?? "sRGB"));
    const channels = ["r", "g", "b"].map((name) => Number(attribute(name)?.replace(",", ".")));
    if (!isPlain || !channels.every((channel) => channel >= 0 && channel <= 1)) {
      throw new InputError(`${source} holds a colour that is not plain sRGB. ${WAY_OUT}`);
    }
    return toHex(channels.map((channel) => channel * 255));
  });
}
