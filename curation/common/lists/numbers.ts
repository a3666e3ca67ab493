// Whole numbers as people, spreadsheets and pandas write them.
import { quote } from "../tokens/hash.ts";

const CONTRACT_FIRST = /^0x[\da-f]{40}\W(?=.)/i;
const TEXT_MARK = /^=?["']|"$/g;
const PLAIN = /^(\d{1,15}|0x0*[\da-f]{1,12})$/i;
const WITH_POINT = /^(\d{1,15})[.,]0+$/;
const GROUPED = /^([1-9]\d{0,2}([,.'\u2019\s])\d{3}(?:\2\d{3}){0,3})(?:(?!\2)[.,]0+)?$/;
const SCIENTIFIC = /^(\d)[.,](\d+)e\+?(\d{1,2})$/i;
/** One, or a thousand. */
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]000$/;
const MOST_DIGITS = 15;

/** In decimal or hex, perhaps after its contract's address. Undefined unless it is whole, and has all its digits. */
export function readNumber(cell?: string): number | undefined {
  if (!cell) return undefined;
  const text = cell.normalize("NFKC").replace(TEXT_MARK, "").replace(CONTRACT_FIRST, "");
  if (PLAIN.test(text)) return Number(text);
  const digits = GROUPED.exec(text)?.[1].replace(/\D/g, "") ?? WITH_POINT.exec(text)?.[1] ?? unrounded(text);
  return digits === undefined ? undefined : Number(digits);
}

/** A spreadsheet shows 7000012 as 7.00E+06, and that is no longer a token's number. */
function unrounded(text: string): string | undefined {
  const [, first, rest, power] = SCIENTIFIC.exec(text) ?? [];
  const places = Number(power);
  const isWhole = places < MOST_DIGITS && rest.length >= places && !/[1-9]/.test(rest.slice(places));
  return isWhole ? first + rest.slice(0, places) : undefined;
}

/** A column's numbers. The other cells show what "1.000" means, and a figure that cannot be read adds to `warnings`. */
export function readNumbers(cells: string[], warnings: string[]): (number | undefined)[] {
  const filled = cells.filter(Boolean);
  const hasPlaces = filled.length > 1 && filled.every((cell) => /^\d+[.,]000$/.test(cell));
  const numbers = cells.map((cell) => {
    if (!AMBIGUOUS.test(cell)) return readNumber(cell);
    return hasPlaces ? Number.parseInt(cell, 10) : filled.length > 1 ? readNumber(cell) : undefined;
  });
  const lost = cells.find((cell, row) => numbers[row] === undefined && /^\d+[.,]\d+(e\+?\d+)?$/i.test(cell));
  if (lost) warnings.push(`${quote(lost)} is not surely a token's whole number, so its token has none`);
  return numbers;
}
