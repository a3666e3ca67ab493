// The colorset.xml of Krita's palette, which has one element for each colour, named for its model.
import { DomUtils, parseDocument } from "htmlparser2";
import { InputError } from "../../../common/core/errors.ts";
import { fromLevels, type Swatch } from "./swatch.ts";

const MODELS = /^(sRGB|RGB|Gray|CMYK|Lab|XYZ|YCbCr)$/;
/** Krita's usual profile. The one that ends in g10 is linear, and would read too dark. */
const PLAIN_SRGB = /^sRGB(?!.*g10)/i;
const WAY_OUT = "Export it from Krita's Palette docker as a .gpl file.";

export const isKpl = (text: string): boolean => /<ColorSet\b/.test(text);

export function parseKpl(text: string, source: string): Swatch[] {
  const elements = DomUtils.getElementsByTagName((name) => MODELS.test(name), parseDocument(text, { xmlMode: true }));
  return elements.map(({ name: model, attribs }, index) => {
    const isPlain = model === "sRGB" || (model === "RGB" && PLAIN_SRGB.test(attribs.space ?? "sRGB"));
    const channels = ["r", "g", "b"].map((name) => Number(attribs[name]?.replace(",", ".")));
    if (!isPlain || !channels.every((channel) => channel >= 0 && channel <= 1)) {
      throw new InputError(`${source} holds a colour that is not plain sRGB. ${WAY_OUT}`);
    }
    return { color: fromLevels(channels, 1), label: `${source}, swatch ${index + 1}` };
  });
}
