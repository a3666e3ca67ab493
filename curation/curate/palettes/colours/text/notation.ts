// One colour as it is written: in hex, by its name in CSS, or as a function.
import { type Color, colorsNamed, parse } from "culori";
import { InputError } from "../../../../common/core/errors.ts";
import { pressFault } from "../swatch.ts";

const HEX = /^(?:#|0x)?([0-9a-f]{3}|[0-9a-f]{6}|[0-9a-f]{8})$|^#([0-9a-f]{4})$/i;
const [OPAQUE, CLEAR] = ["ff", "00"];

export const isHex = (text: string): boolean => HEX.test(text);
export const isColorName = (word: string): boolean =>
  Object.hasOwn(colorsNamed, word.toLowerCase()) || /^transparent$/i.test(word);

const digitsOf = (hex: string): string => hex.replace(/^(#|0x)/i, "").toLowerCase();

export function notAColor(label: string): InputError {
  return new InputError(
    `${label} is not a hex colour such as #2a9d8f, a CSS colour, a Coolors address or a palette file.`,
  );
}

/** CSS writes the opacity last, and Paint.NET and Android first. It is the end at which the colours are opaque. */
export function hasOpacityFirst(words: string[], text: string): boolean {
  if (/paint\.net|aarrggbb/i.test(text)) return true;
  const long = words
    .filter(isHex)
    .map(digitsOf)
    .filter(({ length }) => length === 8);
  const [firsts, lasts] = [long.map((digits) => digits.slice(0, 2)), long.map((digits) => digits.slice(6))];
  if (lasts.every((pair) => pair === OPAQUE)) return false;
  // Reds that share one opacity, such as #ff000080, are CSS.
  if (text.includes("#") && new Set(lasts).size === 1) return false;
  return firsts.includes(OPAQUE) && firsts.every((pair) => pair === OPAQUE || pair === CLEAR);
}

/** Takes what `isHex` or `isColorName` has passed. */
export function readWord(word: string, isOpacityFirst: boolean): Color {
  if (!isHex(word)) return parse(word.toLowerCase()) as Color;
  const digits = digitsOf(word);
  return parse(`#${isOpacityFirst && digits.length === 8 ? digits.slice(2) + digits.slice(0, 2) : digits}`) as Color;
}

/** Whether numbers that CSS counts to 100 or 255 seem to be meant from 0 to 1. */
const seemFractions = (parts: string[]): boolean =>
  parts.every((part) => Number(part) <= 1) && parts.some((part) => Number(part) % 1 > 0);

function parseCss(css: string): Color | undefined {
  try {
    return parse(css);
  } catch {
    // culori throws on a unit that it does not know.
    return undefined;
  }
}

/** Old and new syntax may be mixed, as people mix them. `hsb()` is not CSS, but design programs write it. */
export function readFunction(call: string, label: string): Color {
  const [, called, inside = ""] = /^([\w-]+)\s*\((.*)\)$/s.exec(call.toLowerCase()) ?? [];
  const name = called?.replace(/^(rgb|hs[lvb])a$/, "$1");
  if (name?.endsWith("cmyk")) throw pressFault(label);
  const parts = inside
    .replace(/°/g, "deg")
    .replace(/\s+%/g, "%")
    .split(/[\s,;/]+/)
    .filter(Boolean);
  const space = name === "color" ? parts.shift() : "";
  const [levels, opacity] = [parts.slice(0, 3), parts.slice(3).join(" ")];
  const isHsv = name === "hsv" || name === "hsb";
  if (name === "rgb" && seemFractions(levels)) {
    throw new InputError(
      `${label} is nearly black in CSS. For levels from 0 to 1, write color(srgb ${levels.join(" ")}).`,
    );
  }
  const lacksPercent = name?.startsWith("ok")
    ? Number(levels[0]) > 1
    : name?.startsWith("h") && seemFractions(levels.slice(1));
  if (lacksPercent) throw new InputError(`${label} could be on two scales. Write its percentages with a % sign.`);
  // Many programs count the opacity to 255, like the levels.
  const alpha = Number(opacity) > 1 ? Number(opacity) / 255 : opacity;
  const color = parseCss(`${isHsv ? "hsl" : name}(${space} ${levels.join(" ")}${alpha ? ` / ${alpha}` : ""})`);
  if (!color)
    throw new InputError(`${label} is not a colour that can be read. Write its value, as in rgb(42 157 143).`);
  return isHsv && color.mode === "hsl"
    ? { mode: "hsv", h: color.h, s: color.s, v: color.l, alpha: color.alpha }
    : color;
}
