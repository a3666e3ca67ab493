// Colours written in hex: typed, pasted, or in the lists that Lospec (.hex) and Paint.NET (.txt) save.
import { InputError } from "../../../common/core/errors.ts";
import { quote, unwrap } from "../../../common/tokens/hash.ts";

const HEX = /^(?:#|0x)?([0-9a-f]{3}|[0-9a-f]{6}|[0-9a-f]{8})$/i;
/** Paint.NET's comment: a line that starts with a semicolon. */
const COMMENT = /^\s*;.*$/gm;
/** Each is compared with every colour of every seed. */
const MOST_COLORS = 256;
const [OPAQUE, CLEAR] = ["ff", "00"];

export const isHex = (text: string): boolean => HEX.test(text);

export const toHex = (channels: number[]): string =>
  `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, "0")).join("")}`;

function digitsOf(word: string): string {
  const digits = HEX.exec(word)?.[1].toLowerCase();
  if (!digits) {
    throw new InputError(`${quote(word)} is not a hex colour such as #2a9d8f, a Coolors address or a palette file.`);
  }
  return digits.length === 3 ? digits.replace(/./g, "$&$&") : digits;
}

/** CSS writes the opacity last, and Paint.NET and Android first. It is the end at which the colours are opaque. */
function hasOpacityFirst(long: string[], text: string): boolean {
  if (/paint\.net|aarrggbb/i.test(text)) return true;
  const isOpacity = (pairs: string[]): boolean =>
    pairs.includes(OPAQUE) && pairs.every((pair) => pair === OPAQUE || pair === CLEAR);
  const lasts = long.map((digits) => digits.slice(6));
  if (lasts.every((pair) => pair === OPAQUE)) return false;
  // Reds that share one opacity, such as #ff000080, are CSS.
  if (text.includes("#") && new Set(lasts).size === 1) return false;
  return isOpacity(long.map((digits) => digits.slice(0, 2)));
}

/** The colours as `#rrggbb`. One that is wholly transparent is no colour. */
export function parseHexColors(text: string): string[] {
  const words = text.replace(COMMENT, "").split(/[\s,;-]+|(?=#)/);
  const all = words.map(unwrap).filter(Boolean).map(digitsOf);
  const isFirst = hasOpacityFirst(
    all.filter(({ length }) => length === 8),
    text,
  );
  return all.flatMap((digits) => {
    if (digits.length === 6) return `#${digits}`;
    const [opacity, color] = isFirst ? [digits.slice(0, 2), digits.slice(2)] : [digits.slice(6), digits.slice(0, 6)];
    return opacity === CLEAR ? [] : `#${color}`;
  });
}

/** The distinct hex colours anywhere in a pasted text, such as an address. It names no file: a page may read none. */
export function colorsIn(text: string): string[] {
  const words = text.match(/(?:#|\b)(?:[0-9a-f]{8}|[0-9a-f]{6})\b|#[0-9a-f]{3}\b/gi) ?? [];
  const colors = [...new Set(parseHexColors(words.join(" ")))];
  if (colors.length === 0) throw new InputError(`${quote(text)} holds no hex colour such as #2a9d8f.`);
  return checkCount(colors);
}

export function checkCount(colors: string[]): string[] {
  if (colors.length > MOST_COLORS) throw new InputError(`Give at most ${MOST_COLORS} colours, not ${colors.length}.`);
  return colors;
}
