// The colours of any text, in their order. What is not taken is a name, or is told, or is refused.
import { type Color, converter, formatHex } from "culori";
import { InputError } from "../../../../common/core/errors.ts";
import { quote } from "../../../../common/tokens/hash.ts";
import { type Found, MOST_COLORS, type Swatch } from "../swatch.ts";
import { hasOpacityFirst, isColorName, isHex, notAColor, readFunction, readWord } from "./notation.ts";
import { type Levels, levelReader } from "./numbers.ts";
import { type Piece, scan } from "./scan.ts";
import { type Origin, sortPieces } from "./sort.ts";
import { spellOutTable } from "./table.ts";
import { couldBeColor, isColorList, mayBeOneColor, phrasesOf } from "./words.ts";

const LONGEST_TEXT = 300_000;
const MOST_NAMED = 6;
/** Half of the last digit in `hsl(197, 37%, 24%)`, and a little for the error of arithmetic. */
const HALF_DIGIT = 0.51;

/** Coolors and others repeat each colour in HSL, rounded, which would come back as a slightly different one. */
function restates(color: Color, exact: Color): boolean {
  if (color.mode !== "hsl" && color.mode !== "hsv") return false;
  const [given, other] = [color, converter(color.mode)(exact)];
  const [one, two] = [given, other].map((x) => [x.s, x.mode === "hsl" ? x.l : x.v]);
  const turn = Math.abs((given.h ?? 0) - (other.h ?? given.h ?? 0));
  return (
    Math.min(turn, 360 - turn) < HALF_DIGIT && one.every((part, at) => Math.abs(part - two[at]) * 100 < HALF_DIGIT)
  );
}

function listed(texts: string[]): string {
  const distinct = [...new Set(texts)];
  const more = distinct.length - MOST_NAMED;
  return (
    distinct
      .slice(0, MOST_NAMED)
      .map((text) => quote(text))
      .join(", ") + (more > 0 ? ` and ${more} more` : "")
  );
}

export function parseText(text: string, origin: Origin): Found {
  const { file, isTyped } = origin;
  if (text.length > LONGEST_TEXT) {
    throw new InputError(
      `${file ?? "The text"} is over ${LONGEST_TEXT.toLocaleString("en")} characters, which no palette is.`,
    );
  }
  // Full-width digits and punctuation become the plain ones.
  const pieces = scan(spellOutTable(text.normalize("NFKC")));
  const isOneLine = !file && !text.trim().includes("\n");
  const labelOf = (parts: Piece[]): string => {
    const value = quote(parts.map((part) => part.text).join(" "));
    return isOneLine ? value : `${file ? `${file}, line` : "Line"} ${parts[0].line}: ${value}`;
  };
  const places = new Map(pieces.map((piece, at) => [piece, at]));
  const placeOf = (piece: Piece): number => places.get(piece) ?? 0;
  const records = sortPieces(pieces, origin, labelOf);

  const sure = records.flatMap((record) => record.sure);
  const words = sure.map(({ text: word }) => word);
  const isOpacityFirst = hasOpacityFirst(words, text);
  const taken: (Swatch & { at: number })[] = [];
  const take = (piece: Piece & { link?: Piece }): void => {
    const label = labelOf([piece]);
    const color = piece.kind === "call" ? readFunction(piece.text, label) : readWord(piece.text, isOpacityFirst);
    taken.push({ color, label, at: placeOf(piece.link ?? piece) });
  };
  sure.forEach(take);

  const rows = records.flatMap((record) => record.rows);
  const levels = rows.map(({ model, pieces: row }): Levels => {
    return { model, numbers: row.map((piece) => piece.text), label: labelOf(row) };
  });
  const readLevels = levelReader(levels, new Set(taken.map(({ color }) => formatHex(color))));
  for (const [at, row] of levels.entries()) {
    taken.push({ color: readLevels(row), label: row.label, at: placeOf(rows[at].pieces[0]) });
  }

  const whole = {
    isOneLine,
    hasSure: taken.length > 0,
    hasBareHex: words.some((word) => isHex(word) && word[0] !== "#"),
  };
  const [asColors, asNames]: string[][] = [[], records.flatMap((record) => record.passed.map((piece) => piece.text))];
  for (const record of records) {
    const phrases = phrasesOf(record.words, (before, word) => placeOf(before) + 1 === placeOf(word));
    const beside = record.sure.length + record.rows.length;
    for (const phrase of phrases) {
      const said = phrase.map((word) => word.text).join(" ");
      if (isColorList(phrase, phrases.length, { ...whole, beside })) {
        if (mayBeOneColor(phrase, phrases.length + beside)) {
          throw new InputError(
            `${labelOf(phrase)} could be one colour or several. Put commas between colours, or give one by its hex.`,
          );
        }
        phrase.forEach(take);
        if (whole.hasSure && !phrase[0].key) asColors.push(said);
        continue;
      }
      const isName = phrases.length === beside && !phrase[0].key && phrase[0].brackets !== 1;
      const unknown = phrase.find((word) => !couldBeColor(word));
      const joined = said.replaceAll(" ", "");
      if (isTyped && unknown && !isName) {
        throw isColorName(joined)
          ? new InputError(`${labelOf(phrase)} is one word in CSS: write ${joined}.`)
          : notAColor(labelOf([unknown]));
      }
      if (!isName || !unknown || isOneLine) asNames.push(said);
    }
  }

  const inRgb = taken.filter(({ color }) => color.mode === "rgb");
  const exact = [...new Map(inRgb.map(({ color }) => [formatHex(color), color])).values()].slice(0, MOST_COLORS);
  const swatches = taken
    .filter(({ color }) => !exact.some((other) => restates(color, other)))
    .sort((one, other) => one.at - other.at);
  const where = file ? ` in ${file}` : "";
  const notes = [
    asNames.length > 0 ? `Taken for names or remarks${where}, and not for colours: ${listed(asNames)}.` : [],
    asColors.length > 0
      ? `Taken for colours${where}, and not for names: ${listed(asColors)}. Put a colon after a name.`
      : [],
  ];
  return { swatches, notes: notes.flat() };
}
