// Bare numbers. They are a colour only where they can be nothing else, or where the text says what they are.
import { type Color, formatHex } from "culori";
import { InputError } from "../../../../common/core/errors.ts";
import { fromLevels, pressFault } from "../swatch.ts";
import { CHANNEL_SETS } from "./channels.ts";
import { readFunction } from "./notation.ts";
import type { Piece } from "./scan.ts";

/** The numbers of one colour. */
export interface Levels {
  numbers: string[];
  /** What the text calls them, such as `rgb` or `hsl`. */
  model?: string;
  label: string;
}

const MODEL = /(?:^|[^a-z])(rgb|hs[lvb]|cmyk|lab|lch|xyz)a?(?:$|[^a-z])/i;
const FULL = 255;

export const modelIn = (text: string = ""): string | undefined => MODEL.exec(text)?.[1].toLowerCase();

/** A record's colours that are spelt by channel, and the numbers of any that lacks one. */
export function gatherChannels(record: Piece[]): { rows: { model: string; pieces: Piece[] }[]; partial?: Piece[] } {
  // In `red: [230, 57, 70]` the key is a name.
  const isLone = (piece: Piece, at: number): boolean =>
    piece.kind === "number" && [record[at - 1], record[at + 1]].every((other) => other?.key !== piece.key);
  const numbers = record.filter(isLone);
  const under = (key: string): Piece[] => numbers.filter((piece) => piece.key === key);
  let partial: Piece[] | undefined;
  const rows = CHANNEL_SETS.flatMap(({ model, keys }) => {
    const columns = keys.map(under);
    if (columns.some(({ length }) => length !== columns[0].length)) {
      if (columns.filter(({ length }) => length > 0).length >= keys.length - 1) partial ??= columns.flat();
      return [];
    }
    const opacities = model === "rgb" ? ["a", "alpha"].flatMap(under) : [];
    return columns[0].map((_, at) => ({ model, pieces: [...columns, opacities].flatMap((all) => all[at] ?? []) }));
  });
  return { rows, partial };
}

/** Whether a number goes on from the piece before it, as one of the same row or brackets. */
export const continues = (before: Piece, piece: Piece): boolean =>
  before.kind === "number" && !(piece.brackets > 0 ? /[[\]{()]/ : /[[\]{()\n]/).test(piece.gap);

/** Cuts a row of numbers in threes, if its punctuation does, or if nothing suggests fours. */
export function inThrees(row: Piece[]): Piece[][] {
  const gaps = row.map(({ gap }) => gap.replace(/[^,;|/\t]/g, ""));
  const within = new Set(gaps.filter((_, at) => at % 3 > 0));
  const between = gaps.filter((_, at) => at > 0 && at % 3 === 0);
  const isMarked = between.every((gap) => !within.has(gap));
  const isEven = new Set(gaps.slice(1)).size === 1 && row.length % 4 > 0;
  if (row.length % 3 > 0 || !(isMarked || isEven)) return [row];
  return Array.from({ length: row.length / 3 }, (_, at) => row.slice(at * 3, at * 3 + 3));
}

/** Three digits that are no level, or that are black either way. */
export const isShortHex = (text: string): boolean => /^\d{3}$/.test(text) && (Number(text) > FULL || text === "000");

const isLevel = (text: string): boolean => /^\d+(\.0+)?$/.test(text) && Number(text) <= FULL;
const fitsHsl = ([, s, l]: number[]): boolean => s <= 100 && l <= 100;
/** Three equal numbers are a grey, and nobody gives black a hue. With none above 1, the scale is still in doubt. */
const isPlainlyRgb = ([r, g, b]: number[]): boolean => (b === 0 || (r === g && g === b)) && Math.max(r, g, b) !== 1;

function refusal({ numbers, label }: Levels): InputError {
  const all = numbers.join(" ");
  const refuse = (reason: string): InputError => new InputError(`${label} ${reason}.`);
  if (numbers.length === 1 && /^\d{3}$/.test(all)) {
    return refuse(`could be hex or a level of grey. Write #${all} or rgb(${all} ${all} ${all})`);
  }
  if (numbers.length === 4) return refuse(`could be RGB with an opacity, or CMYK. Write rgba(${numbers.join(", ")})`);
  if (numbers.length !== 3) return refuse("is not a colour. Write hex as #2a9d8f, and levels as rgb(42 157 143)");
  if (numbers.every((number) => Number(number) <= 1)) {
    return refuse(`could run from 0 to 1 or to 255. Write color(srgb ${all}) or rgb(${all})`);
  }
  const [h, s, l] = numbers.map((number) => Number.parseFloat(number));
  const asHsl = `hsl(${h} ${s}% ${l}%)`;
  if (numbers.every(isLevel))
    return refuse(`could be RGB or HSL. Write rgb(${all}) or ${asHsl}, or put RGB above a list`);
  return refuse(
    `is not three whole levels from 0 to 255. Say what it is, as in ${fitsHsl([h, s, l]) ? asHsl : "rgb(42 157 143) or #2a9d8f"}`,
  );
}

/**
 * A text's numbers are all on one scale, so one row that can only be RGB from 0 to 255 speaks for the others.
 * @param written the colours that the text also gives in hex: a row that repeats one is RGB too
 */
export function levelReader(all: Levels[], written: Set<string>): (levels: Levels) => Color {
  const valuesOf = ({ numbers }: Levels): number[] => numbers.slice(0, 3).map(Number);
  const rows = all.filter(({ model = "rgb" }) => model === "rgb").map(valuesOf);
  const isUnit = rows.flat().every((value) => value <= 1) && rows.flat().some((value) => value > 0);
  const hasFractions = rows.flat().some((value) => value % 1 > 0);
  const isRgb = rows.some((row) => !fitsHsl(row) || written.has(formatHex(fromLevels(row, FULL))));
  return (levels) => {
    const { numbers, model, label } = levels;
    if (model === "cmyk") throw pressFault(label);
    if (model && model !== "rgb") return readFunction(`${model}(${numbers.join(" ")})`, label);
    if (model && isUnit && hasFractions) return readFunction(`color(srgb ${numbers.join(" ")})`, label);
    const isWhole = numbers.slice(0, 3).every(isLevel);
    if (model && !isUnit && (isWhole || numbers[0].endsWith("%")) && numbers.length > 2) {
      return readFunction(`rgb(${numbers.join(" ")})`, label);
    }

    if (numbers.length !== 3 || !isWhole || !(isRgb || isPlainlyRgb(valuesOf(levels)))) throw refusal(levels);
    return fromLevels(valuesOf(levels), FULL);
  };
}
