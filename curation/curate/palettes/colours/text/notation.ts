// One colour as people write it is put into CSS, and culori reads that.
import { type Color, colorsNamed, parse } from "culori";
import { InputError } from "../../../../common/core/errors.ts";
import { pressFault } from "../swatch.ts";

export const MODELS = "rgba?|hs[lvb]a?|cmyk|lab|lch|xyz";
const MODEL = new RegExp(`(?<![a-z])(${MODELS})(?![a-z])`, "i");
const HEX = /^(?:#|0x)?([0-9a-f]{3}|[0-9a-f]{6}|[0-9a-f]{8})$|^#([0-9a-f]{4})$/i;

export const isHex = (text: string): boolean => HEX.test(text);
export const isColorName = (word: string): boolean =>
  Object.hasOwn(colorsNamed, word.toLowerCase()) || /^transparent$/i.test(word);
export const modelIn = (text: string): string | undefined => MODEL.exec(text)?.[1].toLowerCase().replace(/a$/, "");
export const digitsOf = (hex: string): string => hex.replace(/^(#|0x)/i, "").toLowerCase();

/** CSS writes the opacity last, and Paint.NET and Android first. It is the end at which the colours are opaque. */
export function hasOpacityFirst(digits: string[], text: string): boolean {
  if (/paint\.net|aarrggbb/i.test(text)) return true;
  const long = digits.filter(({ length }) => length === 8);
  const [firsts, lasts] = [long.map((hex) => hex.slice(0, 2)), long.map((hex) => hex.slice(6))];
  // Reds that share one opacity, such as #ff000080, are CSS.
  if (new Set(lasts).size === 1 && (lasts[0] === "ff" || text.includes("#"))) return false;
  return firsts.includes("ff") && firsts.every((pair) => pair === "ff" || pair === "00");
}

/** Whether numbers that CSS counts to 100 or 255 seem to be meant from 0 to 1. */
const seemFractions = (parts: string[]): boolean =>
  parts.every((part) => Number(part) <= 1) && parts.some((part) => Number(part) % 1 > 0);

/** Old and new syntax may be mixed, as people mix them. */
function spellCall(call: string, label: string): string {
  const [called, ...parts] = call
    .replace(/°/g, "deg")
    .replace(/\s+%/g, "%")
    .match(/[^\s,;/()]+/g) ?? [""];
  const name = called.replace(/^(rgb|hs[lvb])a$/, "$1");
  const space = name === "color" ? parts.shift() : "";
  const [levels, opacity] = [parts.slice(0, 3), parts.slice(3).join(" ")];
  if (name.endsWith("cmyk")) throw pressFault(label);
  if (name === "rgb" && seemFractions(levels)) {
    const unit = `color(srgb ${levels.join(" ")})`;
    throw new InputError(`${label} is nearly black in CSS. For levels from 0 to 1, write ${unit}.`);
  }
  if (name.startsWith("ok") ? Number(levels[0]) > 1 : name.startsWith("h") && seemFractions(levels.slice(1)))
    throw new InputError(`${label} could be on two scales. Write its percentages with a % sign.`);
  // Many programs count the opacity to 255, like the levels.
  const alpha = opacity && ` / ${Number(opacity) > 1 ? Number(opacity) / 255 : opacity}`;
  if (!/^hs[vb]$/.test(name)) return `${name}(${space} ${levels.join(" ")}${alpha})`;
  // CSS has no HSB, but design programs write it.
  const [hue, ...shares] = levels.map((level) => level.replace(/deg|%/, ""));
  return `color(--hsv ${hue} ${shares.join("% ")}%${alpha})`;
}

export function readColor(written: string, label: string, isOpacityFirst: boolean): Color {
  const [text, digits] = [written.toLowerCase(), digitsOf(written)];
  const hex = isOpacityFirst && digits.length === 8 ? digits.slice(2) + digits.slice(0, 2) : digits;
  const isCall = text.includes("(");
  const css = isCall ? spellCall(text, label) : isHex(text) ? `#${hex}` : isColorName(text) && text;
  try {
    const color = css && parse(css);
    if (color) return color;
  } catch {
    // culori throws on a unit that it does not know.
  }
  throw new InputError(
    isCall
      ? `${label} is not a colour that can be read. Write its value, as in rgb(42 157 143).`
      : `${label} is not a hex colour such as #2a9d8f, a CSS colour, a Coolors address or a palette file.`,
  );
}
