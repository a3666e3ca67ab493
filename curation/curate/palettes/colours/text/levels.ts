// Bare numbers. They are a colour only where they can be nothing else, or where the text says what they are.
import { InputError } from "../../../../common/core/errors.ts";
import { type Item, NUMBER } from "./items.ts";
import { modelIn } from "./notation.ts";

const FULL = 255;
export const CHANNEL_SETS = [
  "rgb r g b",
  "rgb red green blue",
  "hsl h s l",
  "hsl hue saturation lightness",
  "hsv h s v",
  "hsv h s b",
  "hsv hue saturation value",
  "hsv hue saturation brightness",
  "cmyk c m y k",
  "lab l a b",
].map((names) => ({ model: names.split(" ")[0], keys: names.split(" ").slice(1) }));

export const numbersOf = ({ text }: Item): string[] => text.match(new RegExp(NUMBER, "g")) ?? [];
const modelOf = ({ key, heading }: Item): string | undefined => modelIn(key) ?? heading;

/** Makes one row of `r: 238, g: 172, b: 160`, in any order. One that lacks a number is joined too, to be refused. */
export function joinChannels(record: Item[]): Item[] {
  if (record.length < 2) return record;
  const under = (keys: string[]): Item[] =>
    keys.flatMap((key) => {
      const [first, ...more] = record.filter((item) => item.key === key);
      return first?.kind === "numbers" && numbersOf(first).length === 1 && more.length === 0 ? first : [];
    });
  const lacking = (count: number): typeof CHANNEL_SETS =>
    CHANNEL_SETS.filter(({ keys }) => under(keys).length === keys.length - count);
  const [set] = [...lacking(0), ...(record.some(({ kind }) => kind === "code") ? [] : lacking(1))];
  if (!set) return record;
  const hasOpacity = set.model === "rgb" && under(set.keys).length === set.keys.length;
  const channels = under(hasOpacity ? [...set.keys, "a", "alpha"] : set.keys);
  const row = { ...channels[0], key: set.model, text: channels.map(({ text }) => text).join(" ") };
  return record.flatMap((item) => (item === channels[0] ? row : channels.includes(item) ? [] : item));
}

/** Three digits that are no level, or that are black either way. */
const isShortHex = (text: string): boolean => /^\d{3}$/.test(text) && (Number(text) > FULL || text === "000");

/** A row is hex colours, or else it is cut in threes where nothing suggests fours. */
export function splitRow(row: Item): Item[] {
  const numbers = numbersOf(row);
  if (!modelIn(row.key) && numbers.every((text) => isShortHex(text) || (row.key === "hex" && text.length === 3)))
    return numbers.map((text) => ({ ...row, kind: "code", text }));
  const size = numbers.length % 3 === 0 && numbers.length % 4 > 0 ? 3 : numbers.length;
  return Array.from({ length: numbers.length / size }, (_, at) => {
    return { ...row, text: numbers.slice(at * size, (at + 1) * size).join(" ") };
  });
}

const isLevel = (text: string): boolean => /^\d+(\.0+)?$/.test(text) && Number(text) <= FULL;
const valuesOf = (row: Item): number[] => numbersOf(row).slice(0, 3).map(Number);
const fitsHsl = ([, s, l]: number[]): boolean => s <= 100 && l <= 100;
/** Three equal numbers are a grey, and nobody gives black a hue. With none above 1, the scale is still in doubt. */
const isPlainlyRgb = ([r, g, b]: number[]): boolean => (b === 0 || (r === g && g === b)) && Math.max(r, g, b) !== 1;

function questionOn(row: Item): string {
  const [all, numbers] = [row.text, numbersOf(row)];
  const [h, s, l] = numbers.map((number) => Number.parseFloat(number));
  const asHsl = `hsl(${h} ${s}% ${l}%)`;
  if (/^\d{3}$/.test(all)) return `could be hex or a level of grey. Write #${all} or rgb(${all} ${all} ${all})`;
  if (numbers.length === 2 && modelIn(row.key)) return "is a colour that lacks one of its numbers";
  if (numbers.length === 4) {
    return "could be RGB with an opacity, or CMYK. Write rgba(red, green, blue, opacity), with the opacity last";
  }
  if (numbers.length !== 3) return "is not a colour. Write hex as #2a9d8f, and levels as rgb(42 157 143)";
  if (Math.max(h, s, l) <= 1) return `could run from 0 to 1 or to 255. Write color(srgb ${all}) or rgb(${all})`;
  if (numbers.every(isLevel)) return `could be RGB or HSL. Write rgb(${all}) or ${asHsl}, or put RGB above a list`;
  return `is not three whole levels from 0 to 255. Say what it is, as in ${fitsHsl([h, s, l]) ? asHsl : "rgb(42 157 143)"}`;
}

/** Gives the function that writes a row as CSS. A text has one scale, so a row that can only be RGB speaks for all. */
export function rowSpeller(rows: Item[], written: Set<string>): (row: Item, label: string) => string {
  const all = rows.filter((row) => (modelOf(row) ?? "rgb") === "rgb").map(valuesOf);
  const isUnit = all.flat().every((value) => value <= 1) && all.flat().some((value) => value > 0);
  const hasFractions = all.flat().some((value) => value % 1 > 0);
  const hexOf = (levels: number[]): string => levels.map((level) => level.toString(16).padStart(2, "0")).join("");
  const isRgb = all.some((levels) => !fitsHsl(levels) || written.has(hexOf(levels)));
  return (row, label) => {
    const [model, numbers] = [modelOf(row), numbersOf(row)];
    const isWhole = numbers.slice(0, 3).every(isLevel);
    if (model && numbers.length > 2) {
      if (model !== "rgb" || (!isUnit && (isWhole || numbers[0].endsWith("%")))) return `${model}(${row.text})`;
      if (isUnit && hasFractions) return `color(srgb ${row.text})`;
    }
    if (numbers.length === 3 && isWhole && (isRgb || isPlainlyRgb(valuesOf(row)))) return `rgb(${row.text})`;
    throw new InputError(`${label} ${questionOn(row)}.`);
  };
}
