// Sorts the pieces of each record or line: what is surely a colour, rows of numbers, and words that need a judgement.
import { InputError } from "../../../../common/core/errors.ts";
import { isHex, notAColor } from "./notation.ts";
import { continues, gatherChannels, inThrees, isShortHex, modelIn } from "./numbers.ts";
import { ABOUT, type Piece } from "./scan.ts";
import { isMistypedHex, isSureHex } from "./words.ts";

/** With neither, the text was pasted into a page. */
export interface Origin {
  file?: string;
  /** On a command line, where whatever is neither a colour nor its name is a mistake. */
  isTyped?: boolean;
}

interface Sorted {
  /** Hex and functions. One that was found in an address has that as its `link`. */
  sure: (Piece & { link?: Piece })[];
  rows: { model?: string; pieces: Piece[] }[];
  words: Piece[];
  /** Not colours, though they might have been meant as such. */
  passed: Piece[];
}

type Labeller = (pieces: Piece[]) => string;

const COOLORS = /^(?:https?:\/\/)?(?:www\.)?coolors\.co(?:\/|$)([^?#]*)/i;
const HEX_WITHIN = /(?:#|\b)(?:[0-9a-f]{8}|[0-9a-f]{6})\b|#[0-9a-f]{3}\b/gi;
/** A record that has one of these keys is one colour, and its other fields say something about it. */
const COLOR_KEY = /^(hex|rgb|hs[lvb])/;
/** Models that a record gives beside its hex, and that would not come back as the same colour. */
const ASIDES = /^(cmyk|lab|lch|xyz)$/;
/** Words that say how the colours beside or below them are written. */
const NOTATION = /^(hex|rgba?|hs[lvb]a?|cmyk)$/i;

/** Coolors writes a palette's colours into its address, so nothing is fetched. */
function colorsInLink(link: Piece, { file, isTyped }: Origin, labelOf: Labeller): string[] {
  const path = COOLORS.exec(link.text)?.[1];
  if (path === undefined) {
    if (isTyped) throw new InputError(`${labelOf([link])} is not a Coolors address. Give its colours as hex.`);
    return file ? [] : (link.text.match(HEX_WITHIN) ?? []);
  }
  const colors = path.split(/[/,.]/).find((part) => /^[0-9a-f]{6}(-[0-9a-f]{6})*$/i.test(part));
  if (colors) return colors.split("-").map((digits) => `#${digits}`);
  if (!isTyped) return [];
  throw new InputError(`${labelOf([link])} holds no colours. Use an address like coolors.co/264653-2a9d8f-e9c46a.`);
}

function rowsOf(pieces: Piece[]): { before?: Piece; row: Piece[] }[] {
  const rows: { before?: Piece; row: Piece[] }[] = [];
  for (const [at, piece] of pieces.entries()) {
    if (piece.kind !== "number") continue;
    if (at > 0 && continues(pieces[at - 1], piece)) rows[rows.length - 1].row.push(piece);
    else rows.push({ before: pieces[at - 1], row: [piece] });
  }
  return rows;
}

function sortNumbers(pieces: Piece[], sorted: Sorted, isOneColor: boolean, origin: Origin, heading?: string): void {
  const rows = rowsOf(pieces);
  const hasOwner = sorted.sure.length === 1 || sorted.words.length > 0 || rows.some(({ row }) => row.length === 3);
  for (const { before, row } of rows) {
    const [{ key = "", brackets }] = row;
    const said = modelIn(key) ?? (before && NOTATION.test(before.text) ? modelIn(before.text) : undefined);
    const isColorField = /^(hex|colou?r)$/.test(key);
    if (ABOUT.test(key) || key === "gradient" || (isOneColor && key && !said && !isColorField)) continue;
    if (row.length === 1 && key === "hex" && isHex(row[0].text)) sorted.sure.push(row[0]);
    else if (row.length === 1 && !isColorField && brackets === 0 && (key || (hasOwner && !origin.isTyped))) {
      // A number in a list, a weight, or part of a name such as "Blue 500".
      if (isHex(row[0].text)) sorted.passed.push(row[0]);
    } else if (!said && row.every(({ text }) => isShortHex(text))) sorted.sure.push(...row);
    else sorted.rows.push(...inThrees(row).map((three) => ({ model: said ?? heading, pieces: three })));
  }
}

function sortRecord(pieces: Piece[], origin: Origin, labelOf: Labeller, heading?: string): Sorted {
  const channels = gatherChannels(pieces);
  const sorted: Sorted = { sure: [], rows: channels.rows, words: [], passed: [] };
  const isOneColor = sorted.rows.length > 0 || pieces.some(({ key = "" }) => COLOR_KEY.test(key));
  const gathered = new Set(sorted.rows.flatMap((row) => row.pieces));
  for (const piece of pieces) {
    const { kind, text, key } = piece;
    const isAside = key !== undefined && (ABOUT.test(key) || (isOneColor && !COLOR_KEY.test(key)));
    if (kind === "link") {
      const colors = colorsInLink(piece, origin, labelOf);
      sorted.sure.push(...colors.map((color) => ({ ...piece, text: color, link: piece })));
      if (colors.length === 0 && !key) sorted.passed.push(piece);
    } else if (kind === "comment") {
      if (text.match(HEX_WITHIN)?.some((hex) => /[\d#]/.test(hex))) sorted.passed.push(piece);
    } else if (kind === "call" || (isHex(text) && text[0] === "#")) sorted.sure.push(piece);
    else if (isAside && isSureHex(text) && /[a-f]/i.test(text)) sorted.passed.push(piece);
    else if (kind === "number" || isAside || NOTATION.test(text)) continue;
    else if (isSureHex(text)) sorted.sure.push(piece);
    else if (isMistypedHex(text)) throw notAColor(labelOf([piece]));
    else sorted.words.push(piece);
  }
  sortNumbers(
    pieces.filter((piece) => !gathered.has(piece)),
    sorted,
    isOneColor,
    origin,
    heading,
  );

  if (channels.partial && sorted.rows.length + sorted.sure.length === 0) {
    throw new InputError(`${labelOf(channels.partial)} is a colour that lacks one of its numbers.`);
  }
  const rows = sorted.rows.filter(({ model = "" }) => !ASIDES.test(model));
  if (isOneColor && rows.length + sorted.sure.length > 0) return { ...sorted, rows };
  return sorted;
}

export function sortPieces(pieces: Piece[], origin: Origin, labelOf: Labeller): Sorted[] {
  const records = new Map<number, Piece[]>();
  for (const piece of pieces) records.get(piece.record)?.push(piece) ?? records.set(piece.record, [piece]);
  let heading: string | undefined;
  return [...records.values()].map((record) => {
    // A line such as "RGB" or "# colours in HSL" says what the numbers below it are.
    if (record.every(({ kind }) => kind === "word" || kind === "comment")) {
      heading =
        modelIn(
          record
            .map(({ text }) => text)
            .filter((text) => !/\blab\b/i.test(text))
            .join(" "),
        ) ?? heading;
    }
    return sortRecord(record, origin, labelOf, heading);
  });
}
