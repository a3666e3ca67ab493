// Choices as text: in a cell, or among the words of a line that no heading explains.
import { SCRIPT_NAME } from "../../../build/names.mjs";
import { InputError } from "../core/errors.ts";
import type { Chosen } from "../tokens/token.ts";
import { FEWEST_TRAITS, ROW_SCRIPT } from "./edition.ts";
import { gatherChoices } from "./link.ts";
import type { Row } from "./table.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** A row's choices, and the row without them, since a palette's name could be taken for anything. */
export interface Taken extends Chosen {
  row: Row;
}

/** What the rows of one list share. */
export interface Reading {
  vocabulary: Vocabulary;
  warnings: string[];
}

/** As it was copied from a command or from a link. */
const FLAG = "(?:--set[ =]|set=)";
const OPENS_A_CHOICE = RegExp(`^${FLAG}?\\p{L}{3,} ?=`, "iu");
const AROUND_CHOICES = RegExp(`^${FLAG}|(?<![\\s&;])[\\s&;]+$`, "gi");
const BETWEEN_CHOICES = RegExp(`(?<![\\s&;,|])[\\s&;,|]+${FLAG}?(?=\\p{L}+ ?=)`, "iu");
const CHOICE_IN_WORDS = /(?<![\p{L}\d])(?!set=)(\p{L}+) ?= ?([^\s&;,]*)/giu;
const LINK = /(?<!\S)\S*?(:\/\/|\?\w+=)\S*/g;
/** A printed row ends in its script and its choices, or a dash for none. */
const PRINTED_END = RegExp(`(\\s${SCRIPT_NAME})\\s+(-|\\p{L}+=[^\\s,;.)]*)\\s*$`, "iu");
/** A row of `rarity` has its bits, and then its rarest value, which is no choice. */
export const RARITY_ROW = /^\s*\d+\s+(#\d+\s+)?\w{51,66}\s+\d+[.,]\d\s+\p{L}+=.*\s\d+(\s|$)/u;
const COMMENT = /\s(#(?!\d+\b)|\/\/).*/;
/** What else a line may say of its token, on either side of the choices. */
const DETAIL = `${SCRIPT_NAME}|edition:? ?\\d+|0x[\\da-f]{24}|#\\d+`;
const DETAILS = RegExp(`${DETAIL}|\\b(set|with)\\b`, "gi");
const FROM_FIRST_DETAIL = RegExp(`[\\s,;(](?:${DETAIL})\\b.*`, "i");

export const opensChoice = (text: string): boolean => OPENS_A_CHOICE.test(text);

/** As `choicesCell` writes them, or as a person does: `Material=Flat ink; Size=Bold`. */
export function splitChoices(text: string): [string, string][] {
  return text
    .replace(AROUND_CHOICES, "")
    .split(BETWEEN_CHOICES)
    .map((choice) => {
      const [[trait, value]] = new URLSearchParams(choice.replaceAll("&", "%26"));
      return [trait.trim(), value.trim()];
    });
}

/** Of a row whose one cell is its hash, and whose `line` holds the rest. */
export function choicesInWords(row: Row, line: string, { vocabulary, warnings }: Reading): Taken {
  const printed = PRINTED_END.exec(line);
  const remark = printed ? line.slice(0, printed.index) + printed[1] : line;
  const isWholeRow = (): boolean =>
    RARITY_ROW.test(remark) || (ROW_SCRIPT.test(remark) && remark.split(/\s+/).length > FEWEST_TRAITS);
  const atEnd = printed && printed[2] !== "-" ? gatherChoices(splitChoices(printed[2])) : {};
  if (!remark.includes("=") || isWholeRow()) return { ...atEnd, row: printed ? { ...row, remark } : row };

  /** Where the first choice begins, or -1. A link's are read with the link. */
  const findChoice = (text: string): number =>
    [...text.replace(LINK, (link) => " ".repeat(link.length)).matchAll(CHOICE_IN_WORDS)].find(([word]) =>
      vocabulary.speaksOfTraits(splitChoices(word)),
    )?.index ?? -1;
  const start = remark.indexOf(row.cells[0]);
  const end = start + row.cells[0].length;
  const said = remark.slice(end).replace(COMMENT, "");
  if (findChoice(remark.slice(end + said.length)) >= 0) {
    warnings.push(`line ${row.at} has choices in a comment, which are not taken`);
  }
  const first = findChoice(said);
  const isAmongWords = first >= 0 && (atEnd.set || /[\p{L}\d]/u.test(said.slice(0, first).replace(DETAILS, "")));
  if (isAmongWords || findChoice(remark.slice(0, start)) >= 0) {
    throw new InputError(
      "its words may be choices or a remark. Put choices straight after the hash, and # before a remark",
    );
  }
  if (first < 0) return { ...atEnd, row: { ...row, remark } };
  const choices = said.slice(first).replace(FROM_FIRST_DETAIL, "").trimEnd();
  const rest = remark.slice(0, end + first) + remark.slice(end + first + choices.length);
  return { ...gatherChoices(splitChoices(choices), choices), row: { ...row, remark: rest } };
}
