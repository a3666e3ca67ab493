// A table whose heading names its columns, written again as one record a line, so that it is read as JSON is.
import { CHANNEL_SETS } from "./channels.ts";

const DELIMITERS = ["\t", ";", ",", "|", " "];
const ONE_COLUMN = /^(hex( ?(code|value|colou?r))?|rgb|hs[lvb])$/i;

const bare = (cell: string): string => cell.replace(/["'`*]/g, "").trim();

/** A delimiter within quotes or a function's brackets is part of its cell. */
function cellsOf(line: string, delimiter: string): string[] {
  const cells = [""];
  for (const [piece] of line.matchAll(/"[^"]*"|\([^()]*\)|./g)) {
    if (piece === delimiter) cells.push("");
    else cells[cells.length - 1] += piece;
  }
  return cells.map(bare).filter((cell) => cell || delimiter !== " ");
}

function isHeading(cells: string[], delimiter: string): boolean {
  if (cells.length < 2 || cells.some((cell) => /[\d:={<[]/.test(cell))) return false;
  const names = cells.map((cell) => cell.toLowerCase());
  if (CHANNEL_SETS.some(({ keys }) => keys.every((key) => names.includes(key)))) return true;
  // Among words with spaces between them, "hex" is more likely part of a title.
  return delimiter !== " " && cells.some((cell) => ONE_COLUMN.test(cell));
}

/** Keeps each line in its place. A row that does not fit the heading is left as it is. */
export function spellOutTable(text: string): string {
  const lines = text.split("\n");
  let table: { keys: string[]; delimiter: string } | undefined;
  const lastWithNumbers = lines.findLastIndex((line) => /(^|[\s,;|"])\d{1,3}([\s,;|".]|$)/.test(line));
  const spelt = lines.map((line, index) => {
    const delimiter = DELIMITERS.find((one) => line.includes(one) && isHeading(cellsOf(line, one), one));
    const keys = delimiter ? cellsOf(line, delimiter) : [];
    // With no numbers below it, "red, green, blue" is three colours.
    if (delimiter && (index < lastWithNumbers || !keys.some((key) => /^red$/i.test(key)))) {
      table = { keys: keys.map((key) => (ONE_COLUMN.test(key) ? key.slice(0, 3) : key || "column")), delimiter };
      return "";
    }
    const cells = table ? cellsOf(line, table.delimiter) : [];
    if (!table || cells.length < 2 || cells.slice(table.keys.length).some(Boolean)) return line;
    return ` ,{${table.keys.map((key, at) => `"${key}": "${cells[at] ?? ""}"`).join(", ")}}`;
  });
  return spelt.join("\n");
}
